// From sheets to sites: chooses the sheet, places its columns, and gives its sites or the reason that it cannot.
import { quoted } from '../../dialect/parsed';
import { angleDoubt } from './angles';
import type { ListChoices, Understanding } from './choices';
import { chooseSheet, unopenedNotes } from './choose-sheet';
import { layoutOfSheet } from './layout';
import { understoodColumns } from './notes';
import { placeColumns } from './placing';
import { UnreadableList, type Sheet } from './sheet';
import { sitesOf, type SiteList } from './sites';
import { tableOf } from './table';

/** A refusal is a clause that can follow a colon. What was understood is absent if no sheet could be read at all. */
export type ListReading = (SiteList | { readonly refusal: string }) & { readonly understood?: Understanding };

export interface ListOptions extends ListChoices {
  /** For the rows that give no power. */
  readonly eirp?: string;
}

export function readSheets(sheets: readonly Sheet[], options: ListOptions): ListReading {
  return orRefusal(() => {
    const { sheet, others } = chooseSheet(sheets, options);
    const named = { sheets: sheets.flatMap(({ name }) => name ?? []), sheet: sheet.name };
    const reading = orRefusal(() => readSheet(sheet, options));
    const understood = { columns: [], ...reading.understood, ...named };
    if ('refusal' in reading) return { ...reading, understood };
    const sheetNote =
      named.sheets.length > 1 ? [`Sheet read: ${quoted(sheet.name ?? '')}.`, ...unopenedNotes(sheets)] : [];
    return { ...reading, notes: [...sheetNote, ...reading.notes], otherSheets: others, understood };
  });
}

export function orRefusal(read: () => ListReading): ListReading {
  try {
    return read();
  } catch (error) {
    if (error instanceof UnreadableList) return { refusal: error.message };
    throw error;
  }
}

function readSheet(sheet: Sheet, options: ListOptions): ListReading {
  const table = tableOf(sheet, options);
  const columns = placeColumns(table, options.columns ?? []);
  const angles = angleDoubt(table, columns, options.angles);
  const reading = orRefusal(() => {
    const layout = layoutOfSheet(table, columns, options);
    const both =
      angles &&
      `${angles.asDecimal} in decimal degrees, but ${angles.asPacked} in surveyors' DD.MMSS, ${angles.apart} away`;
    if (angles && !angles.taken)
      throw new UnreadableList(
        `its coordinates are ambiguous, since their minutes and seconds would all be under 60. One site is at ${both}`,
      );
    const list = sitesOf(table, layout, sheet.delimiter, options.eirp);
    const doubt = angles?.isWorthANote
      ? [`Check that the coordinates are decimal degrees, as they were read. One site is at ${both}.`]
      : [];
    return { ...list, notes: [...list.notes, ...doubt, ...(sheet.notes ?? [])] };
  });
  return { ...reading, understood: { sheets: [], columns: understoodColumns(table, columns), angles } };
}
