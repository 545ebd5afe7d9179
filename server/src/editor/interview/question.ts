// The terms of the questions that start an application or add a transmitter. They are plain data, for any front.

export interface Answer {
  readonly text: string;
  /** Set when the answer is a client or a site of the register. */
  readonly number?: string;
}

/** By the id of each question. */
export type Answers = Readonly<Record<string, Answer | undefined>>;

export interface Question {
  readonly id: string;
  readonly title: string;
  readonly placeholder: string;
  /** Counted from 1. The total is known once the kind is. */
  readonly step?: number;
  readonly steps?: number;
  /** For the text that is typed, best first. */
  readonly choices: readonly Choice[];
}

export interface Choice {
  readonly label: string;
  readonly description?: string;
  readonly detail?: string;
  readonly mark?: 'good' | 'caution' | 'unknown' | 'bad' | 'typed' | 'organisation' | 'site' | 'place';
  /** A choice with neither this nor an action only says something, such as what is wrong with the text. */
  readonly answer?: Answer;
  readonly action?: 'download' | 'import' | 'template';
  /** It is what the typed text itself says, so it may be taken before it has been seen. */
  readonly isTyped?: boolean;
}

export type Asked = Pick<Question, 'title' | 'placeholder' | 'choices'>;
