import * as vscode from 'vscode';
import type { Page } from '../../server/src/lsp/protocol/common';

const SCHEME = 'paging-result';
const GONE = 'This result was not kept when the window closed. Run its command again.';

/** Read-only documents that hold the results of commands. */
export class Pages {
  private readonly texts = new Map<string, string>();

  constructor(context: vscode.ExtensionContext) {
    context.subscriptions.push(
      vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
        provideTextDocumentContent: ({ query }) => this.texts.get(query) ?? GONE,
      }),
    );
  }

  /** Each has an address of its own, so a result that is on show never changes. */
  add(name: string, text: string): vscode.Uri {
    const query = `${Date.now()}-${this.texts.size}`;
    this.texts.set(query, text);
    return vscode.Uri.from({ scheme: SCHEME, path: `/${name.replace(/[\\/]/g, '-')}`, query });
  }

  /** Beside a file, it leaves the focus in that file. */
  async show({ title, markdown }: Page, where: 'here' | 'beside' = 'here'): Promise<void> {
    const options = where === 'here' ? {} : { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    const page = this.add(`${title}.md`, markdown);
    await vscode.commands.executeCommand('vscode.openWith', page, 'vscode.markdown.preview.editor', options);
  }
}
