import { CO_SITED_KM } from '../../radio/figures';
import { formatDistance } from '../../radio/format';
import { SITE_EQUIPMENT_BAND } from '../../radio/register-figures';
import { SITE_MIXING_BAND } from '../../radio/site-figures';
import { counted } from '../../text/phrases';
import { example, north } from '../example';
import { defineRule, lacking, type Faults, type Remedy } from '../rule';
import { describeMargin } from '../working';
import { AGAINST_MIXING, commitsTo, commitTo, describeFilters } from './filtering';
import { basisOf, describeBand, describeHit, describeTotal, SITE_KEYS, unseenAt, worstOf } from './harm';
import { siteProducts } from './site-products';

const stations = [
  { frequencyHz: 161_000_000, position: north(0.05), service: 'land-mobile' },
  { frequencyHz: 156_500_000, position: north(0.05), service: 'land-mobile' },
  { frequencyHz: 152_712_500, position: north(0.05), receives: true },
] as const;

export const siteIntermodulation = defineRule({
  id: 'site-intermodulation',
  title: 'Site intermodulation',
  clause: '5.1',
  summary: 'A three-signal, sum or widely spaced product made at the site falls on a receiver at the site.',
  checks: `A warning for a third-order product that hits a receiver within 200 m, and that \`transmitter-intermodulation\` does not
report. It is made by the proposal and one or two transmitters within 200 m, from 144 to 174 MHz. The receiver is from
30 to 520 MHz, and up to 200 kHz wide.

The products are 2A − B, 2A + B, A + B − C and A + B + C, of different frequencies, with the proposal in each place. The
window is that of \`transmitter-intermodulation\` for third order, and for the widest of the transmitters.

With \`filtering: [isolator, cavity]\` it is a note, and the report records the commitment.`,
  reading: `§5.1 covers any third-order product "produced in conjunction with other transmitters at the site". The stand-in method
for RALI LM 8 §6.5 tries only two signals within 20 MHz, so the rest are warnings. **The bands and the 200 kHz are
ours.** No level is worked out, since that needs the site's antenna isolation.

Products made with transmitters in other bands bring no finding. The site study lists them, with every other product:
run \`paging-licence site FILE\`.`,
  examples: { failing: example({}, { stations }), passing: example({ frequency: '148.4125 MHz' }, { stations }) },
  appliesTo: ['main', 'supplementary'],
  needs: ['frequencyHz', 'position'],
  reads: SITE_KEYS,
  kind: 'channel',
  mixes: true,
  check(transmitter, environment) {
    const { register, criteria } = environment;
    if (!register || !criteria) return lacking(register ? 'criteria' : 'register');
    const products = siteProducts(transmitter, environment, register, criteria);
    const filtered = commitsTo(transmitter, AGAINST_MIXING);
    const message = (faults: Faults): string => {
      const worst = worstOf(faults);
      if (!worst) return '';
      const advice = filtered
        ? `the applicant commits to ${describeFilters(AGAINST_MIXING)}`
        : `${describeFilters(AGAINST_MIXING)} are advised`;
      return `${describeHit(worst)}, ${describeMargin(worst)}; ${advice}${describeTotal(faults, products.countOn)}`;
    };
    const remedies = (): Remedy[] => commitTo(transmitter, AGAINST_MIXING);
    return {
      applies: true,
      basis: basisOf('intermodulation', criteria),
      faults: products.worst.map((working) => ({
        severity: filtered ? 'info' : 'warning',
        at: ['frequency'],
        party: { station: working.receiver, distanceKm: working.distanceKm },
        working,
        message,
        remedies,
      })),
      evidence: () => {
        const others = counted(products.carriers(), 'other transmit frequency', 'other transmit frequencies');
        const receivers = counted(products.receivers.length, 'receiver');
        const unseen = unseenAt(transmitter.position, register);
        const hit = new Set(products.worst.map(({ receiver }) => receiver)).size;
        const result =
          hit === 0 ? 'No further product hits a receiver' : `Further products hit ${counted(hit, 'receiver')}`;
        return `Within ${formatDistance(CO_SITED_KM)}: ${others} ${describeBand(SITE_MIXING_BAND)}, and ${receivers} ${describeBand(SITE_EQUIPMENT_BAND)}. ${result}.${unseen ? ` ${unseen}` : ''}`;
      },
      workings: products.all,
    };
  },
});
