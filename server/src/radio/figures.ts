// Every regulatory figure, with its source. A bare clause is one of RALI LM 2 (ACMA, 18 August 2016).
import type { Position } from './geodesy';
import { watts, type Power } from './power';

export const RALI_EDITION = 'RALI LM 2, Paging Services (ACMA, 18 August 2016)';

/** Inclusive at both ends. */
export interface Band {
  readonly fromHz: number;
  readonly toHz: number;
}

/** §4, Table 1: channel n is 147.9875 + 0.025 n MHz. */
export const PAGING_BAND: Band = { fromHz: 148_000_000, toHz: 149_250_000 };
export const CHANNEL_ZERO_HZ = 147_987_500;
export const CHANNEL_WIDTH_HZ = 25_000;
export const CHANNEL_COUNT = 50;
/** §4.1 */
export const WEATHER_CHANNEL_HZ = 148_087_500;
export const NATIONWIDE_CHANNELS_HZ: readonly number[] = [WEATHER_CHANNEL_HZ, 148_562_500, 148_637_500];
/** §4.2 */
export const INTERIOR_PRIMARY_CHANNELS_HZ: readonly number[] = [148_162_500, 148_337_500, 149_112_500, 149_187_500];

/** Appendix B */
export const LEGACY_CHANNELS_HZ: readonly number[] = [149_787_500, 149_837_500, 149_887_500];
export const INDUCTIVE_LOOP_BAND: Band = { fromHz: 24_000, toHz: 39_000 };
export const INTERIOR_27_MHZ_CHANNELS_HZ: readonly number[] = [27_640_000, 27_670_000];
export const INTERIOR_40_MHZ_CHANNELS_HZ: readonly number[] = [40_680_000, 40_750_000];
export const INTERIOR_UHF_CHANNELS_HZ: readonly number[] = [450_325_000, 450_375_000];
export const TALKBACK_VHF_HZ = 153_800_000;
export const TALKBACK_VHF_POWER_LIMIT: Power = { amount: 250, unit: 'mW' };
export const CLASS_LICENCE_EIRP_LIMIT = watts(1);

/** §5.1 */
export const REUSE_DISTANCE_KM = 100;
export const CAPITAL_PROTECTION_KM = 100;
export const RECEIVER_INTERMODULATION_KM = 5;
/** §5.1 and §6 */
export const INTERIOR_TO_EXTERIOR_KM = 40;
/** §6 */
export const INTERIOR_TO_INTERIOR_KM = 0.2;

/** §5.2.1 and §5.2.2 */
export const ADJACENT_BAND = {
  formulaAbove: watts(83),
  closeOffsetHz: 6_250,
  closeDistanceKm: 160,
  greatestOffsetHz: 2_000_000,
  allowanceKm: 0.5,
} as const;

/** Appendix A */
export const SERVICE_AREA_KM = 40;
export const MAIN_EIRP_LIMIT = watts(500);
export const FAST_MAIN_EIRP_LIMIT = watts(1000);
export const FAST_MAIN_ABOVE_BAUD = 1200;
export const SUPPLEMENTARY_EIRP_LIMIT = watts(83);
export const INTERIOR_EIRP_LIMIT = watts(8.3);
export const LEAKY_FEEDER_POWER_LIMIT = watts(50);
export const OUTDOOR_ANTENNA_LIMIT_M = 10;
export const SPURIOUS_LIMIT_DBM = -30;
export const NOISE_LIMIT_DBM = -47;
export const ASSIGNMENT_MODEL = {
  bitErrorRate: 1e-3,
  percentOfAnyHour: 99,
  percentOfLocations: 90,
  protectionRatioDb: 6,
  adjacentChannelIsolationDb: 50,
} as const;

// The figures below are our readings. The RALI does not give them.

export const CO_SITED_KM = 0.2;
export const DENSITY_INFERENCE_KM = 5;
/** A half-wave dipole. */
export const DIPOLE_GAIN_DBI = 2.15;
/** For a registered transmitter that shows neither an EIRP nor a power. */
export const ASSUMED_EIRP = watts(83);
export const EIRP_AGREEMENT_DB = 0.5;
/** An antenna's height, or a site's position, is as registered when it is within this. */
export const HEIGHT_AGREEMENT_M = 1;
export const SAME_PLACE_KM = 0.01;
/** The register's high density areas lie within this distance of these cities. */
export const HIGH_DENSITY_REACH_KM = 100;
export const HIGH_DENSITY_CITIES: readonly string[] = ['Sydney', 'Melbourne', 'Brisbane'];
/** An area-wide licence for a city's density area is left out beyond this distance from the city. */
export const CITY_AREA_REACH_KM = 300;

export interface City {
  readonly name: string;
  readonly position: Position;
}

const city = (name: string, latitude: number, longitude: number): City => ({ name, position: { latitude, longitude } });

/** The RALI names "the capital cities"; we take each as a point at its centre. */
export const MAINLAND_CAPITALS: readonly City[] = [
  city('Sydney', -33.8678, 151.2077),
  city('Melbourne', -37.8136, 144.9631),
  city('Brisbane', -27.4679, 153.0281),
  city('Adelaide', -34.9269, 138.5995),
  city('Perth', -31.9517, 115.8589),
];
export const OTHER_CAPITALS: readonly City[] = [
  city('Canberra', -35.2781, 149.128),
  city('Hobart', -42.8824, 147.33),
  city('Darwin', -12.4611, 130.8418),
];
/** The cities after which the register names a density area. */
export const DENSITY_AREA_CITIES: readonly City[] = [...MAINLAND_CAPITALS, city('Newcastle', -32.9283, 151.7817)];

/** Densest first. */
export const DENSITIES = ['high', 'medium', 'low', 'remote'] as const;
export type Density = (typeof DENSITIES)[number];
