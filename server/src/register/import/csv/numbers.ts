/** What is known of a column, which settles whether the comma in `1,234` marks thousands or decimals. */
export type NumberKind = 'whole' | 'degrees' | 'decimal';

/** Undefined when the file does not show which it uses. */
export type DecimalMark = '.' | ',' | undefined;

/** Reads a number as any locale's spreadsheet saves it. Gives NaN for one that is unreadable or ambiguous. */
export function parseNumber(text: string, kind: NumberKind, mark: DecimalMark): number {
  const compact = text
    .normalize('NFKC')
    .replace(/[\s'’]/g, '')
    .replace(/^[−–]/, '-');
  const plain = withDecimalPoint(compact, kind, mark);
  const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** A spreadsheet that shortens a number to `1.48E+08` or `1.48213E+08` keeps at most six figures. */
export function hasLostDigits(text: string): boolean {
  const mantissa = /^([^e]*)e/i.exec(text)?.[1];
  return mantissa !== undefined && mantissa.replace(/\D/g, '').length <= 6;
}

/** The mark that some fields of a file show plainly, and that none contradicts. */
export function decimalMarkIn(fields: readonly string[]): DecimalMark {
  const marks = new Set<DecimalMark>();
  for (const field of fields) {
    if (!/^-?[\d.,]+$/.test(field) || EITHER_WAY.test(field)) continue;
    if (POINT_GROUPS.test(field) || /^-?\d+,\d+$/.test(field)) marks.add(',');
    else if (COMMA_GROUPS.test(field) || /^-?\d+\.\d+$/.test(field)) marks.add('.');
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

const EITHER_WAY = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const COMMA_GROUPS = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const POINT_GROUPS = /^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/;

function withDecimalPoint(text: string, kind: NumberKind, mark: DecimalMark): string {
  if (EITHER_WAY.test(text)) {
    if (kind === 'degrees' || (mark !== undefined && text.includes(mark))) return text.replace(',', '.');
    if (mark !== undefined) return text.replace(/[.,]/, '');
    // With no evidence, only the usual readings: 25,000 as a whole number, and 1.234 as a decimal.
    return text.includes(kind === 'whole' ? ',' : '.') ? text.replace(',', '') : '';
  }
  if (COMMA_GROUPS.test(text)) return text.replaceAll(',', '');
  return (POINT_GROUPS.test(text) ? text.replaceAll('.', '') : text).replace(',', '.');
}
