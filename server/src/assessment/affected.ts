// Whom a transmitter bears on, for the record and for the letters that follow it.
import { nearestFirst, type Other, type Party } from '../rules/environment/party';
import { severityOf, type Fault } from '../rules/rule';
import type { TransmitterAssessment } from './assessment';

/**
 * - `conflict`: it is in an error or a warning that stands.
 * - `departure`: it is in a finding that the engineer has accepted.
 * - `displaced`: a secondary interior service that may be asked to move.
 * - `stranded`: the applicant's own supplementary, left with no main.
 * - `existing`: the assignment bears on it as registered, and continues unchanged.
 */
const EFFECTS = ['stranded', 'conflict', 'departure', 'displaced', 'existing'] as const;
export type Effect = (typeof EFFECTS)[number];

export interface Affected {
  readonly party: Party;
  /** The gravest, if it is affected in several ways. */
  readonly how: Effect;
  readonly rules: readonly string[];
}

/** Each station once, nearest first. */
export function affectedBy({ proposal, results }: TransmitterAssessment): Affected[] {
  const affected = new Map<Other, Affected>();
  for (const { rule, faults } of results) {
    for (const fault of faults) {
      const { party } = fault;
      const effect = party && effectOf(rule.id, fault, proposal.unchanged);
      if (!party || !effect) continue;
      const known = affected.get(party.station);
      const how = known && EFFECTS.indexOf(known.how) < EFFECTS.indexOf(effect) ? known.how : effect;
      affected.set(party.station, { party, how, rules: [...new Set([...(known?.rules ?? []), rule.id])] });
    }
  }
  return [...affected.values()].sort((a, b) => nearestFirst(a.party, b.party));
}

function effectOf(rule: string, fault: Fault, unchanged: boolean): Effect | undefined {
  if (rule === 'stranded-supplementary') return 'stranded';
  if (severityOf(fault) !== 'info') return 'conflict';
  if (rule === 'displaces-interior') return unchanged ? 'existing' : 'displaced';
  if (fault.softened?.by === 'acceptance') return 'departure';
  return fault.softened?.by === 'unchanged' ? 'existing' : undefined;
}
