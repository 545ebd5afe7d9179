// Turns a table's rows into transmitters.
import { readApplication } from '../../application/document';
import { TRANSMITTER } from '../../application/schema';
import type { Value } from '../../dialect/change';
import type { Field } from '../../dialect/field';
import { describeProblem, problem, quoted } from '../../dialect/parsed';
import { listed } from '../../text/phrases';
import { mapOf, nameGiver, newFileText } from '../new-file';
import type { SheetLayout } from './layout';
import { notesOn } from './notes';
import { lacksPower, misalignment, readRow, type Keys, type ReadRow } from './row';
import { UnreadableList } from './sheet';
import type { Table } from './table';

export interface SiteList {
  readonly sites: readonly ListedSite[];
  /** The rows that gave no transmitter. */
  readonly unread: readonly UnreadRow[];
  /** How the columns were taken, and what was assumed. Each is a sentence. */
  readonly notes: readonly string[];
  /** The workbook's other sheets that have sites, when the user has not chosen among them. */
  readonly otherSheets?: readonly string[];
}

export interface ListedSite {
  readonly row: number;
  readonly name: string;
  readonly transmitter: Value;
  /** It has neither an EIRP nor a power. */
  readonly lacksPower: boolean;
}

export interface UnreadRow {
  readonly row: number;
  readonly name: string | undefined;
  /** Whole sentences. */
  readonly problem: string;
}

export function sitesOf(
  table: Table,
  layout: SheetLayout,
  delimiter: string | undefined,
  eirp: string | undefined,
): SiteList {
  const width = widthOf(table);
  const unique = nameGiver();
  const rows = table.rows.map((row): ReadRow => {
    const { keys, problems } = readRow(row, layout);
    const spoilt = row.problem ?? (delimiter && misalignment(row, width, delimiter));
    if (eirp !== undefined && lacksPower(keys)) keys.set('eirp', eirp);
    const name = unique(keys.get('name') ?? `Row ${row.number}`);
    return { ...row, name, keys, problems: spoilt ? [spoilt] : problems };
  });
  addFaultsOfForm(rows.filter(({ problems }) => problems.length === 0));
  const good = rows.filter(({ problems }) => problems.length === 0);
  return {
    sites: good.map((row) => ({
      row: row.number,
      name: row.name,
      transmitter: transmitterOf(row),
      lacksPower: lacksPower(row.keys),
    })),
    unread: rows.flatMap(({ number, keys, problems }) =>
      problems.length > 0 ? { row: number, name: keys.get('name'), problem: problems.join(' ') } : [],
    ),
    notes: notesOn(good, layout, delimiter !== undefined),
  };
}

/** "Row 7 (Hilltop): …". */
export function describeRow({ row, name, problem }: UnreadRow): string {
  return `Row ${row}${name ? `, ${quoted(name)}` : ''}: ${problem}`;
}

/** The header's, unless most rows end in empty cells beyond it. */
function widthOf({ width, rows }: Table): number {
  const lengths = rows.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const usual = lengths[(lengths.length - 1) >> 1] ?? 0;
  const spill = rows.filter(({ cells }) => cells.slice(width).some(Boolean));
  return usual > width && spill.length < rows.length / 2 ? usual : width;
}

/** What only the whole transmitter shows, such as a position outside Australia, is found by reading it as any other. */
function addFaultsOfForm(rows: readonly ReadRow[]): void {
  const transmitters = rows.map((row) => ({ value: transmitterOf(row) }));
  const { faults } = readApplication(
    newFileText({ comments: [], head: { applicant: mapOf({ name: 'A' }) }, transmitters }),
  );
  for (const { rule, path, message } of rows.length > 0 ? faults : []) {
    const row = rows[Number(path[1])];
    if (!row) throw new UnreadableList(`it would make too large an application. ${message}`);
    if (rule !== 'missing-key') row.problems.push(describeProblem(problem(message)));
  }
  for (const { keys, problems } of rows) {
    const lacking = missingPosition(keys);
    if (lacking) problems.push(`It has no ${lacking}.`);
  }
}

function missingPosition(keys: Keys): string | undefined {
  const ways = [['latitude', 'longitude'], ['grid.zone', 'grid.easting', 'grid.northing'], ['id']];
  const begun = ways.filter((way) => way.some((key) => keys.has(`site.${key}`)));
  if (begun.length === 0) return 'position';
  return (
    listed(
      begun.flat().flatMap((key) => (keys.has(`site.${key}`) ? [] : key.replace('grid.', ''))),
      'or',
    ) || undefined
  );
}

function transmitterOf({ name, keys }: ReadRow): Value {
  return valueAt([], TRANSMITTER, new Map(keys).set('name', name)) ?? '';
}

/** With the keys in the order in which the format declares them. */
function valueAt(path: readonly string[], field: Field, keys: Keys): Value | undefined {
  if (field.kind !== 'map') return keys.get(path.join('.'));
  const entries = Object.entries(field.keys).map(
    ([key, inner]) => [key, valueAt([...path, key], inner, keys)] as const,
  );
  return mapOf(Object.fromEntries(entries));
}
