// §5: from the reference attenuation to a quantile of it.
import type { Propagation } from './figures';
import { CLIMATE_CURVES, type ClimateCurves, type Curve, type FrequencyFactor } from './itm-climates';
import { irregularityShown, type Link, type Medium } from './itm-link';

const A1 = 9_000_000;
const D0 = 130_000;

/**
 * The modes of NTIA Report 82-100. The units digit says which kinds of variability are taken together: 2, for a mobile,
 * joins locations with time, and 3 keeps them apart. Adding 10 leaves out location variability, and 20 situation
 * variability.
 */
export const VARIABILITY_MODES: readonly number[] = [2, 3, 12, 13, 22, 23, 32, 33];

/** One quantile of time and situation, at the median location. */
export class Variability {
  private readonly curves: ClimateCurves;
  private readonly zT: number;
  private readonly zS: number;
  /** Of σT, for this frequency and this quantile. */
  private readonly timeScale: number;
  private readonly scatterReach: number;
  private readonly withLocations: boolean;
  private readonly withSituations: boolean;

  constructor(
    private readonly medium: Medium,
    { climate, variability, situationPercent }: Propagation,
    timePercent: number,
  ) {
    const { cD, zD, belowFactor, aboveFactor } = (this.curves = CLIMATE_CURVES[climate]);
    const zT = (this.zT = normalDeviate(timePercent / 100));
    this.zS = normalDeviate(situationPercent / 100);
    const ducting = zT > zD ? (zD + cD * (zT - zD)) / zT : 1; // (5.6), (5.8)
    this.timeScale = ducting * frequencyFactor(zT < 0 ? belowFactor : aboveFactor, medium.k);
    this.scatterReach = A1 / Math.cbrt(medium.k * 1_266_000); // The last term of (5.3).
    this.withLocations = variability % 20 === 2;
    this.withSituations = variability < 20;
  }

  attenuationDb(referenceDb: number, { d, one, two, deltaH }: Link): number {
    const { curves, zT, zS } = this;
    const dex = Math.sqrt(2 * A1 * one.he) + Math.sqrt(2 * A1 * two.he) + this.scatterReach; // (5.3)
    const de = d <= dex ? (D0 * d) / dex : D0 + d - dex; // (5.4)
    const sigmaT = this.timeScale * curveAt(zT < 0 ? curves.below : curves.above, de); // (5.7)
    const irregular = this.withLocations ? this.medium.k * deltaH * irregularityShown(d) : 0;
    const sigmaL = (10 * irregular) / (irregular + 13); // (5.9)
    const sigmaS = this.withSituations ? 5 + 3 * Math.exp(-de / 100_000) : 0; // (5.10)
    const yS = Math.sqrt(sigmaS ** 2 + (sigmaT * zT) ** 2 / (7.8 + zS * zS) + (sigmaL * zT) ** 2 / (24 + zS * zS)) * zS; // (5.11)
    const a = referenceDb - curveAt(curves.median, de) - Math.sqrt(sigmaT ** 2 + sigmaL ** 2) * zT - yS; // (5.1)
    return a >= 0 ? a : (a * (29 - a)) / (29 - 10 * a); // (5.2)
  }
}

function curveAt(curve: Curve, de: number): number {
  const km = de / 1000;
  const u = (km / curve[2]) ** 2;
  return ((curve[0] + curve[1] / (1 + ((km - curve[3]) / curve[4]) ** 2)) * u) / (1 + u);
}

function frequencyFactor([f1, f2, f3]: FrequencyFactor, k: number): number {
  return f1 + f2 / (1 + (f3 * Math.log(0.133 * k)) ** 2);
}

/** The deviate that this fraction of a normal distribution exceeds (Abramowitz and Stegun, 26.2.23). */
function normalDeviate(fraction: number): number {
  const t = Math.sqrt(-2 * Math.log(Math.min(fraction, 1 - fraction)));
  const z =
    t - (2.515517 + 0.802853 * t + 0.010328 * t * t) / (1 + 1.432788 * t + 0.189269 * t * t + 0.001308 * t ** 3);
  return fraction > 0.5 ? -z : z;
}
