// The findings about an `accept` list itself.
import { closest } from 'fastest-levenshtein';
import type { Acceptance } from '../application/model';
import { ALL_RULES, isAcceptable, ruleById } from '../rules/catalogue';
import { stemOf } from '../rules/environment/licences';
import { acceptWithoutReason, unusedAccept } from '../rules/notices';
import type { Remedy } from '../rules/rule';
import { isAcceptableForFile, licenceToName } from './departures';
import { notice, type UnplacedFinding } from './finding';
import type { RuleResult } from './rule-result';

type Scope = 'transmitter' | 'file';

const ACCEPTABLE: Record<Scope, (id: string) => boolean> = { transmitter: isAcceptable, file: isAcceptableForFile };

export function reviewAcceptances(
  accept: readonly Acceptance[],
  results: readonly RuleResult[],
  scope: Scope,
): UnplacedFinding[] {
  const named = accept.flatMap((acceptance, index) =>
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
    const message = `This accepts nothing: ${whyUnused(id, acceptance, result, scope)}`;
    const remedies = (): Remedy[] =>
      ruleById(id) ? reissued(acceptance, index, result) : [nearestRule(id, index, scope)];
    return { ...notice(unusedAccept, 'warning', ['accept', index, 'rule'], message), remedies };
  });
  return [unreasoned, unused].flatMap(merged);
}

function whyUnused(id: string, { licences }: Acceptance, result: RuleResult | undefined, scope: Scope): string {
  if (!ruleById(id)) return `there is no rule "${id}"`;
  if (!ACCEPTABLE[scope](id)) {
    if (isAcceptable(id)) return `${id} is about one transmitter, so accept it there`;
    if (isAcceptableForFile(id)) return `${id} is about the whole application, so accept it at the top of the file`;
    return `${id} cannot be accepted, and must be mended`;
  }
  if (!result?.findings.some(({ parties }) => parties.length > 0))
    return `the ${scope === 'file' ? 'application' : scope} has no ${id} finding`;
  if (licences.length === 0) return `${id} is about other stations, so "licence" must name each one accepted`;
  return `no station in the ${id} finding is under licence ${licences.join(' or ')}`;
}

function nearestRule(id: string, index: number, scope: Scope): Remedy {
  const meant = closest(id, ALL_RULES.map((rule) => rule.id).filter(ACCEPTABLE[scope]));
  return { title: `Change to "${meant}"`, changes: [{ set: ['accept', index, 'rule'], to: meant }] };
}

/** A licence that is renewed or varied gets a new suffix, and may have moved, so the engineer must look again. */
function reissued({ licences }: Acceptance, index: number, result: RuleResult | undefined): Remedy[] {
  const current = result?.faults.flatMap((fault) => licenceToName(fault) ?? []) ?? [];
  const changed = licences.flatMap((typed, at) => {
    const to = current.find((number) => stemOf(number) === stemOf(typed));
    return to ? { set: ['accept', index, 'licence', ...(licences.length > 1 ? [at] : [])], to } : [];
  });
  const title = `Accept the licence as it is now issued: ${changed.map(({ to }) => to).join(', ')}`;
  return changed.length > 0 ? [{ title, changes: changed }] : [];
}

/** One finding for each transmitter, rule and severity. */
function merged(findings: readonly UnplacedFinding[]): UnplacedFinding[] {
  const [first] = findings;
  if (!first) return [];
  const message = [...new Set(findings.map((finding) => finding.message))].join('. ');
  return [{ ...first, message, remedies: () => findings.flatMap((finding) => finding.remedies()) }];
}
