// `accept`: departures from the RALI that the engineer takes responsibility for.
import { closest } from 'fastest-levenshtein';
import type { Acceptance } from '../application/model';
import { identifierKey } from '../register/identifiers';
import { isAcceptable, ruleById, RULES } from '../rules/catalogue';
import { acceptWithoutReason, unusedAccept } from '../rules/notices';
import type { Remedy, Rule } from '../rules/rule';
import type { Party } from '../rules/subject/party';
import type { Proposal } from '../rules/subject/proposal';
import type { Standing } from './attempt';
import { notice, type Decided, type Draft } from './draft';
import type { Ruling } from './ruling';

export interface Departure extends Decided {
  readonly acceptances?: readonly Acceptance[];
}

export function withAcceptance(standing: Standing, rule: Rule, { entry }: Proposal): Departure {
  if (entry.accept.length === 0 || rule.kind === 'form' || standing.because === 'pending') return standing;
  const acceptances = entry.accept.filter(
    (acceptance) =>
      acceptance.rule === rule.id && acceptance.reason?.trim() && covers(acceptance, standing.fault.party),
  );
  const reason = acceptances[0]?.reason?.trim();
  return reason === undefined
    ? standing
    : { fault: standing.fault, severity: 'info', acceptedBecause: reason, acceptances };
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
export function reviewAcceptances({ entry }: Proposal, rulings: readonly Ruling[]): Draft[] {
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
    const ruling = rulings.find(({ rule }) => rule.id === id);
    if (!acceptance.reason?.trim() || ruling?.lacks || ruling?.acceptances.includes(acceptance)) return [];
    const at = ['accept', index, 'rule'];
    const remedies = (): Remedy[] => {
      const meant = closest(id, RULES.map((rule) => rule.id).filter(isAcceptable));
      return ruleById(id) ? [] : [{ title: `Change to "${meant}"`, changes: [{ set: at, to: meant }] }];
    };
    return { ...notice(unusedAccept, 'warning', at, whyUnused(id, acceptance, ruling)), remedies };
  });
  return [unreasoned, unused].flatMap(merged);
}

function whyUnused(id: string, { licences }: Acceptance, ruling: Ruling | undefined): string {
  if (!ruleById(id)) return `This accepts nothing: there is no rule "${id}"`;
  if (!isAcceptable(id)) return `This accepts nothing: ${id} cannot be accepted, and must be mended`;
  if (!ruling?.drafts.some(({ parties }) => parties.length > 0))
    return `This accepts nothing: the transmitter has no ${id} finding`;
  if (licences.length === 0)
    return `This accepts nothing: ${id} is about other stations, so "licence" must name each one accepted`;
  return `This accepts nothing: no station in the ${id} finding is under licence ${licences.join(' or ')}`;
}

/** One finding for each transmitter, rule and severity. */
function merged(drafts: readonly Draft[]): Draft[] {
  const [first] = drafts;
  if (!first) return [];
  const message = [...new Set(drafts.map((draft) => draft.message))].join('. ');
  return [{ ...first, message, remedies: () => drafts.flatMap((draft) => draft.remedies()) }];
}
