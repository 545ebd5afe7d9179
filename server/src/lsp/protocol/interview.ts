import type { TextEdit } from 'vscode-languageserver-types';
import type { Answers, Question } from '../../editor/interview/question';

export type { Answer, Answers, Choice, Question } from '../../editor/interview/question';

/** Gives a `NextStep`. It changes nothing, can be cancelled, and fails with a message for the user. */
export const NEXT_QUESTION = 'pagingLicence/nextQuestion';

export interface NextQuestionParams {
  /** The open application that gains a transmitter. Without it, the answers make a new one. */
  readonly uri?: string;
  /** The folder that a new application is for, whose settings name its register. */
  readonly folderUri?: string;
  readonly answers: Answers;
  /** What is in the box of the first question that has no answer. */
  readonly typed: string;
}

export type NextStep = { readonly question: Question } | { readonly result: Drafted };

export interface Drafted {
  /** The whole application. */
  readonly text: string;
  /** Of the transmitter that was added; or, for a network, of the applicant. */
  readonly name: string;
  /** The line at which the last transmitter starts, counted from 0. */
  readonly line: number;
  /** For an open application. */
  readonly change?: { readonly version: number; readonly edits: readonly TextEdit[] };
  readonly verdict: 'fail' | 'incomplete' | 'review' | 'pass';
  /** Such as "1 warning". */
  readonly detail: string;
}
