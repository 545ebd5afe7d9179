// The keys that are valid at the cursor, and snippets of a whole transmitter or file.
import { CompletionItemKind } from 'vscode-languageserver-types';
import { TRANSMITTER_TYPES, type TransmitterType } from '../../application/model';
import { APPLICATION, TRANSMITTER } from '../../application/schema';
import type { Value } from '../../dialect/change';
import { layoutOf } from '../../dialect/edits/layout';
import { blockLines, type Layout } from '../../dialect/edits/writing';
import type { Field, MapField } from '../../dialect/field';
import type { Source } from '../../dialect/reading/reading';
import { describeKey } from '../hover/key';
import { withoutMarkup } from '../hover/markdown';
import type { Cursor } from './cursor';
import type { Suggestion } from './suggestion';

/** Those that are still needed come first. */
export function keySuggestions(
  cursor: Cursor<Source>,
  field: MapField,
  takesSnippets: boolean,
  type?: TransmitterType,
): Suggestion[] {
  const { place, scratch, hasColon, inFlow } = cursor;
  const layout = layoutOf(scratch);
  const isGiven = (key: string): boolean => place.children?.has(key) === true;
  const needed = field.needs?.((place.value ?? {}) as Record<string, unknown>, isGiven) ?? [];
  const isNeeded = (key: string, { required, appliesTo }: Field): boolean =>
    !isGiven(key) && (required === true || needed.includes(key) || (key === 'main' && type === appliesTo?.[0]));

  const keys = Object.entries(field.keys)
    // A merged value may be overridden.
    .filter(([key]) => !isGiven(key) || place.children?.get(key)?.origin?.merge)
    .filter(([, { appliesTo }]) => !type || !appliesTo || appliesTo.includes(type))
    .sort((a, b) => Number(isNeeded(...b)) - Number(isNeeded(...a)))
    .map(([key, inner]): Suggestion => ({
      label: key,
      kind: CompletionItemKind.Property,
      description: `${isNeeded(key, inner) ? 'Required. ' : ''}${withoutMarkup(inner.meaning)}`,
      documentation: describeKey(key, inner),
      text: hasColon ? key : `${key}:${opening(inner, inFlow, takesSnippets ? layout : undefined)}`,
      isSnippet: takesSnippets,
      leadsOn: !hasColon && (inner.kind === 'map' || inner.kind === 'list' || LISTED_KINDS.includes(inner.kind)),
    }));
  const isBare = place.children?.size === 0 && !hasColon && !inFlow;
  return isBare && takesSnippets ? [...snippetsFor(cursor, layout), ...keys] : keys;
}

const LISTED_KINDS = ['word', 'frequency', 'main', 'rule', 'licence', 'site-id'];

/** What follows a key's colon. With no layout, it must be plain text on one line. */
function opening(field: Field, inFlow: boolean, layout: Layout | undefined): string {
  const holdsMaps = field.kind === 'list' && field.item.kind === 'map';
  if (!layout) return !inFlow && (holdsMaps || field.kind === 'map') ? '' : ' ';
  if (field.kind === 'map') return inFlow ? ' { $0 }' : `\n${layout.mapIndent}`;
  if (holdsMaps) return inFlow ? ' [{ $0 }]' : `\n${layout.listIndent}-${layout.afterDash}`;
  return field.kind === 'list' && field.item.kind === 'word' ? ' [$0]' : ' ';
}

function snippetsFor({ place }: Cursor<Source>, layout: Layout): Suggestion[] {
  const snippet = (label: string, description: string | undefined, value: Value): Suggestion => {
    let stop = 0;
    const lines = blockLines(value, layout);
    return {
      label,
      kind: CompletionItemKind.Snippet,
      description,
      documentation: ['```yaml', ...lines, '```'].join('\n'),
      text: lines.map((line) => (line.endsWith(': ') ? `${line}$${++stop}` : line)).join('\n'),
      isSnippet: true,
    };
  };
  if (place.field === TRANSMITTER)
    return TRANSMITTER_TYPES.map((type) =>
      snippet(`${type} transmitter`, TRANSMITTER.keys.type.words?.[type], blank(type)),
    );
  if (place.field !== APPLICATION) return [];
  const file = { applicant: { map: { name: '' } }, transmitters: { list: [blank('main')] } };
  return [snippet('application', 'The applicant and one main transmitter.', { map: file })];
}

/** No value is made up, since it could be signed for. The frequency is last, when there is a site to rank it for. */
function blank(type: TransmitterType): Value {
  const needed = TRANSMITTER.needs?.({ type }, () => false) ?? [];
  const empty = (keys: readonly string[]): Record<string, Value> => Object.fromEntries(keys.map((key) => [key, '']));
  const site = { map: empty(TRANSMITTER.keys.site.needs?.({}, () => false) ?? []) };
  // Talkback on 153.8 MHz is limited by its output, and so must give `power`.
  const rest = needed.toReversed().map((key) => (key === 'eirp' && type === 'talkback' ? 'power' : key));
  return { map: { name: '', type, ...empty(type === 'supplementary' ? ['main'] : []), site, ...empty(rest) } };
}
