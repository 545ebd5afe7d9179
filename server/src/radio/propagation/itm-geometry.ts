// From a profile to the model's inputs (§1.3). The paper leaves this out, and we follow NTIA's practice. Places along
// the path are kept as indices, since a rounding error at a whole sample would move the result by up to 3 dB.
import { irregularityOf } from './itm-irregularity';
import { smoothHorizon, type Link, type Terminal } from './itm-link';
import { BLOCK_BITS, type Antennas, type Profile } from './profile';

const IN_BLOCK = (1 << BLOCK_BITS) - 1;

/** The path from the profile's first sample to sample n. */
export function linkOf(profile: Profile, n: number, antennas: Antennas, refractivity: number): Link {
  const { fromHeightM: hg1, toHeightM: hg2 } = antennas;
  const { stepM } = profile;
  const d = n * stepM;
  const tenth = Math.floor(n / 10);
  const ns = refractivity * Math.exp(-profile.mean(tenth, n - tenth) / 9460); // (1.2)
  const gammaE = 157e-9 * (1 - 0.04665 * Math.exp(ns / 179.3)); // (1.3)

  const steps1 = horizonSteps(profile, 0, n, hg1, hg2, gammaE);
  const steps2 = horizonSteps(profile, n, 0, hg2, hg1, gammaE);
  // Each antenna's foreground is ignored.
  const x1 = Math.min((15 * hg1) / stepM, steps1 / 10);
  const x2 = n - Math.min((15 * hg2) / stepM, steps2 / 10);
  const deltaH = irregularityOf(profile, x1, x2);

  let one: Terminal, two: Terminal;
  if (steps1 + steps2 <= 1.5 * n) {
    one = {
      hg: hg1,
      he: hg1 + aboveFit(profile, n, x1, (9 * steps1) / 10, 0),
      dL: steps1 * stepM,
      thetaE: angleTo(profile, 0, steps1, hg1, steps1 === n ? hg2 : 0, gammaE),
    };
    two = {
      hg: hg2,
      he: hg2 + aboveFit(profile, n, n - (9 * steps2) / 10, x2, n),
      dL: steps2 * stepM,
      thetaE: angleTo(profile, n, n - steps2, hg2, steps2 === n ? hg1 : 0, gammaE),
    };
  } else {
    one = inSight(hg1, hg1 + aboveFit(profile, n, x1, x2, 0), deltaH, gammaE);
    two = inSight(hg2, hg2 + aboveFit(profile, n, x1, x2, n), deltaH, gammaE);
    if (one.dL + two.dL <= d) {
      const raised = (d / (one.dL + two.dL)) ** 2;
      one = inSight(hg1, one.he * raised, deltaH, gammaE);
      two = inSight(hg2, two.he * raised, deltaH, gammaE);
    }
  }
  const dLs = smoothHorizon(one.he, gammaE) + smoothHorizon(two.he, gammaE); // (3.6)
  const dL = one.dL + two.dL; // (3.7)
  const thetaE = Math.max(one.thetaE + two.thetaE, -dL * gammaE); // (3.8)
  return { d, one, two, deltaH, ns, gammaE, dLs, dL, thetaE };
}

/** The elevation angle from an antenna to a point above another sample. */
function angleTo(profile: Profile, from: number, to: number, fromM: number, toM: number, gammaE: number): number {
  const x = Math.abs(to - from) * profile.stepM;
  return (profile.at(to) + toM - profile.at(from) - fromM) / x - (gammaE * x) / 2;
}

/** How many steps away the inner sample of greatest angle is, or the far antenna if none is above it. */
function horizonSteps(profile: Profile, from: number, to: number, fromM: number, toM: number, gammaE: number): number {
  const { heightsM, peaksM, stepM } = profile;
  const n = Math.abs(to - from);
  const direction = to > from ? 1 : -1;
  const eye = profile.at(from) + fromM;
  const drop = (gammaE * stepM * stepM) / 2;
  let steps = n;
  let risePerStep = angleTo(profile, from, to, fromM, toM, gammaE) * stepM;
  for (let first = 1, last; first < n; first = last + 1) {
    const start = from + direction * first;
    last = Math.min(n - 1, first + ((direction > 0 ? ~start : start) & IN_BLOCK));
    const mostRise = (peaksM[start >> BLOCK_BITS] ?? NaN) - eye - drop * first * first;
    if (mostRise <= risePerStep * (risePerStep < 0 ? last : first)) continue;
    for (let away = first, index = start; away <= last; away++, index += direction) {
      const rise = (heightsM[index] ?? NaN) - eye - drop * away * away;
      if (rise > risePerStep * away) {
        risePerStep = rise / away;
        steps = away;
      }
    }
  }
  return steps;
}

/** How far the ground at a terminal stands above the line fitted between two places, if it does. */
function aboveFit(profile: Profile, n: number, from: number, to: number, terminal: number): number {
  const first = Math.floor(from);
  const last = Math.ceil(to);
  const spread = last <= first ? 1 : 0;
  const fitted = profile.fitAt(Math.max(first - spread, 0), Math.min(last + spread, n), terminal);
  return Math.max(0, profile.at(terminal) - fitted);
}

/** A terminal with no horizon on the path takes that of the area prediction mode. */
function inSight(hg: number, he: number, deltaH: number, gammaE: number): Terminal {
  const dLs = smoothHorizon(he, gammaE);
  const dL = dLs * Math.exp(-0.07 * Math.sqrt(deltaH / Math.max(he, 5))); // (3.3)
  return { hg, he, dL, thetaE: (0.65 * deltaH * (dLs / dL - 1) - 2 * he) / dLs }; // (3.4)
}
