// Shaded relief for a frame.
import { tileName } from '../../geography/tiles';
import type { Frame } from './raster';
import type { Survey } from './survey';

/** Level ground has the middle one. Those below it are in shadow, and those above face the light. */
export const SHADES = 33;
export const LEVEL = (SHADES - 1) / 2;

/** Places are solved at the corners of blocks of this many cells, and lie evenly between them. */
const BLOCK = 8;

/** A shade for each cell, lit from the north-west. Only these tiles are read, one at a time. */
export async function shadesOf(frame: Frame, tiles: ReadonlySet<string>, survey: Survey): Promise<Uint8Array> {
  const { width, height, cells, cellKm } = frame;
  const { latitudes, longitudes } = placesOf(frame);
  const heights = new Float32Array(cells).fill(NaN);
  for (const [tile, runs] of runsByTile(latitudes, longitudes)) {
    if (!tiles.has(tile)) continue;
    await survey.withTerrain([tile], (terrain) => {
      for (const [first, end] of runs) {
        for (let cell = first; cell < end; cell++)
          heights[cell] = terrain.heightAt(latitudes[cell] ?? NaN, longitudes[cell] ?? NaN);
      }
    });
  }
  await survey.pause();
  // Slopes flatten as cells grow, so a wider map exaggerates them more.
  const gain = 3.5 / (1000 * Math.sqrt(cellKm));
  const shades = new Uint8Array(cells).fill(LEVEL);
  for (let row = 1; row < height - 1; row++) {
    for (let cell = row * width + 1; cell < (row + 1) * width - 1; cell++) {
      const eastward = (heights[cell + 1] ?? NaN) - (heights[cell - 1] ?? NaN);
      const southward = (heights[cell + width] ?? NaN) - (heights[cell - width] ?? NaN);
      const facing = gain * (eastward + southward);
      if (!Number.isNaN(facing))
        shades[cell] = LEVEL + Math.round((LEVEL * facing) / Math.sqrt(0.25 + facing * facing));
    }
  }
  return shades;
}

function placesOf(frame: Frame): Record<'latitudes' | 'longitudes', Float64Array> {
  const { width, height, cells } = frame;
  const [latitudes, longitudes] = [new Float64Array(cells), new Float64Array(cells)];
  for (let row = 0; row < height; row++) {
    for (let first = 0, start = frame.placeAt(0.5, row + 0.5); first < width; first += BLOCK) {
      const end = frame.placeAt(first + BLOCK + 0.5, row + 0.5);
      for (let step = 0; step < BLOCK && first + step < width; step++) {
        latitudes[row * width + first + step] = start.latitude + ((end.latitude - start.latitude) * step) / BLOCK;
        longitudes[row * width + first + step] = start.longitude + ((end.longitude - start.longitude) * step) / BLOCK;
      }
      start = end;
    }
  }
  return { latitudes, longitudes };
}

/** For each tile, the stretches of cells that lie in it. */
function runsByTile(latitudes: Float64Array, longitudes: Float64Array): Map<string, [number, number][]> {
  const runs = new Map<string, [number, number][]>();
  for (let first = 0, end = 1; first < latitudes.length; first = end++) {
    const [south, west] = [Math.floor(latitudes[first] ?? NaN), Math.floor(longitudes[first] ?? NaN)];
    while (Math.floor(latitudes[end] ?? NaN) === south && Math.floor(longitudes[end] ?? NaN) === west) end++;
    const name = tileName({ south, west });
    const own = runs.get(name) ?? [];
    own.push([first, end]);
    runs.set(name, own);
  }
  return runs;
}
