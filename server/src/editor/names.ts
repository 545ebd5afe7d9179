// A transmitter's name, and the supplementaries that refer to it. None of this needs the register.
import type { ApplicationDocument } from '../application/document';
import { parseName } from '../application/values/text';
import { editsFor } from '../dialect/edits';
import { problem, quoted, type Parsed } from '../dialect/parsed';
import type { Path, Span, TextEdit } from '../dialect/source';
import { Identity } from '../rules/environment/identity';
import { resolve } from '../rules/environment/resolve';
import { transmitterIndexOf } from './transmitters';

export interface NamedTransmitter {
  readonly index: number;
  readonly name: string;
  /** The name or reference that was asked about. */
  readonly asked: Span;
  readonly declaration: Path;
  /** Those that use its licence number are references too, but a new name leaves them alone. */
  readonly references: readonly { readonly path: Path; readonly byName: boolean }[];
}

/** The transmitter whose `name` is at the offset, or that the `main` there refers to. */
export function namedAt(document: ApplicationDocument, offset: number): NamedTransmitter | undefined {
  const location = document.locate(offset);
  const at = location?.on === 'value' && location.path.length === 3 ? transmitterIndexOf(location.path) : undefined;
  const key = location?.path[2];
  if (!location || at === undefined || (key !== 'name' && key !== 'main')) return undefined;
  const { applicant, transmitters } = document.application;
  const { proposals } = resolve(transmitters, { applicant: new Identity(applicant, undefined), register: undefined });
  const named = key === 'name' ? proposals[at] : proposals[at]?.main;
  const name = named?.entry.name;
  if (!named || name === undefined) return undefined;
  const index = proposals.indexOf(named);
  const references = proposals.flatMap(({ main, entry }, other) =>
    main === named ? { path: ['transmitters', other, 'main'], byName: isSameName(entry.main, name) } : [],
  );
  return { index, name, asked: location.span, declaration: ['transmitters', index, 'name'], references };
}

export function renameEdits(document: ApplicationDocument, named: NamedTransmitter, typed: string): Parsed<TextEdit[]> {
  if (typed.trim() === '') return problem('A transmitter needs a name');
  const parsed = parseName(typed);
  if (!('value' in parsed)) return parsed;
  const to = parsed.value;
  if (document.application.transmitters.some(({ name }, index) => index !== named.index && isSameName(name, to)))
    return problem(`Another transmitter is already named ${quoted(to)}`);
  const paths = [named.declaration, ...named.references.flatMap(({ path, byName }) => (byName ? [path] : []))];
  const edits = editsFor(
    document,
    paths.map((set) => ({ set, to })),
  );
  return edits ? { value: edits } : problem('The name cannot be changed safely until the YAML around it is mended');
}

function isSameName(a: string | undefined, b: string): boolean {
  return a?.toLowerCase() === b.toLowerCase();
}
