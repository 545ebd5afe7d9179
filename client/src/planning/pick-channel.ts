import * as vscode from 'vscode';
import {
  LIST_CHANNELS,
  USE_CHANNEL,
  type ChannelList,
  type ListChannelsParams,
  type ListChannelsResult,
  type UseChannelParams,
} from '../../../server/src/lsp/protocol/authoring';
import {
  LIST_WAYS_OUT,
  USE_WAY_OUT,
  type ListWaysOutParams,
  type UseWayOutParams,
  type WaysOutList,
} from '../../../server/src/lsp/protocol/planning';
import { notificationText, targetApplication, type Extension } from '../extension-context';

const ICONS = { free: 'pass', caution: 'warning', unknown: 'question', blocked: 'error' };
const WAY_ICONS = { power: 'arrow-down', site: 'location' };

/** A lens passes the file and the transmitter. From the palette, it is the transmitter at the cursor. */
export async function pickChannel(extension: Extension, passed?: unknown, index?: unknown): Promise<void> {
  const uri = (typeof passed === 'string' ? vscode.Uri.parse(passed) : targetApplication(passed)).toString();
  const editor = vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri);
  const transmitter = typeof index === 'number' ? index : undefined;
  const list = await listChannels(extension, { uri, transmitter, line: editor?.selection.active.line });
  if (!list) return;
  const at = { uri, version: list.version, transmitter: list.transmitter };
  const search = (): Thenable<WaysOutList> =>
    vscode.window.withProgress({ location: vscode.ProgressLocation.Window, title: 'Searching for ways out' }, () =>
      extension.client.sendRequest<WaysOutList>(LIST_WAYS_OUT, at satisfies ListWaysOutParams),
    );
  const paging = list.channels.filter(({ channel }) => channel !== undefined);
  const blocked = paging.filter(({ status }) => status === 'blocked').length;
  let waysOut = blocked > 0 && blocked === paging.length ? await search() : undefined;
  let chosen = await choose(list, waysOut ? wayOutItems(waysOut) : [], blocked > 0 && !waysOut);
  if (chosen?.searches) {
    waysOut = await search();
    chosen = await choose(list, wayOutItems(waysOut), false);
  }
  if (chosen?.way !== undefined)
    await extension.client.sendRequest(USE_WAY_OUT, { ...at, way: chosen.way } satisfies UseWayOutParams);
  if (chosen?.frequencyHz !== undefined)
    await extension.client.sendRequest(USE_CHANNEL, {
      ...at,
      frequencyHz: chosen.frequencyHz,
    } satisfies UseChannelParams);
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

/** One that only tells what was tried has none of the three. */
interface Item extends vscode.QuickPickItem {
  readonly frequencyHz?: number;
  readonly way?: number;
  readonly searches?: boolean;
}

function wayOutItems({ ways, tried }: WaysOutList): Item[] {
  return [
    separator(ways.length > 0 ? 'Ways out' : 'No way out'),
    ...ways.map(({ kind, title, brief }, way) => ({
      label: `$(${WAY_ICONS[kind]}) ${notificationText(title)}`,
      detail: notificationText(brief),
      way,
    })),
    ...tried.map((sentence) => ({ label: `$(info) ${notificationText(sentence)}` })),
    separator('Channels'),
  ];
}

function separator(label: string): Item {
  return { label, kind: vscode.QuickPickItemKind.Separator };
}

function choose(list: ChannelList, waysOut: readonly Item[], offersSearch: boolean): Thenable<Item | undefined> {
  const { name, summary, channels } = list;
  const items: Item[] = channels.map(({ label, channel, status, reason, isCurrent, frequencyHz }) => ({
    label: `$(${ICONS[status]}) ${label}${isCurrent ? ' (current)' : ''}`,
    description: `${channel === undefined ? '' : `channel ${channel} · `}${status}: ${reason}`,
    frequencyHz,
  }));
  if (offersSearch) {
    const description = 'a lower power or a nearby site that opens the blocked channels';
    items.push({ label: '$(search) Search for ways out…', description, searches: true });
  }
  // A title wraps, where a placeholder is cut off, and what blocks a busy site takes several lines.
  return vscode.window.showQuickPick([...waysOut, ...items], {
    title: notificationText(`${name}: ${summary}`),
    placeHolder: waysOut.some(({ way }) => way !== undefined)
      ? 'Pick a way out, or a channel.'
      : `Pick a channel. The best is first.${offersSearch ? ' Type "ways" to search for ways out.' : ''}`,
    matchOnDescription: true,
  });
}
