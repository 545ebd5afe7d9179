import type { Page } from './common';

/** Sent with a `WhatChanged` once the workspace has been checked against a register that has been replaced. */
export const WHAT_CHANGED = 'pagingLicence/whatChanged';

export interface WhatChanged {
  readonly summary: string;
  readonly anyGained: boolean;
  readonly anyChanged: boolean;
  readonly page: Page;
}

/**
 * Compares the last imported register with the one that it replaced, whenever that was. It gives a `WhatChanged`, or
 * fails with the reason that there is nothing to compare.
 */
export const SINCE_PREVIOUS = 'pagingLicence/sincePrevious';
