// The values that the schema and the file itself can suggest, with no register.
import { CompletionItemKind } from 'vscode-languageserver-types';
import { rewritten } from '../../dialect/edits/writing';
import type { ValueField } from '../../dialect/field';
import type { Source } from '../../dialect/reading/reading';
import { formatFrequency } from '../../radio/format';
import { withoutMarkup } from '../hover/markdown';
import type { Cursor } from './cursor';
import type { Suggestion, Suggestions } from './suggestion';

export function wordSuggestions({ words = {} }: ValueField, { place }: Cursor<Source>): Suggestion[] {
  const siblings = place.parent?.field.kind === 'list' ? (place.parent.value as unknown[]) : [];
  return Object.entries(words)
    .filter(([word]) => !siblings.includes(word))
    .map(([word, meaning]) => ({
      label: word,
      kind: CompletionItemKind.EnumMember,
      description: withoutMarkup(meaning),
      documentation: meaning,
      text: word,
    }));
}

/** The number that is typed, in each unit that the field reads. The unit of a bare number comes first. */
export function unitSuggestions({ unit = '', parse }: ValueField, { typed }: Cursor<Source>): Suggestions {
  const [, number, begun = ''] = /^([-+]?\d+(?:\.\d+)?)\s*([a-z]*)$/i.exec(typed) ?? [];
  if (number === undefined) return { items: [], matched: true };
  const named = unit.split(/[\s,;]+/);
  const items = [...new Set([...named.slice(-1), ...named])]
    .filter((symbol) => symbol !== '' && symbol.toLowerCase().startsWith(begun.toLowerCase()))
    .map((symbol) => `${number} ${symbol}`)
    // Once the unit is typed there is nothing to add, and an open list would take the next Tab or Enter.
    .filter((text) => text !== typed && 'value' in parse(text))
    .map((text) => ({ label: text, kind: CompletionItemKind.Unit, text }));
  return { items, matched: true };
}

export function exampleSuggestions({ examples = [] }: ValueField): Suggestion[] {
  return examples.map((text) => ({ label: text, kind: CompletionItemKind.Value, description: 'an example', text }));
}

export function mainSuggestions({ scratch, inFlow }: Cursor): Suggestion[] {
  return scratch.application.transmitters.flatMap(({ name, type, frequencyHz }) => {
    if (type !== 'main' || name === undefined) return [];
    const description = `main transmitter${frequencyHz === undefined ? '' : ` on ${formatFrequency(frequencyHz)}`}`;
    return { label: name, kind: CompletionItemKind.Reference, description, text: rewritten(name, undefined, inFlow) };
  });
}
