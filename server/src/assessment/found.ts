// Comparing a fault with the figures that the engineer saw on accepting it.
import {
  formatMeasure,
  isWorseThan,
  kindOf,
  tooGreat,
  tooNear,
  tooStrong,
  worseBy,
  type Measure,
  type Seen,
} from '../radio/measure';
import type { Proposal } from '../rules/environment/proposal';
import type { Fault } from '../rules/rule';

/** The figures that say how bad a fault is. */
export function measuresOf({ found, working, party }: Fault): readonly Measure[] {
  if (found) return found;
  if (working?.kind === 'intermodulation' && working.levels) return [tooGreat('margin', -working.levels.marginDb)];
  return party?.distanceKm === undefined ? [] : [tooNear(party.distanceKm)];
}

/** Which of an acceptance's licences, or of a rule's faulty values, a fault is. */
export interface Turn {
  readonly index: number;
  readonly of: number;
}

/** Why the figures no longer cover the fault, if they do not. One that cannot be compared covers nothing. */
export function whyLapsed(
  found: readonly Seen[],
  fault: Fault,
  turn: Turn,
  proposal: Proposal | undefined,
): string | undefined {
  const measures = [...measuresOf(fault), ...alsoComparable(fault, proposal)];
  for (const kind of new Set(found.map(kindOf))) {
    const alike = found.filter((each) => kindOf(each) === kind);
    const seen = alike.length === 1 ? alike[0] : alike.length === turn.of ? alike[turn.index] : undefined;
    if (!seen) return `"found" must give one figure for all that it accepts, or one for each`;
    const measure = measures.find((each) => kindOf(each) === kind);
    if (!measure) return `it was given for ${seen.text}, and this finding has no such figure`;
    if (isWorseThan(measure, seen)) return `it was given for ${seen.text}, and this is now ${formatMeasure(measure)}`;
  }
  return undefined;
}

/** An engineer may tie any departure to the transmitter's EIRP, and to the station's distance or else the height. */
function alsoComparable({ party }: Fault, proposal: Proposal | undefined): Measure[] {
  const heightM = party ? undefined : proposal?.entry.antenna.heightM;
  return [
    ...(party?.distanceKm === undefined ? [] : [tooNear(party.distanceKm)]),
    ...(heightM === undefined ? [] : [tooGreat('height', heightM)]),
    ...(proposal?.eirp ? [tooStrong(proposal.eirp.power)] : []),
  ];
}

/** What `found` should say of these groups of faults: for each kind, the worst of each group, or one if they agree. */
export function figuresFor(groups: readonly (readonly Fault[])[]): string[] {
  const measures = groups.map((faults) => faults.flatMap(measuresOf));
  return [...new Set(measures.flat().map(kindOf))].flatMap((kind) => {
    const isOfKind = (measure: Measure): boolean => kindOf(measure) === kind;
    if (!groups.flat().every((fault) => measuresOf(fault).some(isOfKind))) return [];
    const texts = measures.map((some) => formatMeasure(some.filter(isOfKind).reduce(worseOf)));
    return new Set(texts).size === 1 ? texts.slice(0, 1) : texts;
  });
}

function worseOf(a: Measure, b: Measure): Measure {
  return worseBy(a, b.value, a.value) > 0 ? b : a;
}
