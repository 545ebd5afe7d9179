// Each request can be cancelled, reports work-done progress under `workDoneToken`, and fails with a message for the user.
import type { TextEdit } from 'vscode-languageserver-types';
import type { ListChoices, OfferedMeaning, Understanding } from '../../drafting/site-list/choices';
import type { InContext, Page } from './common';

/** Gives a `SitesResult`. It changes nothing. */
export const READ_SITES = 'pagingLicence/readSites';

export interface ReadSitesParams extends ListChoices {
  readonly listUri: string;
  /** The list's text, when it has unsaved edits. */
  readonly listText?: string;
  /** An open application to add them to. Without it, they start a new one. */
  readonly uri?: string;
  /** For the rows that give no power. */
  readonly eirp?: string;
}

/** Takes `ReadSitesParams`, and gives a `SitesPreview`. */
export const PREVIEW_SITES = 'pagingLicence/previewSites';

export type { ListChoices };

export interface SitesPreview extends Understanding {
  /** Why no site can be read as things stand. Whole sentences. */
  readonly refusal?: string;
  /** What a column may be said to be. */
  readonly meanings: readonly OfferedMeaning[];
  readonly sites: number;
  /** Each row that would be left out, with its cause. */
  readonly leftOut: readonly string[];
  readonly lackingPower: number;
}

export interface SitesResult {
  /** A new application's text, or edits to the given one. Neither, if no row gave a transmitter. */
  readonly text?: string;
  readonly change?: { readonly version: number; readonly edits: readonly TextEdit[] };
  readonly summary: string;
  readonly rowsLeftOut: number;
  readonly lackingPower: number;
  readonly page: Page;
}

/** Takes an `InContext`, and gives a `PagingClient` for each client that has paging transmitters. */
export const LIST_PAGING_CLIENTS = 'pagingLicence/listPagingClients';

export interface PagingClient {
  readonly client: string;
  readonly name: string;
  /** Such as "12 transmitters on 148.9875 MHz". */
  readonly holdings: string;
}

/** Gives a `FromRegisterResult`. */
export const START_FROM_REGISTER = 'pagingLicence/startFromRegister';

export interface StartFromRegisterParams extends InContext {
  /** A licence or client number, after the word "licence" or "client" if it could be either. */
  readonly number: string;
}

export interface FromRegisterResult {
  /** "licence 9000123/1" or "client 9000001". */
  readonly subject: string;
  readonly text: string;
  readonly summary: string;
}

/** Gives what is wrong with a value that is being typed, or null. */
export const CHECK_VALUE = 'pagingLicence/checkValue';

export interface CheckValueParams {
  readonly kind: 'place' | 'power';
  readonly text: string;
}
