// Each request can be cancelled, reports work-done progress, and fails with a message for the user.
import type { WorkDoneProgressParams } from 'vscode-languageserver';
import type { CoverageMap, CoverageStudy, Paths } from '../../studies/terrain/results';
import type { Destination } from '../../studies/terrain/targets';
import type { Page } from './common';

/** Gives a `CoverageResult`. It needs no `coverage` key, and is quick once worked out, until its inputs change. */
export const COVERAGE = 'pagingLicence/coverage';

export interface CoverageParams extends WorkDoneProgressParams {
  readonly uri: string;
  /** A transmitter's place in the file's list, for its main with the supplementaries. Without it, the whole network. */
  readonly index?: number;
  /** Also how the shares change with height and power. It takes about three times as long. */
  readonly options?: boolean;
}

export interface CoverageResult {
  readonly study: CoverageStudy;
  /** Null when no transmitter could be studied. The study's notes say why. */
  readonly map: CoverageMap | null;
}

/** Gives a `PathResult`. */
export const PATH = 'pagingLicence/path';

export interface PathParams extends WorkDoneProgressParams {
  readonly uri: string;
  /** The transmitter's place in the file's list. */
  readonly index: number;
  readonly to: Destination;
}

export type PathResult = Paths;

/** Gives a `DepartureEvidenceResult`: what the terrain says of a transmitter's departures from the reuse distance. */
export const DEPARTURE_EVIDENCE = 'pagingLicence/departureEvidence';

export interface DepartureEvidenceParams extends WorkDoneProgressParams {
  readonly uri: string;
  readonly index: number;
}

export interface DepartureEvidenceResult {
  readonly page: Page;
  /** Those that a download could supply. */
  readonly missingTiles: readonly string[];
}

/** The client's commands. Each takes the file's URI, and the first then takes the transmitter's place in its list. */
export const DEPARTURE_EVIDENCE_COMMAND = 'pagingLicence.showDepartureEvidence';
export const DOWNLOAD_TERRAIN_COMMAND = 'pagingLicence.downloadTerrain';

/** Gives a `CoverageWritten`. */
export const WRITE_COVERAGE = 'pagingLicence/writeCoverage';

export interface WriteCoverageParams extends WorkDoneProgressParams {
  readonly uri: string;
  readonly format: 'kml' | 'geojson';
  /** The `file:` URI that the user chose. */
  readonly output: string;
}

export interface CoverageWritten {
  /** What the study lacked or took for granted. */
  readonly notes: readonly string[];
}

/** Gives a `TerrainNeeds`. */
export const TERRAIN_NEEDS = 'pagingLicence/terrainNeeds';

export interface TerrainNeedsParams {
  readonly uri: string;
  /** Wanted as well as those of the file's own studies, such as a path's `missingTiles`. */
  readonly tiles?: readonly string[];
}

export interface TerrainNeeds {
  /** The land tiles that are lacking. */
  readonly tiles: readonly string[];
  /** The one that the file's studies read, where they are to be kept. */
  readonly folder: string;
}

/** Gives a `TerrainImported`. */
export const IMPORT_TERRAIN = 'pagingLicence/importTerrain';

export interface ImportTerrainParams extends WorkDoneProgressParams {
  /** The `file:` URIs of tiles, or of folders of them. */
  readonly uris: readonly string[];
}

export interface TerrainImported {
  readonly tiles: readonly string[];
  /** A sentence for each file that was refused. */
  readonly refused: readonly string[];
}

/** Checks and stores a tile that the client has downloaded. Gives null, or a sentence on why it was refused. */
export const KEEP_TILE = 'pagingLicence/keepTile';

export interface KeepTileParams extends WorkDoneProgressParams {
  /** Of the downloaded file. */
  readonly uri: string;
  readonly tile: string;
  /** From `TerrainNeeds`. */
  readonly folder: string;
}

/** A notification each way, with no parameters: tiles have come or gone, so a study may now differ. */
export const TERRAIN_CHANGED = 'pagingLicence/terrainChanged';
