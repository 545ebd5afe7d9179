// Assign Channels: the plan is shown as a diff, and the file changes only when it is applied.
import path from 'node:path';
import * as vscode from 'vscode';
import { ASSIGN_CHANNELS, type PlanResult } from '../../../server/src/lsp/protocol/planning';
import { applyTo, showApplication } from '../documents';
import { addCommand, LANGUAGE, nameOf, notificationText, type Extension } from '../extension-context';
import type { Pages } from '../pages';
import { slowRequest } from '../slow-request';

interface Proposal {
  readonly document: vscode.TextDocument;
  readonly viewColumn: vscode.ViewColumn | undefined;
  readonly plan: PlanResult;
  readonly preview: vscode.Uri;
}

/** Gives the function that makes and previews a file's plan. */
export function activateAssign(extension: Extension, pages: Pages): (uri: vscode.Uri) => Promise<void> {
  /** By the address of its preview. */
  const proposals = new Map<string, Proposal>();

  /** The preview's own buttons pass its address. From the palette, it is the newest. */
  const addPlanCommand = (name: string, run: (proposal: Proposal) => Promise<void>): void =>
    addCommand(extension, name, (passed?: unknown) => {
      const proposal = passed instanceof vscode.Uri ? proposals.get(passed.toString()) : [...proposals.values()].at(-1);
      if (!proposal) throw new Error('That plan is no longer on offer. Run Assign Channels again.');
      return run(proposal);
    });

  async function withdraw({ preview }: Proposal): Promise<void> {
    proposals.delete(preview.toString());
    const showsIt = ({ input }: vscode.Tab): boolean =>
      input instanceof vscode.TabInputTextDiff && input.modified.toString() === preview.toString();
    await vscode.window.tabGroups.close(vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.filter(showsIt)));
  }

  async function apply(proposal: Proposal): Promise<void> {
    const { document, viewColumn, plan } = proposal;
    const applied = await applyTo(extension, document, plan);
    await vscode.window.showTextDocument(document.uri, { viewColumn, preview: false });
    await withdraw(proposal);
    if (!applied) void offerAgain(document.uri);
  }

  /** A notification fades, so the preview has the same buttons. */
  async function askAbout(proposal: Proposal, buttons = ['Apply', 'Details', 'Discard']): Promise<void> {
    const answer = await tell(proposal.plan, '', buttons);
    if (answer === undefined) return;
    const command = { Apply: 'applyPlan', Details: 'showPlan' }[answer] ?? 'discardPlan';
    await vscode.commands.executeCommand(`pagingLicence.${command}`, proposal.preview);
    if (proposals.has(proposal.preview.toString())) await askAbout(proposal, ['Apply', 'Discard']);
  }

  addPlanCommand('applyPlan', apply);
  addPlanCommand('showPlan', ({ plan }) => pages.show(plan.page, 'beside'));
  addPlanCommand('discardPlan', withdraw);

  return async (uri) => {
    const { document, viewColumn } = await showApplication(uri);
    const params = { uri: uri.toString() };
    const plan = await slowRequest<PlanResult>(extension, 'Assigning channels', ASSIGN_CHANNELS, params);
    for (const earlier of proposals.values()) if (earlier.document === document) await withdraw(earlier);
    if (plan.edits.length === 0) {
      void announceNoChange(plan, pages);
      return;
    }
    const name = path.posix.basename(uri.path);
    const preview = pages.add(name, plan.preview);
    const proposal = { document, viewColumn, plan, preview };
    proposals.set(preview.toString(), proposal);
    await vscode.languages.setTextDocumentLanguage(await vscode.workspace.openTextDocument(preview), LANGUAGE);
    await vscode.commands.executeCommand('vscode.diff', uri, preview, `${name} ↔ Plan`, { viewColumn, preview: false });
    void askAbout(proposal);
  };
}

async function announceNoChange(plan: PlanResult, pages: Pages): Promise<void> {
  if (await tell(plan, ' There is nothing to change.', ['Details'])) await pages.show(plan.page, 'beside');
}

function tell(plan: PlanResult, more: string, buttons: readonly string[]): Thenable<string | undefined> {
  const text = notificationText(plan.summary + more);
  return plan.isClear
    ? vscode.window.showInformationMessage(text, ...buttons)
    : vscode.window.showWarningMessage(text, ...buttons);
}

async function offerAgain(uri: vscode.Uri): Promise<void> {
  const text = `${nameOf(uri)} has changed since the plan was made, so the plan was not applied.`;
  if (await vscode.window.showWarningMessage(text, 'Assign Again'))
    await vscode.commands.executeCommand('pagingLicence.assignChannels', uri);
}
