// How much of an area is served.
import { SERVICE_AREA_KM } from '../../radio/figures';
import { STUDY_REACH_KM } from '../../radio/propagation/figures';
import { planeAbout } from './plane';
import type { Shares } from './results';
import { eachCell, type Signal } from './signal';

/** Adds up places. A figure is null if missing terrain could change it. */
export class Tally {
  totalKm2 = 0;
  private outdoorKm2 = 0;
  private indoorKm2 = 0;
  private outdoorsKnown = true;
  private indoorsKnown = true;

  constructor(private readonly indoorLossDb: number) {}

  /** The margin is the best that is known. It is uncertain if some transmitter's signal there is unknown. */
  add(areaKm2: number, marginDb: number, isUncertain: boolean): void {
    this.totalKm2 += areaKm2;
    if (marginDb >= 0) this.outdoorKm2 += areaKm2;
    else if (isUncertain) this.outdoorsKnown = false;
    if (marginDb >= this.indoorLossDb) this.indoorKm2 += areaKm2;
    else if (isUncertain) this.indoorsKnown = false;
  }

  get servedKm2(): number | null {
    return this.outdoorsKnown ? this.outdoorKm2 : null;
  }

  get shares(): Shares {
    return {
      outdoorPercent: this.outdoorsKnown ? (100 * this.outdoorKm2) / this.totalKm2 : null,
      indoorPercent: this.indoorsKnown ? (100 * this.indoorKm2) / this.totalKm2 : null,
    };
  }
}

/** What these signals serve together of the service area about a main. */
export function sharesOf(main: Signal, signals: readonly Signal[], indoorLossDb: number): Shares {
  return tallyAbout(main, signals, [0, SERVICE_AREA_KM], indoorLossDb).shares;
}

/** What they serve outdoors beyond it, as far as the study reaches. */
export function servedBeyondKm2(main: Signal, signals: readonly Signal[]): number | null {
  return tallyAbout(main, signals, [SERVICE_AREA_KM, STUDY_REACH_KM], 0).servedKm2;
}

function tallyAbout(main: Signal, signals: readonly Signal[], range: [number, number], indoorLossDb: number): Tally {
  const plane = planeAbout(main.emitter.position);
  const others = signals.filter((signal) => signal !== main).map((signal) => signal.seenFrom(plane));
  const withMain = signals.includes(main);
  const tally = new Tally(indoorLossDb);
  eachCell(...range, (radial, point, east, north, areaKm2) => {
    let best = withMain ? main.marginOn(radial, point) : -Infinity;
    let isUncertain = Number.isNaN(best);
    if (isUncertain) best = -Infinity;
    for (const marginAt of others) {
      if (best >= indoorLossDb) break;
      const margin = marginAt(east, north);
      if (margin > best) best = margin;
      else if (Number.isNaN(margin)) isUncertain = true;
    }
    tally.add(areaKm2, best, isUncertain);
  });
  return tally;
}
