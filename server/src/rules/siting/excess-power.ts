import type { Transmitter } from '../../application/model';
import { powerValue } from '../../application/values/power';
import { MAIN_EIRP_LIMIT } from '../../radio/figures';
import { decimal, formatPower, formatWatts } from '../../radio/format';
import { dbm, exceeds, roundedDown, toDbm, type Power } from '../../radio/power';
import { decibelsAbove, describeDerivation, lowerEirpTo } from '../environment/eirp';
import type { Eirp } from '../environment/proposal';
import { example } from '../example';
import { defineRule, failed, givenRegister, lacking, notApplicable, passed, type Check, type Remedy } from '../rule';
import { powerLimitOf, type PowerLimit } from './power-limit';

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

Where the limit is on \`power\`, that key is required.`,
  reading: `With no \`baud\`, the limit is 500 W. A value in watts is compared exactly, so 501 W exceeds 500 W. One typed in or
derived through decibels is compared after rounding both it and the limit to 0.1 dBm, so 57 dBm meets 500 W.

The density area is that of the register site named by \`site.id\`, or else of the nearest register site within 5 km, or
\`site.density\` if that is denser. Only Sydney/Wollongong, Melbourne/Geelong and Brisbane/Gold Coast are high density.
An unknown area that would decide the limit is a warning.`,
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
    if (limit.on === 'power') return checkOutput(entry, eirp, limit);
    if (!eirp) return lacking('value');
    const check = checkRadiated(entry, eirp, limit);
    const densityDecides = limit.density && exceeds(eirp.power, MAIN_EIRP_LIMIT);
    if (!densityDecides) return check;
    if (!transmitter.position && environment.register && limit.density === 'unknown') return lacking('value');
    return givenRegister(environment, check);
  },
});

function checkRadiated(entry: Transmitter, eirp: Eirp, { limit, binds, density }: PowerLimit): Check {
  const at = [eirp.basis === 'stated' ? 'eirp' : 'power'];
  const found = `The EIRP is ${(eirp.basis === 'derived' && describeDerivation(entry, eirp)) || formatPower(eirp.power)}`;
  const requirement = `the limit is ${formatWatts(limit)} for ${binds}`;
  if (exceeds(eirp.power, limit)) {
    const remedies = (): Remedy[] => [lowerEirpTo(limit, entry, eirp, 'the limit')];
    return failed({ severity: 'error', at, message: `${found}; ${requirement}`, remedies });
  }
  if (density === 'unknown' && exceeds(eirp.power, MAIN_EIRP_LIMIT)) {
    return failed({
      severity: 'warning',
      at,
      message: `${found}, which is allowed only outside a high density area, and this site's area is unknown; give "site.density" or "site.id"`,
      remedies: () => [lowerEirpTo(MAIN_EIRP_LIMIT, entry, eirp, 'the limit in any area')],
    });
  }
  return passed(() => `${found}; ${requirement}. ${describeHeadroom(eirp.power, limit)}`);
}

function checkOutput(
  { power, eirp: stated, unreadable }: Transmitter,
  eirp: Eirp | undefined,
  { limit, binds }: PowerLimit,
): Check {
  const requirement = `the limit is ${formatWatts(limit)} of transmitter power for ${binds}`;
  if (!power) {
    if (unreadable.includes('power') || !eirp) return lacking('value');
    return failed({ severity: 'error', at: ['eirp'], message: `"power" is required, since ${requirement}` });
  }
  const found = `The power is ${formatPower(power)}; ${requirement}`;
  if (!exceeds(power, limit)) return passed(() => `${found}. ${describeHeadroom(power, limit)}`);
  const lowered = stated && dbm(toDbm(stated) - decibelsAbove(power, limit));
  return failed({
    severity: 'error',
    at: ['power'],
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
  return `The margin is ${decimal(Math.max(0, decibelsAbove(limit, power)), 1)} dB.`;
}
