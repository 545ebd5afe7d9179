// Markdown tables of a file format's keys, from its declaration.
import type { Field, MapField } from '../../server/src/dialect/field';

/** A section for each map, outermost first. */
export function keySections(field: MapField, path: readonly string[] = []): string[] {
  const entries = Object.entries(field.keys);
  const rows = entries.map(([key, each]) => [code(key), meaningOf(each), valuesOf(each), presenceOf(each)]);
  const heading = path.length === 0 ? 'At the top of the file' : code(path.join('.'));
  const inner = entries.flatMap(([key, each]) => {
    const map = each.kind === 'list' ? each.item : each;
    return map.kind === 'map' ? keySections(map, [...path, each.kind === 'list' ? `${key}[]` : key]) : [];
  });
  return [`### ${heading}\n\n${table(['Key', 'Meaning', 'Values', 'If absent'], rows)}`, ...inner];
}

export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

export function code(text: string): string {
  return `\`${text}\``;
}

function meaningOf({ meaning, clause, aliases }: Field): string {
  const source = clause && `RALI LM 2 ${/^\d/.test(clause) ? '§' : ''}${clause}.`;
  return [meaning, source, aliases?.length && `Also written ${aliases.map(code).join(', ')}.`]
    .filter(Boolean)
    .join(' ');
}

function valuesOf(field: Field): string {
  const single = field.kind === 'list' ? field.item : field;
  const words = 'words' in single ? Object.entries(single.words ?? {}) : [];
  const shape =
    single.kind === 'map' && (field.kind === 'list' ? 'A list, each with the keys below' : 'The keys below');
  return [
    shape,
    ...words.map(([word, meaning]) => `${code(word)}: ${meaning}`),
    field.unit && `Unit: ${field.unit}`,
    field.limit && `Limit: ${field.limit}`,
    field.examples && `Example: ${field.examples.map(code).join(' or ')}`,
  ]
    .filter(Boolean)
    .join('<br>');
}

function presenceOf({ required, default: usual }: Field): string {
  const need = required === true ? '**Required**' : required && `**Required** ${required}`;
  return [need, usual].filter(Boolean).join('<br>');
}
