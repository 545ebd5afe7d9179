// The inputs of the Irregular Terrain Model, and the functions of them that its parts share. Here and in each itm-*
// file, a number in brackets is an equation of G. Hufford, "The ITS Irregular Terrain Model, version 1.2.2: The
// Algorithm" (NTIA), and the names of quantities are that paper's. Lengths are in metres and angles in radians.
import type { Propagation } from './figures';

/** What stays the same from path to path. */
export interface Medium {
  /** The wave number. */
  readonly k: number;
  /** The ground's surface transfer impedance: its real and imaginary parts, and its size. */
  readonly zgRe: number;
  readonly zgIm: number;
  readonly zg: number;
}

export interface Terminal {
  /** The antenna's structural and effective heights. */
  readonly hg: number;
  readonly he: number;
  /** The distance to its horizon, and that horizon's elevation angle. */
  readonly dL: number;
  readonly thetaE: number;
}

export interface Link {
  readonly d: number;
  readonly one: Terminal;
  readonly two: Terminal;
  /** The terrain's irregularity. */
  readonly deltaH: number;
  /** The surface refractivity, and the earth's effective curvature that it gives. */
  readonly ns: number;
  readonly gammaE: number;
  /** For both terminals together: the smooth-earth horizons (3.6), the horizons (3.7), and their angle (3.8). */
  readonly dLs: number;
  readonly dL: number;
  readonly thetaE: number;
}

export function mediumOf(frequencyHz: number, { permittivity, conductivitySm, polarisation }: Propagation): Medium {
  const k = frequencyHz / 47.7e6; // (1.1)
  const loss = (376.62 * conductivitySm) / k; // (1.5)
  // (1.4), in polar form.
  let zg = Math.sqrt(Math.hypot(permittivity - 1, loss));
  let phase = Math.atan2(loss, permittivity - 1) / 2;
  if (polarisation === 'vertical') {
    zg /= Math.hypot(permittivity, loss);
    phase -= Math.atan2(loss, permittivity);
  }
  return { k, zg, zgRe: zg * Math.cos(phase), zgIm: zg * Math.sin(phase) };
}

/** (3.5) */
export function smoothHorizon(he: number, gammaE: number): number {
  return Math.sqrt((2 * he) / gammaE);
}

/** The share of the irregularity that a stretch of this length shows (3.9). */
export function irregularityShown(s: number): number {
  return 1 - 0.8 * Math.exp(-s / 50_000);
}

/** The ground's roughness within the first Fresnel zone (3.10). */
export function roughness(deltaH: number, s: number): number {
  const shown = deltaH * irregularityShown(s);
  return 0.78 * shown * Math.exp(-Math.sqrt(Math.sqrt(shown / 16)));
}

/** A straight line of attenuation against distance. */
export interface Line {
  readonly interceptDb: number;
  readonly slope: number;
}
