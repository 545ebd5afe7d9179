import type { ClientCapabilities } from 'vscode-languageserver';

/** What VS Code declares, as far as the server has a use for it. `{}` stands for the plainest client. */
export function fullCapabilities(diagnostics: 'pull' | 'push'): ClientCapabilities {
  const pulls = diagnostics === 'pull';
  const diagnosticDetails = { relatedInformation: true, codeDescriptionSupport: true, dataSupport: true };
  return {
    general: { positionEncodings: ['utf-16'] },
    window: { workDoneProgress: true, showDocument: { support: true }, showMessage: {} },
    workspace: {
      applyEdit: true,
      workspaceEdit: { documentChanges: true },
      configuration: true,
      workspaceFolders: true,
      didChangeConfiguration: { dynamicRegistration: true },
      didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport: true },
      codeLens: { refreshSupport: true },
      inlayHint: { refreshSupport: true },
      textDocumentContent: { dynamicRegistration: true },
      ...(pulls && { diagnostics: { refreshSupport: true } }),
    },
    textDocument: {
      synchronization: { didSave: true },
      publishDiagnostics: { ...diagnosticDetails, versionSupport: true },
      ...(pulls && { diagnostic: diagnosticDetails }),
      hover: { contentFormat: ['markdown', 'plaintext'] },
      completion: {
        contextSupport: true,
        completionItem: {
          snippetSupport: true,
          labelDetailsSupport: true,
          documentationFormat: ['markdown', 'plaintext'],
          insertTextModeSupport: { valueSet: [1, 2] },
        },
      },
      codeAction: {
        isPreferredSupport: true,
        codeActionLiteralSupport: { codeActionKind: { valueSet: ['', 'quickfix', 'refactor', 'source'] } },
      },
      documentSymbol: { hierarchicalDocumentSymbolSupport: true },
      foldingRange: { lineFoldingOnly: true },
      rename: { prepareSupport: true },
      definition: { linkSupport: true },
      references: {},
      documentLink: { tooltipSupport: true },
      codeLens: {},
      inlayHint: {},
    },
  };
}
