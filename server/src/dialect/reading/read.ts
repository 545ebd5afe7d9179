// Reads a text against a declared format.
import { canonicalKey, type MapField } from '../field';
import { FILE_LIMITS, LimitExceeded } from '../limits';
import { quoted } from '../parsed';
import type { FormFault, Span } from '../source';
import { parseSyntax, refused, type Syntax } from '../syntax/parse';
import { syntaxFault, type SyntaxFault } from '../syntax/syntax-faults';
import { resolved, spanOf } from '../syntax/tree';
import { FORMAT_VERSION, isLaterVersion } from '../version';
import { newPlace, pathOf } from './place';
import type { Reading } from './reading';
import { placeAround } from './spans';
import { readPlace } from './walk';

/** Never throws. */
export function readSource(text: string, field: MapField): Reading {
  try {
    const isTopKey = (key: string): boolean => canonicalKey(field, key) !== undefined;
    return readSyntax(text, field, laterFormat(text) ?? withKnownFormat(parseSyntax(text, isTopKey)));
  } catch (error) {
    return readSyntax(text, field, refused(faultFor(error)));
  }
}

function faultFor(error: unknown): SyntaxFault {
  if (error instanceof LimitExceeded) return { rule: 'limit-exceeded', message: error.message, span: error.span };
  // A defect of ours must show as an error, and never as a clean file.
  const cause = quoted(error instanceof Error ? error.message : String(error));
  return syntaxFault(`The reader failed with ${cause}, so nothing in the file was checked`, { start: 0, end: 0 });
}

function readSyntax(text: string, field: MapField, syntax: Syntax): Reading {
  const root = newPlace(field, syntax.root, resolved(syntax.root));
  const faults: FormFault[] = [];
  // A line with a syntax error gets no second fault for its key.
  const reported = new Set(syntax.faults.map(({ span }) => span.start));
  const seen = new Set<string>();
  let faultsLeft: number = FILE_LIMITS.faults;
  const reading: Reading = {
    text,
    root,
    aliases: syntax.aliases,
    report(rule, place, span, message, fixes) {
      const identity = `${span.start} ${message}`;
      if (seen.has(identity)) return;
      seen.add(identity);
      if (--faultsLeft < 0) throw new LimitExceeded('faults', spanOf(faults[0]?.span ?? span));
      if (rule !== 'missing-key') reported.add(span.start);
      faults.push({ rule, message, span: spanOf(span), path: pathOf(place), ...(fixes && { fixes }) });
    },
    isReported: ({ start }) => reported.has(start),
    faults() {
      const placed = syntax.faults.map((fault) => ({ ...fault, path: pathOf(placeAround(root, fault.span.end)) }));
      return [...placed, ...faults].sort((a, b) => a.span.start - b.span.start);
    },
  };
  readPlace(root, reading);
  // The caller's own checks are few for each item, and nothing would catch a refusal.
  faultsLeft = Infinity;
  return reading;
}

/** A later format need not be YAML that this version can parse, so its usual spelling is looked for first. */
function laterFormat(text: string): Syntax | undefined {
  const match = /^\ufeff?format: +([\d.]+)/m.exec(text.slice(0, FILE_LIMITS.characters));
  const [whole = '', version = ''] = match ?? [];
  const end = (match?.index ?? 0) + whole.length;
  return isLaterVersion(version) ? refuseFormat(version, { start: end - version.length, end }) : undefined;
}

function withKnownFormat(syntax: Syntax): Syntax {
  if (syntax.root.kind !== 'map') return syntax;
  const value = syntax.root.entries.find(({ key }) => key.text.toLowerCase() === 'format')?.value;
  return value?.kind === 'scalar' && isLaterVersion(value.text) ? refuseFormat(value.text, spanOf(value)) : syntax;
}

function refuseFormat(version: string, span: Span): Syntax {
  const message = `This file is in format ${quoted(version)}, and this version reads up to format ${FORMAT_VERSION}; update the extension`;
  return refused({ rule: 'unsupported-format', message, span });
}
