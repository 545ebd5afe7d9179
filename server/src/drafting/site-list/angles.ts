// Surveyors write 33°17'22" as 33.1722, which passes for decimal degrees and is then up to 55 km out.
import { parseCoordinate, unpackedMinutesAndSeconds } from '../../application/values/coordinate';
import { pairsIn } from '../../application/values/pair';
import { localityOf } from '../../geography/locality';
import { formatDistance, formatPosition } from '../../radio/format';
import { distanceKm, type Position } from '../../radio/geodesy';
import type { AngleReadings, Angles } from './choices';
import { GEOMETRY, type Columns, type PlacedColumn } from './placing';
import type { Table } from './table';

/** In decimal degrees a row passes for DD.MMSS about one time in eight, so this many together are no chance. */
const TELLING_ROWS = 10;
const SUGGESTIVE_ROWS = 3;
/** One slip in so many rows does not clear a list. */
const ROWS_PER_SLIP = 20;

export interface AngleDoubt extends AngleReadings {
  /** Too few rows to be sure, but enough to mention. */
  readonly isWorthANote: boolean;
}

/** Undefined unless the coordinates read both ways. */
export function angleDoubt(table: Table, columns: Columns, chosen: Angles | undefined): AngleDoubt | undefined {
  const pairs = decimalPairs(table, columns);
  const readings = pairs.flatMap((pair) => {
    const unpacked = pair.map((text) => unpackedMinutesAndSeconds(text) ?? '');
    const [decimal, packed] = [positionOf(pair), positionOf(unpacked)];
    return decimal && packed ? { decimal, packed, km: distanceKm(decimal, packed) } : [];
  });
  const [furthest] = readings.sort((a, b) => b.km - a.km);
  if (!furthest || pairs.length - readings.length > Math.floor(pairs.length / ROWS_PER_SLIP)) return undefined;
  const stated = statedAngles(columns, chosen);
  const promisesMinutes = positionColumns(columns).some(({ sexagesimal }) => sexagesimal);
  return {
    taken: stated ?? (readings.length >= TELLING_ROWS || promisesMinutes ? undefined : 'decimal'),
    isWorthANote: stated === undefined && readings.length >= SUGGESTIVE_ROWS,
    asDecimal: inWords(furthest.decimal),
    asPacked: inWords(furthest.packed),
    apart: formatDistance(furthest.km),
  };
}

/** By the user, or else by a heading. */
export function statedAngles(columns: Columns, chosen: Angles | undefined): Angles | undefined {
  return chosen ?? positionColumns(columns).find(({ angles }) => angles)?.angles;
}

export function isDecimalNumber(text: string): boolean {
  return /^[^.,\d]*\d{1,3}[.,]\d+[^\d']*$/.test(text);
}

/** People know where their sites are by the town, and not by the figures. */
function inWords(position: Position): string {
  return `${formatPosition(position)} (${localityOf(position)})`;
}

function positionColumns(columns: Columns): PlacedColumn[] {
  return (['site.latitude', 'site.longitude', 'position'] as const).flatMap((key) => columns.get(key) ?? []);
}

/** Each different one once. A map's positions are degrees by definition, and those in a link are too. */
function decimalPairs({ rows }: Table, columns: Columns): string[][] {
  const [first, second] = positionColumns(columns);
  if (!first || first.heading === GEOMETRY) return [];
  const pairs = rows
    .map(({ cells }) => {
      const cell = cells[first.index] ?? '';
      return second ? [cell, cells[second.index] ?? ''] : (pairsIn(cell)[0]?.map(({ text }) => text) ?? []);
    })
    .filter((pair) => pair.some(isDecimalNumber));
  return [...new Map(pairs.map((pair) => [pair.join(), pair])).values()];
}

function positionOf(pair: readonly string[]): Position | undefined {
  const [latitude, longitude] = pair.map(parseCoordinate);
  if (!latitude || !longitude || !('value' in latitude) || !('value' in longitude)) return undefined;
  const south = -Math.abs(latitude.value.degrees);
  return south >= -90 ? { latitude: south, longitude: longitude.value.degrees } : undefined;
}
