import { CLASS_LICENCE_EIRP_LIMIT, INTERIOR_40_MHZ_CHANNELS_HZ } from '../../radio/figures';
import { formatEirp, formatWatts } from '../../radio/format';
import { tooStrong } from '../../radio/measure';
import { exceeds } from '../../radio/power';
import { lowerEirpTo } from '../environment/eirp';
import { example } from '../example';
import { defineRule, failed, lacking, notApplicable } from '../rule';

const CLASS_LICENCE = 'the low interference potential devices class licence';

export const classLicence = defineRule({
  id: 'class-licence',
  title: 'Covered by a class licence',
  clause: 'App. B',
  summary: 'A class licence covers this transmitter, or would at lower power.',
  checks: `Information that ${CLASS_LICENCE} covers an inductive loop, or talkback up to 1 W EIRP on 40.68 or
40.75 MHz. Such talkback above 1 W is a warning.`,
  examples: {
    failing: example({ type: 'talkback', frequency: '40.68 MHz', eirp: '2 W' }),
    passing: example({ type: 'interior', frequency: '40.68 MHz', eirp: '2 W' }),
  },
  appliesTo: ['talkback', 'inductive-loop'],
  needs: ['frequencyHz'],
  kind: 'station',
  restsOnEirp: true,
  check({ type, frequencyHz, eirp, entry }) {
    const covered = `is covered by ${CLASS_LICENCE}, which needs no coordination and gives no protection`;
    if (type === 'inductive-loop')
      return failed({ severity: 'info', at: ['type'], message: `An inductive loop ${covered}` });
    if (!INTERIOR_40_MHZ_CHANNELS_HZ.includes(frequencyHz))
      return notApplicable('No class licence covers this frequency.');
    if (!eirp) return lacking('value');
    const talkback = `Talkback at ${formatEirp(eirp.power)} EIRP`;
    if (!exceeds(eirp.power, CLASS_LICENCE_EIRP_LIMIT)) {
      return failed({ severity: 'info', at: ['type'], message: `${talkback} ${covered}` });
    }
    return failed({
      severity: 'warning',
      at: [eirp.basis === 'stated' ? 'eirp' : 'power'],
      found: [tooStrong(eirp.power)],
      message: `${talkback} is above the ${formatWatts(CLASS_LICENCE_EIRP_LIMIT)} that ${CLASS_LICENCE} covers`,
      remedies: () => [lowerEirpTo(CLASS_LICENCE_EIRP_LIMIT, entry, eirp, 'the limit')],
    });
  },
});
