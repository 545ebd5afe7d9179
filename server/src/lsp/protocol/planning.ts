// Each request can be cancelled, reports work-done progress under `workDoneToken`, and fails with a message for the user.
import type { TextEdit } from 'vscode-languageserver-types';
import type { InContext, Page } from './common';

/** Gives a `PlanResult` for an open file. It changes nothing, and fails if the file is edited meanwhile. */
export const ASSIGN_CHANNELS = 'pagingLicence/assignChannels';

export interface AssignChannelsParams {
  readonly uri: string;
}

export interface PlanResult {
  /** The version of the text that the edits are for. */
  readonly version: number;
  readonly edits: readonly TextEdit[];
  /** The text with the edits in it. */
  readonly preview: string;
  readonly summary: string;
  /** Every transmitter is assigned, and the result has no error. */
  readonly isClear: boolean;
  readonly page: Page;
}

/** Gives a `Page`. */
export const LOOK_UP_PLACE = 'pagingLicence/lookUpPlace';

export interface LookUpPlaceParams extends InContext {
  readonly at: string;
  readonly type?: 'main' | 'interior';
  readonly eirp?: string;
}
