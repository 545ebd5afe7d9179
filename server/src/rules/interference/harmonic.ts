import { CHANNEL_WIDTH_HZ, CO_SITED_KM } from '../../radio/figures';
import { formatDistance } from '../../radio/format';
import { counted } from '../../text/phrases';
import { neighbourhoodOf } from '../environment/neighbourhood';
import { example, north } from '../example';
import { defineRule, lacking, type Fault, type Faults, type Remedy } from '../rule';
import { describeMargin, type HarmonicWorking } from '../working';
import { AGAINST_HARMONICS, commitsTo, commitTo, describeFilters } from './filtering';
import { whoElse, basisOf, describeHit, HARM_READING, severityOfHarm, SITE_KEYS } from './harm';
import { harmonicHits } from './harmonic-hits';

const stations = [{ frequencyHz: 444_637_500, position: north(0.05), receives: true }];

export const harmonic = defineRule({
  id: 'harmonic',
  title: 'Harmonics',
  clause: '5.1',
  summary: 'A harmonic of the frequency falls on a receiver at the site.',
  checks: `Harmonic n hits a receiver within 200 m when it is within n × 12.5 kHz, plus half the receiver's width, of the
receiver's centre. Harmonics 2 to 5 into a receiver up to 50 kHz wide are errors. Harmonics 6 to 9, and any into a
wider receiver, are warnings that advise a low-pass filter. With \`filtering: [low-pass]\`, a warning is a note.`,
  reading: `The RALI gives no limits. **These are ours**, and a criteria file can override them. The fifth harmonic of every
paging channel falls in the 700 MHz mobile uplink, so an error for wide receivers would block every site near a phone
tower. An unknown width is 25 kHz. ${HARM_READING}`,
  examples: { failing: example({}, { stations }), passing: example({ frequency: '148.2375 MHz' }, { stations }) },
  appliesTo: ['main', 'supplementary'],
  needs: ['frequencyHz', 'position'],
  reads: SITE_KEYS,
  kind: 'channel',
  check(transmitter, environment) {
    const { register, criteria } = environment;
    if (!register || !criteria) return lacking(register ? 'criteria' : 'register');
    const figures = criteria.harmonics;
    const receivers = neighbourhoodOf(transmitter.position, register, criteria).harmonicReceivers();
    const hits = harmonicHits(receivers, transmitter.frequencyHz, figures);
    const isSerious = ({ order, receiver }: HarmonicWorking): boolean =>
      order <= figures.highestErrorOrder && (receiver.bandwidthHz ?? CHANNEL_WIDTH_HZ) <= figures.widestErrorReceiverHz;
    const filtered = commitsTo(transmitter, AGAINST_HARMONICS);
    const severityOf = (working: HarmonicWorking): Fault['severity'] => {
      if (isSerious(working) && severityOfHarm(transmitter, working.receiver, environment) === 'error') return 'error';
      return filtered ? 'info' : 'warning';
    };
    const remedies = (faults: Faults): Remedy[] =>
      faults[0].severity === 'error' ? [] : commitTo(transmitter, AGAINST_HARMONICS);
    const message = (faults: Faults): string => {
      const { working } = faults[0];
      if (working?.kind !== 'harmonic') return '';
      const filter = describeFilters(AGAINST_HARMONICS);
      const advice = { error: '', warning: `; ${filter} is advised`, info: `; the applicant commits to ${filter}` }[
        faults[0].severity
      ];
      return `The harmonic ${describeHit(working)}, ${describeMargin(working)}${whoElse(faults, 'receiver', environment)}${advice}`;
    };
    return {
      applies: true,
      basis: basisOf('harmonics', criteria),
      faults: hits.map((working) => ({
        severity: severityOf(working),
        at: ['frequency'],
        party: { station: working.receiver, distanceKm: working.distanceKm },
        working,
        message,
        remedies,
      })),
      evidence: () => {
        const [orders, within] = [`2 to ${figures.highestOrder}`, `within ${formatDistance(CO_SITED_KM)}`];
        if (receivers.all.length === 0)
          return `The register has no receiver ${within} that harmonics ${orders} could reach.`;
        const result = hits.length === 0 ? 'no hit' : counted(hits.length, 'hit');
        return `Harmonics ${orders} were tried against ${counted(receivers.all.length, 'receiver')} ${within}, with ${result}.`;
      },
      workings: () => hits,
    };
  },
});
