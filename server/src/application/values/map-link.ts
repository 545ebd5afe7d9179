// The place in a map's link or a `geo:` address. Nothing is fetched.
import { problem, type Parsed } from '../../dialect/parsed';
import { liesInAustralia, pairOf, pairsIn, type Pair } from './pair';

const LONGEST = 4000;
export const HOW_TO_GET_A_PAIR = 'right-click the spot on the map, and copy the two numbers at the top of the menu';

/** A phone shares a pin as a few words and then its link. Words that hold figures may be of another place. */
export function withoutCaption(text: string): string {
  const [, caption = '', link] = /^([^/]{1,200}) (https?:\/\/\S+)$/.exec(text) ?? [];
  return link && !/\d\.\d|°/.test(caption) ? link : text;
}

export function isLink(text: string): boolean {
  return /^<?(?:https?:\/\/|geo:|maps:|(?:[a-z\d-]+\.)+[a-z]{2,}[/?#])/i.test(text);
}

/** A pin wins over the centre of the view. Several pairs mean that the link shows several places. */
export function pairsInLink(text: string): Parsed<Pair[]> {
  if (text.length > LONGEST) return problem(`This link is too long to be of one place; ${HOW_TO_GET_A_PAIR}`);
  const link = decoded(text.replace(/^<|>$/g, '').replaceAll('&amp;', '&'));
  const [, system] = /^geo:.*;crs=(?!wgs84)([\w-]+)/i.exec(link) ?? [];
  if (system) return problem(`This address is on ${system.slice(0, 30)}, and only WGS84 is read from one`);
  if (/\/maps\/dir\/[^?]|\/directions|[?&](saddr|route|rtp)=/.test(link))
    return problem(`This link is of a route, and not of one place; ${HOW_TO_GET_A_PAIR}`);
  const pins = PINS.map((find) => distinct(find(link))).find((pairs) => pairs.length > 0);
  if (pins) return { value: pins };
  const centres = CENTRES.map((find) => distinct(find(link))).find((pairs) => pairs.length > 0);
  // A map that is not known here may keep its pin beside its centre, and nothing says which is which.
  if (centres && !NAMES_A_PLACE.test(link)) return { value: distinct([...centres, ...anyPairs(link)]) };
  if (centres) {
    const message = `This link names a place, but holds only the centre of the view, which may be far from it; ${HOW_TO_GET_A_PAIR}`;
    return problem(
      message,
      centres.map((pair) => pair.map(({ text }) => text).join(', ')),
    );
  }
  return problem(
    SHORT.test(link)
      ? `A short link holds no position, and nothing here uses the network; open it, ${HOW_TO_GET_A_PAIR}`
      : `This link holds no position; open it, ${HOW_TO_GET_A_PAIR}`,
  );
}

type Finder = (link: string) => (Pair | undefined)[];

const NUMBER = String.raw`([+-]?\d{1,3}(?:\.\d+)?)`;
const DECIMAL = String.raw`(-?\d{1,3}\.\d+)`;

const PINS: readonly Finder[] = [
  // Google keeps the places that were looked at earlier in front of the one that is chosen.
  (link) => numbers(`!3d${NUMBER}!4d${NUMBER}`)(link).slice(-1),
  named('mlat', 'mlon'),
  (link) => (/[?&]source=coor\b/.test(link) ? parameters('id')(link) : []),
  parameters('q|query|coordinate|destination|daddr|marker|markers|pin|point|pt|where1?|cbll|viewpoint|params'),
  numbers(String.raw`(?:point\.|ppois=|[=/]ll\.|/l/)${NUMBER}[_,]${NUMBER}`),
  (link) => [...link.matchAll(/\/(?:place|search)\/([^/?]+)/g)].flatMap(([, value = '']) => pairsInValue(value)),
  // Android writes 0,0 when the place is in the query.
  numbers(`^geo: ?(?!0,0)${NUMBER}, ?${NUMBER}`),
  (link) => (/apple\.com|^maps:|waze\.com/i.test(link) ? parameters('ll')(link) : []),
];

const CENTRES: readonly Finder[] = [
  numbers(`@${NUMBER},${NUMBER}`),
  named('lat|latitude', 'lon|lng|long|longitude'),
  parameters('ll|cp|center|centre|latlng|loc|location'),
  numbers(`!2d${NUMBER}!3d${NUMBER}`),
  numbers(String.raw`[#=]\d\d?(?:\.\d+)?/${NUMBER}/${NUMBER}`),
  anyPairs,
];

/** For any other map: two neighbouring numbers, or an x and a y, that are a place in Australia. */
function anyPairs(link: string): (Pair | undefined)[] {
  const withoutBoxes = link.replace(/[?&](bbox|extent|sll)=[^&#]*/g, '');
  const neighbours = numbers(String.raw`(?<![\d.-])(?=${DECIMAL}[,;/~_ ]+${DECIMAL})`)(withoutBoxes);
  return [...neighbours, ...named('y', 'x')(link)].filter((pair) => pair && liesInAustralia(pair));
}

const NAMES_A_PLACE = /\/(place|search)\/[^/@]|\/(node|way|relation)\/\d|[?&](q|query|where1)=[^&]/;
const SHORT = /goo\.gl|g\.co\/|g\.page|share\.google|bit\.ly|tinyurl|binged\.it|maps\.apple\/|osm\.org\/go|arcg\.is/i;

function numbers(pattern: string): Finder {
  const expression = new RegExp(pattern, 'gi');
  return (link) => [...link.matchAll(expression)].map(([, first, second]) => inOrder(pairOf(first, second)));
}

function named(latitude: string, longitude: string): Finder {
  return (link) => [pairOf(valuesOf(latitude, link)[0], valuesOf(longitude, link)[0])];
}

function parameters(names: string): Finder {
  return (link) => valuesOf(names, link).flatMap((value) => value.split('|').flatMap(pairsInValue));
}

function valuesOf(names: string, link: string): string[] {
  return [...link.matchAll(new RegExp(`[?&#](?:${names})=([^&#]*)`, 'gi'))].map(([, value = '']) => value);
}

function pairsInValue(value: string): (Pair | undefined)[] {
  const bare = value
    .replace(/[+_]/g, ' ')
    .replace(/^loc:|^.*@|(?<=.)\(.*| (type|region|scale|dim):.*|;{2}.*/g, '')
    .trim();
  // A query such as "12 34" is an address.
  return /[.°]|\d ?[NS]/.test(bare) ? pairsIn(bare).map(inOrder) : [];
}

/** Maps differ on which comes first, but a number above 90 can only be the longitude. */
function inOrder(pair: Pair | undefined): Pair | undefined {
  return pair && pair[0].degrees > 90 ? [pair[1], pair[0]] : pair;
}

function distinct(pairs: readonly (Pair | undefined)[]): Pair[] {
  const found = pairs.filter((pair) => pair !== undefined);
  return [...new Map(found.map((pair) => [pair.map(({ degrees }) => degrees).join(), pair])).values()];
}

/** Twice, for a link that a mail filter has wrapped in its own. */
function decoded(link: string): string {
  const once = (text: string): string =>
    text.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
  return once(once(link));
}
