import { widened } from '../../radio/channel-plan';
import { CHANNEL_WIDTH_HZ, type Band } from '../../radio/figures';
import { boxAround, type Position } from '../../radio/geodesy';
import { NO_ROW, valueAt } from './columns';
import type { Hit, SiteIndex } from './site-index';
import type { StationTable } from './tables';

/** Roughly how many stations can be tested against a box in the time that the tree takes for a kilometre of city. */
const SCANNED_STATIONS_PER_KM = 1000;
const MHZ = 1_000_000;

/** Frequency codes from `from` up to, but not including, `to`. */
interface CodeRange {
  readonly from: number;
  readonly to: number;
}

type RowTest = (row: number) => boolean;

/** Finds stations by frequency and position, as row numbers. */
export class StationSearch {
  private widestReceiverHz?: number;
  /** The wide stations that reach into a range of whole megahertz, since every channel asks about the same few. */
  private readonly wideOver = new Map<string, Int32Array>();

  constructor(
    private readonly stations: StationTable,
    private readonly sites: SiteIndex,
  ) {}

  centredIn(band: Band): Int32Array {
    return this.rowsOn(this.codesIn(band));
  }

  near(position: Position, radiusKm: number, band: Band, wanted?: RowTest): Hit[] {
    const codes = this.codesIn(band);
    const rows = this.rowsOn(codes);
    const hits =
      rows.length < SCANNED_STATIONS_PER_KM * radiusKm
        ? this.hitsAmong(rows, position, radiusKm, wanted)
        : this.hitsAtSitesNear(position, radiusKm, codes, wanted);
    return hits.sort(nearestFirst);
  }

  receiversNear(position: Position, radiusKm: number, band: Band): Hit[] {
    const { use } = this.stations;
    this.widestReceiverHz ??= use.values.reduce(
      (widest, { receives, bandwidthHz = 0 }) => (receives ? Math.max(widest, bandwidthHz) : widest),
      0,
    );
    const centres = widened(band, this.widestReceiverHz / 2);
    return this.near(position, radiusKm, centres, (row) => valueAt(use, row).receives && this.reaches(row, band, 0));
  }

  overlapping(band: Band): Int32Array {
    const { use, wide } = this.stations;
    const around = { fromHz: Math.floor(band.fromHz / MHZ) * MHZ, toHz: Math.ceil(band.toHz / MHZ) * MHZ };
    const key = `${around.fromHz} ${around.toHz}`;
    const wideRows = this.wideOver.get(key) ?? wide.filter((row) => this.reaches(row, around, 0));
    this.wideOver.set(key, wideRows);
    const narrowRows = this.centredIn(widened(band, CHANNEL_WIDTH_HZ / 2)).filter(
      (row) => (valueAt(use, row).bandwidthHz ?? 0) <= CHANNEL_WIDTH_HZ,
    );
    // A quarter of a hertz less at each end leaves out the stations that only touch the band.
    const inside = widened(band, -0.25);
    return Int32Array.from([...narrowRows, ...wideRows]).filter((row) => this.reaches(row, inside, CHANNEL_WIDTH_HZ));
  }

  private reaches(row: number, { fromHz, toHz }: Band, unknownWidthHz: number): boolean {
    const halfWidthHz = (valueAt(this.stations.use, row).bandwidthHz ?? unknownWidthHz) / 2;
    const centreHz = valueAt(this.stations.frequencyHz, row);
    return centreHz + halfWidthHz >= fromHz && centreHz - halfWidthHz <= toHz;
  }

  private codesIn({ fromHz, toHz }: Band): CodeRange {
    const { values } = this.stations.frequencyHz;
    return { from: countWhile(values, (hz) => hz < fromHz), to: countWhile(values, (hz) => hz <= toHz) };
  }

  private rowsOn({ from, to }: CodeRange): Int32Array {
    const { starts, members } = this.stations.byFrequency;
    return members.subarray(starts[from], starts[to]);
  }

  private hitsAmong(rows: Int32Array, position: Position, radiusKm: number, wanted?: RowTest): Hit[] {
    const siteOf = this.stations.site;
    const box = boxAround(position, radiusKm);
    const hits: Hit[] = [];
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index] ?? 0;
      const site = siteOf[row] ?? NO_ROW;
      if (site === NO_ROW || !this.sites.isInBox(site, box) || wanted?.(row) === false) continue;
      const distanceKm = this.sites.distanceWithin(position, radiusKm, site);
      if (distanceKm !== undefined) hits.push({ row, distanceKm });
    }
    return hits;
  }

  private hitsAtSitesNear(position: Position, radiusKm: number, { from, to }: CodeRange, wanted?: RowTest): Hit[] {
    const { starts, members } = this.stations.bySite;
    const { codes } = this.stations.frequencyHz;
    const hits: Hit[] = [];
    for (const site of this.sites.candidates(position, radiusKm)) {
      const end = starts[site + 1] ?? 0;
      for (let index = starts[site] ?? 0; index < end; index++) {
        const row = members[index] ?? 0;
        const code = codes[row] ?? 0;
        if (code >= to) break;
        if (code < from || wanted?.(row) === false) continue;
        const distanceKm = this.sites.distanceWithin(position, radiusKm, site);
        if (distanceKm === undefined) break;
        hits.push({ row, distanceKm });
      }
    }
    return hits;
  }
}

/** How many of the ascending values pass a test that holds up to some point and not after it. */
function countWhile(values: readonly number[], holds: (value: number) => boolean): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(values[middle] ?? NaN)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function nearestFirst(first: Hit, second: Hit): number {
  return first.distanceKm - second.distanceKm || first.row - second.row;
}
