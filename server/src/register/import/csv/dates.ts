// A column of dates, as the ACMA writes them or as a spreadsheet saves them again.
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const NUMBERED = /^(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})(?!\d)/;
const DAY_THEN_NAME = /^(?:[a-z]+,? )?(\d\d?)[- ]([a-z]{3})[a-z]*[- ,]+(\d{4}|\d\d)(?!\d)/i;
const NAME_THEN_DAY = /^(?:[a-z]+,? )?([a-z]{3})[a-z]* (\d\d?),? (\d{4})(?!\d)/i;
/** A spreadsheet counts days from here. */
const DAY_ZERO_MS = Date.UTC(1899, 11, 30);
/** A year of two digits below this is in the 2000s. */
const FIRST_SHORT_YEAR = 80;

/** Each as YYYY-MM-DD, or null. 01/02/2031 has its day first, as in Australia, unless the others show the reverse. */
export function isoDates(texts: readonly (string | null)[]): (string | null)[] {
  const plain = texts.map((text) => text?.normalize('NFKC') ?? '');
  const isMonthFirst = plain.some((text) => {
    const [, first = '', second] = NUMBERED.exec(text) ?? [];
    return first.length <= 2 && Number(second) > 12;
  });
  return plain.map((text) => isoDate(text, isMonthFirst));
}

function isoDate(text: string, isMonthFirst: boolean): string | null {
  const [, first, second, third] = NUMBERED.exec(text) ?? [];
  if (first?.length === 4) return dateOf(first, Number(second), third);
  if (first && isMonthFirst && Number(first) <= 12) return dateOf(third, Number(first), second);
  if (first) return dateOf(third, Number(second), first);

  const monthOf = (name = ''): number => MONTHS.indexOf(name.toLowerCase()) + 1;
  const dayFirst = DAY_THEN_NAME.exec(text);
  if (dayFirst) return dateOf(dayFirst[3], monthOf(dayFirst[2]), dayFirst[1]);
  const nameFirst = NAME_THEN_DAY.exec(text);
  if (nameFirst) return dateOf(nameFirst[3], monthOf(nameFirst[1]), nameFirst[2]);
  if (/^\d{8}$/.test(text)) return dateOf(text.slice(0, 4), Number(text.slice(4, 6)), text.slice(6));
  const days = /^\d{5}(?=$|[.,])/.exec(text)?.[0];
  return days ? new Date(DAY_ZERO_MS + Number(days) * 86_400_000).toISOString().slice(0, 10) : null;
}

function dateOf(year: string | undefined, month: number, day: string | undefined): string | null {
  const century = year?.length === 2 ? (Number(year) < FIRST_SHORT_YEAR ? 2000 : 1900) : 0;
  if (year?.length !== 4 && century === 0) return null;
  const date = new Date(Date.UTC(century + Number(year), month - 1, Number(day)));
  return date.getUTCMonth() === month - 1 ? date.toISOString().slice(0, 10) : null;
}
