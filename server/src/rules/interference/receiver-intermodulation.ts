import type { IntermodulationCriteria } from '../../radio/criteria';
import { counted, decimal, formatDistance } from '../../radio/format';
import { distanceKm, leastDistanceKm } from '../../radio/geodesy';
import { arrivingDbm, coefficients, criteriaFor, productDbm, type Order } from '../../radio/intermodulation';
import { dbm, exceeds, roundedDown, toDbm } from '../../radio/power';
import type { ExampleStation } from '../../register/example-station';
import { example, north } from '../example';
import { defineRule, IDENTITY_KEYS, lacking, type Faults, type Remedy } from '../rule';
import { powerLimitOf } from '../siting/power-limit';
import { lowerEirpTo } from '../subject/eirp';
import { neighbourhoodOf } from '../subject/neighbourhood';
import { eirpOf, isPending, positionOf, type Other } from '../subject/party';
import type { Known } from '../subject/proposal';
import type { Setting } from '../subject/subject';
import { describeMargin, type IntermodulationWorking } from '../working';
import { whoElse, basisOf, describeHit, INTERMODULATION_READING, severityOfHarm, WorstHits } from './harm';
import { forEachHit, othersToMixWith, withoutTwins, workingOf, type Hit } from './products';

type Radiator = Known<'frequencyHz' | 'position' | 'eirp'>;
type Levels = NonNullable<IntermodulationWorking['levels']>;

const proposal = { frequency: '148.9875 MHz', eirp: '500 W' };
const receiverAt = (km: number): ExampleStation[] => [
  { frequencyHz: 149_287_500, position: north(km), receives: true },
  { frequencyHz: 148_687_500, position: north(km + 0.5), eirpW: 250 },
];

export const receiverIntermodulation = defineRule({
  id: 'receiver-intermodulation',
  clause: '5.1',
  summary: "This and another transmitter would mix in a nearby receiver, above the receiver's sensitivity.",
  checks: `An error when a product hits a receiver within 5 km and reaches its usable sensitivity, −112 dBm. The other
transmitter is within 10 km, and at most 1.125 MHz away for third order or 0.125 MHz for fifth. Each signal arrives at

    P  = EIRP(dBm) − (32.45 + 20 log f(MHz) + 20 log d(km) + 10) + 2 − RF     d is at least 0.01 km
    RF = 5 for x ≤ 0.1;  5 + 60 log(1 + (2 (x − 0.1) / 1.5)^0.8) for x ≤ 15;  else 70

where x is its offset from the receiver in MHz. The product's level is

    third order: 10 + 2 P(A) + P(B) − 9        fifth order: 10 + 3 P(A) + 2 P(B) − 28`,
  reading: `${INTERMODULATION_READING}

LM 2's 5 km replaces FX 16's smaller radii, and FX 16 looks twice as far for transmitters as for receivers. A
registered transmitter with no EIRP has it derived from its power, or else is assumed to be 83 W.`,
  examples: {
    failing: example(proposal, { stations: receiverAt(0.3) }),
    passing: example(proposal, { stations: receiverAt(1) }),
  },
  appliesTo: ['main', 'supplementary'],
  needs: ['frequencyHz', 'position', 'eirp'],
  reads: IDENTITY_KEYS,
  kind: 'channel',
  mixes: true,
  check(transmitter, subject) {
    const { register, criteria } = subject;
    if (!register || !criteria) return lacking(register ? 'criteria' : 'register');
    const figures = criteria.intermodulation;
    const { nearbyTransmitters, nearbyReceivers } = neighbourhoodOf(transmitter.position, register, criteria);
    const others = (): Other[] =>
      nearbyReceivers.all.length === 0
        ? []
        : othersToMixWith(transmitter, nearbyTransmitters, figures.transmitterRadiusKm, subject);
    const spacingHz = (order: Order): number => criteriaFor(order, figures).greatestSpacingHz;
    const search = (among: readonly Other[], visit: (hit: Hit) => void): void =>
      forEachHit(transmitter, among, nearbyReceivers, figures, spacingHz, visit);
    const workings = (): IntermodulationWorking[] => {
      const rows: IntermodulationWorking[] = [];
      search(others(), (hit) => {
        const levels = levelsOf(transmitter, hit, figures, distanceKm);
        if (levels) rows.push(workingOf(transmitter, hit, levels));
      });
      return rows.sort((a, b) => (a.levels?.marginDb ?? 0) - (b.levels?.marginDb ?? 0));
    };

    const worst = new WorstHits<{ other: Other; hit: Hit; levels: Levels }>();
    search(withoutTwins(others()), (hit) => {
      // Most hits pass even at the least distance that they could be, which spares solving a geodesic.
      if ((levelsOf(transmitter, hit, figures, leastDistanceKm)?.marginDb ?? 1) > 0) return;
      const levels = levelsOf(transmitter, hit, figures, distanceKm);
      if (levels && levels.marginDb <= 0)
        worst.offer(hit.receiver.station, { other: hit.other, hit, levels }, -levels.marginDb);
    });
    const message = (faults: Faults): string => {
      const [working] = faults
        .flatMap((fault) => (fault.working?.kind === 'intermodulation' ? fault.working : []))
        .sort((a, b) => (a.levels?.marginDb ?? 0) - (b.levels?.marginDb ?? 0));
      return working ? `${describeLevel(working)}${whoElse(faults, 'receiver', subject)}` : '';
    };
    const remedies = (faults: Faults): Remedy[] => highestPassingEirp(transmitter, faults, workings(), subject);
    return {
      applies: true,
      basis: basisOf('intermodulation', criteria),
      faults: worst.hits.map(({ hit, levels }) => ({
        severity: severityOfHarm(transmitter, hit.receiver.station, subject),
        at: ['frequency'],
        party: hit.receiver,
        working: workingOf(transmitter, hit, levels),
        message,
        remedies,
      })),
      evidence: () => {
        const rows = workings();
        const where = `near the band within ${formatDistance(figures.receiverRadiusKm)}`;
        if (nearbyReceivers.all.length === 0) return `The register has no receiver ${where}.`;
        const found = `The register has ${counted(nearbyReceivers.all.length, 'receiver')} ${where}`;
        if (!rows[0]) return `${found}. No product hits a receiver.`;
        return `${found}, hit by ${counted(rows.length, 'product')}. The strongest: ${describeLevel(rows[0])}.`;
      },
      workings,
    };
  },
});

function levelsOf(
  transmitter: Radiator,
  { order, other, proposalIsA, receiver }: Hit,
  figures: IntermodulationCriteria,
  measureKm: typeof distanceKm,
): Levels | undefined {
  const otherEirp = eirpOf(other);
  const otherPosition = positionOf(other);
  if (!otherEirp || !otherPosition) return undefined;
  const { frequencyHz: receiverHz, site } = receiver.station;
  const own = {
    frequencyHz: transmitter.frequencyHz,
    eirpDbm: toDbm(transmitter.eirp.power),
    distanceKm: receiver.distanceKm,
  };
  const theirs = {
    frequencyHz: other.frequencyHz,
    eirpDbm: toDbm(otherEirp),
    distanceKm: measureKm(otherPosition, site.position),
  };
  const aDbm = arrivingDbm(proposalIsA ? own : theirs, receiverHz, figures);
  const bDbm = arrivingDbm(proposalIsA ? theirs : own, receiverHz, figures);
  const levelDbm = productDbm(order, aDbm, bDbm, figures);
  return {
    aDbm,
    bDbm,
    productDbm: levelDbm,
    sensitivityDbm: figures.sensitivityDbm,
    marginDb: figures.sensitivityDbm - levelDbm,
  };
}

function describeLevel(working: IntermodulationWorking): string {
  const { levels, other } = working;
  const assumed =
    other.kind === 'registered' && other.eirpBasis === 'assumed' ? ", with the other's EIRP assumed to be 83 W" : '';
  const level =
    levels &&
    `at ${decimal(levels.productDbm, 2)} dBm against a sensitivity of ${decimal(levels.sensitivityDbm, 2)} dBm`;
  return `${describeHit(working)}; ${level} it ${describeMargin(working)}${assumed}`;
}

function highestPassingEirp(
  transmitter: Radiator,
  faults: Faults,
  rows: readonly IntermodulationWorking[],
  setting: Setting,
): Remedy[] {
  const receivers = new Set(faults.map(({ party }) => party?.station));
  const withPending = faults.some(({ working }) => working?.kind === 'intermodulation' && isPending(working.other));
  const changeDb = rows
    .filter(({ receiver, other }) => receivers.has(receiver) && (withPending || !isPending(other)))
    .map(({ order, proposalIsA, levels }) => (levels?.marginDb ?? 0) / coefficients(order)[proposalIsA ? 0 : 1])
    .reduce((least, each) => Math.min(least, each), 0);
  // A product that only just reaches the sensitivity still fails.
  const highest = dbm(toDbm(transmitter.eirp.power) + changeDb - 1e-6);
  if (toDbm(highest) < 0) return [];
  const limit = powerLimitOf(transmitter, setting.register)?.limit;
  const target = limit && exceeds(highest, limit) ? limit : roundedDown(highest, transmitter.entry.eirp?.unit ?? 'W');
  return [lowerEirpTo(target, transmitter.entry, transmitter.eirp, 'the highest that clears the intermodulation')];
}
