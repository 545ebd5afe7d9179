// Diffraction over a general terrestrial path: the delta-Bullington method of Recommendation ITU-R P.526, §4.5. A
// number in brackets is one of its equations. Lengths are in metres, so its factors of 1000 fall away.
import type { Propagation } from './figures';
import { bulgeM, effectiveEarthRadiusM, wavelengthM } from './free-space';
import { sphericalEarthDb } from './p526-spherical';
import type { Antennas, Profile } from './profile';

/** The loss beyond that of free space, from the profile's first sample to sample n (§4.5.2). */
export function diffractionDb(
  profile: Profile,
  n: number,
  { fromHeightM, toHeightM }: Antennas,
  frequencyHz: number,
  propagation: Propagation,
): number {
  const path = {
    n,
    stepM: profile.stepM,
    ae: effectiveEarthRadiusM(propagation.earthRadiusFactor),
    lambda: wavelengthM(frequencyHz),
  };
  const [hts, hrs] = [profile.at(0) + fromHeightM, profile.at(n) + toHeightM];
  const actual = bullingtonDb(path, profile.heightsM, hts, hrs);
  const [hst, hsr] = smoothSurface(profile, n, hts, hrs);
  const [h1, h2] = [hts - hst, hrs - hsr]; // (64)
  const smooth = bullingtonDb(path, undefined, h1, h2);
  const spherical = sphericalEarthDb(n * profile.stepM, h1, h2, frequencyHz, propagation);
  return actual + Math.max(spherical - smooth, 0); // (66)
}

interface Path {
  readonly n: number;
  readonly stepM: number;
  /** The earth's effective radius. */
  readonly ae: number;
  readonly lambda: number;
}

/** §4.5.1. With no heights, the ground is a smooth sphere. */
function bullingtonDb(
  { n, stepM, ae, lambda }: Path,
  heightsM: ArrayLike<number> | undefined,
  hts: number,
  hrs: number,
): number {
  const d = n * stepM;
  const str = (hrs - hts) / d; // (50)
  let [stim, srim, steepest] = [-Infinity, -Infinity, -Infinity];
  for (let index = 1; index < n; index++) {
    const di = index * stepM;
    const height = (heightsM?.[index] ?? 0) + bulgeM(ae, di, d - di);
    if (height - hts > stim * di) stim = (height - hts) / di; // (49)
    if (height - hrs > srim * (d - di)) srim = (height - hrs) / (d - di); // (53)
    // (51), which counts only while the path is clear.
    if (stim < str) steepest = Math.max(steepest, (height - hts - str * di) / Math.sqrt(di * (d - di)));
  }
  // Beyond the line of sight, (54) and (55) reduce to this product.
  const nu =
    stim < str
      ? steepest * Math.sqrt((2 * d) / lambda)
      : Math.sqrt((2 * d * (stim - str) * Math.max(0, srim + str)) / lambda);
  const luc = knifeEdgeDb(nu); // (52), (56)
  return luc + (1 - Math.exp(-luc / 6)) * (10 + 0.02e-3 * d); // (57)
}

/** (31) */
function knifeEdgeDb(nu: number): number {
  return nu > -0.78 ? 6.9 + 20 * Math.log10(Math.sqrt((nu - 0.1) ** 2 + 1) + nu - 0.1) : 0;
}

/** The heights, at the two ends, of the smooth surface that is fitted to the ground. */
function smoothSurface(profile: Profile, n: number, hts: number, hrs: number): [number, number] {
  let [v1, v2] = [0, 0];
  let [hobs, alphaT, alphaR] = [-Infinity, -Infinity, -Infinity];
  // Distances are in steps here, since only their ratios count.
  for (let index = 1; index <= n; index++) {
    const height = profile.at(index);
    const before = profile.at(index - 1);
    v1 += height + before; // (58)
    v2 += height * (3 * index - 1) + before * (3 * index - 2); // (59)
    if (index === n) break;
    const obstruction = height - hts - ((hrs - hts) * index) / n; // (61)
    if (obstruction <= 0) continue;
    hobs = Math.max(hobs, obstruction);
    alphaT = Math.max(alphaT, obstruction / index);
    alphaR = Math.max(alphaR, obstruction / (n - index));
  }
  let [hst, hsr] = [(2 * v1 * n - v2) / (n * n), (v2 - v1 * n) / (n * n)]; // (60)
  if (hobs > 0) {
    hst -= (hobs * alphaT) / (alphaT + alphaR); // (62)
    hsr -= (hobs * alphaR) / (alphaT + alphaR);
  }
  return [Math.min(hst, profile.at(0)), Math.min(hsr, profile.at(n))]; // (63)
}
