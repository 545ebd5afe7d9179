// One cell of a site list, as the text of an application's value. The application's own parsers judge it.
import { TRANSMITTER } from '../../application/schema';
import { splitMeasure } from '../../application/values/number';
import { parsePower, writePower } from '../../application/values/power';
import { fieldAt } from '../../dialect/field';
import { mapParsed, plainCharacters, problem, quoted, type Parsed } from '../../dialect/parsed';
import { DIPOLE_GAIN_DBI } from '../../radio/figures';
import { decimal, formatFrequency, formatKhz } from '../../radio/format';
import { toDbm, type Power } from '../../radio/power';
import { hasLostDigits, parseNumber, type DecimalMark } from '../../register/import/csv/numbers';
import type { Key } from './columns';

/** Stands in a workbook's cell for a formula that no spreadsheet has worked out. */
export const UNCALCULATED = '(a formula with no result)';
export const DATE = '(a date)';

type Mark = DecimalMark | 'both';

/** What people put in a cell that has no value yet. A site may be named anything, and a doubtful datum is not GDA94. */
export function isBlank(key: Key, cell: string): boolean {
  if (key === 'name' || key === 'site.datum') return /^[-–—]*$/.test(cell);
  // A database fills a position that it lacks with zeros.
  if (/^(site\.(grid|id|l)|position)/.test(key) && /^[-0., ]+[NSEW]?$/.test(cell)) return true;
  return /^([-–—?]*|n\/?a|tb[acd]|null|none|unknown)$/i.test(cell);
}

/** The text to write for a key such as `antenna.height`. */
export function readCell(key: string, cell: string, unit: string | undefined, mark: Mark): Parsed<string> {
  if (/^#([A-Z/0]+[!?]|N\/A|#+)$|^Err:\d+$/.test(cell)) return problem(`${quoted(cell)} is a spreadsheet's error`);
  if (cell === UNCALCULATED)
    return problem('The formula has no stored result; open the workbook in a spreadsheet, and save it again');
  if (cell === DATE)
    return problem('The spreadsheet has taken this for a date; format the cell as text, and type it again');
  if (key === 'main' && /^(y|n|yes|no|true|false|x)$/i.test(cell))
    return problem(`${quoted(cell)} is not the name of a main transmitter; give main or supplementary under "Type"`);
  if (key === 'type' && /^\w+\.$/.test(cell)) return readCell(key, cell.slice(0, -1), unit, mark);
  if (key === 'type' && /^supp?$/i.test(cell)) return { value: 'supplementary' };
  if (mark === 'both' && /^(eirp|erp|power|baud)$/.test(key) && /^[1-9]\d{0,2}\.\d{3}(?![\d.,])/.test(cell))
    return problem(`${quoted(cell)} may have a point for thousands, since other numbers have a decimal comma`);
  if (key === 'erp' && /e\.?i\.?r\.?p/i.test(cell)) return readCell('eirp', cell, unit, mark);
  if (key === 'erp') return eirpOfErp(asMeasure('eirp', cell.replace(/ *erp$/i, ''), unit, mark));
  const field = fieldAt(TRANSMITTER, key.split('.'));
  if (!field || !('parse' in field)) throw new Error(`The application has no key ${key}.`);
  const isMeasure = ['number', 'frequency', 'power'].includes(field.kind) && key !== 'site.grid.zone';
  if (/^(frequency|site\.grid)/.test(key) && /^[\d.,]+e\+\d+$/i.test(cell) && hasLostDigits(cell))
    return problem(`${quoted(cell)} has lost digits; widen the column, and save the sheet again`);
  const isIdentifier = field.kind === 'licence' || field.kind === 'site-id';
  const text = isMeasure ? asMeasure(key, cell, unit, mark) : isIdentifier ? cell.replace(/\.0+$/, '') : cell;
  return mapParsed(field.parse(text), (value) => {
    if (typeof value === 'string') return value;
    if (key === 'frequency') return formatFrequency(Number(value));
    if (key === 'bandwidth') return formatKhz(Number(value));
    if (field.kind === 'power') return writePower(value as Power);
    if (isMeasure) return `${decimal(Number(value), 3)} ${UNITS_WRITTEN[key] ?? ''}`.trim();
    return plainCharacters(text);
  });
}

const UNITS_WRITTEN: Readonly<Record<string, string>> = {
  'feeder-loss': 'dB',
  'antenna.height': 'm',
  'antenna.gain': 'dBi',
};
const METRES_A_FOOT = 0.3048;

/** With the file's decimal mark settled, and the heading's unit unless the cell has its own. */
function asMeasure(key: string, cell: string, columnUnit: string | undefined, mark: Mark): string {
  const measure = splitMeasure(cell);
  if (!measure) return cell;
  const number = mark === undefined || mark === 'both' ? NaN : parseNumber(measure.digits, 'decimal', mark);
  const digits = Number.isNaN(number) ? measure.digits : String(number);
  const size = Number(Number.isNaN(number) ? measure.readings[0] : number);
  const unit = measure.unit || (columnUnit ?? unitBySize(key, size));
  const inFeet = key === 'antenna.height' && /^(ft|feet)$/i.test(unit) && measure.readings.length === 1;
  return inFeet ? `${decimal(size * METRES_A_FOOT, 1)} m` : `${digits} ${unit}`.trim();
}

/** The register's own lists are in hertz and do not say so. At these sizes no other unit makes sense. */
function unitBySize(key: string, size: number): string {
  if (key === 'bandwidth') return size > 5000 ? 'Hz' : '';
  if (key !== 'frequency') return '';
  return size >= 20e6 ? 'Hz' : size >= 100e3 && size < 1e6 ? 'kHz' : '';
}

function eirpOfErp(text: string): Parsed<string> {
  return mapParsed(parsePower(text), (erp) => `${decimal(toDbm(erp) + DIPOLE_GAIN_DBI, 2)} dBm`);
}
