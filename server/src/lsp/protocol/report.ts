/** Gives a `FormatChoice` for each report and export of the application. */
export const LIST_FORMATS = 'pagingLicence/listFormats';

export interface ListFormatsParams {
  readonly uri: string;
}

export interface FormatChoice {
  readonly id: string;
  readonly label: string;
  readonly description: string;
  readonly kind: 'report' | 'export';
  /** Such as `orange.report.pdf`. */
  readonly fileName: string;
}

/** Includes unsaved edits. It can be cancelled, gives a `Written`, and fails with a message for the user. */
export const WRITE_REPORT = 'pagingLicence/writeReport';

export interface WriteReportParams {
  readonly uri: string;
  /** A `FormatChoice`'s id. */
  readonly format: string;
  /** A `file:` URI. */
  readonly output: string;
  /** The user chose that name in a dialogue. Otherwise a link there is not followed. */
  readonly isNamedByUser?: boolean;
  /** Leaves no row out of a report. */
  readonly complete?: boolean;
  /** Work-done progress is reported under it. */
  readonly workDoneToken?: string;
}

export interface Written {
  readonly verdict: 'fail' | 'incomplete' | 'review' | 'pass';
  /** Such as "2 errors and 1 warning". */
  readonly detail: string;
}
