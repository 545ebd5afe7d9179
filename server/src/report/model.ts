// The coordination report, as every format prints it. It is plain data, and all of its text is unescaped.
import type { Tone } from '../drawing/scene';

export interface Report {
  readonly title: string;
  /** The application's title, or else its applicant. */
  readonly subject: string;
  /** The job's number, which is on every page. */
  readonly reference: string | undefined;
  /** A warning that must be on every page. */
  readonly stamp: string | undefined;
  /** The ACMA's credit line, when its data was used. */
  readonly credit: string | undefined;
  /** The tool and its version. */
  readonly maker: string;
  /** The first page. */
  readonly summary: readonly Block[];
  readonly sections: readonly Section[];
}

export interface Section {
  /** Unique, and safe as a link's target. */
  readonly id: string;
  readonly title: string;
  readonly startsPage?: boolean;
  /** Left out of the contents, since the table of assignments leads to it. */
  readonly unlisted?: boolean;
  readonly blocks: readonly Block[];
}

export type Block = Paragraph | Callout | Facts | Table | Figure | Signature;

export interface Paragraph {
  readonly kind: 'paragraph';
  readonly title?: string;
  readonly text: string;
  /** Set like a table's note. */
  readonly minor?: boolean;
}

export interface Callout {
  readonly kind: 'callout';
  readonly tone: Tone;
  readonly title?: string;
  readonly text: string;
}

interface Foldable {
  /** On a screen it is detail, which opens from its title. It is always printed. */
  readonly folded?: boolean;
}

export interface Facts extends Foldable {
  readonly kind: 'facts';
  readonly title?: string;
  readonly rows: readonly Fact[];
}

/** Each value starts a line. */
export type Fact = readonly [label: string, ...values: Cell[]];

export interface Table extends Foldable {
  readonly kind: 'table';
  readonly title: string;
  /** A column's share is its width, relative to the others. */
  readonly columns: readonly (readonly [heading: string, share: number])[];
  readonly rows: readonly (readonly Cell[])[];
  /** How to read it, and which rows are left out. */
  readonly note?: string;
  /** Set in smaller type, since it has many rows. */
  readonly dense?: boolean;
}

/** In the units of its SVG. Every format fits that to the width of the page. */
export const FIGURE_WIDTH = 680;

export interface Figure extends Foldable {
  readonly kind: 'figure';
  readonly title: string;
  /** Markup, with its text escaped already. */
  readonly svg: string;
  readonly caption: string;
}

export interface Signature {
  readonly kind: 'signature';
  readonly statement: string;
  /** A value that the file gives is filled in. */
  readonly fields: readonly (readonly [label: string, value?: string])[];
}

export type Cell = string | RichCell;

export interface RichCell {
  readonly text: string;
  /** Lesser lines beneath the text. */
  readonly details?: readonly string[];
  /** It only adds emphasis: the text must say the same. */
  readonly tone?: Tone;
  /** The id of the section that it leads to. */
  readonly link?: string;
  /** The id of a section that says more. Its page follows the text, or else a link. */
  readonly see?: string;
}

export function richCell(cell: Cell): RichCell {
  return typeof cell === 'string' ? { text: cell } : cell;
}
