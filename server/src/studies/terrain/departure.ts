// What the terrain says of two stations that are nearer than the RALI allows.
import type { TransmitterAssessment } from '../../assessment/assessment';
import { ASSIGNMENT_MODEL, CHANNEL_WIDTH_HZ, REUSE_DISTANCE_KM, SERVICE_AREA_KM } from '../../radio/figures';
import { formatDistance } from '../../radio/format';
import { destination, distanceKm } from '../../radio/geodesy';
import { assumptionsAbout, emitterOf, type Emitter } from '../../rules/environment/emitter';
import { describeHolder, holderName, type Other } from '../../rules/environment/party';
import { SPACING_RULES } from '../../rules/exterior/spacing-rules';
import { basisOf } from './basis';
import { studyPath } from './path';
import type { CoveragePlan } from './plan';
import { planeAbout } from './plane';
import type { DepartureEvidence, Harm } from './results';
import { eachCell, Signal } from './signal';
import { serviceSweep, towards, type Assumptions, type Survey } from './survey';
import { runSmoothSweep, type Sweep } from './sweep';
import { formatHarm } from './wording';

export interface Departure {
  readonly index: number;
  readonly rule: string;
  readonly own: Emitter;
  readonly other: Emitter;
  readonly station: Other;
  readonly reason: string | null;
}

/** One for each station under the reuse distance that such a rule finds against the transmitter, nearest first. */
export function departuresOf(
  { index, proposal, results }: TransmitterAssessment,
  settings: CoveragePlan['settings'],
): Departure[] {
  const own = emitterOf(proposal, settings);
  if (typeof own === 'string') return [];
  const departures = results.flatMap(({ rule, faults }) =>
    (SPACING_RULES.includes(rule.id) ? faults : []).flatMap(({ party, softened }): Departure[] => {
      if (!party || (party.distanceKm ?? Infinity) >= REUSE_DISTANCE_KM) return [];
      const { station } = party;
      const other = emitterOf(station, settings);
      const reason = softened?.by === 'acceptance' ? softened.reason : null;
      return typeof other === 'string' ? [] : [{ index, rule: rule.id, own, other, station, reason }];
    }),
  );
  const apartKm = ({ other }: Departure): number => distanceKm(own.position, other.position);
  // A licence often lists one transmitter twice.
  const distinct = new Map(departures.map((each) => [JSON.stringify([each.rule, each.other]), each]));
  return [...distinct.values()].sort((a, b) => apartKm(a) - apartKm(b));
}

export function sweepsOf({ own, other }: Pick<Departure, 'own' | 'other'>, settings: Assumptions): Sweep[] {
  return [...sweepsAgainst(other, own, settings), ...sweepsAgainst(own, other, settings)];
}

export async function evidenceFor(
  { index, rule, own, other, station, reason }: Departure,
  settings: Assumptions,
  survey: Survey,
): Promise<DepartureEvidence> {
  const [to, from, path] = await Promise.all([
    harmTo(other, own, settings, survey),
    harmTo(own, other, settings, survey),
    studyPath(own, { ...other, isPager: false }, settings, survey),
  ]);
  const missingTiles = [...new Set([to, from, path].flatMap((part) => part.missingTiles))].sort();
  const ways = [to.harm, from.harm] as const;
  const holder = holderName(station);
  return {
    index,
    rule,
    licence: station.kind === 'registered' ? station.licence : null,
    title: `${own.name} and ${describeHolder(station)}, ${formatDistance(path.distanceKm)} apart`,
    reason,
    ways,
    summary: [
      describeHarm(ways[0], holder, own.name),
      describeHarm(ways[1], own.name, holder),
      'This is an estimate, and does not clear the finding.',
    ].join(' '),
    path,
    basis: basisOf('departure', settings, survey.fictional),
    missingTiles,
    notes: [...survey.explain(missingTiles), ...assumptionsAbout([own, other])],
  };
}

function sweepsAgainst(victim: Emitter, interferer: Emitter, settings: Assumptions): [wanted: Sweep, unwanted: Sweep] {
  const unwanted: Sweep = { ...serviceSweep(interferer, 0, settings), purpose: 'interference' };
  return [serviceSweep(victim, SERVICE_AREA_KM, settings), towards(unwanted, victim.position, SERVICE_AREA_KM)];
}

async function harmTo(
  victim: Emitter,
  interferer: Emitter,
  settings: Assumptions,
  survey: Survey,
): Promise<{ harm: Harm; missingTiles: string[] }> {
  const [wanted, unwanted] = sweepsAgainst(victim, interferer, settings);
  const signals = await Promise.all([Signal.of(victim, wanted, survey), Signal.of(interferer, unwanted, survey)]);
  const percent = harmedPercent(...signals);

  await survey.pause();
  const spaced = { ...interferer, position: destination(victim.position, 0, REUSE_DISTANCE_KM) };
  const [, spacedSweep] = sweepsAgainst(victim, spaced, settings);
  const referencePercent = harmedPercent(
    new Signal(victim, wanted, runSmoothSweep(wanted)),
    new Signal(spaced, spacedSweep, runSmoothSweep(spacedSweep)),
  );
  const isKnown = !Number.isNaN(percent);
  return {
    harm: {
      victim: victim.name,
      interferer: interferer.name,
      harmedPercent: isKnown ? percent : null,
      referencePercent,
    },
    missingTiles: isKnown ? [] : signals.flatMap((signal) => signal.lacking()),
  };
}

/** NaN if missing terrain could change it. */
function harmedPercent(wanted: Signal, unwanted: Signal): number {
  const [victim, interferer] = [wanted.emitter, unwanted.emitter];
  const isAdjacent = Math.abs(victim.frequencyHz - interferer.frequencyHz) >= CHANNEL_WIDTH_HZ;
  const isolationDb = isAdjacent ? ASSIGNMENT_MODEL.adjacentChannelIsolationDb : 0;
  // Each margin is above its own threshold, and the ratio is of field strengths.
  const neededDb = ASSIGNMENT_MODEL.protectionRatioDb - isolationDb + interferer.thresholdDbuVm - victim.thresholdDbuVm;
  const unwantedAt = unwanted.seenFrom(planeAbout(victim.position));
  let [servedKm2, harmedKm2] = [0, 0];
  eachCell(0, SERVICE_AREA_KM, (radial, point, east, north, areaKm2) => {
    const margin = wanted.marginOn(radial, point);
    if (margin < 0) return;
    const lead = margin - unwantedAt(east, north);
    servedKm2 += Number.isNaN(lead) ? NaN : areaKm2;
    if (lead < neededDb) harmedKm2 += areaKm2;
  });
  return (100 * harmedKm2) / servedKm2;
}

function describeHarm(harm: Harm, victim: string, interferer: string): string {
  if (harm.harmedPercent === null)
    return `The harm from ${interferer} to ${victim} was not checked, since terrain is missing.`;
  const [found, reference] = formatHarm(harm);
  const unequal = harm.harmedPercent > harm.referencePercent ? 'more than' : 'less than';
  return (
    `${interferer} harms ${found} of the area that ${victim} serves: ${found === reference ? 'the same as' : unequal} ` +
    `the ${reference} at ${REUSE_DISTANCE_KM} km over smooth earth.`
  );
}
