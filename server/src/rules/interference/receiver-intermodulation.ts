import { decimalsApart, formatDistance, formatFrequency } from '../../radio/format';
import { criteriaFor } from '../../radio/intermodulation';
import type { ExampleStation } from '../../register/example-station';
import { counted } from '../../text/phrases';
import { productBandOf } from '../environment/neighbourhood';
import { example, north } from '../example';
import { defineRule, lacking, type Faults, type Remedy } from '../rule';
import { describeMargin, type IntermodulationWorking } from '../working';
import {
  whoElse,
  basisOf,
  describeBand,
  describeHit,
  INTERMODULATION_READING,
  severityOfHarm,
  SITE_KEYS,
} from './harm';
import { highestPassingEirp } from './highest-eirp';
import { isBeyondSpacing, receiverProducts } from './receiver-products';

const proposal = { frequency: '148.9875 MHz', eirp: '500 W' };
const receiverAt = (km: number): ExampleStation[] => [
  { frequencyHz: 149_287_500, position: north(km), receives: true },
  { frequencyHz: 148_687_500, position: north(km + 0.5), eirpW: 250 },
];

export const receiverIntermodulation = defineRule({
  id: 'receiver-intermodulation',
  title: 'Receiver intermodulation',
  clause: '5.1',
  summary: "This and another transmitter would mix in a nearby receiver, above the receiver's sensitivity.",
  checks: `An error when a product hits a receiver within 5 km and reaches its usable sensitivity, −112 dBm. The other
transmitter is within 10 km, and at most 1.125 MHz away for third order or 0.125 MHz for fifth. Each signal arrives at

    P  = EIRP(dBm) − (32.45 + 20 log f(MHz) + 20 log d(km) + 10) + 2 − RF     d is at least 0.01 km
    RF = 5 for x ≤ 0.1;  5 + 60 log(1 + (2 (x − 0.1) / 1.5)^0.8) for x ≤ 15;  else 70

where x is its offset from the receiver in MHz. The product's level is

    third order: 10 + 2 P(A) + P(B) − 9        fifth order: 10 + 3 P(A) + 2 P(B) − 28

When the two transmitters are further apart than that, as far as 15 MHz, such a product is a warning.`,
  reading: `${INTERMODULATION_READING}

§5.1 sets no limit on the spacing, so we look beyond the stand-in's; **the 15 MHz is ours**, and is where its
selectivity stops growing.

LM 2's 5 km replaces FX 16's smaller radii, and FX 16 looks twice as far for transmitters as for receivers. A
registered transmitter with no EIRP has it derived from its power, or else is assumed to be 83 W.`,
  examples: {
    failing: example(proposal, { stations: receiverAt(0.3) }),
    passing: example(proposal, { stations: receiverAt(1) }),
  },
  appliesTo: ['main', 'supplementary'],
  needs: ['frequencyHz', 'position', 'eirp'],
  reads: SITE_KEYS,
  kind: 'channel',
  mixes: true,
  check(transmitter, environment) {
    const { register, criteria } = environment;
    if (!register || !criteria) return lacking(register ? 'criteria' : 'register');
    const { receivers, breaches, all } = receiverProducts(transmitter, environment, register, criteria);
    const figures = criteria.intermodulation;
    const isBeyond = ({ order, other }: IntermodulationWorking): boolean =>
      isBeyondSpacing(order, transmitter, other, figures);
    const message = (faults: Faults): string => {
      const [working] = faults
        .flatMap((fault) => (fault.working?.kind === 'intermodulation' ? fault.working : []))
        .sort((a, b) => (a.levels?.marginDb ?? 0) - (b.levels?.marginDb ?? 0));
      if (!working) return '';
      const spacing = formatFrequency(criteriaFor(working.order, figures).greatestSpacingHz);
      const beyond = isBeyond(working) ? `; the two are over ${spacing} apart, so it is only a warning` : '';
      return `${describeLevel(working)}${beyond}${whoElse(faults, 'receiver', environment)}`;
    };
    const remedies = (faults: Faults): Remedy[] => highestPassingEirp(transmitter, faults, all(), environment);
    return {
      applies: true,
      basis: basisOf('intermodulation', criteria),
      faults: breaches.map((working) => ({
        severity: isBeyond(working) ? 'warning' : severityOfHarm(transmitter, working.receiver, environment),
        at: ['frequency'],
        party: { station: working.receiver, distanceKm: working.distanceKm },
        working,
        message,
        remedies,
      })),
      evidence: () => {
        const rows = all();
        const where = `${describeBand(productBandOf(figures))} within ${formatDistance(figures.receiverRadiusKm)}`;
        if (receivers.length === 0) return `The register has no receiver ${where}.`;
        const found = `The register has ${counted(receivers.length, 'receiver')} ${where}`;
        if (!rows[0])
          return `${found}. No product within the greatest spacing hits one, and none beyond it reaches the sensitivity.`;
        return `${found}, hit by ${counted(rows.length, 'product')}. The strongest: ${describeLevel(rows[0])}.`;
      },
      workings: all,
    };
  },
});

function describeLevel(working: IntermodulationWorking): string {
  const { levels, other } = working;
  const assumed =
    other.kind === 'registered' && other.eirpBasis === 'assumed' ? ", with the other's EIRP assumed to be 83 W" : '';
  const [levelDbm, sensitivityDbm] = levels ? decimalsApart(levels.productDbm, levels.sensitivityDbm, 2) : [];
  const level = `at ${levelDbm} dBm against a sensitivity of ${sensitivityDbm} dBm`;
  return `${describeHit(working)}; ${level} it ${describeMargin(working)}${assumed}`;
}
