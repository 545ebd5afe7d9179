import * as vscode from 'vscode';
import { SINCE_PREVIOUS, WHAT_CHANGED, type WhatChanged } from '../../../server/src/lsp/protocol/what-changed';
import { addCommand, notificationText, type Extension } from '../extension-context';
import { slowRequest } from '../slow-request';

/** Tells the engineer what a register update did to the workspace's applications. */
export function activateWhatChanged(extension: Extension): void {
  const { pages } = extension;
  let latest: WhatChanged | undefined;
  addCommand(extension, 'showWhatChanged', async () => {
    const news = latest ?? (await slowRequest<WhatChanged>(extension, 'What changed', SINCE_PREVIOUS, {}));
    await pages.show(news.page);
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
