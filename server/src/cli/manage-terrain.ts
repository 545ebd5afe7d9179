// The actions of `paging-licence terrain`.
import path from 'node:path';
import type { Progress } from '../files/progress';
import { describeDownload, keptTerrainFolder, WHAT_THE_HOST_LEARNS } from '../files/terrain-defaults';
import { downloadTiles } from '../files/terrain-download';
import { webAddress } from '../files/web-request';
import { cornerOf } from '../geography/tiles';
import { TERRAIN_CREDIT } from '../studies/terrain/basis';
import { counted, formatBytes } from '../text/phrases';
import { plainText } from '../text/plain-text';
import { Problem } from '../workspace/files';
import { FolderSurvey } from '../workspace/terrain/folder-survey';
import { importTiles, keepDownload, type TilesImported } from '../workspace/terrain/install';
import { lackingTiles, terrainNeeds } from '../workspace/terrain/needs';
import { surveyFor } from '../workspace/terrain/studies';
import { openTileFolder } from '../workspace/terrain/tile-folder';
import { COULD_NOT_RUN, type InputOptions } from './conventions';
import { untilInterrupted } from './interruption';
import { colours, print, printJson } from './output/terminal';
import { assessForTerrain } from './terrain-input';

export interface DownloadFlags extends InputOptions {
  readonly url: string;
  readonly timeout: number;
  readonly tile?: readonly string[];
  readonly dryRun?: boolean;
  readonly output?: string;
}

export interface StatusFlags extends InputOptions {
  readonly format: 'text' | 'json';
}

const KEPT = 'Each tile that was finished is kept.';

export async function runDownload(source: string, flags: DownloadFlags): Promise<void> {
  const { url, timeout: timeoutSeconds } = flags;
  const host = webAddress(url)?.host;
  if (host === undefined) throw new Problem(`The download address "${url}" is not an http or https address.`);
  const more = (flags.tile ?? []).map((name) => name.toUpperCase());
  const wrong = more.find((name) => !cornerOf(name));
  if (wrong !== undefined) throw new Problem(`"${wrong}" is not the name of a tile, such as S36E149.`);
  const { tiles, folder } = await terrainNeeds(await assessForTerrain(source, flags), more, {});
  if (tiles.length === 0) return print(plainText(`Every tile that ${source} needs is in ${folder}.`));

  const statement = [
    `To download from ${host}: ${describeDownload(tiles)}. ${WHAT_THE_HOST_LEARNS}`,
    `  ${tiles.join(' ')}`,
  ];
  const stated = [...statement, `Into ${folder}`].map(plainText).join('\n');
  print(stated);
  // What is printed goes to that file only at the end, and the size must be seen first.
  if ((flags.output ?? '-') !== '-') process.stderr.write(`${stated}\n`);
  if (flags.dryRun) return;
  const { withProxies } = await import('../files/proxies');
  const done = await untilInterrupted(
    KEPT,
    (task) =>
      withProxies({ timeoutSeconds }, (fetch) =>
        downloadTiles(tiles, url, { ...task, fetch, timeoutSeconds }, (file, tile, { signal }) =>
          keepDownload(file, tile, folder, signal),
        ),
      ),
    progressLog(),
  );
  if (!done) return;
  const advice = 'You can also save tiles with a browser, and give them to "paging-licence terrain import".';
  const failures = done.failure === undefined ? [] : [`${done.failure} ${advice}`];
  printKept('Downloaded', { tiles: done.tiles, refused: [...done.refused, ...failures] }, folder);
}

export async function runImport(sources: readonly string[]): Promise<void> {
  const files = sources.map((source) => path.resolve(source));
  const done = await untilInterrupted(KEPT, (task) => importTiles(files, task));
  if (done) printKept('Imported', done, keptTerrainFolder());
}

export async function runStatus(source: string | undefined, flags: StatusFlags): Promise<void> {
  const assessment = source === undefined ? undefined : await assessForTerrain(source, flags);
  const survey = assessment
    ? await surveyFor(assessment, {})
    : new FolderSurvey(await openTileFolder(path.resolve(flags.terrain ?? keptTerrainFolder())));
  const { path: folder, fictional, tiles: files, problems } = survey.folder;
  const unusable = await survey.lacking([...files.keys()]);
  const tiles = [...files.keys()].filter((tile) => !unusable.includes(tile)).sort();
  const refused = [...problems, ...survey.explain(unusable)];
  const bytes = tiles.reduce((sum, tile) => sum + (files.get(tile)?.bytes ?? 0), 0);
  const missingTiles = assessment && (await lackingTiles(assessment, [], survey));
  if (refused.length > 0 || (missingTiles ? missingTiles.length > 0 : tiles.length === 0)) process.exitCode = 1;

  if (flags.format === 'json') return printJson({ folder, fictional, tiles, bytes, refused, missingTiles });
  const held = `${counted(tiles.length, fictional ? 'FICTIONAL tile' : 'tile')}, ${formatBytes(bytes)}, in ${folder}`;
  if (tiles.length > 0) print(`${colours.bold(plainText(held))}\n  ${tiles.join(' ')}`);
  else print(plainText(`There is no terrain in ${folder}. Get it with "paging-licence terrain download FILE".`));
  for (const problem of refused) print(colours.yellow(plainText(problem)));
  if (missingTiles?.length)
    print(
      colours.yellow(`${plainText(source ?? '')} lacks ${describeDownload(missingTiles)}: ${missingTiles.join(' ')}`),
    );
  else if (missingTiles) print(plainText(`${source} has every tile that it needs.`));
}

function printKept(verb: string, { tiles, refused }: TilesImported, folder: string): void {
  for (const problem of refused) process.stderr.write(`paging-licence: ${plainText(problem)}\n`);
  if (refused.length > 0) process.exitCode = COULD_NOT_RUN;
  if (tiles.length === 0) return;
  print(`${colours.bold(plainText(`${verb} ${counted(tiles.length, 'tile')} into ${folder}`))}\n  ${tiles.join(' ')}`);
  print(colours.dim(TERRAIN_CREDIT));
}

/** For a log, which cannot be written over: a line for each tile. */
function progressLog(): (progress: Progress) => void {
  let last = '';
  return ({ step }) => {
    const [tile = ''] = step.split(':');
    if (tile !== last) process.stderr.write(`${plainText((last = tile))}\n`);
  };
}
