import type { Page } from './common';

/** Sent with a `WhatChanged` once the workspace has been checked against a register that has been replaced. */
export const WHAT_CHANGED = 'pagingLicence/whatChanged';

export interface WhatChanged {
  readonly summary: string;
  readonly anyGained: boolean;
  readonly anyChanged: boolean;
  readonly page: Page;
}
