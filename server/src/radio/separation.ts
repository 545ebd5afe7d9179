// The least distance between an exterior transmitter and a station in an adjacent band (§5.2).
import type { SeparationTable } from './criteria';
import { ADJACENT_BAND } from './figures';
import { tidy } from './power';

/** §5.2.1 */
export function formulaSeparationKm(offsetHz: number): number {
  if (offsetHz < ADJACENT_BAND.closeOffsetHz) return ADJACENT_BAND.closeDistanceKm;
  if (offsetHz > ADJACENT_BAND.greatestOffsetHz) return 0;
  return tidy(1e6 / offsetHz - ADJACENT_BAND.allowanceKm);
}

/** §5.2.2, from a table that the user supplies. A row holds up to the next row's offset. */
export function tableSeparationKm({ rows }: SeparationTable, offsetHz: number): number {
  return rows.findLast((row) => row.offsetHz <= offsetHz)?.distanceKm ?? 0;
}

/** The greatest separation that the formula or any table asks for at this offset or beyond. */
export function separationReachKm(offsetHz: number, tables: readonly SeparationTable[]): number {
  const fromTables = tables.flatMap((table) => [
    tableSeparationKm(table, offsetHz),
    ...table.rows.filter((row) => row.offsetHz > offsetHz).map((row) => row.distanceKm),
  ]);
  return Math.max(formulaSeparationKm(offsetHz), ...fromTables);
}

/** The offset beyond which neither the formula nor any table asks for a separation. */
export function separationSpanHz(tables: readonly SeparationTable[]): number {
  return Math.max(ADJACENT_BAND.greatestOffsetHz, ...tables.map(({ rows }) => rows.at(-1)?.offsetHz ?? 0));
}
