import { firstFrom } from '../../radio/sorted';
import type { Nearby } from '../../register/register';

/** A receiver wider than this is tried against every product, so that it does not widen the search for the rest. */
const NARROW_HZ = 50_000;
const CELL_HZ = 250_000;

/** Receivers near a site, searchable by frequency. */
export class Receivers {
  private readonly narrow: readonly Nearby[];
  private readonly narrowHz: Float64Array;
  private readonly wide: readonly Nearby[];
  private cells: { readonly reachHz: number; readonly occupied: ReadonlySet<number> } | undefined;

  /** Nearest first. */
  constructor(readonly all: readonly Nearby[]) {
    const isWide = ({ station }: Nearby): boolean => (station.bandwidthHz ?? 0) > NARROW_HZ;
    this.wide = all.filter(isWide);
    this.narrow = all.filter((nearby) => !isWide(nearby)).sort((a, b) => a.station.frequencyHz - b.station.frequencyHz);
    this.narrowHz = new Float64Array(this.narrow.map(({ station }) => station.frequencyHz));
  }

  /** Visits at least every receiver whose centre is within `reachHz`, plus half its own width, of the frequency. */
  around(frequencyHz: number, reachHz: number, visit: (receiver: Nearby) => void): void {
    const eitherSideHz = reachHz + NARROW_HZ / 2;
    for (let index = firstFrom(this.narrowHz, frequencyHz - eitherSideHz); ; index++) {
      const receiver = this.narrow[index];
      if (!receiver || receiver.station.frequencyHz > frequencyHz + eitherSideHz) break;
      visit(receiver);
    }
    for (const receiver of this.wide) {
      const { frequencyHz: centreHz, bandwidthHz = 0 } = receiver.station;
      if (Math.abs(centreHz - frequencyHz) <= reachHz + bandwidthHz / 2) visit(receiver);
    }
  }

  /** False only if `around` would visit none. Most products of a crowded site fall far from any receiver. */
  mayBeAround(frequencyHz: number, reachHz: number): boolean {
    if (this.cells?.reachHz !== reachHz) this.cells = { reachHz, occupied: this.cellsWithin(reachHz) };
    return this.cells.occupied.has(Math.floor(frequencyHz / CELL_HZ));
  }

  private cellsWithin(reachHz: number): Set<number> {
    const occupied = new Set<number>();
    for (const { station } of this.all) {
      const eitherSideHz = reachHz + Math.max(station.bandwidthHz ?? 0, NARROW_HZ) / 2;
      const last = Math.floor((station.frequencyHz + eitherSideHz) / CELL_HZ);
      for (let cell = Math.floor((station.frequencyHz - eitherSideHz) / CELL_HZ); cell <= last; cell++)
        occupied.add(cell);
    }
    return occupied;
  }
}
