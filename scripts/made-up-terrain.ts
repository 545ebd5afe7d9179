// Terrain that is nobody's data, for the sample, the tests and the benchmark.
import { SIDE, writeHgt } from '../server/src/geography/hgt';
import { cornerOf } from '../server/src/geography/tiles';

export type Ground = (latitude: number, longitude: number) => number;

/** The bytes of a plain .hgt file. */
export function madeUpTile(name: string, ground: Ground): Uint8Array {
  const corner = cornerOf(name);
  if (!corner) throw new Error(`${name} is not the name of a tile.`);
  const heights = new Int16Array(SIDE * SIDE);
  for (let row = 0; row < SIDE; row++) {
    for (let column = 0; column < SIDE; column++)
      heights[row * SIDE + column] = Math.round(
        ground(corner.south + 1 - row / (SIDE - 1), corner.west + column / (SIDE - 1)),
      );
  }
  return writeHgt(heights);
}

/** Ridges and valleys, from 0 to about 1. Each octave adds detail of half the size. They repeat at that many degrees. */
export function hills(octaves: number, repeatDegrees: number): Ground {
  return (latitude, longitude) => {
    let height = 0;
    for (let octave = 0, perDegree = 4, weight = 0.55; octave < octaves; octave++, perDegree *= 2, weight *= 0.48) {
      // Each octave is sheared another way, which hides the grid.
      const [x, y] = [longitude + (octave % 2) * latitude, latitude - (octave % 3 === 2 ? longitude : 0)];
      const smooth = noise((x + 360) * perDegree, (y + 360) * perDegree, perDegree * repeatDegrees, octave);
      height += weight * (1 - Math.abs(2 * smooth - 1)) ** 2;
    }
    return height;
  };
}

function noise(x: number, y: number, period: number, seed: number): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const across = eased(x - column);
  const corner = (right: number, up: number): number => scrambled((column + right) % period, (row + up) % period, seed);
  const lower = corner(0, 0) + (corner(1, 0) - corner(0, 0)) * across;
  const upper = corner(0, 1) + (corner(1, 1) - corner(0, 1)) * across;
  return lower + (upper - lower) * eased(y - row);
}

function eased(fraction: number): number {
  return fraction * fraction * (3 - 2 * fraction);
}

function scrambled(x: number, y: number, seed: number): number {
  const mixed = Math.imul(x, 374_761_393) + Math.imul(y, 668_265_263) + Math.imul(seed + 1, 1_442_695_041);
  const again = Math.imul(mixed ^ (mixed >>> 13), 1_274_126_177);
  return ((again ^ (again >>> 16)) >>> 0) / 2 ** 32;
}
