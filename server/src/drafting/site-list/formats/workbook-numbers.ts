// A workbook's numbers as text. A cell's format can hold part of its meaning: a unit, a compass letter, or a time.
import { DATE } from '../cells';
import { walkXml } from './xml';

/** The format of each cell style, in their order. */
export function numberFormatsIn(stylesXml: string): (string | undefined)[] {
  const custom = new Map<string | undefined, string | undefined>();
  const formats: (string | undefined)[] = [];
  let isInCellStyles = false;
  walkXml(stylesXml, {
    open(name, { numFmtId, formatCode }) {
      isInCellStyles ||= name === 'cellXfs';
      if (name === 'numFmt') custom.set(numFmtId, formatCode?.slice(0, LONGEST_FORMAT));
      if (name === 'xf' && isInCellStyles) formats.push(custom.get(numFmtId) ?? builtInFormat(Number(numFmtId)));
    },
    close: (name) => void (isInCellStyles &&= name !== 'cellXfs'),
  });
  return formats;
}

export function numberText(stored: string, format = ''): string {
  // A spreadsheet shows fifteen digits, and stores the noise beyond them.
  const number = Number(Number(stored).toPrecision(15));
  if (!Number.isFinite(number)) return '#NUM!';
  if (format === '') return String(number);
  const [positive = '', negative] = format.split(';');
  const section = number < 0 && negative ? negative : positive;
  const codes = section.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  // Typed as 33:17:23, a coordinate is stored as a time, in days.
  if (/h|m.*s/i.test(codes) && !/[dy]/i.test(codes)) return asTime(number);
  // "1234/1" and "3-4" are taken for dates, and what was typed is lost.
  if (/[dy]/i.test(codes)) return DATE;
  const [, literal = ''] = /(?:[0#]|general)((?:"[^"]*"|\\.| )+)$/i.exec(section) ?? [];
  const unit = literal.replace(/["\\]/g, '').trim();
  // The zeros at the end of -33.2800 say how finely a position is known.
  const padded = number.toFixed(Math.min(/\.(0+)(?![0#]*[e%])/i.exec(codes)?.[1]?.length ?? 0, MOST_PLACES));
  const digits = Number(padded) === number && !Number.isInteger(number) ? padded : String(number);
  return /^°? ?[a-z]+$/i.test(unit) ? `${digits} ${unit}` : digits;
}

const LONGEST_FORMAT = 255;
const MOST_PLACES = 12;

/** §18.8.30. Only dates and times matter here. */
function builtInFormat(id: number): string | undefined {
  if ((id >= 14 && id <= 17) || id === 22) return 'd/m/y';
  return (id >= 18 && id <= 21) || (id >= 45 && id <= 47) ? 'h:mm:ss' : undefined;
}

function asTime(days: number): string {
  const thousandths = Math.round(Math.abs(days) * 86_400_000);
  const [hours, minutes] = [Math.floor(thousandths / 3_600_000), Math.floor(thousandths / 60_000) % 60];
  return `${days < 0 ? '-' : ''}${hours}:${minutes}:${(thousandths % 60_000) / 1000}`;
}
