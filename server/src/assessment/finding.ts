// Ties a finding, and its fixes, to the text.
import type { Change } from '../application/change';
import type { ApplicationDocument } from '../application/document';
import { editsFor } from '../application/edits';
import type { FormFault, Path, Span, TextFix } from '../application/source';
import type { Finding } from './assessment';
import type { Draft } from './draft';

export function findingOfDraft(
  draft: Draft,
  document: ApplicationDocument,
  transmitterIndex: number | undefined,
): Finding {
  const { rule, severity, message, parties, workings, acceptedBecause } = draft;
  const root = (inApplication: boolean | undefined): Path =>
    inApplication || transmitterIndex === undefined ? [] : ['transmitters', transmitterIndex];
  return {
    rule: rule.id,
    severity,
    clause: rule.clause,
    message,
    span: spanOf([...root(draft.inApplication), ...draft.at], document),
    transmitterIndex,
    parties,
    workings,
    acceptedBecause,
    fixes: () =>
      draft.remedies().flatMap(({ title, changes, inApplication }) => {
        const prefix = root(inApplication);
        return textFix(
          title,
          document,
          changes.map((change) => beneath(prefix, change)),
        );
      }),
  };
}

export function findingOfForm({ rule, message, span, path, fixes }: FormFault): Finding {
  const transmitterIndex = path[0] === 'transmitters' && typeof path[1] === 'number' ? path[1] : undefined;
  const none = { parties: [], workings: [], acceptedBecause: [] };
  return { rule, severity: 'error', clause: '', message, span, transmitterIndex, ...none, fixes: fixes ?? (() => []) };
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
