// Completion and hover in a criteria file. Both come from its schema alone.
import { CompletionItemKind } from 'vscode-languageserver-types';
import type { ValueField } from '../../dialect/field';
import { placeAt } from '../../dialect/reading/place';
import type { Source } from '../../dialect/reading/reading';
import { spansOf } from '../../dialect/reading/spans';
import type { Span } from '../../dialect/source';
import { CHANNELS_HZ, channelNumber } from '../../radio/channel-plan';
import { NATIONWIDE_CHANNELS_HZ } from '../../radio/figures';
import { formatFrequency } from '../../radio/format';
import type { Cursor } from '../completion/cursor';
import { keySuggestions } from '../completion/keys';
import { isIndenting, type Asking } from '../completion/suggest';
import type { Suggestion, Suggestions } from '../completion/suggestion';
import { unitSuggestions } from '../completion/values';
import { describeKey } from '../hover/key';

/** It offers no figure but a default, since one that was made up could be taken for RALI LM 8's. */
export function criteriaSuggestions(
  cursor: Cursor<Source>,
  asking: Pick<Asking, 'takesSnippets' | 'unprompted'>,
): Suggestions {
  const { field } = cursor.place;
  if (cursor.wants === 'key' && field.kind === 'map')
    return { items: isIndenting(cursor, asking) ? [] : keySuggestions(cursor, field, asking.takesSnippets) };
  const single = field.kind === 'list' ? field.item : field;
  if (single.kind === 'map' || single.kind === 'list') return { items: [] };
  if (single.kind === 'frequency') return { items: channelSuggestions(cursor.typed), matched: true };
  if (cursor.typed !== '') return unitSuggestions(single, cursor);
  return { items: asking.unprompted ? [] : defaultSuggestion(single), matched: true };
}

function channelSuggestions(typed: string): Suggestion[] {
  return CHANNELS_HZ.filter((hz) => !NATIONWIDE_CHANNELS_HZ.includes(hz) && formatFrequency(hz).startsWith(typed)).map(
    (hz) => {
      const text = formatFrequency(hz);
      return { label: text, kind: CompletionItemKind.Value, description: `channel ${channelNumber(hz)}`, text };
    },
  );
}

function defaultSuggestion({ default: text }: ValueField): Suggestion[] {
  return text === undefined ? [] : [{ label: text, kind: CompletionItemKind.Value, description: 'the default', text }];
}

export function criteriaHover({ text, root }: Source, offset: number): { markdown: string; span: Span } | undefined {
  const location = spansOf(text, root).locate(offset);
  if (!location) return undefined;
  // An item of a list of figures is explained by the list, which has the default.
  const path = location.path.slice(0, location.path.findLastIndex((step) => typeof step === 'string') + 1);
  const place = placeAt(root, path);
  return place && { markdown: describeKey(String(path.at(-1)), place.field), span: location.span };
}
