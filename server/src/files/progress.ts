export interface Progress {
  /** Such as "Reading device_details.csv". */
  readonly step: string;
  /** Of the whole task, from 0 to 1, when that is known. */
  readonly fraction: number | undefined;
}

/** Work that can be watched and cancelled. Once cancelled, it rejects with the signal's reason. */
export interface TaskOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}
