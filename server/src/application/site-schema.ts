// The `site` map of a transmitter.
import { mapField, valueField, wordField } from '../dialect/field';
import { mapParsed, problem, quoted, type Parsed } from '../dialect/parsed';
import { CO_SITED_KM, DENSITY_INFERENCE_KM } from '../radio/figures';
import { formatDistance } from '../radio/format';
import { parseCoordinate } from './values/coordinate';
import { DATUMS, OTHER_DATUM_WORDS } from './values/datum';
import { parseEasting, parseGridReference, parseNorthing, parseZone } from './values/grid';
import { isPlaceName, parseTypedPosition } from './values/position';
import { parseName, parseSiteId } from './values/text';

const GRID = mapField(
  {
    meaning: 'A map grid reference: MGA, or AMG when `datum` is AGD66. It may also be written on one line.',
    aliases: ['grid-reference'],
    shorthand: parseGridReference,
    examples: ['{ zone: 55, easting: 695500, northing: 6315200 }', '55 695500 6315200'],
  },
  {
    zone: valueField('number', parseZone, {
      meaning: 'The grid zone. The continent lies in zones 49 to 56.',
      required: true,
      examples: ['55'],
    }),
    easting: valueField('number', parseEasting, {
      meaning: 'The full easting, with six digits before any decimal point.',
      unit: 'm',
      required: true,
      examples: ['695500'],
    }),
    northing: valueField('number', parseNorthing, {
      meaning: 'The full northing, with seven digits before any decimal point.',
      unit: 'm',
      required: true,
      examples: ['6315200'],
    }),
  },
);

const COORDINATE = {
  unit: 'decimal degrees, or degrees, minutes and seconds',
  limit: 'Within Australia and its territories',
  required: 'unless `id` or `grid` is given',
};

export const SITE = mapField(
  {
    meaning:
      'Where the transmitter is: `latitude` and `longitude`, or `id`, or `grid`. It may also be one line: a pair of coordinates, a grid reference or a map link.',
    shorthand: readLine,
    examples: ['-33.2833, 149.1003', '55H 696494 6314735'],
    required: true,
    needs: (_values, given) =>
      given('latitude') || given('longitude') || !(given('id') || given('grid')) ? ['latitude', 'longitude'] : [],
    instead: { longitude: `the site's "id" or "grid"` },
    guess: guessSite,
    spread: spreadPair,
  },
  {
    name: valueField('text', parseName, { meaning: 'What the site is called.', examples: ['Summit tower'] }),
    id: valueField('site-id', parseSiteId, {
      meaning: "The site's id in the ACMA's register, which then gives its position and density area.",
      limit: `Within ${formatDistance(CO_SITED_KM)} of any coordinates given beside it`,
      aliases: ['site-id'],
      examples: ['9001'],
    }),
    latitude: valueField('coordinate', parseCoordinate, {
      ...COORDINATE,
      meaning: 'South of the equator, so negative or marked S.',
      aliases: ['lat'],
      examples: ['-33.2833', `33°17'00"S`],
    }),
    longitude: valueField('coordinate', parseCoordinate, {
      ...COORDINATE,
      meaning: 'East of Greenwich, so positive or marked E.',
      aliases: ['lon', 'long', 'lng'],
      examples: ['149.1000', `149°06'00"E`],
    }),
    grid: GRID,
    datum: wordField(
      'a datum',
      DATUMS,
      { meaning: 'The datum of the coordinates or the grid reference.', default: 'GDA94' },
      OTHER_DATUM_WORDS,
    ),
    density: wordField(
      'a density area',
      {
        high: 'Sydney/Wollongong, Melbourne/Geelong or Brisbane/Gold Coast.',
        medium: 'A medium density area.',
        low: 'A low density area.',
        remote: 'A remote density area.',
      },
      {
        meaning: "The ACMA's density area, which bears on a main transmitter's power limit.",
        default: `that of the register's site, or of the nearest within ${DENSITY_INFERENCE_KM} km`,
        clause: 'Appendix A',
        aliases: ['density-area'],
      },
    ),
  },
);

function readLine(text: string): Parsed<object> {
  const typed = parseTypedPosition(text);
  if ('value' in typed || !isPlaceName(text)) return mapParsed(typed, ({ values }) => values);
  return problem(
    `${quoted(text)} is a name, and not a position; give the antenna's coordinates, such as -33.2833, 149.1003, or choose one of the register's sites`,
  );
}

/** A map's pair or link, or two cells of a spreadsheet, pasted after one coordinate's key or a made-up one. */
function spreadPair(key: string, text: string): Record<string, string> | undefined {
  if (/^(name|id|grid)$/.test(key) || /^-?[\d.]*$/.test(text) || 'value' in parseCoordinate(text)) return undefined;
  const typed = parseTypedPosition(text);
  return 'value' in typed && typed.value.values.latitude ? typed.value.keys : undefined;
}

function guessSite(text: string): Record<string, string> | undefined {
  if ('value' in parseSiteId(text)) return { id: text };
  const typed = parseTypedPosition(text);
  return 'value' in typed ? typed.value.keys : undefined;
}
