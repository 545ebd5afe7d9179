// The figures that RALI LM 2 leaves to other documents or to judgement. A criteria file can override each.
import { RECEIVER_INTERMODULATION_KM, type Band } from './figures';

export interface Criteria {
  readonly intermodulation: IntermodulationCriteria;
  readonly harmonics: HarmonicCriteria;
  /** Channels that have become nationwide since 2016, beside the RALI's three. */
  readonly addedNationwideHz: readonly number[];
  /** RALI LM 8 Annex C2, narrowest bandwidth first. Empty unless the user supplies the tables. */
  readonly separationTables: readonly SeparationTable[];
  /** The criteria file that these came from, if any. */
  readonly file?: {
    readonly name: string;
    /** The user's own words for where the figures come from. */
    readonly basis?: string;
    /** Each figure that the file sets, by its dotted key, such as `intermodulation.sensitivity`, and as typed. */
    readonly overrides: readonly { readonly key: string; readonly value: string }[];
    /** SHA-256 of the file's text, in hexadecimal. */
    readonly hash: string;
  };
}

export interface IntermodulationCriteria {
  /** The receiver widths that head the columns of each order's hit windows, ascending. */
  readonly receiverWidthsHz: readonly number[];
  /** A transmitter wider than this takes the wide windows. */
  readonly narrowTransmitterHz: number;
  readonly third: OrderCriteria;
  readonly fifth: OrderCriteria;
  /** Transmitter intermodulation: how far in frequency the other transmitter and the receiver may be. */
  readonly coSiteSpanHz: number;
  readonly receiverRadiusKm: number;
  readonly transmitterRadiusKm: number;
  readonly leastDistanceKm: number;
  /** Added to the free-space loss. */
  readonly extraPathLossDb: number;
  /** The receiver's antenna gain, less its feeder loss. */
  readonly receiverGainDb: number;
  /** Added to a product's level before it is compared with the sensitivity. */
  readonly marginDb: number;
  readonly sensitivityDbm: number;
  /** RF = floor + slope × log(1 + (2 (x − passband) / width)^exponent), and `ultimateDb` beyond the stopband. */
  readonly selectivity: {
    readonly floorDb: number;
    readonly passbandHz: number;
    readonly slopeDb: number;
    readonly widthHz: number;
    readonly exponent: number;
    readonly stopbandHz: number;
    readonly ultimateDb: number;
  };
}

export interface OrderCriteria {
  /** How near a receiver's centre a product must fall to hit it, for each of `receiverWidthsHz`. */
  readonly narrowWindowsHz: readonly number[];
  readonly wideWindowsHz: readonly number[];
  /** Receiver intermodulation: how far apart the two transmitters may be. */
  readonly greatestSpacingHz: number;
  readonly conversionLossDb: number;
}

export interface HarmonicCriteria {
  /** Harmonic n hits within n times this, plus half the receiver's width. */
  readonly spreadHz: number;
  readonly highestErrorOrder: number;
  readonly highestOrder: number;
  /** A hit on a wider receiver is only a warning. */
  readonly widestErrorReceiverHz: number;
}

/** Applies to stations up to `bandwidthHz` wide that no narrower table covers. */
export interface SeparationTable {
  readonly bandwidthHz: number;
  /** By ascending offset. A row holds from its offset up to the next row's. The first is at 0 Hz; the last is 0 km. */
  readonly rows: readonly { readonly offsetHz: number; readonly distanceKm: number }[];
}

export const INTERMODULATION_STAND_IN = 'RALI FX 16 Appendix B, a stand-in for RALI LM 8 §6.5';
export const HARMONIC_STAND_IN = "this tool's own limits, since the RALI gives none";

export const DEFAULT_CRITERIA: Criteria = {
  // RALI FX 16 (25 March 2025), Appendix B. The receiver radius is LM 2's; FX 16 looks twice as far for transmitters.
  intermodulation: {
    receiverWidthsHz: [6_250, 12_500, 25_000, 50_000],
    narrowTransmitterHz: 25_000,
    third: {
      narrowWindowsHz: [28_000, 30_500, 37_000, 49_000],
      wideWindowsHz: [53_000, 56_000, 62_000, 74_000],
      greatestSpacingHz: 1_125_000,
      conversionLossDb: 9,
    },
    fifth: {
      narrowWindowsHz: [40_000, 43_000, 49_000, 60_000],
      wideWindowsHz: [75_000, 80_000, 90_000, 95_000],
      greatestSpacingHz: 125_000,
      conversionLossDb: 28,
    },
    coSiteSpanHz: 20_000_000,
    receiverRadiusKm: RECEIVER_INTERMODULATION_KM,
    transmitterRadiusKm: 2 * RECEIVER_INTERMODULATION_KM,
    leastDistanceKm: 0.01,
    extraPathLossDb: 10,
    receiverGainDb: 2,
    marginDb: 10,
    sensitivityDbm: -112,
    selectivity: {
      floorDb: 5,
      passbandHz: 100_000,
      slopeDb: 60,
      widthHz: 1_500_000,
      exponent: 0.8,
      stopbandHz: 15_000_000,
      ultimateDb: 70,
    },
  },
  // Our own limits.
  harmonics: { spreadHz: 12_500, highestErrorOrder: 5, highestOrder: 9, widestErrorReceiverHz: 50_000 },
  addedNationwideHz: [],
  separationTables: [],
};

/** The most that a criteria file may ask for. A register snapshot keeps every station that these can reach. */
export const CRITERIA_LIMITS = {
  coSiteSpanHz: 40_000_000,
  greatestSpacingHz: 15_000_000,
  windowHz: 1_000_000,
  radiusKm: 100,
  harmonicOrder: 15,
  harmonicSpreadHz: 100_000,
  separationOffsetHz: 20_000_000,
  separationKm: 500,
} as const;

/** The exterior frequencies that can be coordinated: the paging band and the legacy channels above it. */
export const COORDINATED_BAND: Band = { fromHz: 148_000_000, toHz: 150_000_000 };
