// Served areas as outlines, for other programs.
import { contours } from 'd3-contour';
import type { Position } from '../../radio/geodesy';
import { STUDY_REACH_KM } from '../../radio/propagation/figures';
import { networkRasters } from './network';
import { membersOf } from './plan';
import { Frame, isGap, isServed, isUnchecked, rasterOf, type Raster } from './raster';
import type { Served } from './signal';
import type { Survey } from './survey';

const FINENESS = { leastCellKm: 0.5, mostCells: 250_000 };

export interface Outline {
  readonly kind: 'outdoors' | 'indoors' | 'not-checked' | 'best-server' | 'gap';
  /** The main of the system; or the best server. A gap is of the whole network. */
  readonly name: string | undefined;
  /** Each is its outer ring, anticlockwise, and then its holes, clockwise. A ring ends where it starts. */
  readonly polygons: readonly (readonly (readonly Position[])[])[];
}

/** One at a time, since those of a large network would not fit in memory together. None is empty. */
export async function* outlinesOf(
  served: readonly Served[],
  indoorLossDb: number,
  survey: Survey,
): AsyncGenerator<Outline> {
  async function* traced(
    kind: Outline['kind'],
    name: string | undefined,
    { frame }: Raster,
    holds: (cell: number) => boolean,
  ): AsyncGenerator<Outline> {
    await survey.pause();
    const polygons = trace(frame, holds);
    if (polygons.length > 0) yield { kind, name, polygons };
  }
  for (const { system, signals } of served) {
    const { name, position } = system.main;
    const places = membersOf(system).map((member) => member.position);
    const raster = await rasterOf(new Frame(places, STUDY_REACH_KM, FINENESS), signals, [position], survey);
    yield* traced('outdoors', name, raster, (cell) => isServed(raster, cell));
    yield* traced('indoors', name, raster, (cell) => isServed(raster, cell, indoorLossDb));
    yield* traced('not-checked', name, raster, (cell) => isUnchecked(raster, cell));
  }
  const isNetwork = served.flatMap(({ signals }) => signals).length > 1;
  for await (const { raster, signals } of networkRasters(served, survey)) {
    yield* traced('gap', undefined, raster, (cell) => isGap(raster, cell));
    for (const [place, { emitter }] of isNetwork ? signals.entries() : []) {
      const isBest = (cell: number): boolean =>
        raster.best[cell] === place && raster.inside[cell] === 1 && isServed(raster, cell);
      yield* traced('best-server', emitter.name, raster, isBest);
    }
  }
}

function trace(frame: Frame, holds: (cell: number) => boolean): Outline['polygons'] {
  let [left, right, top, bottom] = [Infinity, -1, Infinity, -1];
  for (let row = 0, cell = 0; row < frame.height; row++) {
    for (let column = 0; column < frame.width; column++, cell++) {
      if (!holds(cell)) continue;
      left = Math.min(left, column);
      right = Math.max(right, column);
      top = Math.min(top, row);
      bottom = row;
    }
  }
  if (right < 0) return [];
  const [width, height] = [right - left + 1, bottom - top + 1];
  const values = Array.from({ length: width * height }, (_, index) =>
    Number(holds((top + Math.floor(index / width)) * frame.width + left + (index % width))),
  );
  const { coordinates } = contours().size([width, height]).smooth(false).contour(values, 0.5);
  return coordinates.map((rings) =>
    rings.map((ring) => ring.filter(isCorner).map(([x = NaN, y = NaN]) => frame.placeAt(left + x, top + y))),
  );
}

function isCorner([x = 0, y = 0]: number[], index: number, ring: number[][]): boolean {
  if (index === 0 || index === ring.length - 1) return true;
  const [[beforeX = 0, beforeY = 0] = [], [afterX = 0, afterY = 0] = []] = [ring[index - 1], ring[index + 1]];
  return (x - beforeX) * (afterY - y) !== (y - beforeY) * (afterX - x);
}
