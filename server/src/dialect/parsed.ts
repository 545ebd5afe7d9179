/** What every value parser gives. Narrow it with `'value' in parsed`. */
export type Parsed<T> = { readonly value: T } | Problem;

export interface Problem {
  /** A sentence that quotes the text and says what is wanted, with no full stop. */
  readonly problem: string;
  /** Texts that might have been meant, likeliest first. Each can stand in place of the whole value. */
  readonly suggestions: readonly string[];
}

export function problem(message: string, suggestions: readonly string[] = []): Problem {
  return { problem: message, suggestions };
}

export function mapParsed<T, U>(parsed: Parsed<T>, convert: (value: T) => U): Parsed<U> {
  return 'value' in parsed ? { value: convert(parsed.value) } : parsed;
}

/** A user's text inside a message: short, on one line, and free of control characters. */
export function quoted(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 59).replace(/\p{Cs}$/u, '')}…` : text;
  return `"${short.replace(/[\s\p{Cc}]+/gu, ' ')}"`;
}

/** Undoes what word processors do to figures: wide digits, odd spaces, invisible marks and typographic dashes. */
export function plainCharacters(text: string): string {
  if (/^[!-~]+(?: [!-~]+)?$/.test(text)) return text;
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
}

/** As whole sentences, for a value that has no quick fix to offer its suggestion. */
export function describeProblem({ problem, suggestions: [meant] }: Problem): string {
  return `${problem}${problem.endsWith('?') ? '' : '.'}${meant && !problem.includes(meant) ? ` Did you mean ${meant}?` : ''}`;
}
