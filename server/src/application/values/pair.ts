// A latitude and a longitude in one text.
import { plainCharacters } from '../../dialect/parsed';
import { isInAustralia } from './australia';
import { parseCoordinate, type Coordinate } from './coordinate';

/** The latitude first, as far as the text says which is which. */
export type Pair = readonly [Coordinate, Coordinate];

const LONGEST = 160;

/** Each sensible way to divide the text. More than one means that it could be two places. */
export function pairsIn(text: string): Pair[] {
  if (text.length > LONGEST) return [];
  const plain = plainCharacters(text)
    .replace(/^@|[,;.]$/g, '')
    // A GPS receiver's sentence has a field for each compass letter.
    .replace(/^([\d.]+),([NS]),([\d.]+),([EW])$/, '$1$2 $3$4')
    .replace(/^[([{<] ?(.*?) ?[)\]}>]$/, '$1');
  const labelled = labelledPair(plain) ?? isoPair(plain);
  if (labelled) return [labelled];
  const withoutHeight = plain.replace(HEIGHT_OR_ZOOM, '');
  return DIVIDERS.map((divider) => divided(withoutHeight, divider)).find((pairs) => pairs.length > 0) ?? [];
}

export function pairOf(latitude: string | undefined, longitude: string | undefined): Pair | undefined {
  const [first, second] = [parseCoordinate(latitude ?? ''), parseCoordinate(longitude ?? '')];
  return 'value' in first && 'value' in second ? [first.value, second.value] : undefined;
}

export function liesInAustralia([latitude, longitude]: Pair): boolean {
  return isInAustralia({ latitude: latitude.degrees, longitude: longitude.degrees });
}

/** The surest first. The last has no width: "33.28S149.11E", "S33.28E149.11" and "-33.28+149.11". */
const DIVIDERS = [/ ?[;/|~] ?| ?, | (?:and|&|by) /g, /,/g, / /g, /(?<=[NSEW])(?=\d)|(?<=[\d°'"])(?=[NSEW+])/gi];
/** A third number after two in decimal degrees. */
const HEIGHT_OR_ZOOM = /(?<=^[+-]?\d+\.\d+[, ]+[+-]?\d+\.\d+)(?:, ?| )-?\d+(?:\.\d+)? ?[mz]?$/;

function divided(text: string, divider: RegExp): Pair[] {
  const pairs = [...text.matchAll(divider)].flatMap(({ index, 0: mark }): Pair[] => {
    const pair = pairOf(text.slice(0, index), text.slice(index + mark.length));
    if (!pair) return [];
    const [first, second] = pair;
    const isReversed = first.axis === 'longitude' && second.axis === 'latitude';
    return [isReversed ? [second, first] : pair];
  });
  const here = pairs.filter(liesInAustralia);
  return here.length > 0 ? here : pairs.slice(0, 1);
}

const LABEL = /["']?(?<![a-z])(?:(lat(?:itude)?)|longitude|long?|lng)(?![a-z])\.?["']? ?[:=]? ?/gi;

/** "Lat: -33.28, Long: 149.11", in either order. */
function labelledPair(text: string): Pair | undefined {
  const [first, second, third] = text.matchAll(LABEL);
  if (first?.index !== 0 || !second || third || !first[1] === !second[1]) return undefined;
  const values = [text.slice(first[0].length, second.index), text.slice(second.index + second[0].length)].map((each) =>
    each.replace(/[ ,;/]+$/, '').replace(/^"(.*)"$/, '$1'),
  );
  return first[1] ? pairOf(values[0], values[1]) : pairOf(values[1], values[0]);
}

/** ISO 6709: "-33.289667+149.110000/" or "-331722.8+1490636+850/". Its widths say what is degrees. */
function isoPair(text: string): Pair | undefined {
  const [, south, latitude, west, longitude] =
    /^([+-])((?:\d\d){1,3}(?:\.\d+)?)([+-])(\d(?:\d\d){1,3}(?:\.\d+)?)(?:[+-][\d.]+)?(?:CRSWGS_84)?\/?$/.exec(text) ??
    [];
  if (!latitude || !longitude) return undefined;
  return pairOf(`${latitude}${south === '-' ? 'S' : 'N'}`, `${longitude}${west === '-' ? 'W' : 'E'}`);
}
