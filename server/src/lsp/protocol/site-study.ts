import type { SiteTables } from '../../editor/site-tables';
import type { NoStudy } from '../../studies/site/model';

/** Gives a `SiteStudyResult`. An edit meanwhile fails it. */
export const SITE_STUDY = 'pagingLicence/siteStudy';

export interface SiteStudyParams {
  readonly uri: string;
  /** Its place in the file's list. */
  readonly transmitter: number;
}

export type SiteStudyResult = NoStudy | (SiteTables & StudiedText);

export interface StudiedText extends SiteStudyParams {
  readonly version: number;
}

/** Writes some of a study's products as CSV. It fails if the file has changed since. */
export const WRITE_PRODUCTS = 'pagingLicence/writeProducts';

export interface ProductChoice extends StudiedText {
  /** Their places among the study's products, in the order to write them. */
  readonly products: readonly number[];
  /** How many the study had. A new register or a pending file can change it while the text stays the same. */
  readonly listed: number;
}

export interface WriteProductsParams extends ProductChoice {
  /** A `file:` URI. */
  readonly output: string;
}
