// How high the ground is. Where that is not known it is NaN, and never sea level.
import { destination, type Position } from '../radio/geodesy';
import { SIDE } from './hgt';
import { tileName } from './tiles';

/** By name. `sea` stands for a square that has no land, and so needs no tile. */
export type Tiles = ReadonlyMap<string, Int16Array | 'sea'>;

/** A geodesic is solved at the middle and end of each stretch. A parabola through them strays by under a metre in 80 km. */
const STEPS_IN_A_STRETCH = 900;

export class Terrain {
  /** The tiles in which a profile has met unknown ground. */
  readonly lacking = new Set<string>();

  private south = NaN;
  private west = NaN;
  private name = '';
  private tile: Int16Array | 'sea' | undefined;

  constructor(private readonly tiles: Tiles) {}

  /** Bilinear, between the four samples around the place. */
  heightAt(latitude: number, longitude: number): number {
    const south = Math.floor(latitude);
    const west = Math.floor(longitude);
    if (south !== this.south || west !== this.west) this.enter(south, west);
    const { tile } = this;
    if (tile === undefined) return NaN;
    if (typeof tile === 'string') return 0;
    const down = (south + 1 - latitude) * (SIDE - 1);
    const across = (longitude - west) * (SIDE - 1);
    const row = Math.min(down | 0, SIDE - 2);
    const column = Math.min(across | 0, SIDE - 2);
    const index = row * SIDE + column;
    const northWest = tile[index] ?? 0;
    const northEast = tile[index + 1] ?? 0;
    const southWest = tile[index + SIDE] ?? 0;
    const southEast = tile[index + SIDE + 1] ?? 0;
    if ((northWest | northEast | southWest | southEast) < 0) return NaN;
    const upper = northWest + (northEast - northWest) * (across - column);
    const lower = southWest + (southEast - southWest) * (across - column);
    return upper + (lower - upper) * (down - row);
  }

  /** The heights along a geodesic, at its start and after each step. */
  heightsAlong(from: Position, bearingDeg: number, stepM: number, steps: number): Float64Array {
    const heights = new Float64Array(steps + 1);
    for (let first = 0, start = from; first < steps; first += STEPS_IN_A_STRETCH) {
      const count = Math.min(STEPS_IN_A_STRETCH, steps - first);
      const middle = destination(from, bearingDeg, ((first + count / 2) * stepM) / 1000);
      const end = destination(from, bearingDeg, ((first + count) * stepM) / 1000);
      const stretch = heights.subarray(first, first + count + 1);
      this.sample(stretch, start, middle, end);
      start = end;
    }
    return heights;
  }

  private sample(heights: Float64Array, start: Position, middle: Position, end: Position): void {
    const { latitude, longitude } = start;
    const northBend = 2 * (latitude - 2 * middle.latitude + end.latitude);
    const eastBend = 2 * (longitude - 2 * middle.longitude + end.longitude);
    const north = end.latitude - latitude - northBend;
    const east = end.longitude - longitude - eastBend;
    for (let step = 0; step < heights.length; step++) {
      const along = step / (heights.length - 1);
      const height = this.heightAt(
        latitude + along * (north + along * northBend),
        longitude + along * (east + along * eastBend),
      );
      heights[step] = height;
      if (Number.isNaN(height)) this.lacking.add(this.name);
    }
  }

  private enter(south: number, west: number): void {
    this.south = south;
    this.west = west;
    this.name = tileName({ south, west });
    this.tile = this.tiles.get(this.name);
  }
}
