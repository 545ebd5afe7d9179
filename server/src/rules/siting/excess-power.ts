import type { Transmitter } from '../../application/model';
import { powerValue } from '../../application/values/power';
import { INTERIOR_EIRP_LIMIT, MAIN_EIRP_LIMIT } from '../../radio/figures';
import { decimalBeside, formatPowerAndLimit, formatWatts } from '../../radio/format';
import { tooStrong } from '../../radio/measure';
import { dbm, exceeds, roundedDown, toDbm, type Power } from '../../radio/power';
import { whyMayBeHighDensity } from '../environment/density';
import { decibelsAbove, describeDerivation, lowerEirpTo } from '../environment/eirp';
import type { Eirp } from '../environment/proposal';
import { example } from '../example';
import {
  defineRule,
  failed,
  givenRegister,
  lacking,
  notApplicable,
  passed,
  type Check,
  type Fault,
  type Remedy,
} from '../rule';
import { isLeakyFeeder, powerLimitOf, type PowerLimit } from './power-limit';

export const excessPower = defineRule({
  id: 'excess-power',
  title: 'Power limit',
  clause: 'App. A, B',
  summary: 'The power is above the limit for this type of transmitter.',
  checks: `An error above the limit:

- main, over 1200 baud and outside a high density area: 1000 W EIRP;
- any other main: 500 W EIRP;
- supplementary: 83 W EIRP;
- interior: 8.3 W EIRP, or 50 W of \`power\` into a leaky feeder;
- talkback on 153.8 MHz: 250 mW of \`power\`.

Where the limit is on \`power\`, that key is required. A leaky feeder with an EIRP above 8.3 W, stated or from a
stated gain, is a warning.`,
  reading: `With no \`baud\`, the limit is 500 W. A value in watts is compared exactly, so 501 W exceeds 500 W. One typed in or
derived through decibels is compared after rounding both it and the limit to 0.1 dBm, so 57 dBm meets 500 W.

The density area is that of the register site named by \`site.id\`, or else of the nearest register site within 5 km, or
\`site.density\` if that is denser. Only Sydney/Wollongong, Melbourne/Geelong and Brisbane/Gold Coast are high density.
Where the area decides a power above 500 W, it is a warning if the area is unknown, if a high density register site is
within 5 km, or if the area is only declared and the site is within 100 km of Sydney, Melbourne or Brisbane.

The ACMA has granted departures from the supplementary's limit: the register holds some of 166 to 661 W, granted as
lately as 2026. A new one is still an error, which \`accept\` can record with its reason.`,
  examples: { failing: example({ eirp: '600 W' }), passing: example({ eirp: '500 W' }) },
  appliesTo: ['main', 'supplementary', 'interior', 'talkback'],
  needs: [],
  reads: ['baud', 'antenna.type', 'site.density'],
  kind: 'station',
  restsOnEirp: true,
  check(transmitter, environment) {
    const { entry, eirp, type } = transmitter;
    if (type === 'talkback' && transmitter.frequencyHz === undefined) return lacking('value');
    const limit = powerLimitOf(transmitter, environment.register);
    if (!limit) return notApplicable('The RALI sets no limit here beyond that of the class licence.');
    if (limit.on === 'power') {
      const output = checkOutput(entry, eirp, limit);
      return isLeakyFeeder(transmitter)
        ? { ...output, faults: [...output.faults, ...radiatedByFeeder(entry, eirp)] }
        : output;
    }
    if (!eirp) return lacking('value');
    const densityDecides = limit.density && exceeds(eirp.power, MAIN_EIRP_LIMIT);
    if (!densityDecides) return checkRadiated(entry, eirp, limit, undefined);
    const doubt =
      limit.density === 'unknown'
        ? "this site's area is unknown"
        : whyMayBeHighDensity(transmitter, environment.register);
    const check = checkRadiated(entry, eirp, limit, doubt);
    if (!transmitter.position && environment.register && limit.density === 'unknown') return lacking('value');
    return givenRegister(environment, check);
  },
});

/** `doubt` is why the site may be in a high density area after all. */
function checkRadiated(
  entry: Transmitter,
  eirp: Eirp,
  { limit, binds, density }: PowerLimit,
  doubt: string | undefined,
): Check {
  const fault = { at: [eirp.basis === 'stated' ? 'eirp' : 'power'], found: [tooStrong(eirp.power)] };
  const words = formatPowerAndLimit(eirp.power, limit);
  const found = `The EIRP is ${(eirp.basis === 'derived' && describeDerivation(entry, eirp, words.power)) || words.power}`;
  const requirement = `the limit is ${words.limit} for ${binds}`;
  if (exceeds(eirp.power, limit)) {
    const remedies = (): Remedy[] => [
      lowerEirpTo(doubt ? MAIN_EIRP_LIMIT : limit, entry, eirp, doubt ? 'the limit in any area' : 'the limit'),
    ];
    return failed({ ...fault, severity: 'error', message: `${found}; ${requirement}`, remedies });
  }
  if (!doubt) return passed(() => `${found}; ${requirement}. ${describeHeadroom(eirp.power, limit)}`);
  const advice =
    density === 'unknown'
      ? 'give "site.density" or "site.id"'
      : "confirm the area on the ACMA's map and accept this, or lower the power";
  return failed({
    ...fault,
    severity: 'warning',
    message: `${found}, which is allowed only outside a high density area, and ${doubt}; ${advice}`,
    remedies: () => [lowerEirpTo(MAIN_EIRP_LIMIT, entry, eirp, 'the limit in any area')],
  });
}

/** The 50 W is allowed because a leaky feeder radiates so little of it. */
function radiatedByFeeder(entry: Transmitter, eirp: Eirp | undefined): Fault[] {
  const isStated = eirp?.basis === 'stated';
  if (!eirp || (!isStated && eirp.gainAssumed) || !exceeds(eirp.power, INTERIOR_EIRP_LIMIT)) return [];
  const words = formatPowerAndLimit(eirp.power, INTERIOR_EIRP_LIMIT);
  const key = isStated ? 'eirp' : 'antenna.gain';
  return [
    {
      severity: 'warning',
      at: key.split('.'),
      found: [tooStrong(eirp.power)],
      message: `This leaky feeder has an EIRP of ${words.power}, and an interior transmitter may radiate ${words.limit}; correct "${key}", or remove it if the feeder has no such figure`,
    },
  ];
}

function checkOutput(
  { power, eirp: stated, unreadable }: Transmitter,
  eirp: Eirp | undefined,
  { limit, binds }: PowerLimit,
): Check {
  const requirement = (figure: string): string => `the limit is ${figure} of transmitter power for ${binds}`;
  if (!power) {
    if (unreadable.includes('power') || !eirp) return lacking('value');
    return failed({
      severity: 'error',
      at: ['eirp'],
      found: [tooStrong(eirp.power)],
      message: `"power" is required, since ${requirement(formatWatts(limit))}`,
    });
  }
  const words = formatPowerAndLimit(power, limit);
  const found = `The power is ${words.power}; ${requirement(words.limit)}`;
  if (!exceeds(power, limit)) return passed(() => `${found}. ${describeHeadroom(power, limit)}`);
  const lowered = stated && dbm(toDbm(stated) - decibelsAbove(power, limit));
  return failed({
    severity: 'error',
    at: ['power'],
    found: [tooStrong(power)],
    message: found,
    remedies: () => [
      {
        title: `Lower the power to ${formatWatts(limit)}: the limit`,
        changes: [
          { set: ['power'], to: powerValue(roundedDown(limit, power.unit)) },
          ...(stated && lowered ? [{ set: ['eirp'], to: powerValue(roundedDown(lowered, stated.unit)) }] : []),
        ],
      },
    ],
  });
}

function describeHeadroom(power: Power, limit: Power): string {
  return `The margin is ${decimalBeside(Math.max(0, decibelsAbove(limit, power)), 0, 1)} dB.`;
}
