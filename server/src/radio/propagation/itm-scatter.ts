// §4.3: the scatter range.
import { diffractionScale } from './itm-diffraction';
import type { Line, Link, Medium } from './itm-link';

const DS = 200_000;
const HS = 47.7;

/** The last two lines of (4.1). */
export function beyondHorizonDb(link: Link, medium: Medium, { interceptDb: aed, slope: md }: Line): number {
  const { d, dL, dLs } = link;
  const diffracted = aed + md * d;
  // The least that (4.58) can give. Its middle term is as in NTIA's program.
  const nearest = Math.max(dLs, dL + 0.3 * diffractionScale(link, medium) * Math.log(medium.k * HS));
  if (d <= nearest) return diffracted;

  const d5 = dL + DS; // (4.52)
  const d6 = d5 + DS; // (4.53)
  const gain6 = frequencyGain(d6, link, medium);
  // The precaution that ends §4.3.1, which also holds when the gain at d6 is the one over 15 dB.
  const own5 = gain6 > 15 ? gain6 : frequencyGain(d5, link, medium);
  const gain5 = own5 > 15 ? gain6 : own5;
  if (Number.isNaN(gain5 + gain6)) return diffracted; // (4.56)
  const a5 = scatter(d5, link, medium) + gain5; // (4.54)
  const a6 = scatter(d6, link, medium) + gain6; // (4.55)
  const ms = (a6 - a5) / DS; // (4.57)
  const dx = Math.max(nearest, (a5 - aed - ms * d5) / (md - ms)); // (4.58)
  return d <= dx ? diffracted : aed + (md - ms) * dx + ms * d; // (4.59)
}

/** (4.63), less H0. */
function scatter(s: number, { thetaE, gammaE, ns }: Link, { k }: Medium): number {
  const theta = thetaE + gammaE * s; // (4.60)
  const product = theta * s;
  const f = attenuationFunction(product) - 0.1 * (ns - 301) * Math.exp(-product / 40_000); // (6.8)
  return 10 * Math.log10(k * HS * (theta * theta) ** 2) + f;
}

/** F0 (6.9) */
function attenuationFunction(product: number): number {
  if (product <= 10_000) return 133.4 + 0.332e-3 * product - 10 * Math.log10(product);
  if (product <= 70_000) return 104.6 + 0.212e-3 * product - 2.5 * Math.log10(product);
  return 71.8 + 0.157e-3 * product + 5 * Math.log10(product);
}

/** H0 (6.10), or NaN where scatter is not defined. Its bounds are those of NTIA's program. */
function frequencyGain(s: number, { one, two, gammaE, ns }: Link, { k }: Medium): number {
  const theta = one.thetaE + two.thetaE + gammaE * s; // (4.61)
  const r1 = 2 * k * theta * one.he; // (4.62)
  const r2 = 2 * k * theta * two.he;
  if (r1 < 0.2 && r2 < 0.2) return NaN;
  const ds = s - one.dL - two.dL; // (4.64)
  const ss = (two.dL + ds / 2) / (one.dL + ds / 2); // (4.65)
  const z0 = (ss * s * theta) / (1 + ss) ** 2; // (4.66)
  const thinning = Math.exp(-(Math.min(1.7, z0 / 8000) ** 6));
  const etaS = (z0 / 1756) * (1 + (0.031 - 2.32e-3 * ns + 5.67e-6 * ns * ns) * thinning); // (4.67)

  const eta = Math.max(etaS, 1);
  const h00 = (heightTerm(r1, eta) + heightTerm(r2, eta)) / 2; // (6.12)
  const asymmetry = 6 * (0.6 - Math.log10(eta)) * Math.log10(truncated(ss)) * Math.log10(truncated(r2 / (ss * r1))); // (6.11)
  const h0 = Math.max(0, h00 + Math.min(h00, asymmetry));
  if (etaS >= 1) return h0;
  const atZero = (((1 + Math.SQRT2 / r1) * (1 + Math.SQRT2 / r2)) ** 2 * (r1 + r2)) / (r1 + r2 + 2 * Math.SQRT2);
  return etaS * h0 + (1 - etaS) * 10 * Math.log10(atZero); // (6.14)
}

function truncated(ratio: number): number {
  return Math.min(10, Math.max(0.1, ratio));
}

const SQUARE_TERMS = [24, 45, 68, 80, 105];
const FOURTH_TERMS = [25, 80, 177, 395, 705];

/** H01 (6.13), between whole values of ηs. */
function heightTerm(r: number, eta: number): number {
  const whole = Math.min(5, Math.floor(eta));
  const below = wholeHeightTerm(r, whole);
  return whole === 5 ? below : below + (eta - whole) * (wholeHeightTerm(r, whole + 1) - below);
}

function wholeHeightTerm(r: number, j: number): number {
  const x = 1 / (r * r);
  return 10 * Math.log10(1 + (SQUARE_TERMS[j - 1] ?? NaN) * x + (FOURTH_TERMS[j - 1] ?? NaN) * x * x);
}
