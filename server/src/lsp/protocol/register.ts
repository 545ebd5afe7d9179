// Both requests can be cancelled, give a `RegisterSummary`, and fail with a message for the user.

export const IMPORT_REGISTER = 'pagingLicence/importRegister';

export interface ImportRegisterParams {
  /** The `file:` URI of a zip, a folder or a snapshot. */
  readonly uri: string;
}

export const DOWNLOAD_REGISTER = 'pagingLicence/downloadRegister';

export interface DownloadRegisterParams {
  readonly url: string;
  /** Whatever is left out comes from the server's environment. */
  readonly proxy?: {
    readonly url?: string;
    readonly exceptHosts?: readonly string[];
    readonly authorization?: string;
  };
}

/** Sent while either request runs. */
export const REGISTER_PROGRESS = 'pagingLicence/registerProgress';

export interface RegisterProgress {
  readonly step: string;
  /** From 0 to 1, when it is known. */
  readonly fraction?: number;
}

export interface RegisterSummary {
  /** The register's name and the extract's date. */
  readonly label: string;
  /** Set when the extract is over a week old. */
  readonly notice?: string;
  /** What was kept, and what was skipped and why. */
  readonly sections: readonly { readonly heading: string; readonly items: readonly string[] }[];
  /** Where the snapshot is. */
  readonly path: string;
  readonly credit: string;
}
