// Rows that several of the questions share.
import type { Parsed, Problem } from '../../dialect/parsed';
import { capitalised } from '../../text/phrases';
import type { Choice } from './question';

/** A row does not wrap, so what follows the first clause goes on its second line. */
export function objection(message: string): Choice {
  const [, label = message, rest] = /^(.{12,}?)[;:.] (.+)$/s.exec(message) ?? [];
  return { label, detail: rest && capitalised(rest), mark: 'bad' };
}

/** The choices for a text that can be read; or else what is wrong with it, and then each thing it might have meant. */
export function readings<T>(
  typed: string,
  parse: (text: string) => Parsed<T>,
  choicesFor: (value: T, text: string) => Choice[],
): Choice[] {
  const parsed = parse(typed);
  if (!('value' in parsed)) return [objection(parsed.problem), ...meant(parsed, parse, choicesFor)];
  return choicesFor(parsed.value, typed).map((choice, index) => ({
    ...choice,
    isTyped: index === 0 && choice.mark !== 'caution',
  }));
}

function meant<T>(
  { suggestions }: Problem,
  parse: (text: string) => Parsed<T>,
  choicesFor: (value: T, text: string) => Choice[],
): Choice[] {
  return suggestions.flatMap((text) => {
    const parsed = parse(text);
    return 'value' in parsed ? choicesFor(parsed.value, text).filter(({ answer }) => answer) : [];
  });
}

/** Those that hold every word typed. */
export function matching(choices: readonly Choice[], typed: string): Choice[] {
  const words = typed.toLowerCase().split(/\s+/);
  const holds = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const named = choices.filter(({ label }) => holds(label));
  const described = choices.filter(({ label, description = '' }) => !holds(label) && holds(`${label} ${description}`));
  return [...named, ...described];
}
