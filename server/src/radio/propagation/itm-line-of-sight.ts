// §4.2: the line-of-sight range.
import { roughness, type Line, type Link, type Medium } from './itm-link';

/** The first line of (4.1), before its floor of zero. */
export function lineOfSightDb(link: Link, medium: Medium, diffraction: Line): number {
  const { d, dL, dLs: d2, one, two } = link; // (4.26)
  const { interceptDb: aed, slope: md } = diffraction;
  const a2 = aed + md * d2; // (4.27)
  const firstLobe = 1.908 * medium.k * one.he * two.he;
  const d0 = aed >= 0 ? Math.min(dL / 2, firstLobe) : firstLobe; // (4.28), (4.38)
  const d1 = aed >= 0 ? 0.75 * d0 + 0.25 * dL : Math.max(-aed / md, dL / 4); // (4.29), (4.39)
  const a1 = attenuation(d1, link, medium, diffraction); // (4.31)
  const through = (k1: number, k2: number): number => a2 + k1 * (d - d2) + k2 * Math.log(d / d2); // (4.42)

  if (d0 < d1) {
    const a0 = attenuation(d0, link, medium, diffraction); // (4.30)
    const span = Math.log(d2 / d0);
    const bend = ((d2 - d0) * (a1 - a0) - (d1 - d0) * (a2 - a0)) / ((d2 - d0) * Math.log(d1 / d0) - (d1 - d0) * span);
    const k2 = Math.max(0, bend); // (4.32)
    if (aed >= 0 || k2 > 0) {
      const k1 = (a2 - a0 - k2 * span) / (d2 - d0); // (4.33)
      if (k1 >= 0) return through(k1, k2); // (4.34)
      const onlyK2 = (a2 - a0) / span; // (4.35)
      return onlyK2 >= 0 ? through(0, onlyK2) : through(md, 0); // (4.36), (4.37)
    }
  }
  const onlyK1 = (a2 - a1) / (d2 - d1); // (4.40)
  return through(a2 > a1 && onlyK1 > 0 ? onlyK1 : md, 0); // (4.41), (4.37)
}

/** (4.44) */
function attenuation(s: number, link: Link, medium: Medium, { interceptDb, slope }: Line): number {
  const w = 1 / (1 + (47.7 * medium.k * link.deltaH) / Math.max(10_000, link.dLs)); // (4.43)
  return (1 - w) * (interceptDb + slope * s) + w * twoRays(s, link, medium); // (4.45)
}

function twoRays(s: number, { one, two, deltaH }: Link, { k, zgRe, zgIm }: Medium): number {
  const heights = one.he + two.he;
  const sinPsi = heights / Math.sqrt(s * s + heights * heights); // (4.46)
  // (4.47), with its exponent capped as in NTIA's program.
  const scattered = Math.exp(-Math.min(10, k * roughness(deltaH, s) * sinPsi));
  const divisor = (sinPsi + zgRe) ** 2 + zgIm * zgIm;
  const re = (scattered * (sinPsi * sinPsi - zgRe * zgRe - zgIm * zgIm)) / divisor;
  const im = (scattered * -2 * sinPsi * zgIm) / divisor;
  const squared = re * re + im * im;
  const scale = squared >= Math.max(0.25, sinPsi) ? 1 : Math.sqrt(sinPsi / squared); // (4.48)
  const lag = (2 * k * one.he * two.he) / s; // (4.49)
  const delta = lag <= Math.PI / 2 ? lag : Math.PI - (Math.PI / 2) ** 2 / lag; // (4.50)
  // (4.51)
  return -10 * Math.log10(1 + scale * scale * squared + 2 * scale * (re * Math.cos(delta) - im * Math.sin(delta)));
}
