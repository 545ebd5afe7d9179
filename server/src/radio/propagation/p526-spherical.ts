// Diffraction over a smooth, spherical earth: Recommendation ITU-R P.526, §3.2 and §3.1.1. A number in brackets is one
// of its equations.
import type { Propagation } from './figures';
import { effectiveEarthRadiusM, wavelengthM } from './free-space';

/** At any distance. Lengths are in metres. */
export function sphericalEarthDb(
  d: number,
  h1: number,
  h2: number,
  frequencyHz: number,
  propagation: Propagation,
): number {
  const ae = effectiveEarthRadiusM(propagation.earthRadiusFactor);
  const roots = Math.sqrt(h1) + Math.sqrt(h2);
  if (d >= Math.sqrt(2 * ae) * roots) return firstTermDb(d, h1, h2, ae, frequencyHz, propagation); // (21)

  // (22): the least clearance between the earth and the ray.
  const c = (h1 - h2) / (h1 + h2);
  const m = (d * d) / (4 * ae * (h1 + h2));
  const angle = Math.acos(1.5 * c * Math.sqrt((3 * m) / (m + 1) ** 3));
  const b = 2 * Math.sqrt((m + 1) / (3 * m)) * Math.cos((Math.PI + angle) / 3);
  const d1 = (d / 2) * (1 + b);
  const d2 = d - d1;
  const h = ((h1 - (d1 * d1) / (2 * ae)) * d2 + (h2 - (d2 * d2) / (2 * ae)) * d1) / d;
  const required = 0.552 * Math.sqrt((d1 * d2 * wavelengthM(frequencyHz)) / d); // (23)
  if (h > required) return 0;
  const grazingRadius = 0.5 * (d / roots) ** 2; // (24)
  return (1 - h / required) * Math.max(0, firstTermDb(d, h1, h2, grazingRadius, frequencyHz, propagation)); // (25)
}

/** The first term of the residue series, in the practical units of §3.1.1: MHz, km, and metres for heights. */
function firstTermDb(
  d: number,
  h1: number,
  h2: number,
  radiusM: number,
  frequencyHz: number,
  propagation: Propagation,
): number {
  const { diffractionPermittivity: epsilon, diffractionConductivitySm: sigma, polarisation } = propagation;
  const [f, ae] = [frequencyHz / 1e6, radiusM / 1000];
  const conduction = (18_000 * sigma) / f;
  const horizontal = 0.36 / Math.cbrt(ae * f) / Math.sqrt(Math.hypot(epsilon - 1, conduction)); // (11a)
  const k = polarisation === 'vertical' ? horizontal * Math.hypot(epsilon, conduction) : horizontal; // (12a)
  const beta = (1 + 1.6 * k ** 2 + 0.67 * k ** 4) / (1 + 4.5 * k ** 2 + 1.53 * k ** 4); // (16)
  const x = 2.188 * beta * Math.cbrt(f / (ae * ae)) * (d / 1000); // (14a)
  const distanceTerm = x >= 1.6 ? 11 + 10 * Math.log10(x) - 17.6 * x : -20 * Math.log10(x) - 5.6488 * x ** 1.425; // (17)
  const heightGain = (heightM: number): number => {
    const b = beta * 9.575e-3 * beta * Math.cbrt((f * f) / ae) * heightM; // (15a), (18b)
    const gain = b > 2 ? 17.6 * Math.sqrt(b - 1.1) - 5 * Math.log10(b - 1.1) - 8 : 20 * Math.log10(b + 0.1 * b ** 3); // (18)
    return Math.max(gain, 2 + 20 * Math.log10(k));
  };
  return -(distanceTerm + heightGain(h1) + heightGain(h2)); // (13)
}
