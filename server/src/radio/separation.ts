// The least distance between an exterior transmitter and a station in an adjacent band (§5.2).
import type { SeparationTable } from './criteria';
import { ADJACENT_BAND } from './figures';

/** §5.2.1 */
export function formulaSeparationKm(offsetHz: number): number {
  if (offsetHz < ADJACENT_BAND.closeOffsetHz) return ADJACENT_BAND.closeDistanceKm;
  if (offsetHz > ADJACENT_BAND.greatestOffsetHz) return 0;
  // To a nanometre, so that 1.25 MHz gives 0.3 km and not a hair more.
  return Math.round((1e6 / offsetHz - ADJACENT_BAND.allowanceKm) * 1e12) / 1e12;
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

/** The offset beyond which a station at this distance is far enough, by the formula and by every table. */
export function clearBeyondHz(distanceKm: number, tables: readonly SeparationTable[]): number {
  const byFormula = Math.min(ADJACENT_BAND.greatestOffsetHz, 1e6 / (distanceKm + ADJACENT_BAND.allowanceKm) + 1);
  const byTables = tables.map(
    ({ rows }) => rows[rows.findLastIndex((row) => row.distanceKm > distanceKm) + 1]?.offsetHz ?? Infinity,
  );
  return Math.max(ADJACENT_BAND.closeOffsetHz, byFormula, ...byTables);
}
