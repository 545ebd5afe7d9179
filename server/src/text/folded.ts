/** Lower case, with no accents, for searching. */
export function folded(text: string): string {
  return (/^[ -~]*$/.test(text) ? text : text.normalize('NFD').replace(/\p{M}/gu, '')).toLowerCase();
}
