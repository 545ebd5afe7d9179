// What a column's heading says: the key that it fills, and the unit, datum or zone of its numbers.
import { distance } from 'fastest-levenshtein';
import type { Angles } from './choices';

/** Words that say only whose position it is. */
const OF_SITE = '(site|tx|transmitter|station|tower|mast|antenna|gps|geo|point|location|position|coord(inate)?s){0,2}';

/** The names of each, run together in lower case, without units. Where a key has several columns, the first name wins. */
const NAMES = {
  name: [
    '(tx|transmitter|station)name|transmitter|station',
    'name',
    'sitename|site|nameofsite|(tower|mast)(name)?',
    'location(name)?|place(name)?|town',
    'label|title',
  ],
  type: ['(tx|transmitter|station)type|(main|m)(or)?supp(lementary)?', 'type|role'],
  main: ['main(tx|transmitter|site|station)?(name)?|parent(site)?'],
  licence: ['licen[cs]e(no|number|num)?'],
  frequency: ['(tx|transmit|transmitter|assigned|carrier|cent(re|er)|proposed)?freq(uency)?(tx)?'],
  eirp: ['(tx|transmitter|max|maximum|proposed)?(power)?eirp(power)?'],
  erp: ['(tx|transmitter|max|maximum|proposed)?(power)?erp(power)?'],
  power: ['(tx|transmit|transmitter|rf)?(output)?(power|pwr)(out|output)?'],
  'feeder-loss': ['(feeder|feed|feedline|cable|line|coax|system|total)loss(es)?', 'loss(es)?'],
  baud: ['baud(rate)?|(data|bit|signall?ing)rate'],
  bandwidth: ['(channel)?(bandwidth|bw)|channelwidth'],
  emission: ['emission(designator|code)?'],
  'site.id': ['(acma|rrl)(site)?(id|no|number)|siteidacma|acmasite'],
  /** It may be the sheet's own numbering. */
  anyId: ['site(id|no|number)'],
  'site.latitude': [`${OF_SITE}lat(itude)?`, '(point)?y(coord(inate)?)?'],
  'site.longitude': [`${OF_SITE}(lon|long|lng|longitude)`, '(point)?x(coord(inate)?)?'],
  latitudeMinutes: ['lat(itude)?(m|mins?|minutes?)'],
  latitudeSeconds: ['lat(itude)?(secs?|seconds?)'],
  longitudeMinutes: ['(lon|long|lng|longitude)(m|mins?|minutes?)'],
  longitudeSeconds: ['(lon|long|lng|longitude)(secs?|seconds?)'],
  position: [
    `${OF_SITE}(lat(itude)?(and)?(lon|long|lng|longitude)|coord(inate)?s|position|gps)`,
    'mapposition|wkt|geom(etry)?|gridref(erence)?|(google)?maps?(link|url)',
  ],
  'site.grid.zone': [`${OF_SITE}(grid|utm|map)?zone`],
  'site.grid.easting': [`${OF_SITE}(grid|utm)?eastings?`],
  'site.grid.northing': [`${OF_SITE}(grid|utm)?northings?`],
  'site.datum': ['(geodetic|map|coordinate)?datum|crs|coord(inate)?system'],
  'site.density': ['density(area)?'],
  'antenna.height': ['(tx)?(antenna|ant|aerial)(height|ht)(aboveground(level)?)?', 'height(aboveground(level)?)?'],
  'antenna.gain': ['(tx)?(antenna|ant|aerial)?gain'],
  'antenna.type': ['(antenna|ant|aerial)(type|model)'],
  'antenna.location': ['(antenna|ant|aerial)location|indoor(or)?outdoor'],
} as const;

export type Key = keyof typeof NAMES;

export interface Column {
  readonly key: Key;
  /** Among columns with one key, the lowest is read. */
  readonly rank: number;
  /** For a bare number, such as `dBm`; or for a coordinate, `S` or `E`. */
  readonly unit: string | undefined;
  readonly datum: string | undefined;
  readonly zone: string | undefined;
  /** It promises degrees, minutes and seconds. */
  readonly sexagesimal: boolean;
  /** It says what a coordinate with one point is. */
  readonly angles: Angles | undefined;
}

const PATTERNS = Object.entries(NAMES).flatMap(([key, names]) =>
  names.map((name, rank) => ({ key: key as Key, rank, pattern: new RegExp(`^(${name})$`) })),
);

const UNITS = new Map([
  ...'Hz kHz MHz GHz W mW kW dBm dBW dB dBi dBd m ft km S E N'
    .split(' ')
    .map((unit) => [unit.toLowerCase(), unit] as const),
  ...Object.entries({ watts: 'W', watt: 'W', metres: 'm', meters: 'm', magl: 'm', feet: 'ft', south: 'S', east: 'E' }),
  // These say nothing that the value does not.
  ...'d deg degs degrees degree dd dec decimal dms agl in bps'.split(' ').map((word) => [word, ''] as const),
]);
const DATUM = /(gda|wgs|agd|mga|amg)[ _-]?((?:19)?(?:94|84|66)|2020)?(?:[ _-]?z?(4[3-9]|5\d))?(?![a-z\d])/;
const ZONE = /(?:zone|z)[ _-]?(4[3-9]|5\d)(?!\d)/;
const PACKED = /(?<![a-z])d+\.mm?ss?s*(?![a-z])/;
const LONGEST_HEADING = 100;

/** Undefined unless every word is understood, since an unknown one may change the meaning: "Height (AMSL)". */
export function columnOf(heading: string): Column | undefined {
  if (heading === '' || heading.length > LONGEST_HEADING) return undefined;
  const lower = heading.normalize('NFKC').toLowerCase();
  const [, datumName, year = '', datumZone] = DATUM.exec(lower) ?? [];
  const words = wordsOf(lower.replace(DATUM, ' ').replace(ZONE, ' ').replace(PACKED, ' ')).map(respelt);
  const named = splitOffUnits(words) ?? splitOffUnits(withLastWordSplit(words));
  if (!named) return undefined;
  const units = new Set(named.units.flatMap((word) => UNITS.get(word) || []));
  if (units.size > 1) return undefined;
  return {
    key: named.key,
    rank: named.rank,
    unit: [...units][0],
    datum: datumName && (datumName + year).toUpperCase(),
    zone: datumZone ?? ZONE.exec(lower)?.[1],
    sexagesimal: words.includes('dms'),
    angles: PACKED.test(lower)
      ? 'dd.mmss'
      : words.some((word) => /^(dd|dec|decimal)$/.test(word))
        ? 'decimal'
        : undefined,
  };
}

/** A column that the user has given a meaning. Its own heading still gives any unit, datum or zone that this omits. */
export function columnMeaning(meaning: string, heading: string): Column | undefined {
  const column = columnOf(meaning);
  if (!column) return undefined;
  const lower = heading.slice(0, LONGEST_HEADING).normalize('NFKC').toLowerCase();
  const words = wordsOf(lower);
  const units = [...words, ...withLastWordSplit(words)].flatMap((word) => UNITS.get(word) || []);
  const context = columnOf(`zone ${DATUM.exec(lower)?.[0] ?? ''} ${ZONE.exec(lower)?.[0] ?? ''}`);
  return {
    ...column,
    unit: column.unit ?? units.find((unit) => UNITS_OF[column.key]?.test(unit)),
    datum: column.datum ?? context?.datum,
    zone: column.zone ?? context?.zone,
  };
}

const POWER_UNITS = /W$|^dBm$/;
const UNITS_OF: Partial<Record<Key, RegExp>> = {
  eirp: POWER_UNITS,
  erp: POWER_UNITS,
  power: POWER_UNITS,
  frequency: /Hz$/,
  bandwidth: /Hz$/,
  'site.latitude': /^S$/,
  'antenna.height': /^(m|ft)$/,
  'antenna.gain': /^dB[id]?$/,
};

/** Only long words, and never by their first letter: "altitude" is two slips from "latitude". */
function respelt(word: string): string {
  if (word.length < 6 || /\d/.test(word)) return word;
  const isNear = (right: string): boolean =>
    word[0] === right[0] && !word.startsWith(right) && distance(word, right) <= 2;
  const near = ['latitude', 'longitude', 'frequency'].filter(isNear);
  // These are words of their own, or as near to one axis as to the other.
  return near.length === 1 && !/^(lat|lon|long|freq)(deg|min|sec|dms|[km]?hz|tx)$/.test(word)
    ? (near[0] ?? word)
    : word;
}

/** As `columnOf`, but "Min" and "Sec" belong to the coordinate before them, and "S" after minutes is not south. */
export function columnsOf(headings: readonly string[]): (Column | undefined)[] {
  let before: Column | undefined;
  return headings.map((heading) => {
    const [, axis, part] = /(latitude|longitude)(Minutes)?$/.exec(before?.key ?? '') ?? [];
    const next = part ? /^((lat|lon)[a-z]*[ _])?(s|secs?|seconds)$/i : /^(m|mins?|minutes)$/i;
    return (before = columnOf(axis && next.test(heading) ? `${axis} ${part ? 'seconds' : 'minutes'}` : heading));
  });
}

/** The column whose units this one gives, row by row: "EIRP_UNIT", or plain "Units" for the one before it. */
export function unitsAreFor(heading: string, before: Column | undefined): Key | undefined {
  const [, name] = /^(.{0,80}?)[ _-]?\(?(?:units?|uom)\)?$/i.exec(heading) ?? [];
  return name === undefined ? undefined : (name === '' ? before : columnOf(name))?.key;
}

/** Some sheets give the units in a row of their own, beneath the names. */
export function isUnitsRow(cells: readonly string[]): boolean {
  const words = cells.flatMap((cell) => wordsOf(cell.slice(0, LONGEST_HEADING).toLowerCase().replace(DATUM, ' ')));
  const units = words.filter((word) => UNITS.has(word));
  return units.length > words.length / 2 && !words.some((word) => /\d/.test(word));
}

/** The datum that a title names, unless it is one that is taken as GDA94. */
export function oldDatumIn(title: string): string | undefined {
  return /\b(agd|amg)( ?(19)?(66|84))?\b/i.exec(title)?.[0];
}

function splitOffUnits(words: readonly string[]): { key: Key; rank: number; units: string[] } | undefined {
  // "Lat M" is minutes, so the whole heading is tried before any word is taken for a unit.
  for (const nameWords of [words, words.filter((word) => !UNITS.has(word))]) {
    const found = PATTERNS.find(({ pattern }) => pattern.test(nameWords.join('')));
    if (found) return { ...found, units: words.filter((word) => !nameWords.includes(word)) };
  }
  return undefined;
}

/** "FrequencyMHz" and "EIRPdBm" have no break before the unit. */
function withLastWordSplit(words: readonly string[]): string[] {
  const [, name, unit] =
    /^(.+?)([kmg]?hz|db[mwid]?|watts|deg|(?<=eirp|erp|power)w|(?<=height)m)$/.exec(words.at(-1) ?? '') ?? [];
  return name && unit ? [...words.slice(0, -1), name, unit] : [];
}

function wordsOf(lower: string): string[] {
  return lower.match(/[a-z\d]+/g) ?? [];
}
