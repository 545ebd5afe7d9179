import { TRANSMITTER_TYPES } from '../../application/model';
import { powerValue } from '../../application/values/power';
import { EIRP_AGREEMENT_DB } from '../../radio/figures';
import { decimal, decimalBeside, formatWatts } from '../../radio/format';
import { tooGreat } from '../../radio/measure';
import { roundedDown, tidy } from '../../radio/power';
import { decibelsAbove, describeDerivation } from '../environment/eirp';
import { example } from '../example';
import { defineRule, failed, notApplicable, passed, type Remedy } from '../rule';
import { isLeakyFeeder } from './power-limit';

const system = { power: '100 W', antenna: '{ gain: 6 dBi }' };

export const eirpMismatch = defineRule({
  id: 'eirp-mismatch',
  title: 'EIRP and power disagree',
  clause: '',
  summary: 'The stated EIRP does not agree with the power, gain and feeder loss.',
  checks: `With \`eirp\`, \`power\` and \`antenna.gain\`, the higher of the stated and the derived EIRP counts in every rule, and
a disagreement of over 0.5 dB is a warning. With no gain, it is a warning when \`eirp\` is over 0.5 dB below \`power\`
less \`feeder-loss\`, except into a leaky feeder.`,
  reading: 'The tolerance is ours. It decides this warning alone, and never which EIRP counts.',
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
    const { derived } = eirp;
    const agreed = roundedDown(derived, stated.unit);
    const use = (what: string): Remedy[] => [
      { title: `Use ${what}, ${formatWatts(agreed)}`, changes: [{ set: ['eirp'], to: powerValue(agreed) }] },
    ];
    if (eirp.gainAssumed) {
      const lossDb = entry.feederLossDb ?? 0;
      const fed = `power of ${formatWatts(power)}${lossDb ? ` less ${decimal(lossDb, 2)} dB of feeder loss` : ''}`;
      const shortfallDb = tidy(decibelsAbove(power, stated) - lossDb);
      if (shortfallDb <= EIRP_AGREEMENT_DB || isLeakyFeeder(transmitter))
        return passed(() => `${found}, which is plausible for a ${fed}.`);
      return failed({
        severity: 'warning',
        at: ['eirp'],
        found: [tooGreat('margin', shortfallDb)],
        message: `${found}, ${decimalBeside(shortfallDb, EIRP_AGREEMENT_DB, 1)} dB below the ${fed}; give "antenna.gain" and "feeder-loss" to show why`,
        remedies: () => use('the EIRP of a dipole'),
      });
    }
    const apartDb = Math.abs(decibelsAbove(derived, stated));
    const compared = `${found}, and ${describeDerivation(entry, eirp)}: ${decimalBeside(apartDb, EIRP_AGREEMENT_DB, 2)} dB apart`;
    if (apartDb <= EIRP_AGREEMENT_DB) return passed(() => `${compared}. The higher counts.`);
    return failed({
      severity: 'warning',
      at: ['eirp'],
      found: [tooGreat('margin', apartDb)],
      message: `${compared}; they should agree within ${EIRP_AGREEMENT_DB} dB, and the higher counts`,
      remedies: () => use('the derived EIRP'),
    });
  },
});
