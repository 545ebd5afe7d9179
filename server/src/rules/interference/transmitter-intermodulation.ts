import { CO_SITED_KM } from '../../radio/figures';
import { counted, formatDistance, formatFrequency } from '../../radio/format';
import { example, north } from '../example';
import { defineRule, IDENTITY_KEYS, lacking, type Faults } from '../rule';
import { neighbourhoodOf } from '../subject/neighbourhood';
import type { Other } from '../subject/party';
import { describeMargin, type IntermodulationWorking } from '../working';
import { whoElse, basisOf, describeHit, INTERMODULATION_READING, severityOfHarm, WorstHits } from './harm';
import { forEachHit, othersToMixWith, withoutTwins, workingOf, type Hit } from './products';

const stations = [
  { frequencyHz: 153_000_000, position: north(0.05), service: 'land-mobile' },
  { frequencyHz: 157_787_500, position: north(0.05), receives: true },
] as const;

export const transmitterIntermodulation = defineRule({
  id: 'transmitter-intermodulation',
  clause: '5.1',
  summary: 'A product made with another transmitter at the site falls on a receiver at the site.',
  checks: `An error for any third- or fifth-order product that hits a receiver, when that receiver and the other transmitter
are both within 200 m and within 20 MHz of the proposal.`,
  reading: `${INTERMODULATION_READING}

Co-sited is within 200 m by distance, since one mast can have several site ids. Three-signal and sum products, and
receivers over 20 MHz away, are for the engineer to confirm.`,
  examples: { failing: example({}, { stations }), passing: example({ frequency: '148.4125 MHz' }, { stations }) },
  appliesTo: ['main', 'supplementary'],
  needs: ['frequencyHz', 'position'],
  reads: IDENTITY_KEYS,
  kind: 'channel',
  mixes: true,
  check(transmitter, subject) {
    const { register, criteria } = subject;
    if (!register || !criteria) return lacking(register ? 'criteria' : 'register');
    const { coSiteSpanHz } = criteria.intermodulation;
    const { coSitedTransmitters, coSitedReceivers } = neighbourhoodOf(transmitter.position, register, criteria);
    const inSpan = ({ frequencyHz }: { frequencyHz: number }): boolean =>
      Math.abs(frequencyHz - transmitter.frequencyHz) <= coSiteSpanHz;
    const others = (): Other[] => othersToMixWith(transmitter, coSitedTransmitters, CO_SITED_KM, subject);
    const search = (among: readonly Other[], visit: (hit: Hit) => void): void => {
      forEachHit(
        transmitter,
        among,
        coSitedReceivers,
        criteria.intermodulation,
        () => coSiteSpanHz,
        (hit) => {
          if (inSpan(hit.receiver.station)) visit(hit);
        },
      );
    };

    const worst = new WorstHits<Hit>();
    search(coSitedReceivers.all.length === 0 ? [] : withoutTwins(others()), (hit) =>
      worst.offer(
        hit.receiver.station,
        hit,
        -hit.order - Math.abs(hit.productHz - hit.receiver.station.frequencyHz) / hit.windowHz,
      ),
    );
    const message = (faults: Faults): string => {
      const { working } = faults[0];
      if (working?.kind !== 'intermodulation') return '';
      return `${describeHit(working)}, ${describeMargin(working)}${whoElse(faults, 'receiver', subject)}`;
    };
    return {
      applies: true,
      basis: basisOf('intermodulation', criteria),
      faults: worst.hits.map((hit) => ({
        severity: severityOfHarm(transmitter, hit.receiver.station, subject),
        at: ['frequency'],
        party: hit.receiver,
        working: workingOf(transmitter, hit),
        message,
      })),
      evidence: () => {
        const transmitters = counted(others().filter(inSpan).length, 'other transmitter');
        const receivers = counted(coSitedReceivers.all.filter(({ station }) => inSpan(station)).length, 'receiver');
        const result =
          worst.hits.length === 0
            ? 'No product hits a receiver'
            : `Products hit ${counted(worst.hits.length, 'receiver')}`;
        return `Within ${formatDistance(CO_SITED_KM)} and ${formatFrequency(coSiteSpanHz)}: ${transmitters} and ${receivers}. ${result}.`;
      },
      workings: () => {
        const rows: IntermodulationWorking[] = [];
        search(others(), (hit) => rows.push(workingOf(transmitter, hit)));
        return rows.sort((a, b) => a.order - b.order || a.offsetHz - b.offsetHz);
      },
    };
  },
});
