import { FILE_LIMITS, LimitExceeded } from '../limits';
import { linkAliases } from './anchors';
import { BlockParser } from './blocks';
import { isGroup } from './groups';
import { linesOf } from './lines';
import { withoutPastes } from './pasted';
import { oddIndentFaults, syntaxFault, type SyntaxFault } from './syntax-faults';
import { firstLineOf } from './text-layout';
import { plainScalar, type Alias, type Node } from './tree';

export interface Syntax {
  /** An empty scalar for a file with nothing in it, and broken for one that is past a limit. */
  readonly root: Node;
  /** Those that have an anchor, in the file's order. */
  readonly aliases: readonly Alias[];
  readonly faults: readonly SyntaxFault[];
}

/** A file of which nothing is read. */
export function refused(fault: SyntaxFault): Syntax {
  return { root: { kind: 'broken', start: 0, end: 0 }, aliases: [], faults: [fault] };
}

/** Throws `LimitExceeded`, and nothing else. */
export function parseSyntax(text: string, isTopKey: (key: string) => boolean): Syntax {
  checkSize(text);
  const nul = text.indexOf('\0');
  if (nul >= 0) {
    const message = 'The file holds a NUL character, so it is not text or was opened in the wrong encoding; try UTF-16';
    return refused(syntaxFault(message, { start: nul, end: nul + 1 }));
  }
  const { source, faults: pastes } = withoutPastes(withPlainSpaces(text));
  const { lines, secondDocument } = linesOf(source);
  const parser = new BlockParser(source);
  const root = isGroup(lines) ? parser.top(lines, isTopKey) : plainScalar('', 0);
  const aliases = linkAliases(root, parser.faults);
  // A bullet's fix adds the space after it too.
  const pasted = new Set(pastes.map(({ span }) => span.start));
  const faults = [
    ...pastes,
    ...parser.faults.filter(({ span }) => !pasted.has(span.start)),
    ...oddIndentFaults(lines, parser.structural),
  ];
  if (secondDocument) {
    faults.push(
      syntaxFault('This starts a second document, which was not checked; give it a file of its own', secondDocument),
    );
  }
  return { root, aliases, faults };
}

/**
 * The `yaml` package does not end a line at a lone CR, and takes the non-breaking spaces of pasted text as part of a
 * value. One before a # is left, or it would turn the rest of a name into a comment. The copy has the same length.
 */
function withPlainSpaces(text: string): string {
  const broken = text.replace(/\r(?!\n)/g, '\n');
  if (!/[^\S \t\r\n]/.test(text)) return broken;
  return broken
    .replace(/(?<![^\n])[^\S\r\n]+(?=[#\r\n]|$)/g, (blank) => ' '.repeat(blank.length))
    .replace(/[\u00a0\u2007\u202f](?!#)/g, ' ');
}

function checkSize(text: string): void {
  const span = firstLineOf(text, { start: 0, end: 80 });
  if (text.length > FILE_LIMITS.characters) throw new LimitExceeded('characters', span);
  for (const [limit, mark] of [
    ['lines', /^|(?<=\n|\r(?!\n))(?!$)/g],
    ['punctuation', /[,[\]{}"'&!]/g],
  ] as const) {
    if (text.length < FILE_LIMITS[limit]) continue;
    let count = 0;
    for (const matches = text.matchAll(mark); !matches.next().done;) {
      if (++count > FILE_LIMITS[limit]) throw new LimitExceeded(limit, span);
    }
  }
}
