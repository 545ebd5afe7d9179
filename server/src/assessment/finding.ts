// Gathers a rule's faults into findings, and ties each finding and its fixes to the text.
import type { ApplicationDocument } from '../application/document';
import type { Change } from '../dialect/change';
import { editsFor } from '../dialect/edits';
import type { FormFault, Path, Span, TextFix, Severity } from '../dialect/source';
import { partiesOf, type Party } from '../rules/environment/party';
import type { Check, Fault, Remedy, RuleDescription } from '../rules/rule';
import type { Working } from '../rules/working';
import { groupedBy, messageOf, ofSeverity, reasonsOf } from './wording';

/** There is one for each transmitter, rule and severity, except that each fault of form has its own. */
export interface Finding {
  readonly rule: string;
  readonly severity: Severity;
  /** Empty for a finding about the file and not the RALI. */
  readonly clause: string;
  readonly message: string;
  readonly span: Span;
  readonly transmitterIndex: number | undefined;
  /** The stations harmed or in conflict, all of them, nearest first. For intermodulation, the receivers. */
  readonly parties: readonly Party[];
  /** The rows of arithmetic that it rests on. */
  readonly workings: readonly Working[];
  /** The engineer's reasons, when it is an accepted departure. */
  readonly acceptedBecause: readonly string[];
  /** The rule's own fixes. `fixesFor` adds those that need the channels ranked. */
  readonly fixes: () => readonly TextFix[];
}

/** A finding that points at a key and not yet at a place in the text, so it outlives edits elsewhere in the file. */
export type UnplacedFinding = Omit<Finding, 'span' | 'transmitterIndex' | 'fixes'> &
  Pick<Fault, 'at' | 'inApplication'> & { readonly remedies: () => readonly Remedy[] };

export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info'];

export function findingsOf(rule: RuleDescription, check: Check, faults: readonly Fault[]): UnplacedFinding[] {
  return SEVERITIES.flatMap((severity) => {
    const alike = ofSeverity(severity, faults);
    const [first] = alike;
    if (!first) return [];
    return {
      // Not spread from `notice`, since a finding made that way is slow to place after each edit.
      rule: rule.id,
      clause: rule.clause,
      severity,
      at: first.at,
      message: messageOf(rule, check, alike),
      inApplication: first.inApplication,
      parties: partiesOf(alike),
      workings: alike.flatMap(({ working }) => working ?? []),
      acceptedBecause: reasonsOf(alike),
      remedies: () => groupedBy(alike, ({ remedies }) => remedies).flatMap((some) => some[0].remedies?.(some) ?? []),
    };
  });
}

/** A finding that has no rule's check behind it. */
export function notice(
  { id, clause }: RuleDescription,
  severity: Severity,
  at: Path,
  message: string,
): UnplacedFinding {
  return {
    rule: id,
    clause,
    severity,
    at,
    message,
    parties: [],
    workings: [],
    acceptedBecause: [],
    remedies: () => [],
  };
}

export function placed(
  { rule, severity, clause, message, parties, workings, acceptedBecause, at, inApplication, remedies }: UnplacedFinding,
  document: ApplicationDocument,
  transmitterIndex: number | undefined,
): Finding {
  const root = (inApplication: boolean | undefined): Path =>
    inApplication || transmitterIndex === undefined ? [] : ['transmitters', transmitterIndex];
  return {
    // Named one by one, since every finding is placed after each edit, and a spread is several times slower.
    rule,
    severity,
    clause,
    message,
    parties,
    workings,
    acceptedBecause,
    span: spanOf([...root(inApplication), ...at], document),
    transmitterIndex,
    fixes: () =>
      remedies().flatMap(({ title, changes, inApplication }) => {
        const prefix = root(inApplication);
        return textFix(
          title,
          document,
          changes.map((change) => beneath(prefix, change)),
        );
      }),
  };
}

export function findingOfForm(
  { rule, message, span, path, fixes }: FormFault<string>,
  severity: Severity = 'error',
): Finding {
  const transmitterIndex = path[0] === 'transmitters' && typeof path[1] === 'number' ? path[1] : undefined;
  const none = { parties: [], workings: [], acceptedBecause: [] };
  return { rule, severity, clause: '', message, span, transmitterIndex, ...none, fixes: fixes ?? (() => []) };
}

/** None, if the changes cannot be made safely. */
export function textFix(title: string, document: ApplicationDocument, changes: readonly Change[]): TextFix[] {
  const edits = editsFor(document, changes);
  return edits && edits.length > 0 ? [{ title, edits }] : [];
}

function beneath(prefix: Path, change: Change): Change {
  return 'set' in change
    ? { ...change, set: [...prefix, ...change.set] }
    : { ...change, append: [...prefix, ...change.append] };
}

/** What is said of an absent top-level key goes on `transmitters`, since it is they that are affected. */
function spanOf(path: Path, document: ApplicationDocument): Span {
  return document.spanAt(path.length === 1 && !document.has(path) ? ['transmitters'] : path);
}
