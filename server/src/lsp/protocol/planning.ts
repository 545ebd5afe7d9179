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

/** Gives a `WaysOutList` for a transmitter of an open file. It reports no progress. */
export const LIST_WAYS_OUT = 'pagingLicence/listWaysOut';

export interface ListWaysOutParams {
  readonly uri: string;
  /** Its index in the file. */
  readonly transmitter: number;
}

export interface WaysOutList {
  readonly version: number;
  readonly transmitter: number;
  /** The channels that are not blocked as the file stands. */
  readonly usable: number;
  /** Powers, the highest first; then sites, the nearest first. */
  readonly ways: readonly WayOutChoice[];
  /** Whole sentences, for each kind that gave no way out: what was tried, or why nothing could be. */
  readonly tried: readonly string[];
}

export interface WayOutChoice {
  readonly kind: 'power' | 'site';
  /** The change, and how many channels it opens. */
  readonly title: string;
  /** The costs in one short line. */
  readonly brief: string;
  /** Whole sentences. */
  readonly costs: readonly string[];
}

/** Has the client apply the one edit of a way out. It fails if the text is no longer at that version. */
export const USE_WAY_OUT = 'pagingLicence/useWayOut';

export interface UseWayOutParams extends ListWaysOutParams {
  readonly version: number;
  /** Its place in `WaysOutList.ways`. */
  readonly way: number;
}

/** The extension's command that opens the site study, with the file's URI and the transmitter's index. */
export const SHOW_SITE_STUDY_COMMAND = 'pagingLicence.showSiteStudy';
