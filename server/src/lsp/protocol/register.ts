// Both requests can be cancelled, give a `RegisterSummary`, and fail with a message for the user.
import type { WorkDoneProgressParams } from 'vscode-languageserver';

export const IMPORT_REGISTER = 'pagingLicence/importRegister';

export interface ImportRegisterParams extends WorkDoneProgressParams {
  /** The `file:` URI of a zip, a folder or a snapshot. */
  readonly uri: string;
  /** For a temporary copy, such as a download: the register's name, and where it came from, for messages. */
  readonly origin?: { readonly name: string; readonly address: string };
}

/** For an editor that cannot download for itself. VS Code's extension does, and then asks for an import. */
export const DOWNLOAD_REGISTER = 'pagingLicence/downloadRegister';

export interface DownloadRegisterParams extends WorkDoneProgressParams {
  readonly url: string;
  /** Whatever is left out comes from the server's environment. */
  readonly proxy?: {
    readonly url?: string;
    readonly exceptHosts?: readonly string[];
    readonly authorization?: string;
  };
}

export interface RegisterSummary {
  /** The register's name and the extract's date. */
  readonly label: string;
  /** Set when the extract is over a week old, or has lost much. */
  readonly notice?: string;
  /** What was kept, and what was skipped and why. */
  readonly sections: readonly { readonly heading: string; readonly items: readonly string[] }[];
  /** Where the snapshot is. */
  readonly path: string;
  readonly credit: string;
}
