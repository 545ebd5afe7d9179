import * as vscode from 'vscode';
import { LIST_RULES, type RuleSummary } from '../../server/src/lsp/protocol/status';
import { addCommand, type Extension } from './extension-context';

/** Shows a rule's page, which is installed with the extension. */
export function activateExplainRule(extension: Extension): void {
  addCommand(extension, 'explainRule', async (given?: unknown) => {
    const rules = await extension.client.sendRequest<RuleSummary[]>(LIST_RULES);
    const id = rules.find((rule) => rule.id === given)?.id ?? (await pick(rules));
    if (id === undefined) return;
    const page = vscode.Uri.joinPath(extension.context.extensionUri, 'docs', 'rules', `${id}.md`);
    await vscode.commands.executeCommand('markdown.showPreviewToSide', page);
  });
}

async function pick(rules: readonly RuleSummary[]): Promise<string | undefined> {
  const items = rules.map(({ id, citation, summary }) => ({ label: id, description: citation, detail: summary }));
  return (
    await vscode.window.showQuickPick(items, { title: 'Explain a Rule', matchOnDescription: true, matchOnDetail: true })
  )?.label;
}
