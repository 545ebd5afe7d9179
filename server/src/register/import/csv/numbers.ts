/** What is known of a column, which settles whether the comma in `1,234` marks thousands or decimals. */
export type NumberKind = 'whole' | 'degrees' | 'decimal';

/** Reads a number as any locale's spreadsheet saves it. Gives NaN for one that is unreadable or ambiguous. */
export function parseNumber(text: string, kind: NumberKind, delimiter: string): number {
  const compact = text
    .normalize('NFKC')
    .replace(/[\s'’]/g, '')
    .replace(/^[−–]/, '-');
  const plain = withDecimalPoint(compact, kind, delimiter);
  const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** A spreadsheet that shortens a number to `1.48E+08` or `1.48213E+08` keeps at most six figures. */
export function hasLostDigits(text: string): boolean {
  const mantissa = /^([^e]*)e/i.exec(text)?.[1];
  return mantissa !== undefined && mantissa.replace(/\D/g, '').length <= 6;
}

function withDecimalPoint(text: string, kind: NumberKind, delimiter: string): string {
  // Spreadsheets separate fields with semicolons in the locales whose decimal mark is a comma.
  const prefersDecimalComma = delimiter === ';';
  if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    if (kind === 'degrees' || (kind === 'decimal' && prefersDecimalComma)) return text.replace(',', '.');
    return kind === 'whole' || delimiter === ',' ? text.replace(',', '') : '';
  }
  if (/^[1-9]\d{0,2}\.\d{3}$/.test(text)) return kind === 'whole' && prefersDecimalComma ? text.replace('.', '') : text;
  if (/^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text)) return text.replaceAll(',', '');
  if (/^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/.test(text) && /[.,].*[.,]/.test(text)) {
    return text.replaceAll('.', '').replace(',', '.');
  }
  return text.replace(',', '.');
}
