// The two commands that get terrain.
import * as vscode from 'vscode';
import { describeDownload, TERRAIN_ADDRESS, WHAT_THE_HOST_LEARNS } from '../../../server/src/files/terrain-defaults';
import { downloadTiles, tileAddress, type TilesDownloaded } from '../../../server/src/files/terrain-download';
import { shownAddress, webAddress } from '../../../server/src/files/web-request';
import * as protocol from '../../../server/src/lsp/protocol/terrain';
import { counted, firstFew } from '../../../server/src/text/phrases';
import { whileDownloading } from '../download';
import { nameOf, notificationText, type Extension } from '../extension-context';
import { requestWithin, slowRequest } from '../slow-request';

const MOST_NAMED = 12;

let isRunning = false;

/** Those that the file lacks, and any `more`. It says whether it got any. */
export async function downloadTerrain(
  extension: Extension,
  file: vscode.Uri,
  more: readonly string[],
): Promise<boolean> {
  if (isRunning) throw new Error('Terrain is already on its way. Wait for it, or cancel it first.');
  await vscode.workspace.openTextDocument(file);
  const params: protocol.TerrainNeedsParams = { uri: file.toString(), tiles: more };
  const needs = await slowRequest<protocol.TerrainNeeds>(extension, 'Terrain', protocol.TERRAIN_NEEDS, params);
  if (needs.tiles.length === 0) {
    void vscode.window.showInformationMessage(`${nameOf(file)} has every terrain tile that it needs.`);
    return false;
  }
  const address = vscode.workspace.getConfiguration('pagingLicence').get('terrainUrl', '').trim() || TERRAIN_ADDRESS;
  const host = webAddress(address)?.host;
  if (host === undefined) throw new Error('The setting pagingLicence.terrainUrl is not an http or https address.');
  const detail = `${firstFew(needs.tiles, MOST_NAMED)}, from ${host}. ${WHAT_THE_HOST_LEARNS}\n\nInto ${needs.folder}`;
  const question = `Download ${describeDownload(needs.tiles)}?`;
  if (!(await vscode.window.showInformationMessage(question, { modal: true, detail }, 'Download'))) return false;

  const done = await fetchTiles(extension, needs, address);
  const left = needs.tiles.filter((tile) => !done.tiles.includes(tile));
  const problems = [...done.refused, ...(done.failure === undefined ? [] : [done.failure])];
  if (problems.length === 0) void vscode.window.showInformationMessage(kept('Downloaded', done.tiles));
  else void offerOtherWays(problems, done.tiles, file, left, address);
  return done.tiles.length > 0;
}

async function fetchTiles(
  extension: Extension,
  needs: protocol.TerrainNeeds,
  address: string,
): Promise<TilesDownloaded> {
  isRunning = true;
  try {
    return await whileDownloading('Terrain', (options) =>
      downloadTiles(needs.tiles, address, options, async (file, tile, task) => {
        const params: protocol.KeepTileParams = { uri: vscode.Uri.file(file).toString(), tile, folder: needs.folder };
        return (await requestWithin<string | null>(extension, task, protocol.KEEP_TILE, params)) ?? undefined;
      }),
    );
  } finally {
    isRunning = false;
    // Also after a cancellation, since each tile that was finished is kept.
    void extension.client.sendNotification(protocol.TERRAIN_CHANGED);
  }
}

/** A browser knows ways through a company's network that nothing else does. */
async function offerOtherWays(
  problems: readonly string[],
  got: readonly string[],
  file: vscode.Uri,
  left: readonly string[],
  address: string,
): Promise<void> {
  const [again, browser] = ['Try Again', 'Use a Browser'];
  const text = [summarised(problems), got.length > 0 ? kept('Downloaded', got) : 'No tile was added.'].join(' ');
  const answer = await vscode.window.showErrorMessage(notificationText(text), again, browser);
  if (answer === again) await vscode.commands.executeCommand(protocol.DOWNLOAD_TERRAIN_COMMAND, file, left);
  if (answer !== browser) return;
  const links = left.flatMap((tile) => webAddress(tileAddress(address, tile)) ?? []);
  const content = [
    'Save each of these with a browser. Then run "Paging Licence: Import Terrain".',
    '',
    ...links.map(shownAddress),
  ];
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content: content.join('\n') }));
}

export async function importTerrain(extension: Extension, passed?: unknown): Promise<void> {
  const sources = passed instanceof vscode.Uri ? [passed] : await askForTiles();
  if (!sources?.length) return;
  const params: protocol.ImportTerrainParams = { uris: sources.map((source) => source.toString()) };
  const done = await slowRequest<protocol.TerrainImported>(extension, 'Terrain', protocol.IMPORT_TERRAIN, params);
  const imported = done.tiles.length > 0 ? kept('Imported', done.tiles) : 'No tile was added.';
  if (done.refused.length === 0) return void vscode.window.showInformationMessage(imported);
  const text = notificationText(`${summarised(done.refused)} ${imported}`);
  // A notification with no button is cut to one line, which would hide the cause.
  void vscode.window
    .showErrorMessage(text, 'Choose Others…')
    .then((answer) => answer && vscode.commands.executeCommand('pagingLicence.importTerrain'));
}

/** Only macOS has a dialog that takes files and folders alike. */
async function askForTiles(): Promise<vscode.Uri[] | undefined> {
  const choice = await vscode.window.showQuickPick(
    [
      { label: 'Tiles…', description: 'SRTM .hgt files: plain, .gz or .zip', isFolder: false },
      { label: 'A folder of tiles…', isFolder: true },
    ],
    { title: 'Import Terrain' },
  );
  if (!choice) return undefined;
  const { isFolder } = choice;
  return vscode.window.showOpenDialog({
    title: 'Import Terrain',
    openLabel: 'Import',
    canSelectFiles: !isFolder,
    canSelectFolders: isFolder,
    canSelectMany: !isFolder,
    filters: isFolder ? undefined : { 'SRTM tiles': ['hgt', 'gz', 'zip'] },
  });
}

function kept(verb: string, tiles: readonly string[]): string {
  return `${verb} ${counted(tiles.length, 'terrain tile')}: ${firstFew(tiles, MOST_NAMED)}.`;
}

function summarised(problems: readonly string[]): string {
  const more = problems.length > 3 ? [`And ${problems.length - 3} more.`] : [];
  return [...problems.slice(0, 3), ...more].join(' ');
}
