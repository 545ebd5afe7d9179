// Several service areas as one: their share, the best server at each place, and the gaps.
import { localityOf } from '../../geography/locality';
import { SERVICE_AREA_KM } from '../../radio/figures';
import { isWithinKm, type Position } from '../../radio/geodesy';
import { STUDY_REACH_KM } from '../../radio/propagation/figures';
import { Frame, isGap, isServed, rasterOf, type Raster } from './raster';
import type { Gap, NetworkCoverage } from './results';
import { Tally } from './shares';
import type { Served, Signal } from './signal';
import type { Survey } from './survey';
import { describeShares, formatArea } from './wording';

const FINENESS = { leastCellKm: 0.5, mostCells: 2_000_000 };
const MOST_GAPS = 10;
const LEAST_GAP_KM2 = 5;

export async function networkCoverage(
  served: readonly Served[],
  indoorLossDb: number,
  survey: Survey,
): Promise<NetworkCoverage> {
  const tally = new Tally(indoorLossDb);
  const bestKm2 = new Map(served.flatMap(({ signals }) => signals.map((signal) => [signal, 0])));
  const gaps: Omit<Gap, 'where'>[] = [];
  let isBestKnown = true;
  for await (const { raster, signals } of networkRasters(served, survey)) {
    const cellKm2 = raster.frame.cellKm ** 2;
    const cellsOf = new Uint32Array(signals.length);
    for (let cell = 0; cell < raster.frame.cells; cell++) {
      if (raster.inside[cell] === 0) continue;
      tally.add(cellKm2, raster.margins[cell] ?? NaN, raster.uncertain[cell] === 1);
      if (raster.uncertain[cell] === 1) isBestKnown = false;
      const best = raster.best[cell] ?? 0;
      if (isServed(raster, cell)) cellsOf[best] = (cellsOf[best] ?? 0) + 1;
    }
    signals.forEach((signal, place) =>
      bestKm2.set(signal, (bestKm2.get(signal) ?? 0) + cellKm2 * (cellsOf[place] ?? 0)),
    );
    await survey.pause();
    gaps.push(...gapsIn(raster));
  }
  const { shares, servedKm2, totalKm2 } = tally;
  const gapKm2 = servedKm2 === null ? null : Math.max(0, totalKm2 - servedKm2);
  const unserved = gapKm2 === null ? '' : `. ${formatArea(gapKm2)} of ${formatArea(totalKm2)} is not served`;
  return {
    ...shares,
    areaKm2: totalKm2,
    gapKm2,
    gaps: largest(gapKm2 === null ? [] : gaps).map((gap) => ({ ...gap, where: localityOf(gap.position) })),
    bestServers: (isBestKnown ? [...bestKm2] : []).map(([{ emitter }, areaKm2]) => ({ name: emitter.name, areaKm2 })),
    summary: describeShares(shares) + unserved,
  };
}

/** One for each group of service areas that overlap, with the signals that can reach it. */
export async function* networkRasters(
  served: readonly Served[],
  survey: Survey,
): AsyncGenerator<{ raster: Raster; signals: Signal[] }> {
  const all = served.flatMap(({ signals }) => signals);
  for (const mains of overlapping(served.map(({ main }) => main.emitter.position))) {
    const reaches = ({ emitter }: Signal): boolean =>
      mains.some((main) => isWithinKm(main, emitter.position, SERVICE_AREA_KM + STUDY_REACH_KM));
    const signals = all.filter(reaches);
    yield { raster: await rasterOf(new Frame(mains, SERVICE_AREA_KM, FINENESS), signals, mains, survey), signals };
  }
}

function overlapping(centres: readonly Position[]): Position[][] {
  const groups: Position[][] = [];
  const left = new Set(centres);
  for (const first of left) {
    left.delete(first);
    const group = [first];
    for (const member of group) {
      for (const other of left)
        if (isWithinKm(member, other, 2 * SERVICE_AREA_KM) && left.delete(other)) group.push(other);
    }
    groups.push(group);
  }
  return groups;
}

/** The largest unbroken ones, each placed at its own cell that is nearest to its middle. */
function gapsIn(raster: Raster): Omit<Gap, 'where'>[] {
  const { frame } = raster;
  const { width, cells } = frame;
  const seen = new Uint8Array(cells);
  const gaps: Omit<Gap, 'where'>[] = [];
  for (let start = 0; start < cells; start++) {
    if (seen[start] === 1 || !isGap(raster, start)) continue;
    seen[start] = 1;
    const members = [start];
    const join = (cell: number): void => {
      if (seen[cell] !== 0 || !isGap(raster, cell)) return;
      seen[cell] = 1;
      members.push(cell);
    };
    let [columns, rows] = [0, 0];
    for (const cell of members) {
      const column = cell % width;
      columns += column;
      rows += (cell - column) / width;
      if (column > 0) join(cell - 1);
      if (column < width - 1) join(cell + 1);
      join(cell - width);
      join(cell + width);
    }
    const areaKm2 = members.length * frame.cellKm ** 2;
    if (areaKm2 < LEAST_GAP_KM2) continue;
    const fromMiddle = (cell: number): number =>
      ((cell % width) - columns / members.length) ** 2 + (Math.floor(cell / width) - rows / members.length) ** 2;
    const middle = members.reduce((a, b) => (fromMiddle(b) < fromMiddle(a) ? b : a));
    gaps.push({ areaKm2, position: frame.placeAt((middle % width) + 0.5, Math.floor(middle / width) + 0.5) });
  }
  return largest(gaps);
}

function largest<Area extends { readonly areaKm2: number }>(areas: readonly Area[]): Area[] {
  return areas.toSorted((a, b) => b.areaKm2 - a.areaKm2).slice(0, MOST_GAPS);
}
