import type { ImportCounts } from '../summary';
import type { RegisterBuilder } from '../tables/builder';
import type { Lookups } from './lookups';

/** What the readers of an extract's tables share. */
export interface Reading {
  readonly builder: RegisterBuilder;
  readonly counts: ImportCounts;
  readonly lookups: Lookups;
  /** The rows of the paging licences in force for which no device has been read yet. */
  readonly awaitedLicences: Set<number>;
  /** The rows of the land mobile licences in force, whose receivers are most of what paging can harm. */
  readonly landMobileLicences: Set<number>;
}
