// A site study, as plain data: it survives JSON, and imports nothing.

export interface SiteStudy {
  readonly transmitter: string;
  /** Undefined while it has no frequency. There are then no products, but the equipment and channels are known. */
  readonly frequencyHz: number | undefined;
  readonly radiusKm: number;
  /** The filters that the file commits to. */
  readonly filtering: readonly string[];
  /** The transmitter itself first, if it has a frequency; then the rest by frequency. */
  readonly equipment: readonly Equipment[];
  /** Every product of the transmitter that hits a receiver at the site, the gravest first. Past 10,000, see `studySite`. */
  readonly products: readonly SiteProduct[];
  /** All 50, in order. */
  readonly channels: readonly SiteChannel[];
  /** Whole sentences: what is at the site, what is hit, and how many channels are clean. */
  readonly summary: readonly string[];
  /** Whole sentences on what could not be looked at. While there is one, no channel is clean. */
  readonly gaps: readonly string[];
  /** The source of the windows. */
  readonly basis: string;
}

/** Why there is no study: a whole sentence. */
export interface NoStudy {
  readonly refusal: string;
}

export interface Equipment {
  /** `proposal` is the transmitter studied, `file` another of its file, and `neighbour` an item of `neighbours`. */
  readonly source: 'proposal' | 'file' | 'pending' | 'neighbour' | 'register';
  /** The licensee; or else the name that the file gives it. */
  readonly holder: string;
  readonly licence: string | undefined;
  /** Such as "Land Mobile System". */
  readonly service: string;
  readonly frequencyHz: number;
  readonly transmits: boolean;
  readonly receives: boolean;
  readonly bandwidthHz: number | undefined;
  /** Undefined for a receiver. */
  readonly eirpW: number | undefined;
  readonly eirpBasis: 'stated' | 'registered' | 'derived' | 'assumed' | undefined;
  readonly heightM: number | undefined;
  readonly distanceKm: number;
}

export interface SiteProduct {
  readonly kind: 'intermodulation' | 'harmonic';
  readonly order: number;
  /** Those added come first. */
  readonly terms: readonly ProductTerm[];
  readonly productHz: number;
  /** "148.2125 + 160 − 155.5 = 152.7125 MHz". */
  readonly sum: string;
  /** Its place in `equipment`. */
  readonly receiver: number;
  /** From the receiver's centre, and never negative. */
  readonly offsetHz: number;
  readonly windowHz: number;
  /** The id of the rule that covers it. Undefined for one that is only listed, such as with a UHF transmitter. */
  readonly rule: string | undefined;
  /** What it counts for in the check, after `filtering`, `accept` and the rest. `none` goes with no rule. */
  readonly severity: 'error' | 'warning' | 'info' | 'none';
}

export interface ProductTerm {
  /** Negative when it is subtracted. */
  readonly times: number;
  readonly frequencyHz: number;
  /** The places in `equipment` of the transmitters on that frequency. */
  readonly equipment: readonly number[];
}

export interface SiteChannel {
  readonly channel: number;
  readonly frequencyHz: number;
  /** No product or harmonic that a rule covers would hit a receiver here, but for a warning that all 50 share. */
  readonly clean: boolean;
  /** How many receivers those would hit. */
  readonly receiversHit: number;
  /** The ids of the rules that cover them. */
  readonly rules: readonly string[];
}
