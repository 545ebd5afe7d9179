// The curves of NBS Technical Note 101 for each radio climate, as NTIA fitted them, with Table 5.1.
import type { Climate } from './figures';

/** Two levels in dB, and three distances in km. */
export type Curve = readonly [c1: number, c2: number, x1: number, x2: number, x3: number];
export type FrequencyFactor = readonly [f1: number, f2: number, f3: number];

export interface ClimateCurves {
  /** Vmed (5.5) */
  readonly median: Curve;
  /** σT− and σT+ (5.7) */
  readonly below: Curve;
  readonly above: Curve;
  readonly belowFactor: FrequencyFactor;
  readonly aboveFactor: FrequencyFactor;
  /** For ducting (5.8) */
  readonly cD: number;
  readonly zD: number;
}

export const CLIMATE_CURVES: Readonly<Record<Climate, ClimateCurves>> = {
  equatorial: {
    median: [-9.67, 12.7, 144.9, 190.3, 133.8],
    below: [2.13, 159.5, 762.2, 123.6, 94.5],
    above: [2.11, 102.3, 636.9, 134.8, 95.6],
    belowFactor: [1, 0, 0],
    aboveFactor: [1, 0, 0],
    cD: 1.224,
    zD: 1.282,
  },
  'continental-subtropical': {
    median: [-0.62, 9.19, 228.9, 205.2, 143.6],
    below: [2.66, 7.67, 100.4, 172.5, 136.4],
    above: [6.87, 15.53, 138.7, 143.7, 98.6],
    belowFactor: [1, 0, 0],
    aboveFactor: [0.93, 0.31, 2],
    cD: 0.801,
    zD: 2.161,
  },
  'maritime-subtropical': {
    median: [1.26, 15.5, 262.6, 185.2, 99.8],
    below: [6.11, 6.65, 138.2, 242.2, 178.6],
    above: [10.08, 9.6, 165.3, 225.7, 129.7],
    belowFactor: [1, 0, 0],
    aboveFactor: [1, 0, 0],
    cD: 1.38,
    zD: 1.282,
  },
  desert: {
    median: [-9.21, 9.05, 84.1, 101.1, 98.6],
    below: [1.98, 13.11, 139.1, 132.7, 193.5],
    above: [3.68, 159.3, 464.4, 93.1, 94.2],
    belowFactor: [1, 0, 0],
    aboveFactor: [0.93, 0.19, 1.79],
    cD: 1,
    zD: 20,
  },
  'continental-temperate': {
    median: [-0.62, 9.19, 228.9, 205.2, 143.6],
    below: [2.68, 7.16, 93.7, 186.8, 133.5],
    above: [4.75, 8.12, 93.2, 135.9, 113.4],
    belowFactor: [0.92, 0.25, 1.77],
    aboveFactor: [0.93, 0.31, 2],
    cD: 1.224,
    zD: 1.282,
  },
  'maritime-temperate-land': {
    median: [-0.39, 2.86, 141.7, 315.9, 167.4],
    below: [6.86, 10.38, 187.8, 169.6, 108.9],
    above: [8.58, 13.97, 216, 152, 122.7],
    belowFactor: [1, 0, 0],
    aboveFactor: [1, 0, 0],
    cD: 1.518,
    zD: 1.282,
  },
  'maritime-temperate-sea': {
    median: [3.15, 857.9, 2222, 164.8, 116.3],
    below: [8.51, 169.8, 609.8, 119.9, 106.6],
    above: [8.43, 8.19, 136.2, 188.5, 122.9],
    belowFactor: [1, 0, 0],
    aboveFactor: [1, 0, 0],
    cD: 1.518,
    zD: 1.282,
  },
};
