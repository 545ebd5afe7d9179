// §4.1: the diffraction range.
import { irregularityShown, roughness, type Line, type Link, type Medium, type Terminal } from './itm-link';

/** (4.2) */
export function diffractionScale({ gammaE }: Link, { k }: Medium): number {
  return 1 / Math.cbrt(k * gammaE * gammaE);
}

export function diffractionLine(link: Link, medium: Medium): Line {
  const { one, two, dL, dLs, deltaH } = link;
  const xae = diffractionScale(link, medium);
  const d3 = Math.max(dLs, dL + 1.3787 * xae); // (4.3)
  const d4 = d3 + 2.7574 * xae; // (4.4)
  const x1 = terminalDistance(one, medium);
  const x2 = terminalDistance(two, medium);
  // The terms of (4.20) that do not depend on the distance, with C1 from (6.7).
  const heightGains = heightGain(x1, one, medium) + heightGain(x2, two, medium) + 20;
  const clutter = Math.min(15, 5 * Math.log10(1 + 4.77e-4 * medium.k * one.hg * two.hg * roughness(deltaH, dLs))); // (4.10)
  const a3 = diffraction(d3, link, medium, x1 + x2, heightGains) + clutter; // (4.5)
  const a4 = diffraction(d4, link, medium, x1 + x2, heightGains) + clutter; // (4.6)
  const slope = (a4 - a3) / (d4 - d3); // (4.7)
  return { slope, interceptDb: a3 - slope * d3 }; // (4.8)
}

/** (4.11), less the clutter. */
function diffraction(s: number, link: Link, { k, zg }: Medium, x1AndX2: number, heightGains: number): number {
  const { one, two, dL, thetaE, gammaE, deltaH } = link;
  const theta = thetaE + s * gammaE; // (4.12)
  const knifeEdges = knifeEdge(theta, k, one.dL, s - dL) + knifeEdge(theta, k, two.dL, s - dL); // (4.14)

  const alpha = Math.cbrt((k * (s - dL)) / theta); // (4.15), (4.16)
  const x0 = voglerScale(alpha, zg) * theta + x1AndX2; // (4.19)
  const roundedEarth = distanceTerm(x0) - heightGains; // (4.20)

  // (4.9). The paper misprints it: the minimum multiplies the whole sum.
  const heights = Math.sqrt((one.he * two.he + 10) / (one.hg * two.hg + 10));
  const q =
    Math.min((k * deltaH * irregularityShown(s)) / (2 * Math.PI), 1000) * (heights + (dL + thetaE / gammaE) / s);
  const w = 1 / (1 + 0.1 * Math.sqrt(q));
  return (1 - w) * knifeEdges + w * roundedEarth;
}

function knifeEdge(theta: number, k: number, dLj: number, between: number): number {
  const v = (theta / 2) * Math.sqrt((k * dLj * between) / (Math.PI * (between + dLj))); // (4.13)
  return v <= 2.4 ? 6.02 + 9.11 * v - 1.27 * v * v : 12.953 + 20 * Math.log10(v); // (6.1)
}

/** (4.15) */
function curvatureOf({ he, dL }: Terminal): number {
  return (2 * he) / (dL * dL);
}

/** (4.18) */
function terminalDistance(terminal: Terminal, { k, zg }: Medium): number {
  const gamma = curvatureOf(terminal);
  return voglerScale(Math.cbrt(k / gamma), zg) * gamma * terminal.dL;
}

/** A B(K) α, with |K| from (4.17) and B from (6.2). */
function voglerScale(alpha: number, zg: number): number {
  return 151.03 * (1.607 - 1 / (alpha * zg)) * alpha;
}

/** G (6.3) */
function distanceTerm(x: number): number {
  return 0.05751 * x - 10 * Math.log10(x);
}

/** F (6.4) */
function heightGain(x: number, terminal: Terminal, { k, zg }: Medium): number {
  if (x >= 2000) return distanceTerm(x);
  const f1 = 40 * Math.log10(Math.max(x, 1)) - 117; // (6.5)
  if (x > 200) return distanceTerm(x) + 0.0134 * x * Math.exp(-x / 200) * (f1 - distanceTerm(x));
  const size = 1 / (Math.cbrt(k / curvatureOf(terminal)) * zg); // (4.17)
  if (size < 1e-5 || x * (-Math.log10(size)) ** 3 > 450) return f1; // (6.6)
  return (2.5e-5 * x * x) / size + 20 * Math.log10(size) - 15;
}
