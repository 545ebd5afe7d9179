// Apart from the download itself, so that the command's help can show them without loading an HTTP client.
import path from 'node:path';
import { counted, formatBytes } from '../text/phrases';
import { dataFolder } from './data-folder';

/** The open Terrain Tiles set on AWS. The `pagingLicence.terrainUrl` setting has the same default. */
export const TERRAIN_ADDRESS = 'https://s3.amazonaws.com/elevation-tiles-prod/skadi';
/** As that set packs a tile of hilly land. */
const USUAL_TILE_BYTES = 14_000_000;

/** Where downloaded and imported tiles are kept. */
export function keptTerrainFolder(): string {
  return path.join(dataFolder(), 'terrain');
}

/** "4 tiles, about 56 MB". */
export function describeDownload(tiles: readonly string[]): string {
  return `${counted(tiles.length, 'tile')}, about ${formatBytes(tiles.length * USUAL_TILE_BYTES)}`;
}

export const WHAT_THE_HOST_LEARNS = 'The host learns which one-degree squares you want.';
