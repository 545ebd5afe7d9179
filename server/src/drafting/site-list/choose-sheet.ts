// Which of a workbook's sheets is the list.
import { quoted } from '../../dialect/parsed';
import { firstFew } from '../../text/phrases';
import type { ListChoices } from './choices';
import { givesPositions, placeColumns } from './placing';
import { SITE_LIST_LIMITS, UnreadableList, type Sheet } from './sheet';
import { tableOf } from './table';

/** With the names of any others that have sites, so that none is passed over in silence. */
export function chooseSheet(sheets: readonly Sheet[], choices: ListChoices): { sheet: Sheet; others: string[] } {
  if (choices.sheet !== undefined) return { sheet: namedSheet(sheets, choices.sheet), others: [] };
  const shown = sheets.some(({ isHidden }) => !isHidden) ? sheets.filter(({ isHidden }) => !isHidden) : sheets;
  const lists = shown.length > 1 ? shown.filter((sheet) => hasSites(sheet, choices)) : shown;
  const largest = shown.toSorted((a, b) => b.rows.length - a.rows.length)[0];
  const sheet = lists[0] ?? shown.find(({ refusal }) => refusal) ?? largest;
  if (!sheet) throw new UnreadableList('it is empty');
  return { sheet, others: lists.slice(1).flatMap(({ name }) => name ?? []) };
}

/** A sheet that is damaged or past a limit may have sites too. */
export function unopenedNotes(sheets: readonly Sheet[]): string[] {
  return sheets.flatMap(({ name = '', refusal }) =>
    refusal ? `The sheet ${quoted(name)} could not be opened: ${refusal}.` : [],
  );
}

function namedSheet(sheets: readonly Sheet[], wanted: string): Sheet {
  const names = sheets.flatMap(({ name }) => name ?? []);
  if (names.length === 0) throw new UnreadableList('it is not a workbook, so it has no sheets to choose from');
  const index = names.findIndex((name) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  const sheet = sheets[index >= 0 ? index : Number(wanted) - 1];
  if (sheet) return sheet;
  throw new UnreadableList(`it has no sheet ${quoted(wanted)}; it has ${firstFew(names.map(quoted), 12)}`);
}

function hasSites(sheet: Sheet, choices: ListChoices): boolean {
  try {
    // Its first rows tell, and a sheet of too many sites must still count as a list.
    const start = { ...sheet, rows: sheet.rows.slice(0, 2 * SITE_LIST_LIMITS.headerLine) };
    return givesPositions(placeColumns(tableOf(start, choices), choices.columns ?? []));
  } catch (error) {
    if (error instanceof UnreadableList) return false;
    throw error;
  }
}
