// Figures that are each in range, but that do not make sense together.
import { placeAt } from '../../dialect/reading/place';
import type { Reading } from '../../dialect/reading/reading';
import { valueSpan } from '../../dialect/reading/spans';
import type { Path } from '../../dialect/source';
import type { Criteria, SeparationTable } from '../../radio/criteria';
import { formatFrequency } from '../../radio/format';
import { counted } from '../../text/phrases';

/** Reports at the first of the paths that the file has. */
type Report = (message: string, ...paths: Path[]) => void;

/** The tables must be in the file's order. */
export function reportContradictions(criteria: Criteria, reading: Reading): void {
  const report: Report = (message, ...paths) => {
    const place = paths.map((path) => placeAt(reading.root, path)).find((found) => found) ?? reading.root;
    reading.report('invalid-value', place, valueSpan(reading.text, place), message);
  };
  checkWindows(criteria, report);
  const { selectivity } = criteria.intermodulation;
  if (selectivity.stopbandHz <= selectivity.passbandHz) {
    const message = `"stopband" (${formatFrequency(selectivity.stopbandHz)}) must be beyond "passband" (${formatFrequency(selectivity.passbandHz)})`;
    report(message, ['intermodulation', 'selectivity', 'stopband'], ['intermodulation', 'selectivity', 'passband']);
  }
  const { highestErrorOrder, highestOrder } = criteria.harmonics;
  if (highestErrorOrder > highestOrder) {
    const message = `"highest-error-order" (${highestErrorOrder}) must not be above "highest-order" (${highestOrder})`;
    report(message, ['harmonics', 'highest-error-order'], ['harmonics', 'highest-order']);
  }
  const bandwidths = new Set<number>();
  criteria.separationTables.forEach(({ bandwidthHz, rows }, index) => {
    const table = ['separation-tables', index];
    if (bandwidths.has(bandwidthHz))
      report(`Another table is already for ${formatFrequency(bandwidthHz)}`, [...table, 'bandwidth']);
    bandwidths.add(bandwidthHz);
    checkRows(rows, [...table, 'rows'], report);
  });
}

function checkWindows({ intermodulation }: Criteria, report: Report): void {
  const widths = intermodulation.receiverWidthsHz;
  const widthsPath = ['intermodulation', 'receiver-widths'];
  if (widths.length === 0) return report('"receiver-widths" needs at least one width', widthsPath);
  const unordered = firstOutOfOrder(widths);
  if (unordered >= 0) report('Each receiver width must be above the one before', [...widthsPath, unordered]);
  for (const order of ['third', 'fifth'] as const) {
    const { narrowWindowsHz, wideWindowsHz } = intermodulation[order];
    for (const [key, { length }] of Object.entries({
      'narrow-windows': narrowWindowsHz,
      'wide-windows': wideWindowsHz,
    })) {
      if (length === widths.length) continue;
      const message = `There are ${counted(widths.length, 'receiver width')}, so each list of windows needs as many, not ${length}`;
      report(message, ['intermodulation', `${order}-order`, key], widthsPath);
    }
  }
}

function checkRows(rows: SeparationTable['rows'], path: Path, report: Report): void {
  if (rows.length < 2)
    return report('A table needs at least two rows: the first at 0 kHz, and the last with 0 km', path);
  const unordered = firstOutOfOrder(rows.map(({ offsetHz }) => offsetHz));
  if (unordered >= 0) return report('Each offset must be above the one before', [...path, unordered, 'offset']);
  if (rows[0]?.offsetHz !== 0) report('The first row must be at an offset of 0 kHz', [...path, 0, 'offset']);
  if (rows.at(-1)?.distanceKm !== 0) {
    report('The last row must have a distance of 0 km, to say where the table ends', [
      ...path,
      rows.length - 1,
      'distance',
    ]);
  }
}

function firstOutOfOrder(values: readonly number[]): number {
  return values.findIndex((value, index) => value <= (values[index - 1] ?? -Infinity));
}
