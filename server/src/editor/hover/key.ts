import type { Field } from '../../dialect/field';
import { citation } from '../../rules/rule';
import { listed } from '../../text/phrases';
import { lines, paragraphs, phrases } from './markdown';

/** All that the schema says of a key, as Markdown. */
export function describeKey(key: string, field: Field): string {
  const single = field.kind === 'list' ? field.item : field;
  const words = single.kind === 'word' ? Object.keys(single.words ?? {}) : [];
  const keys = single.kind === 'map' ? Object.keys(single.keys) : [];
  const clause = field.clause ?? single.clause;
  return paragraphs(
    lines(phrases(`**${key}**`, describePresence(field), clause && citation(clause)), field.meaning),
    lines(
      field.appliesTo && `For: ${listed(field.appliesTo)} transmitters`,
      words.length > 0 && `Values: ${listed(words.map(code), 'or')}`,
      keys.length > 0 && `Keys: ${keys.map(code).join(', ')}`,
      field.unit && `Unit: ${field.unit}`,
      field.limit && `Limit: ${field.limit}`,
      field.default && `If absent: ${field.default}`,
      field.examples && `Example: ${listed(field.examples.map(code), 'or')}`,
    ),
  );
}

function describePresence({ required }: Field): string {
  return required === undefined ? 'optional' : required === true ? 'required' : `required ${required}`;
}

function code(text: string): string {
  return `\`${text}\``;
}
