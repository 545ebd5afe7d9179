/** The form in which licence, client and site numbers are compared: no spaces and no leading zeros. */
export function identifierKey(text: string): string {
  if (!/\s|^0|\/0/.test(text)) return text;
  return text.replace(/\s+/g, '').replace(/(^|\/)0+(?=\d)/g, '$1');
}

/** An ABN's digits. A blank ABN, or one of zeros, identifies no one. */
export function abnKey(text: string): string | undefined {
  const digits = text.replace(/\D/g, '');
  return /[1-9]/.test(digits) ? digits : undefined;
}
