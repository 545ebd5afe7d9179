import { TRANSMITTER_TYPES } from '../../application/model';
import { powerValue } from '../../application/values/power';
import { EIRP_AGREEMENT_DB, EIRP_SHORTFALL_DB } from '../../radio/figures';
import { decimal, formatWatts } from '../../radio/format';
import { roundedDown } from '../../radio/power';
import { decibelsAbove, describeDerivation } from '../environment/eirp';
import { example } from '../example';
import { defineRule, failed, notApplicable, passed } from '../rule';
import { isLeakyFeeder } from './power-limit';

const system = { power: '100 W', antenna: '{ gain: 6 dBi }' };

export const eirpMismatch = defineRule({
  id: 'eirp-mismatch',
  title: 'EIRP and power disagree',
  clause: '',
  summary: 'The stated EIRP does not agree with the power, gain and feeder loss.',
  checks: `With \`eirp\`, \`power\` and \`antenna.gain\`, a disagreement of over 0.5 dB is a warning, and the higher EIRP counts in
every rule. With no gain, an \`eirp\` over 6 dB below \`power\` is a warning, except into a leaky feeder.`,
  reading: 'Both tolerances are ours.',
  examples: { failing: example({ eirp: '250 W', ...system }), passing: example({ eirp: '398 W', ...system }) },
  appliesTo: TRANSMITTER_TYPES,
  needs: [],
  reads: ['eirp', 'power', 'antenna.gain', 'feeder-loss'],
  kind: 'paperwork',
  check(transmitter) {
    const { entry, eirp } = transmitter;
    const { eirp: stated, power } = entry;
    if (!stated || !power || !eirp?.derived) return notApplicable('The file does not give both an EIRP and a power.');
    const found = `The EIRP is given as ${formatWatts(stated)}`;
    if (eirp.gainAssumed) {
      const shortfallDb = decibelsAbove(power, stated);
      if (shortfallDb <= EIRP_SHORTFALL_DB || isLeakyFeeder(transmitter)) {
        return passed(() => `${found}, which is plausible for a power of ${formatWatts(power)}.`);
      }
      const message = `${found}, ${decimal(shortfallDb, 1)} dB below the power of ${formatWatts(power)}; give "antenna.gain" and "feeder-loss" to show why`;
      return failed({ severity: 'warning', at: ['eirp'], message });
    }
    const { derived } = eirp;
    const apartDb = Math.abs(decibelsAbove(derived, stated));
    const compared = `${found}, and ${describeDerivation(entry, eirp)}: ${decimal(apartDb, 2)} dB apart`;
    if (apartDb <= EIRP_AGREEMENT_DB) return passed(() => `${compared}.`);
    const agreed = roundedDown(derived, stated.unit);
    return failed({
      severity: 'warning',
      at: ['eirp'],
      message: `${compared}; they should agree within ${EIRP_AGREEMENT_DB} dB, and the higher counts`,
      remedies: () => [
        { title: `Use the derived EIRP, ${formatWatts(agreed)}`, changes: [{ set: ['eirp'], to: powerValue(agreed) }] },
      ],
    });
  },
});
