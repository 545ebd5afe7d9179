import type { Density } from '../radio/figures';
import type { Position } from '../radio/geodesy';

/** A fictional station, briefly. The rules' documented examples and the tests build registers from these. */
export interface ExampleStation {
  readonly frequencyHz: number;
  /** With none, the station has an `area`, or else a site that the register lacks. */
  readonly position?: Position;
  readonly area?: string;
  /** By default, an exterior paging transmitter; or a land mobile receiver, if it `receives`. */
  readonly service?: 'exterior' | 'interior' | 'land-mobile' | 'amateur' | 'marine-rescue';
  readonly receives?: boolean;
  readonly supplementary?: boolean;
  /** 100 W by default. */
  readonly eirpW?: number;
  /** By default the EIRP is registered. */
  readonly eirpBasis?: 'registered' | 'derived' | 'assumed';
  /** These are unknown by default. */
  readonly powerW?: number;
  readonly heightM?: number;
  readonly emission?: string;
  readonly antennaType?: string;
  /** 25 kHz by default. */
  readonly bandwidthHz?: number;
  /** By default 9000101/1 for the first station of a register, 9000102/1 for the second, and so on. */
  readonly licence?: string;
  readonly expired?: boolean;
  /** As YYYY-MM-DD. */
  readonly expires?: string;
  readonly provisional?: boolean;
  /** By default client 9000002, Example Fire Service, with no ABN. Any other client is "Example Licensee N". */
  readonly client?: string;
  readonly licensee?: string;
  readonly tradingName?: string;
  readonly isPerson?: boolean;
  readonly abn?: string;
  /** By default 900001 for the first station, and so on, in NSW and a low density area. */
  readonly siteId?: string;
  readonly siteName?: string;
  readonly state?: string;
  readonly density?: Density;
}

/** For an example that stands for a real extract. One with a date is not marked fictional. */
export interface ExampleExtract {
  /** As YYYY-MM-DD. */
  readonly date?: string;
  /** How many rows its device table is taken to have had. */
  readonly devices?: number;
}
