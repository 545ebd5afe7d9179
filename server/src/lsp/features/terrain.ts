// The terrain studies, and keeping tiles. The models are loaded by the first request that needs them.
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import type { Assessment } from '../../assessment/assessment';
import type { TaskOptions } from '../../files/progress';
import { Problem } from '../../workspace/files';
import * as protocol from '../protocol/terrain';
import { openFile } from '../request-context';
import { serveTask } from '../serve-task';
import type { Session } from '../session';
import { pathOf } from '../settings';

const studies = (): Promise<typeof import('../../workspace/terrain/studies')> =>
  import('../../workspace/terrain/studies');

export function serveTerrain(session: Session): void {
  serveTask(session, protocol.COVERAGE, 'Coverage', coverage);
  serveTask(session, protocol.PATH, 'Path', path);
  serveTask(session, protocol.DEPARTURE_EVIDENCE, 'Evidence', departureEvidence);
  serveTask(session, protocol.TERRAIN_NEEDS, 'Terrain', needs);
  serveTask(session, protocol.IMPORT_TERRAIN, 'Terrain', importTerrain);
  serveTask(session, protocol.KEEP_TILE, 'Terrain', keepTile);
  serveTask(session, protocol.WRITE_COVERAGE, 'Coverage', writeCoverage);
  session.connection.onNotification(protocol.TERRAIN_CHANGED, () => session.terrain.tilesChanged());
}

async function assessmentOf(session: Session, uri: string): Promise<Assessment> {
  openFile(session, uri);
  const analysis = await session.analyse(uri);
  if (!analysis) throw new ResponseError(LSPErrorCodes.ContentModified, 'The file was closed meanwhile.');
  return analysis.assessment;
}

async function coverage(
  session: Session,
  { uri, index, options }: protocol.CoverageParams,
  task: TaskOptions,
): Promise<protocol.CoverageResult> {
  return (await studies()).coverageOf(await assessmentOf(session, uri), { index, options, map: true }, task);
}

async function path(
  session: Session,
  { uri, index, to }: protocol.PathParams,
  task: TaskOptions,
): Promise<protocol.PathResult> {
  return (await studies()).pathsOf(await assessmentOf(session, uri), index, to, task);
}

async function departureEvidence(
  session: Session,
  { uri, index }: protocol.DepartureEvidenceParams,
  task: TaskOptions,
): Promise<protocol.DepartureEvidenceResult> {
  const assessment = await assessmentOf(session, uri);
  const evidence = await (await studies()).departureEvidenceOf(assessment, [index], task);
  const { departurePage } = await import('../../editor/pages/departure');
  const [first, ...rest] = evidence;
  if (!first)
    throw new Problem(
      'There is no station to compare. Both need a position, a frequency and a power that can be read.',
    );
  return {
    page: departurePage([first, ...rest], assessment.environment.register),
    missingTiles: first.basis.fictional ? [] : [...new Set(evidence.flatMap(({ missingTiles }) => missingTiles))],
  };
}

async function needs(
  session: Session,
  { uri, tiles = [] }: protocol.TerrainNeedsParams,
  task: TaskOptions,
): Promise<protocol.TerrainNeeds> {
  const { terrainNeeds } = await import('../../workspace/terrain/needs');
  return terrainNeeds(await assessmentOf(session, uri), tiles, task);
}

async function importTerrain(
  session: Session,
  { uris }: protocol.ImportTerrainParams,
  task: TaskOptions,
): Promise<protocol.TerrainImported> {
  const { importTiles } = await import('../../workspace/terrain/install');
  return importTiles(uris.map(fileOf), task).finally(() => session.terrain.tilesChanged());
}

async function keepTile(
  _session: Session,
  { uri, tile, folder }: protocol.KeepTileParams,
  { signal }: TaskOptions,
): Promise<string | null> {
  const { keepDownload } = await import('../../workspace/terrain/install');
  return (await keepDownload(fileOf(uri), tile, folder, signal)) ?? null;
}

async function writeCoverage(
  session: Session,
  { uri, format, output }: protocol.WriteCoverageParams,
  task: TaskOptions,
): Promise<protocol.CoverageWritten> {
  const assessment = await assessmentOf(session, uri);
  const [{ coverageFile }, { writeOutput }] = await Promise.all([
    import('../../workspace/terrain/coverage-file'),
    import('../../workspace/output-file'),
  ]);
  const { text, study } = await coverageFile(assessment, format, {}, task);
  await writeOutput({ file: fileOf(output), inputs: [pathOf(uri)], isNamedByUser: true }, () => text, task.signal);
  return { notes: study.notes };
}

function fileOf(uri: string): string {
  const file = pathOf(uri);
  if (file === undefined) throw new Problem(`${uri} is not a file on disk.`);
  return file;
}
