import * as vscode from 'vscode';
import {
  LIST_CHANNELS,
  USE_CHANNEL,
  type ChannelList,
  type ListChannelsParams,
  type ListChannelsResult,
  type UseChannelParams,
} from '../../../server/src/lsp/protocol/authoring';
import { notificationText, targetApplication, type Extension } from '../extension-context';

const ICONS = { free: 'pass', caution: 'warning', unknown: 'question', blocked: 'error' };

/** A lens passes the file and the transmitter. From the palette, it is the transmitter at the cursor. */
export async function pickChannel(extension: Extension, passed?: unknown, index?: unknown): Promise<void> {
  const uri = (typeof passed === 'string' ? vscode.Uri.parse(passed) : targetApplication(passed)).toString();
  const editor = vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri);
  const transmitter = typeof index === 'number' ? index : undefined;
  const list = await listChannels(extension, { uri, transmitter, line: editor?.selection.active.line });
  const chosen = list && (await choose(list));
  if (!chosen) return;
  const move: UseChannelParams = { uri, version: list.version, transmitter: list.transmitter, ...chosen };
  await extension.client.sendRequest(USE_CHANNEL, move);
}

async function listChannels(extension: Extension, params: ListChannelsParams): Promise<ChannelList | undefined> {
  const result = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title: 'Ranking channels' },
    () => extension.client.sendRequest<ListChannelsResult>(LIST_CHANNELS, params),
  );
  if ('channels' in result) return result;
  const items = result.transmitters.map((name, transmitter) => ({ label: notificationText(name), transmitter }));
  const picked = await vscode.window.showQuickPick(items, {
    title: 'Pick a Channel',
    placeHolder: 'For which transmitter?',
  });
  return picked && listChannels(extension, { uri: params.uri, transmitter: picked.transmitter });
}

async function choose({ name, summary, channels }: ChannelList): Promise<{ frequencyHz: number } | undefined> {
  const items = channels.map(({ label, channel, status, reason, isCurrent, frequencyHz }) => ({
    label: `$(${ICONS[status]}) ${label}${isCurrent ? ' (current)' : ''}`,
    description: `${channel === undefined ? '' : `channel ${channel} · `}${status}: ${reason}`,
    frequencyHz,
  }));
  // A title wraps, where a placeholder is cut off, and what blocks a busy site takes several lines.
  const picked = await vscode.window.showQuickPick(items, {
    title: notificationText(`${name}: ${summary}`),
    placeHolder: 'Pick a channel. The best is first.',
    matchOnDescription: true,
  });
  return picked && { frequencyHz: picked.frequencyHz };
}
