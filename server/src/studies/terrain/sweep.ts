// The loss from one antenna to a pager at each point of a polar grid. This is nearly all the work of a study, so it
// takes plain data and can run on any thread. It leaves out the power, which can then change at no cost.
import { Terrain, type Tiles } from '../../geography/terrain';
import { SERVICE_AREA_KM } from '../../radio/figures';
import type { Position } from '../../radio/geodesy';
import { MODEL_LIMITS, PROFILE_STEP_M, type Propagation } from '../../radio/propagation/figures';
import { InterferenceModel } from '../../radio/propagation/interference';
import { IrregularTerrainModel } from '../../radio/propagation/itm';
import { Profile } from '../../radio/propagation/profile';

/** Radial n is on the bearing of n degrees. */
export const RADIALS = 360;
const STEPS_PER_POINT = 3;
/** Point n of a radial is n times this far out, and stands for the ring half as far to each side of it. */
export const POINT_KM = (STEPS_PER_POINT * PROFILE_STEP_M) / 1000;

/**
 * Beyond the service area only every other point is worked out, and stands for its neighbour too. Those paths are the
 * longest, and the radials there are over 700 m apart already.
 */
const LAST_FINE_POINT = Math.ceil(SERVICE_AREA_KM / POINT_KM);

/** Losses are held as whole numbers of this. */
export const LOSS_UNIT_DB = 0.01;
export const UNKNOWN = -1;
export const MOST_LOSS = 32_767;

export interface Sweep {
  readonly purpose: 'service' | 'interference';
  readonly position: Position;
  readonly frequencyHz: number;
  readonly heightM: number;
  readonly pagerHeightM: number;
  readonly propagation: Propagation;
  /** Points nearer than the first are not worked out. */
  readonly fromKm: number;
  readonly toKm: number;
  /** It runs clockwise from this radial. */
  readonly firstRadial: number;
  readonly radials: number;
}

export interface Losses {
  /** One radial after another, each of `pointsIn` points. The loss is 0 where the model does not apply. */
  readonly values: Int16Array;
  /** The tiles in which ground was unknown. */
  readonly lacking: ReadonlySet<string>;
}

/** Counting the one at the antenna itself. */
export function pointsIn({ toKm }: Pick<Sweep, 'toKm'>): number {
  return Math.round(toKm / POINT_KM) + 1;
}

export function runSweep(sweep: Sweep, tiles: Tiles): Losses {
  const terrain = new Terrain(tiles);
  const points = pointsIn(sweep);
  const values = new Int16Array(sweep.radials * points);
  const model = modelOf(sweep);
  for (let radial = 0; radial < sweep.radials; radial++) {
    const steps = (points - 1) * STEPS_PER_POINT;
    const heights = terrain.heightsAlong(sweep.position, sweep.firstRadial + radial, PROFILE_STEP_M, steps);
    fillRadial(
      values.subarray(radial * points, (radial + 1) * points),
      heights,
      sweep,
      model,
      (sweep.firstRadial + radial) % 2,
    );
  }
  return { values, lacking: terrain.lacking };
}

/** The same over smooth earth, where every radial is alike. */
export function runSmoothSweep(sweep: Sweep): Losses {
  const points = pointsIn(sweep);
  const values = new Int16Array(sweep.radials * points);
  fillRadial(values.subarray(0, points), new Float64Array(points * STEPS_PER_POINT), sweep, modelOf(sweep));
  for (let radial = 1; radial < sweep.radials; radial++) values.copyWithin(radial * points, 0, points);
  return { values, lacking: new Set() };
}

/** With no ground under the antenna, no path is known. */
export function unknownSweep(sweep: Sweep, tiles: readonly string[]): Losses {
  const values = new Int16Array(sweep.radials * pointsIn(sweep)).fill(UNKNOWN);
  return { values, lacking: new Set(tiles) };
}

type Model = Pick<IrregularTerrainModel, 'lossDb'>;

function modelOf({ purpose, frequencyHz, propagation }: Sweep): Model {
  return purpose === 'service'
    ? new IrregularTerrainModel(frequencyHz, propagation, propagation.timePercent)
    : new InterferenceModel(frequencyHz, propagation);
}

/** Of each pair of far points, `taken` says which is worked out. Radials take turns, so no area gains or loses by it. */
function fillRadial(values: Int16Array, heights: Float64Array, sweep: Sweep, model: Model, taken?: number): void {
  const profile = new Profile(heights, PROFILE_STEP_M);
  const antennas = { fromHeightM: sweep.heightM, toHeightM: sweep.pagerHeightM };
  const firstUnknown = heights.findIndex(Number.isNaN);
  const end = firstUnknown < 0 ? values.length : Math.ceil(firstUnknown / STEPS_PER_POINT);
  const first = Math.max(Math.ceil(MODEL_LIMITS.leastKm / POINT_KM), Math.floor(sweep.fromKm / POINT_KM));
  for (let point = first; point < end; point++) {
    const isPair = taken !== undefined && point > LAST_FINE_POINT && point + 1 < end;
    const loss = model.lossDb(profile, (isPair ? point + taken : point) * STEPS_PER_POINT, antennas) / LOSS_UNIT_DB;
    const value = Number.isNaN(loss) ? UNKNOWN : Math.min(MOST_LOSS, Math.max(0, Math.round(loss)));
    values[point] = value;
    if (isPair) values[++point] = value;
  }
  values.fill(UNKNOWN, end);
}
