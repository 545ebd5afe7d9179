import * as vscode from 'vscode';
import type { Page } from '../../../server/src/lsp/protocol/common';
import { LOOK_UP_PLACE, type LookUpPlaceParams } from '../../../server/src/lsp/protocol/planning';
import { askValue } from '../ask-value';
import { activeApplication, type Extension } from '../extension-context';
import type { Pages } from '../pages';
import { slowRequest } from '../slow-request';

const TITLE = 'Look Up Channels at a Place';

const KINDS = [
  { label: 'Main transmitter', description: 'at the usual power limit', type: 'main', asksPower: false },
  { label: 'Main transmitter…', description: 'at an EIRP that you give', type: 'main', asksPower: true },
  { label: 'Interior transmitter', description: 'at its power limit', type: 'interior', asksPower: false },
] as const;

let lastPlace = '';

export async function lookUpPlace(extension: Extension, pages: Pages): Promise<void> {
  const contextUri = activeApplication()?.uri.toString();
  const at = await askValue(extension, 'place', {
    title: TITLE,
    prompt: 'A latitude and longitude, or a grid reference.',
    placeHolder: `-33.2833, 149.1   or   33°17'S 149°06'E   or   55 695500 6315200`,
    value: lastPlace,
  });
  if (!at) return;
  lastPlace = at;
  const kind = await vscode.window.showQuickPick(KINDS, { title: TITLE, placeHolder: 'For what?' });
  if (!kind) return;
  const eirp = kind.asksPower
    ? await askValue(extension, 'power', { title: TITLE, prompt: 'The EIRP.', value: '250 W' })
    : undefined;
  if (kind.asksPower && !eirp) return;
  const params: LookUpPlaceParams = { contextUri, at, type: kind.type, eirp };
  await pages.show(await slowRequest<Page>(extension, 'Judging the channels', LOOK_UP_PLACE, params));
}
