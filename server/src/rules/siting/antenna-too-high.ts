import { OUTDOOR_ANTENNA_LIMIT_M } from '../../radio/figures';
import { decimalBeside } from '../../radio/format';
import { tooGreat } from '../../radio/measure';
import { example } from '../example';
import { INTERIOR_EXAMPLE } from '../interior/good-practice';
import { defineRule, failed, notApplicable, passed, type Remedy } from '../rule';

export const antennaTooHigh = defineRule({
  id: 'antenna-too-high',
  title: 'Antenna height limit',
  clause: 'App. A',
  summary: "An interior transmitter's outdoor antenna is above 10 m.",
  checks: `An error for an outdoor antenna above 10 m. A warning above 10 m when \`antenna.location\` is not given, and for an
outdoor antenna when \`antenna.height\` is not.`,
  examples: {
    failing: example({ ...INTERIOR_EXAMPLE, antenna: '{ location: outdoor, height: 12 m }' }),
    passing: example({ ...INTERIOR_EXAMPLE, antenna: '{ location: outdoor, height: 10 m }' }),
  },
  appliesTo: ['interior'],
  needs: [],
  reads: ['antenna.height', 'antenna.location'],
  kind: 'station',
  check({ entry }) {
    const { heightM, location } = entry.antenna;
    const limit = `${OUTDOOR_ANTENNA_LIMIT_M} m`;
    const requirement = `an interior service's outdoor antenna may be at most ${limit} high`;
    if (location === 'indoor') return notApplicable('The antenna is indoors.');
    if (heightM === undefined) {
      if (!location) return notApplicable('The file gives neither a height nor an outdoor location.');
      return failed({
        severity: 'warning',
        at: ['antenna', 'location'],
        message: `"antenna.height" is not given; ${requirement}`,
      });
    }
    const found = `The antenna is ${decimalBeside(heightM, OUTDOOR_ANTENNA_LIMIT_M, 3)} m high`;
    if (heightM <= OUTDOOR_ANTENNA_LIMIT_M) return passed(() => `${found}; ${requirement}.`);
    const at = ['antenna', 'height'];
    const fault = { at, found: [tooGreat('height', heightM)] };
    const lower: Remedy = { title: `Lower the antenna to ${limit}`, changes: [{ set: at, to: limit }] };
    if (location)
      return failed({ ...fault, severity: 'error', message: `${found}; ${requirement}`, remedies: () => [lower] });
    const indoors: Remedy = {
      title: 'Say that the antenna is indoors',
      changes: [{ set: ['antenna', 'location'], to: 'indoor' }],
    };
    const message = `${found}, and "antenna.location" is not given; ${requirement}`;
    return failed({ ...fault, severity: 'warning', message, remedies: () => [indoors, lower] });
  },
});
