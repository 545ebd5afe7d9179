import { CO_SITED_KM } from '../../radio/figures';
import { formatDistance, formatFrequency } from '../../radio/format';
import { counted } from '../../text/phrases';
import { example, north } from '../example';
import { defineRule, lacking, type Faults } from '../rule';
import { describeMargin } from '../working';
import {
  basisOf,
  describeHit,
  describeTotal,
  ifOwn,
  INTERMODULATION_READING,
  severityOfHarm,
  SITE_KEYS,
  worstOf,
} from './harm';
import { transmitterProducts } from './transmitter-products';

const stations = [
  { frequencyHz: 153_000_000, position: north(0.05), service: 'land-mobile' },
  { frequencyHz: 157_787_500, position: north(0.05), receives: true },
] as const;

export const transmitterIntermodulation = defineRule({
  id: 'transmitter-intermodulation',
  title: 'Transmitter intermodulation',
  clause: '5.1',
  summary: 'A product made with another transmitter at the site falls on a receiver at the site.',
  checks: `An error for any third- or fifth-order product that hits a receiver, when that receiver and the other transmitter
are both within 200 m and within 20 MHz of the proposal.`,
  reading: `${INTERMODULATION_READING}

Co-sited is within 200 m by distance, since one mast can have several site ids. Three-signal and sum products, and
receivers over 20 MHz away, are for \`site-intermodulation\`.`,
  examples: { failing: example({}, { stations }), passing: example({ frequency: '148.4125 MHz' }, { stations }) },
  appliesTo: ['main', 'supplementary'],
  needs: ['frequencyHz', 'position'],
  reads: SITE_KEYS,
  kind: 'channel',
  mixes: true,
  check(transmitter, environment) {
    const { register, criteria } = environment;
    if (!register || !criteria) return lacking(register ? 'criteria' : 'register');
    const products = transmitterProducts(transmitter, environment, register, criteria);
    const message = (faults: Faults): string => {
      const worst = worstOf(faults);
      if (!worst) return '';
      const own = ifOwn(faults, environment);
      return `${describeHit(worst)}, ${describeMargin(worst)}${own}${describeTotal(faults, products.countOn)}`;
    };
    return {
      applies: true,
      basis: basisOf('intermodulation', criteria),
      faults: products.worst.map((working) => ({
        severity: severityOfHarm(transmitter, working.receiver, environment),
        at: ['frequency'],
        party: { station: working.receiver, distanceKm: working.distanceKm },
        working,
        message,
      })),
      evidence: () => {
        const transmitters = counted(products.transmitters().length, 'other transmitter');
        const receivers = counted(products.receivers().length, 'receiver');
        const result =
          products.worst.length === 0
            ? 'No product hits a receiver'
            : `Products hit ${counted(products.worst.length, 'receiver')}`;
        return `Within ${formatDistance(CO_SITED_KM)} and ${formatFrequency(criteria.intermodulation.coSiteSpanHz)}: ${transmitters} and ${receivers}. ${result}.`;
      },
      workings: products.all,
    };
  },
});
