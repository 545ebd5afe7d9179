// Apart from the download itself, so that the command's help can show them without loading an HTTP client.

/** The `pagingLicence.downloadUrl` setting has the same default. */
export const DOWNLOAD_ADDRESS = 'https://cdn.acma.gov.au/rrl/spectra_rrl.zip';
export const DOWNLOAD_TIMEOUT_SECONDS = 30;

export const REGISTER_DOWNLOAD = { what: 'The register', mostBytes: 2_000_000_000 } as const;
