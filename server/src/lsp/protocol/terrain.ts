// Each request can be cancelled, reports work-done progress, and fails with a message for the user.
import type { WorkDoneProgressParams } from 'vscode-languageserver';
import type { Position } from '../../radio/geodesy';
import type { CoverageMap, CoverageStudy, Paths } from '../../studies/terrain/results';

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
  /**
   * - `place`: a pager there.
   * - `station`: the highest antenna at that position, among the file's transmitters and the register's stations.
   * - `licence`: each of its sites.
   */
  readonly to: { readonly place: Position } | { readonly station: Position } | { readonly licence: string };
}

export type PathResult = Paths;

/** Gives a `Page` of what the terrain says of a transmitter's departures from the reuse distance. */
export const DEPARTURE_EVIDENCE = 'pagingLicence/departureEvidence';

export interface DepartureEvidenceParams extends WorkDoneProgressParams {
  readonly uri: string;
  readonly index: number;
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
  /** Where they are to be kept. */
  readonly folder: string;
  /** Where the file's studies are reading from, if that is a folder of its own. */
  readonly ownFolder: string | null;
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

/** A notification each way, with no parameters: tiles have come or gone, so a study may now differ. */
export const TERRAIN_CHANGED = 'pagingLicence/terrainChanged';
