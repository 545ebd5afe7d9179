import * as vscode from 'vscode';
import { WHAT_CHANGED, type WhatChanged } from '../../../server/src/lsp/protocol/what-changed';
import { addCommand, notificationText, type Extension } from '../extension-context';

/** Tells the engineer what a register update did to the workspace's applications. */
export function activateWhatChanged(extension: Extension): void {
  const { pages } = extension;
  let latest: WhatChanged | undefined;
  addCommand(extension, 'showWhatChanged', async () => {
    if (latest) await pages.show(latest.page);
    else void vscode.window.showInformationMessage('The register has not changed since this window was opened.');
  });

  async function announce(news: WhatChanged): Promise<void> {
    latest = news;
    const text = notificationText(news.summary);
    const buttons = news.anyChanged ? ['Show What Changed'] : [];
    const answer = await (news.anyGained
      ? vscode.window.showWarningMessage(text, ...buttons)
      : vscode.window.showInformationMessage(text, ...buttons));
    if (answer) await pages.show(news.page);
  }
  extension.context.subscriptions.push(
    extension.client.onNotification(WHAT_CHANGED, (news: WhatChanged) => void announce(news)),
  );
}
