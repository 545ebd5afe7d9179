// The figures of the terrain studies. RALI LM 2 names no propagation model and no receiver, so each is our assumption.
import { SERVICE_AREA_KM } from '../figures';

export const CLIMATES = [
  'equatorial',
  'continental-subtropical',
  'maritime-subtropical',
  'desert',
  'continental-temperate',
  'maritime-temperate-land',
  'maritime-temperate-sea',
] as const;
export type Climate = (typeof CLIMATES)[number];

/** What the two models take besides the path. */
export interface Propagation {
  readonly polarisation: 'vertical' | 'horizontal';
  readonly climate: Climate;
  /** N0, the surface refractivity at sea level, in N-units. */
  readonly refractivity: number;
  readonly permittivity: number;
  readonly conductivitySm: number;
  /** The Irregular Terrain Model's mode of variability. */
  readonly variability: number;
  readonly situationPercent: number;
  /** The share of time for which the wanted signal is at least as strong as predicted. */
  readonly timePercent: number;
  /** The same for an unwanted signal. */
  readonly interferenceTimePercent: number;
  /** These three are ITU-R P.526's alone. */
  readonly earthRadiusFactor: number;
  readonly diffractionPermittivity: number;
  readonly diffractionConductivitySm: number;
}

/** The Irregular Terrain Model's usual values for average ground, and ITU-R P.1812's for land. */
export const DEFAULT_PROPAGATION: Propagation = {
  polarisation: 'vertical',
  climate: 'continental-temperate',
  refractivity: 301,
  permittivity: 15,
  conductivitySm: 0.005,
  variability: 12,
  situationPercent: 50,
  timePercent: 99,
  interferenceTimePercent: 10,
  earthRadiusFactor: 4 / 3,
  diffractionPermittivity: 22,
  diffractionConductivitySm: 0.003,
};

export const PAGER_HEIGHT_M = 1.5;
/** From a pager's sensitivity of about 4 µV/m at 512 baud, with a margin. */
export const THRESHOLD_DBUVM = 20;
export const FAST_THRESHOLD_DBUVM = 23;
/** The median of ITU-R P.2109 for ordinary buildings. */
export const INDOOR_LOSS_DB = 14;
/** For an antenna whose height is not known. The register often gives 0. */
export const ASSUMED_HEIGHT_M = 30;
/** A supplementary extends the coverage when it adds more than this, which is 5% of a service area. */
export const EXTENSION_LIMIT_KM2 = 250;
/** How far from a transmitter service is looked for. */
export const STUDY_REACH_KM = 2 * SERVICE_AREA_KM;

/** The ranges for which the Irregular Terrain Model is defined. A place nearer than its least distance is served. */
export const MODEL_LIMITS = {
  leastKm: 1,
  mostKm: 2000,
  leastHeightM: 0.5,
  mostHeightM: 3000,
  leastHz: 20e6,
  mostHz: 20e9,
} as const;

/** About the spacing of three-second terrain. */
export const PROFILE_STEP_M = 90;
