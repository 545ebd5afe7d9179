// A position on one line: the one parser for the file, site lists, the editor's questions and the command line.
import { mapParsed, plainCharacters, problem, quoted, type Parsed } from '../../dialect/parsed';
import { fromAgd66, fromAmg, fromMga } from '../../radio/datum';
import { formatPosition } from '../../radio/format';
import type { Position } from '../../radio/geodesy';
import { listed } from '../../text/phrases';
import { isInAustralia, positionOf } from './australia';
import { parseCoordinate, type Coordinate } from './coordinate';
import { parseDatum, parseEpsgCode, type Datum } from './datum';
import { looksLikeGridReference, parseGridReference, type TypedGrid } from './grid';
import { HOW_TO_GET_A_PAIR, isLink, pairsInLink, withoutCaption } from './map-link';
import { pairsIn, type Pair } from './pair';

export interface TypedPosition {
  /** On GDA94, and within Australia or its territories. */
  readonly position: Position;
  /** The keys of a `site` that say the same, in the user's own figures: `latitude` and `longitude`, or `grid`. */
  readonly keys: Readonly<Record<string, string>>;
  /** What reading those keys gives. */
  readonly values: {
    readonly latitude?: Coordinate;
    readonly longitude?: Coordinate;
    readonly grid?: TypedGrid;
    readonly datum?: Datum;
  };
}

/** On GDA94. */
export function parsePosition(text: string): Parsed<Position> {
  return mapParsed(parseTypedPosition(text), ({ position }) => position);
}

/** A pair of coordinates, a grid reference, a map link, a `geo:` address or a WKT point. */
export function parseTypedPosition(text: string): Parsed<TypedPosition> {
  const plain = withoutCaption(plainCharacters(text).replace(/^[‘“](.*)[’”]$/, '$1'));
  if (isLink(plain)) {
    const pairs = pairsInLink(plain);
    return 'value' in pairs ? fromPairs('This link', pairs.value) : pairs;
  }
  if (plain.length > LONGEST) return notAPosition(text);
  if (WKT.test(plain)) return fromWkt(plain);
  if ('value' in parseGridReference(plain)) return fromGrid(plain);
  const [, before, after] = DATUM_NAMED.exec(plain) ?? [];
  const named = before ?? after;
  const datum = named === undefined ? { value: undefined } : parseDatum(named);
  if (!('value' in datum)) return problem(datum.problem);
  const rest = plain.replace(DATUM_NAMED, '');
  const pairs = pairsIn(rest);
  if (pairs.length > 0) return fromPairs(quoted(text), pairs, datum.value);
  return looksLikeGridReference(rest) ? fromGrid(rest, datum.value) : notAPosition(text);
}

/** Whether the text is words, which may name a town or a site, and no attempt at a position. */
export function isPlaceName(text: string): boolean {
  const plain = plainCharacters(text);
  if (
    plain.length > LONGEST ||
    isLink(withoutCaption(plain)) ||
    [WKT, MGRS, NEEDS_A_SERVICE].some((form) => form.test(plain))
  )
    return false;
  return /\p{L}{3}/u.test(plain) && !/\d\.\d{2}|\d{6}|\d ?°/.test(plain);
}

/** On GDA94. It is an AMG reference if its datum is AGD66. */
export function positionOfGrid({ zone, easting, northing }: TypedGrid, datum: Datum | undefined): Parsed<Position> {
  const named = datum === 'AGD66' ? 'AMG' : 'MGA';
  if (zone.grid !== undefined && zone.grid !== named)
    return problem(`The zone says ${zone.grid}, but the grid of ${datum ?? 'GDA94'} is ${named}`);
  const reference = { zone: zone.number, eastingM: easting, northingM: northing };
  const value = named === 'AMG' ? fromAmg(reference) : fromMga(reference);
  if (isInAustralia(value)) return { value };
  return problem(`This grid reference is at ${formatPosition(value)}, outside Australia and its territories`);
}

const LONGEST = 200;
const DATUM = String.raw`\(?((?:GDA|WGS|AGD|MGA|AMG)[ -]?(?:(?:19)?(?:66|84|94)|2020)?)\)?`;
const DATUM_NAMED = new RegExp(`^${DATUM}[ ,:]+|[ ,]+${DATUM}$`, 'i');
const WKT = /^(?:SRID=(\d+); ?)?((?:MULTI)?(?:POINT|LINESTRING|POLYGON)) ?Z?M? ?\(+ ?(.*?) ?\)+$/i;
const MGRS = /^\d\d ?[F-L] ?[A-Z]{2} ?\d{3,5} ?\d{3,5}$/i;
/** A plus code, or three words. */
const NEEDS_A_SERVICE = /^[2-9CFGHJMPQRVWX]{4,8}\+[2-9CFGHJMPQRVWX]{2}|^\/*[a-z]{3,}\.[a-z]{3,}\.[a-z]{3,}$/;

function fromPairs(subject: string, pairs: readonly Pair[], datum?: Datum): Parsed<TypedPosition> {
  const suffix = datum ? ` ${datum}` : '';
  const [pair, other] = pairs;
  if (!pair || other) {
    const readings = pairs
      .slice(0, 3)
      .map(([first, second]) => formatPosition({ latitude: first.degrees, longitude: second.degrees }) + suffix);
    return problem(
      `${subject} could mean ${listed(readings.map(quoted), 'or')}; write the one that you mean`,
      readings,
    );
  }
  const [latitude, longitude] = pair;
  const typed = positionOf(latitude, longitude);
  if (!('value' in typed)) {
    const { correction } = typed;
    return problem(typed.problem, correction ? [`${correction.latitude}, ${correction.longitude}${suffix}`] : []);
  }
  return {
    value: {
      position: datum === 'AGD66' ? fromAgd66(typed.value) : typed.value,
      keys: { latitude: latitude.text, longitude: longitude.text, ...(datum && { datum }) },
      values: { latitude, longitude, datum },
    },
  };
}

function fromGrid(text: string, named?: Datum): Parsed<TypedPosition> {
  const grid = parseGridReference(text);
  if (!('value' in grid)) return grid;
  const datum = named ?? (grid.value.zone.grid === 'AMG' ? 'AGD66' : undefined);
  return mapParsed(positionOfGrid(grid.value, datum), (position) => ({
    position,
    keys: { grid: text, ...(named && { datum: named }) },
    values: { grid: grid.value, datum: named },
  }));
}

/** WKT has the longitude or the easting first. */
function fromWkt(text: string): Parsed<TypedPosition> {
  const [, code, shape = '', body = ''] = WKT.exec(text) ?? [];
  if (!/point$/i.test(shape) || body.includes(',')) return problem(`${quoted(text)} is not a single point`);
  const system = code === undefined ? { value: undefined } : parseEpsgCode(code);
  if (!('value' in system)) return system;
  const [x = '', y = ''] = body.split(' ');
  const { zone, datum } = system.value ?? {};
  if (zone !== undefined) return fromGrid(`${zone} ${x} ${y}`, datum);
  const [longitude, latitude] = [parseCoordinate(x), parseCoordinate(y)];
  if ('value' in longitude && 'value' in latitude)
    return fromPairs(quoted(text), [[latitude.value, longitude.value]], datum);
  return problem(`${quoted(text)} is not a point in degrees; for a grid, write its zone, easting and northing`);
}

function notAPosition(text: string): Parsed<never> {
  const plain = plainCharacters(text.slice(0, LONGEST));
  if (NEEDS_A_SERVICE.test(plain))
    return problem(`${quoted(text)} is a code that only a map can place; look it up, ${HOW_TO_GET_A_PAIR}`);
  if (MGRS.test(plain))
    return problem(
      `${quoted(text)} is an MGRS reference, whose letters stand for the first digits; write the zone and the whole easting and northing, such as 55 695500 6315200`,
    );
  if (/[.°]/.test(plain) && 'value' in parseCoordinate(plain))
    return problem(`${quoted(text)} is one coordinate; a position needs a latitude and a longitude`);
  const halves = plain.split(/, |;/.test(plain) ? /, |; ?/ : /[, ]/);
  const [first, second] = halves.length === 2 ? halves.map(parseCoordinate) : [];
  const clear = [first, second].find((half) => half && 'problem' in half && !half.problem.includes('write degrees'));
  if (first && second && clear && 'problem' in clear) {
    const [latitudes, longitudes] = [first, second].map((half) =>
      'value' in half ? [half.value.text] : half.suggestions,
    );
    const count = Math.max(latitudes?.length ?? 0, longitudes?.length ?? 0);
    const meant = Array.from({ length: count }, (_, index) =>
      [latitudes, longitudes].map((readings) => readings?.[index] ?? readings?.[0]).join(', '),
    );
    return problem(
      clear.problem,
      meant.filter((each) => pairsIn(each).length === 1),
    );
  }
  return problem(
    `${quoted(text)} is not a position; write a latitude and longitude such as -33.2833, 149.1, a grid reference or a map link`,
  );
}
