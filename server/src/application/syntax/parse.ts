import { FILE_LIMITS, LimitExceeded } from '../limits';
import { linkAliases } from './anchors';
import { BlockParser } from './blocks';
import { isGroup } from './groups';
import { linesOf } from './lines';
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

export function parseSyntax(text: string, isTopKey: (key: string) => boolean): Syntax {
  try {
    return parseWithinLimits(text, isTopKey);
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    return refused({ rule: 'limit-exceeded', message: error.message, span: error.span });
  }
}

/** A file of which nothing is read. */
export function refused(fault: SyntaxFault): Syntax {
  return { root: { kind: 'broken', start: 0, end: 0 }, aliases: [], faults: [fault] };
}

function parseWithinLimits(text: string, isTopKey: (key: string) => boolean): Syntax {
  if (text.length > FILE_LIMITS.characters)
    throw new LimitExceeded('characters', firstLineOf(text, { start: 0, end: 80 }));
  const nul = text.indexOf('\0');
  if (nul >= 0) {
    const message = 'The file holds a NUL character, so it is not text or was opened in the wrong encoding; try UTF-16';
    return refused(syntaxFault(message, { start: nul, end: nul + 1 }));
  }
  // The `yaml` package does not end a line at a lone CR. The copy has the same length, so its offsets hold.
  const source = text.replace(/\r(?!\n)/g, '\n');
  const { lines, secondDocument } = linesOf(source);
  const parser = new BlockParser(source);
  const root = isGroup(lines) ? parser.top(lines, isTopKey) : plainScalar('', 0);
  const aliases = linkAliases(root, parser.faults);
  const faults = [...parser.faults, ...oddIndentFaults(lines, parser.structural)];
  if (secondDocument) {
    faults.push(
      syntaxFault('This starts a second document, which was not checked; give it a file of its own', secondDocument),
    );
  }
  return { root, aliases, faults };
}
