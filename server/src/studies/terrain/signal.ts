// A transmitter's signal at each place, from its sweep.
import { fieldDbuVm } from '../../radio/propagation/free-space';
import type { Emitter } from '../../rules/environment/emitter';
import type { System } from './plan';
import { Bridge, type Plane } from './plane';
import type { Survey } from './survey';
import { LOSS_UNIT_DB, POINT_KM, pointsIn, RADIALS, UNKNOWN, type Losses, type Sweep } from './sweep';

/** How far a signal is above its pagers' outdoor threshold, in dB. NaN where unknown; -Infinity beyond the sweep. */
export type MarginAt = (east: number, north: number) => number;

/** The model does not apply under 1 km. Such a place is served whatever the threshold, and swamps any other signal. */
const BESIDE_THE_MAST_DB = 1000;

/** A main and its supplementaries, with their signals. */
export interface Served {
  readonly system: System;
  readonly main: Signal;
  /** One for each of `membersOf(system)`. */
  readonly signals: readonly Signal[];
}

export class Signal {
  private readonly points: number;
  private readonly lossless: number;

  constructor(
    readonly emitter: Emitter,
    readonly sweep: Sweep,
    private readonly losses: Losses,
  ) {
    this.points = pointsIn(sweep);
    this.lossless = fieldDbuVm(emitter.eirpW, emitter.frequencyHz, 0) - emitter.thresholdDbuVm;
  }

  static async of(emitter: Emitter, sweep: Sweep, survey: Survey): Promise<Signal> {
    return new Signal(emitter, sweep, await survey.sweep(sweep));
  }

  at(eirpW: number): Signal {
    return new Signal({ ...this.emitter, eirpW }, this.sweep, this.losses);
  }

  marginOn(radial: number, point: number): number {
    const row = (radial - this.sweep.firstRadial + 2 * RADIALS) % RADIALS;
    if (point >= this.points || row >= this.sweep.radials) return -Infinity;
    const loss = this.losses.values[row * this.points + point] ?? UNKNOWN;
    if (loss === 0) return BESIDE_THE_MAST_DB;
    return loss === UNKNOWN ? NaN : this.lossless - loss * LOSS_UNIT_DB;
  }

  /** At the point of its grid that is nearest to a place in its own plane. */
  marginAt(east: number, north: number): number {
    const point = (Math.sqrt(east * east + north * north) / POINT_KM + 0.5) | 0;
    if (point >= this.points) return -Infinity;
    return this.marginOn(((Math.atan2(east, north) * RADIALS) / (2 * Math.PI) + RADIALS + 0.5) | 0, point);
  }

  seenFrom(plane: Plane): MarginAt {
    const bridge = new Bridge(plane, this.emitter.position);
    return (x, y) => this.marginAt(bridge.east(x, y), bridge.north(x, y));
  }

  /** The tiles that left ground unknown. */
  lacking(): string[] {
    return [...this.losses.lacking];
  }
}

export type Visit = (radial: number, point: number, east: number, north: number, areaKm2: number) => void;

/** Visits each cell of a polar grid between two distances, with as much of its area as lies between them. */
export function eachCell(fromKm: number, toKm: number, visit: Visit): void {
  const [first, last] = [Math.round(fromKm / POINT_KM), Math.round(toKm / POINT_KM)];
  for (let radial = 0; radial < RADIALS; radial++) {
    const angle = (2 * Math.PI * radial) / RADIALS;
    const [east, north] = [Math.sin(angle) * POINT_KM, Math.cos(angle) * POINT_KM];
    for (let point = first; point <= last; point++) {
      const inner = Math.max(fromKm, (point - 0.5) * POINT_KM);
      const outer = Math.min(toKm, (point + 0.5) * POINT_KM);
      visit(radial, point, east * point, north * point, (Math.PI * (outer * outer - inner * inner)) / RADIALS);
    }
  }
}
