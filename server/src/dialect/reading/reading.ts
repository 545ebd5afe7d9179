import type { FormFault, FormRule, Span, TextFix } from '../source';
import type { Alias } from '../syntax/tree';
import type { Place } from './place';

/** A text and the places in it: all that is needed to edit it. */
export interface Source {
  readonly text: string;
  readonly root: Place;
  readonly aliases: readonly Alias[];
}

export interface Reading extends Source {
  /** Records a fault, once, however many aliases lead to it. */
  report(rule: FormRule, place: Place, span: Span, message: string, fixes?: () => readonly TextFix[]): void;
  isReported(span: Span): boolean;
  /** In the order of the text. */
  faults(): FormFault[];
}
