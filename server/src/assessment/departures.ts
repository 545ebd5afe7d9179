// `accept`: departures from the RALI that the engineer takes responsibility for.
import { closest } from 'fastest-levenshtein';
import type { Acceptance } from '../application/model';
import { identifierKey } from '../register/identifiers';
import { isAcceptable, ruleById, RULES } from '../rules/catalogue';
import type { Party } from '../rules/environment/party';
import type { Proposal } from '../rules/environment/proposal';
import { acceptWithoutReason, unusedAccept } from '../rules/notices';
import type { Fault, Remedy, Rule } from '../rules/rule';
import { notice, type UnplacedFinding } from './finding';
import type { RuleResult } from './rule-result';

export function withAcceptance(fault: Fault, rule: Rule, { entry }: Proposal): Fault {
  if (entry.accept.length === 0 || rule.kind === 'form' || fault.softened?.by === 'pending') return fault;
  const acceptances = entry.accept.filter(
    (acceptance) => acceptance.rule === rule.id && acceptance.reason?.trim() && covers(acceptance, fault.party),
  );
  const reason = acceptances[0]?.reason?.trim();
  return reason === undefined ? fault : { ...fault, softened: { by: 'acceptance', to: 'info', reason, acceptances } };
}

function covers({ licences }: Acceptance, party: Party | undefined): boolean {
  if (!party) return true;
  const { station } = party;
  return (
    station.kind === 'registered' &&
    licences.some((licence) => identifierKey(licence) === identifierKey(station.licence))
  );
}

/** The findings about the `accept` list itself. */
export function reviewAcceptances({ entry }: Proposal, results: readonly RuleResult[]): UnplacedFinding[] {
  if (entry.accept.length === 0 || entry.unreadable.some((key) => key.startsWith('accept'))) return [];
  const named = entry.accept.flatMap((acceptance, index) =>
    acceptance.rule ? { acceptance, id: acceptance.rule, index } : [],
  );
  const unreasoned = named
    .filter(({ acceptance }) => !acceptance.reason?.trim())
    .map(({ id, index }) => {
      const message = `Give the reason for accepting ${id}; until then the finding stands`;
      return notice(acceptWithoutReason, 'error', ['accept', index, 'reason'], message);
    });
  const unused = named.flatMap(({ acceptance, id, index }) => {
    const result = results.find(({ rule }) => rule.id === id);
    if (!acceptance.reason?.trim() || result?.lacks || result?.uses(acceptance)) return [];
    const at = ['accept', index, 'rule'];
    const remedies = (): Remedy[] => {
      const meant = closest(id, RULES.map((rule) => rule.id).filter(isAcceptable));
      return ruleById(id) ? [] : [{ title: `Change to "${meant}"`, changes: [{ set: at, to: meant }] }];
    };
    return { ...notice(unusedAccept, 'warning', at, whyUnused(id, acceptance, result)), remedies };
  });
  return [unreasoned, unused].flatMap(merged);
}

function whyUnused(id: string, { licences }: Acceptance, result: RuleResult | undefined): string {
  if (!ruleById(id)) return `This accepts nothing: there is no rule "${id}"`;
  if (!isAcceptable(id)) return `This accepts nothing: ${id} cannot be accepted, and must be mended`;
  if (!result?.findings.some(({ parties }) => parties.length > 0))
    return `This accepts nothing: the transmitter has no ${id} finding`;
  if (licences.length === 0)
    return `This accepts nothing: ${id} is about other stations, so "licence" must name each one accepted`;
  return `This accepts nothing: no station in the ${id} finding is under licence ${licences.join(' or ')}`;
}

/** One finding for each transmitter, rule and severity. */
function merged(findings: readonly UnplacedFinding[]): UnplacedFinding[] {
  const [first] = findings;
  if (!first) return [];
  const message = [...new Set(findings.map((finding) => finding.message))].join('. ');
  return [{ ...first, message, remedies: () => findings.flatMap((finding) => finding.remedies()) }];
}
