// Turns a spreadsheet's list of sites into transmitters.
import { DIPOLE_GAIN_DBI } from '../../radio/figures';
import { counted, listed } from '../../radio/format';
import type { Value } from '../change';
import { readApplication } from '../document';
import { mapOf, nameGiver, newFileText } from '../new-file';
import { quoted } from '../values/parsed';
import { layoutOfSheet, type SheetLayout } from './layout';
import { decimalPlacesOf, misalignment, readRow, type Keys } from './row';
import { readTable, UnreadableList, type Row, type Table } from './table';

export interface SiteList {
  readonly sites: readonly ListedSite[];
  /** The rows that gave no transmitter. */
  readonly unread: readonly UnreadRow[];
  /** How the columns were taken, and what was assumed. Each is a sentence. */
  readonly notes: readonly string[];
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

/** `eirp` is for the rows that give no power. A refusal is a clause that can follow a colon. */
export function readSiteList(text: string, eirp?: string): SiteList | { refusal: string } {
  try {
    const table = readTable(text);
    if (table.rows.length === 0) throw new UnreadableList('it has no row beneath its header');
    return sitesOf(table, layoutOfSheet(table), eirp);
  } catch (error) {
    if (error instanceof UnreadableList) return { refusal: error.message };
    throw error;
  }
}

/** "Row 7 (Hilltop): …". */
export function describeRow({ row, name, problem }: UnreadRow): string {
  return `Row ${row}${name ? `, ${quoted(name)}` : ''}: ${problem}`;
}

interface ReadRow extends Row {
  readonly name: string;
  readonly keys: Keys;
  readonly problems: string[];
}

function sitesOf(table: Table, layout: SheetLayout, eirp: string | undefined): SiteList {
  const width = widthOf(table);
  const unique = nameGiver();
  const rows = table.rows.map((row): ReadRow => {
    const { keys, problems } = readRow(row, layout);
    const misaligned = misalignment(row, width, table.delimiter);
    if (eirp !== undefined && lacksPower(keys)) keys.set('eirp', eirp);
    const name = unique(keys.get('name') ?? `Row ${row.number}`);
    return { ...row, name, keys, problems: misaligned ? [misaligned] : problems };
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
    notes: notesOn(good, layout),
  };
}

/** The header's, unless most rows end in empty cells beyond it. */
function widthOf({ headings, rows }: Table): number {
  const lengths = rows.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const usual = lengths[(lengths.length - 1) >> 1] ?? 0;
  const spill = rows.filter(({ cells }) => cells.slice(headings.length).some(Boolean));
  return usual > headings.length && spill.length < rows.length / 2 ? usual : headings.length;
}

function lacksPower(keys: Keys): boolean {
  return !keys.has('eirp') && !keys.has('power') && keys.get('type') !== 'inductive-loop';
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
    if (rule !== 'missing-key') row.problems.push(`${message}.`);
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

const ORDER = (
  'name type main licence frequency eirp power feeder-loss baud bandwidth emission site id latitude longitude grid ' +
  'zone easting northing datum density antenna height gain location'
).split(' ');

function transmitterOf({ name, keys }: ReadRow): Value {
  return nested([...new Map(keys).set('name', name)].map(([key, text]) => [key.split('.'), text]));
}

function nested(entries: readonly (readonly [path: string[], text: string])[]): Value {
  const heads = [...new Set(entries.map(([[head = '']]) => head))].sort((a, b) => ORDER.indexOf(a) - ORDER.indexOf(b));
  const valueOf = (head: string): Value => {
    const inner = entries.filter(([path]) => path[0] === head).map(([path, text]) => [path.slice(1), text] as const);
    return inner[0]?.[0].length === 0 ? inner[0][1] : nested(inner);
  };
  return { map: Object.fromEntries(heads.map((head) => [head, valueOf(head)])) };
}

const MEANINGS: Readonly<Record<string, string>> = {
  erp: `eirp, with ${DIPOLE_GAIN_DBI} dB added`,
  power: 'power, before the feeder and antenna',
  'site.id': 'the ACMA site id',
};
const ROWS_NAMED = 10;

function notesOn(rows: readonly ReadRow[], { columns, unread, datum }: SheetLayout): string[] {
  const taken = [...columns].sort(([, a], [, b]) => a.index - b.index);
  const meanings = taken.map(([key, { heading }]) => {
    const meaning =
      MEANINGS[key] ??
      key
        .replace(/^site\.(grid\.)?/, '')
        .replace(/\.|(?=[A-Z])/, ' ')
        .toLowerCase();
    return heading.toLowerCase().startsWith(meaning) ? quoted(heading) : `${quoted(heading)} (as ${meaning})`;
  });
  const lastIndex = taken.at(-1)?.[1].index ?? 0;
  const about = (what: string, applies: (row: ReadRow) => boolean): string[] => {
    const numbers = rows.filter(applies).map(({ number }) => String(number));
    const more = numbers.length > ROWS_NAMED ? [counted(numbers.length - ROWS_NAMED, 'other')] : [];
    const which = `${numbers.length > 1 ? 'rows' : 'row'} ${listed([...numbers.slice(0, ROWS_NAMED), ...more])}`;
    return numbers.length > 0 ? [`${what}: ${which}.`] : [];
  };
  return [
    `Columns read: ${listed(meanings)}.`,
    ...(unread.length > 0 ? [`Columns not read: ${listed(unread)}.`] : []),
    ...(datum ? [`Positions are on ${datum}, as the sheet says.`] : []),
    ...about('Numbered, since the name is taken', ({ name, keys }) => keys.has('name') && name !== keys.get('name')),
    ...about('Fewer cells than the header, so check that none is missing', ({ cells }) => cells.length <= lastIndex),
    ...about('Placed only to about a kilometre, or worse', ({ keys }) => (decimalPlacesOf(keys) ?? 3) < 3),
    ...about('No EIRP or power, which must be added before channels are assigned', ({ keys }) => lacksPower(keys)),
  ];
}
