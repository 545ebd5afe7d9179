// Places in a file's text, and the faults and edits that refer to them.

/** Offsets in UTF-16 code units, as LSP counts; the end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Canonical keys and list indexes from the top of the file, such as `['transmitters', 0, 'antenna', 'gain']`. */
export type Path = readonly (string | number)[];

export type Severity = 'error' | 'warning' | 'info';

export interface TextEdit {
  readonly span: Span;
  readonly text: string;
}

export interface TextFix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

export type FormRule =
  | 'yaml-syntax'
  | 'unsupported-format'
  | 'limit-exceeded'
  | 'unknown-key'
  | 'duplicate-key'
  | 'missing-key'
  | 'invalid-value'
  | 'duplicate-name';

/** A fault in the file's form, which cannot be accepted. That of a `FormRule` is always an error. */
export interface FormFault<Rule extends string = FormRule> {
  readonly rule: Rule;
  readonly message: string;
  readonly span: Span;
  /** The nearest known value or map that holds the fault. */
  readonly path: Path;
  /** Worked out on demand, since most faults are gone by the next keystroke. */
  readonly fixes?: () => readonly TextFix[];
}
