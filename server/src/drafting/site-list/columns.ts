// What a column's heading says: the key that it fills, and the unit, datum or zone of its numbers.

/** The names of each, run together in lower case, without units. Where a key has several columns, the first name wins. */
const NAMES = {
  name: [
    '(tx|transmitter|station)name|transmitter|station',
    'name',
    'sitename|site|nameofsite',
    'location(name)?|place(name)?|town',
    'label|title',
  ],
  type: ['(tx|transmitter|station)type|(main|m)(or)?supp(lementary)?', 'type|role'],
  main: ['main(tx|transmitter|site|station)?(name)?|parent(site)?'],
  licence: ['licen[cs]e(no|number|num)?'],
  frequency: ['(tx|transmit|assigned|carrier|cent(re|er)|proposed)?freq(uency)?(tx)?'],
  eirp: ['(tx|max|maximum|proposed)?(power)?eirp(power)?'],
  erp: ['(tx|max|maximum|proposed)?(power)?erp(power)?'],
  power: ['(tx|transmit|transmitter|rf)?(output)?(power|pwr)(out|output)?'],
  'feeder-loss': ['(feeder|feed|feedline|cable|line|coax|system|total)loss(es)?', 'loss(es)?'],
  baud: ['baud(rate)?|(data|bit|signall?ing)rate'],
  bandwidth: ['(channel)?(bandwidth|bw)|channelwidth'],
  emission: ['emission(designator|code)?'],
  'site.id': ['(acma|rrl)(site)?(id|no|number)|siteidacma|acmasite'],
  /** It may be the sheet's own numbering. */
  anyId: ['site(id|no|number)'],
  'site.latitude': ['(site|tx)?lat(itude)?', 'y'],
  'site.longitude': ['(site|tx)?(lon|long|lng|longitude)', 'x'],
  latitudeMinutes: ['lat(itude)?(m|mins?|minutes?)'],
  latitudeSeconds: ['lat(itude)?(secs?|seconds?)'],
  longitudeMinutes: ['(lon|long|lng|longitude)(m|mins?|minutes?)'],
  longitudeSeconds: ['(lon|long|lng|longitude)(secs?|seconds?)'],
  position: ['lat(itude)?(and)?(lon|long|lng|longitude)|coord(inate)?s|position|gps(coord(inate)?s)?'],
  'site.grid.zone': ['(grid|utm|map)?zone'],
  'site.grid.easting': ['(grid|utm)?eastings?'],
  'site.grid.northing': ['(grid|utm)?northings?'],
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
const LONGEST_HEADING = 100;

/** Undefined unless every word is understood, since an unknown one may change the meaning: "Height (AMSL)". */
export function columnOf(heading: string): Column | undefined {
  if (heading === '' || heading.length > LONGEST_HEADING) return undefined;
  const lower = heading.normalize('NFKC').toLowerCase();
  const [, datumName, year = '', datumZone] = DATUM.exec(lower) ?? [];
  const words = wordsOf(lower.replace(DATUM, ' ').replace(ZONE, ' '));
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
  };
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
