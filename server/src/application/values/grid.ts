import { plainCharacters, problem, quoted, type Parsed } from '../../dialect/parsed';
import { METRES } from './measures';
import { parseQuantity, within, type Quantity } from './quantity';

export interface Zone {
  readonly number: number;
  /** Known when the text names the grid: "AMG 55" is on AGD66, and "MGA 55" is not. */
  readonly grid?: 'MGA' | 'AMG';
}

export interface TypedGrid {
  readonly zone: Zone;
  readonly easting: number;
  readonly northing: number;
}

/** "55", "55H", "MGA 55" or "AMG66 zone 55". */
export function parseZone(text: string): Parsed<Zone> {
  const [, grid, digits] = ZONE.exec(plainCharacters(text).toUpperCase()) ?? [];
  const number = Number(digits);
  // Heard Island is in zone 43, and Norfolk Island in zone 58.
  if (!(number >= 43 && number <= 59)) return problem(`${quoted(text)} is not an Australian grid zone such as 55`);
  return { value: { number, grid: grid === undefined ? undefined : grid.startsWith('M') ? 'MGA' : 'AMG' } };
}

export function parseEasting(text: string): Parsed<number> {
  return parseQuantity(text, EASTING);
}

export function parseNorthing(text: string): Parsed<number> {
  return parseQuantity(text, NORTHING);
}

/** A whole reference on one line, such as "55 695500 6315200" or "MGA zone 55, 695500 E, 6315200 N". */
export function parseGridReference(text: string): Parsed<TypedGrid> {
  const match = text.length > 80 ? null : REFERENCE.exec(withZoneFirst(plainCharacters(text)));
  if (!match) return problem(`${quoted(text)} is not a zone, easting and northing such as 55 695500 6315200`);
  const [zone, easting, northing] = [
    parseZone(match[1] ?? ''),
    parseEasting(match[2] ?? ''),
    parseNorthing(match[3] ?? ''),
  ];
  if (!('value' in zone)) return problem(zone.problem);
  if (!('value' in easting)) return problem(easting.problem);
  if (!('value' in northing)) return problem(northing.problem);
  return { value: { zone: zone.value, easting: easting.value, northing: northing.value } };
}

/** Whether it has an easting and a northing, so that what is wrong with it is best said of a grid reference. */
export function looksLikeGridReference(text: string): boolean {
  return /(?<![\d.-])\d{6}\b/.test(text.replace(/m?[EN]/gi, ' ')) && /(?<![\d.-])[4-9]\d{6}(?!\d)/.test(text);
}

/** "695500 E 6315200 N, MGA zone 55" and "Zone: 55, Easting: 695500, Northing: 6315200" in the usual form. */
function withZoneFirst(text: string): string {
  return text
    .replace(/\b(e)asting|\b(n)orthing/gi, '$1$2')
    .replace(/ ?[:=] ?/g, ' ')
    .replace(/^((?:E ?)?\d{6}.*\d{7}(?:\.\d+)? ?m? ?N?)[ ,;]+\(?(\D*(?:\d{2,4}\D+)?\d\d ?[F-LS]?)\)?$/i, '$2 $1');
}

const ZONE = /^(?:(?:(MGA(?: ?94| ?2020)?|AMG(?: ?66)?)|UTM),? ?)?(?:ZONE ?|Z)?(\d\d) ?[F-LS]?$/;
/** Google Earth marks a northing in the south with an S. */
const REFERENCE =
  /^(.*?\d\d ?[F-LS]?)[ ,;/]+(?:E ?)?(0?\d{3}[ ,]?\d{3}(?:\.\d+)?) ?m? ?E?[ ,;/]+(?:N ?)?(\d[ ,]?\d{3}[ ,]?\d{3}(?:\.\d+)?) ?m? ?[NS]?$/i;

function gridMetres(letter: string): Quantity<number>['units'] {
  return [{ ...METRES, spellings: [...(METRES.spellings ?? []), letter, `m${letter}`] }];
}

const EASTING: Quantity<number> = {
  noun: 'an easting',
  example: '695500',
  units: gridMetres('e'),
  ...within(100_000, 900_000, 'm'),
};

const NORTHING: Quantity<number> = {
  noun: 'a northing',
  example: '6315200',
  units: gridMetres('n'),
  ...within(1_000_000, 10_000_000, 'm'),
};
