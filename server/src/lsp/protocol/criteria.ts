import type { TextEdit } from 'vscode-languageserver-types';

export const CRITERIA_LANGUAGE = 'paging-criteria';

/** Gives a `PastedTables` for an open criteria file. It changes nothing, and fails with a message for the user. */
export const PASTE_TABLES = 'pagingLicence/pasteTables';

export interface PasteTablesParams {
  readonly uri: string;
  /** Cells as a spreadsheet copies them. */
  readonly text: string;
}

export interface PastedTables {
  readonly version: number;
  readonly edits: readonly TextEdit[];
  /** Whole sentences. */
  readonly summary: string;
}
