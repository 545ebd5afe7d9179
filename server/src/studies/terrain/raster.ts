// Signals on a square grid, on which those of many transmitters can be set against one another.
import { SERVICE_AREA_KM } from '../../radio/figures';
import type { Position } from '../../radio/geodesy';
import { Bridge, MapPlane } from './plane';
import type { Signal } from './signal';
import type { Survey } from './survey';

export interface Fineness {
  readonly leastCellKm: number;
  readonly mostCells: number;
}

/** Cells run in rows from the north-west corner. */
export class Frame {
  readonly plane: MapPlane;
  readonly cellKm: number;
  readonly width: number;
  readonly height: number;

  /** It holds a circle about each place. */
  constructor(places: readonly Position[], radiusKm: number, { leastCellKm, mostCells }: Fineness) {
    const middle = (values: number[]): number => (Math.min(...values) + Math.max(...values)) / 2;
    const latitude = middle(places.map((place) => place.latitude));
    this.plane = new MapPlane({ latitude, longitude: middle(places.map((place) => place.longitude)) });
    const bridges = places.map((place) => new Bridge(this.plane.offsetOf, place));
    const span = (axis: 0 | 1): number =>
      2 * Math.max(...bridges.map(({ origin, stretch }) => Math.abs(origin[axis]) + radiusKm * stretch));
    this.cellKm = Math.max(leastCellKm, Math.sqrt((span(0) * span(1)) / mostCells));
    this.width = Math.ceil(span(0) / this.cellKm);
    this.height = Math.ceil(span(1) / this.cellKm);
  }

  get cells(): number {
    return this.width * this.height;
  }

  /** The middle of the first cell is at column 0.5 and row 0.5. */
  placeAt(column: number, row: number): Position {
    return this.plane.placeAt((column - this.width / 2) * this.cellKm, (this.height / 2 - row) * this.cellKm);
  }

  /** Visits each cell within a radius of a site, with its offset from that site. */
  eachNear(site: Position, radiusKm: number, visit: (cell: number, east: number, north: number) => void): void {
    const { width, height, cellKm } = this;
    const bridge = new Bridge(this.plane.offsetOf, site);
    const reach = (radiusKm * bridge.stretch) / cellKm + 1;
    const [column, row] = [width / 2 + bridge.origin[0] / cellKm, height / 2 - bridge.origin[1] / cellKm];
    const [left, right] = [Math.max(0, Math.floor(column - reach)), Math.min(width, column + reach)];
    for (let down = Math.max(0, Math.floor(row - reach)); down < Math.min(height, row + reach); down++) {
      const y = (height / 2 - down - 0.5) * cellKm;
      for (let across = left; across < right; across++) {
        const x = (across + 0.5 - width / 2) * cellKm;
        const east = bridge.east(x, y);
        const north = bridge.north(x, y);
        if (east * east + north * north <= radiusKm * radiusKm) visit(down * width + across, east, north);
      }
    }
  }
}

export interface Raster {
  readonly frame: Frame;
  /** The best that is known, in dB above the outdoor threshold. */
  readonly margins: Float32Array;
  /** The place, in the list of signals, of the one that has that margin. */
  readonly best: Uint16Array;
  /** 1 where some transmitter's signal is unknown. */
  readonly uncertain: Uint8Array;
  /** 1 inside a service area. */
  readonly inside: Uint8Array;
}

export async function rasterOf(
  frame: Frame,
  signals: readonly Signal[],
  mains: readonly Position[],
  survey: Survey,
): Promise<Raster> {
  const margins = new Float32Array(frame.cells).fill(-Infinity);
  const best = new Uint16Array(frame.cells);
  const uncertain = new Uint8Array(frame.cells);
  const inside = new Uint8Array(frame.cells);
  for (const [place, signal] of signals.entries()) {
    await survey.pause();
    frame.eachNear(signal.emitter.position, signal.sweep.toKm, (cell, east, north) => {
      const margin = signal.marginAt(east, north);
      if (Number.isNaN(margin)) uncertain[cell] = 1;
      // Rounded as it is held, so that the first of two equal signals stays the best.
      else if (Math.fround(margin) > (margins[cell] ?? Infinity)) {
        margins[cell] = margin;
        best[cell] = place;
      }
    });
  }
  for (const main of mains) {
    await survey.pause();
    frame.eachNear(main, SERVICE_AREA_KM, (cell) => (inside[cell] = 1));
  }
  return { frame, margins, best, uncertain, inside };
}

export function isServed({ margins }: Raster, cell: number, extraDb = 0): boolean {
  return (margins[cell] ?? -Infinity) >= extraDb;
}

export function isUnchecked(raster: Raster, cell: number): boolean {
  return raster.uncertain[cell] === 1 && !isServed(raster, cell);
}

/** Inside a service area, and known not to be served. */
export function isGap(raster: Raster, cell: number): boolean {
  return raster.inside[cell] === 1 && raster.uncertain[cell] === 0 && !isServed(raster, cell);
}
