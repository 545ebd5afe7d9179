// The `coverage` key: where the terrain is, and the assumptions of the terrain studies.
import { mapField, valueField, wordField, type ValueField, type Values } from '../dialect/field';
import { problem, quoted, type Parsed } from '../dialect/parsed';
import { isMentioned, unreadableKeys, type Place } from '../dialect/reading/place';
import { FAST_MAIN_ABOVE_BAUD } from '../radio/figures';
import * as figures from '../radio/propagation/figures';
import { VARIABILITY_MODES } from '../radio/propagation/itm-variability';
import { listed } from '../text/phrases';
import { METRES } from './values/measures';
import { decimalUnit, parseQuantity, within, type Unit } from './values/quantity';
import { parseText } from './values/text';

/** With its defaults filled in. */
export interface CoverageSettings {
  /** As typed; relative to the file. */
  readonly terrain?: string;
  /** Without it, the threshold follows each transmitter's signalling rate. */
  readonly thresholdDbuVm?: number;
  readonly indoorLossDb: number;
  readonly pagerHeightM: number;
  readonly propagation: figures.Propagation;
  /** One of its values could not be read, so no study may run on the defaults in its place. */
  readonly unreadable: boolean;
}

const DEFAULTS = figures.DEFAULT_PROPAGATION;
const PLAIN = decimalUnit('', 0, '');
const PERCENT = decimalUnit('%', 0, '', 'percent');
const SIEMENS = [decimalUnit('S/m', 0, ''), decimalUnit('mS/m', -3)];
const FIELD_STRENGTH: Unit<number>[] = [
  decimalUnit('dBµV/m', 0, '', 'dbuv/m', 'dbμv/m', 'dbu'),
  { symbol: 'µV/m', spellings: ['uv/m', 'μv/m'], convert: (reading) => 20 * Math.log10(Number(reading)) },
];

function measure(
  noun: string,
  meaning: string,
  units: readonly Unit<number>[],
  [least, usual, most]: readonly [least: number, usual: number, most: number],
  byDefault?: string,
): ValueField<number> {
  const unit = units[0]?.symbol ?? '';
  const written = (value: number): string => `${value}${/^%?$/.test(unit) ? '' : ' '}${unit}`;
  const quantity = { noun, example: written(usual), units, ...within(least, most, unit) };
  // The reader of quantities takes only letters for a unit.
  const parse = (text: string): Parsed<number> =>
    parseQuantity(unit === '%' ? text.replace(/ ?%$/, '') : text, quantity);
  return valueField('number', parse, {
    meaning,
    ...(unit && {
      unit: listed(
        units.map(({ symbol }) => symbol),
        'or',
      ),
    }),
    limit: `From ${written(least)} to ${written(most)}`,
    default: byDefault ?? written(usual),
    examples: [written(usual)],
  });
}

function parseVariability(text: string): Parsed<number> {
  if (/^\d+$/.test(text) && VARIABILITY_MODES.includes(Number(text))) return { value: Number(text) };
  return problem(`${quoted(text)} is not a mode of variability; write ${listed(VARIABILITY_MODES.map(String), 'or')}`);
}

const KEYS = {
  terrain: valueField('path', parseText, {
    meaning: 'A folder of SRTM `.hgt` tiles, relative to this file.',
    default: 'the tiles that were downloaded or imported',
    examples: ['../terrain'],
  }),
  threshold: measure(
    'a field strength',
    'The least field strength at which a pager works outdoors.',
    FIELD_STRENGTH,
    [-20, figures.THRESHOLD_DBUVM, 100],
    `${figures.THRESHOLD_DBUVM} dBµV/m, or ${figures.FAST_THRESHOLD_DBUVM} above ${FAST_MAIN_ABOVE_BAUD} baud`,
  ),
  'indoor-loss': measure(
    'a loss',
    'How much more a pager needs indoors.',
    [decimalUnit('dB', 0, '')],
    [0, figures.INDOOR_LOSS_DB, 60],
  ),
  'pager-height': measure(
    'a height',
    "The pager's height above ground.",
    [METRES],
    [figures.MODEL_LIMITS.leastHeightM, figures.PAGER_HEIGHT_M, 100],
  ),
  polarisation: wordField(
    'a polarisation',
    { vertical: 'As paging antennas usually are.', horizontal: 'Both antennas are horizontal.' },
    { meaning: 'The polarisation that the models take.', default: DEFAULTS.polarisation, aliases: ['polarization'] },
  ),
  climate: wordField<figures.Climate>(
    'a radio climate',
    {
      equatorial: 'Climate 1.',
      'continental-subtropical': 'Climate 2.',
      'maritime-subtropical': 'Climate 3.',
      desert: 'Climate 4.',
      'continental-temperate': 'Climate 5.',
      'maritime-temperate-land': 'Climate 6.',
      'maritime-temperate-sea': 'Climate 7.',
    },
    { meaning: "The Irregular Terrain Model's radio climate, by name or by number.", default: DEFAULTS.climate },
    { aliases: Object.fromEntries(figures.CLIMATES.map((climate, index) => [index + 1, climate])) },
  ),
  refractivity: {
    ...measure(
      'a refractivity',
      'N0, the surface refractivity at sea level, in N-units.',
      [PLAIN],
      [250, DEFAULTS.refractivity, 400],
    ),
    aliases: ['n0'],
  },
  permittivity: measure(
    'a permittivity',
    "The ground's relative permittivity.",
    [PLAIN],
    [2, DEFAULTS.permittivity, 100],
  ),
  conductivity: measure('a conductivity', "The ground's conductivity.", SIEMENS, [0.0001, DEFAULTS.conductivitySm, 10]),
  time: measure(
    'a percentage',
    'The share of time for which a served place has its signal.',
    [PERCENT],
    [1, DEFAULTS.timePercent, 99.9],
  ),
  'interference-time': measure(
    'a percentage',
    'The share of time for which an unwanted signal is stronger than predicted.',
    [PERCENT],
    [0.1, DEFAULTS.interferenceTimePercent, 50],
  ),
  situation: measure('a percentage', 'The confidence of a prediction.', [PERCENT], [1, DEFAULTS.situationPercent, 99]),
  variability: valueField('number', parseVariability, {
    meaning: "The Irregular Terrain Model's mode of variability. The default leaves locations to the terrain itself.",
    limit: listed(VARIABILITY_MODES.map(String), 'or'),
    default: String(DEFAULTS.variability),
    examples: [String(DEFAULTS.variability)],
  }),
  'earth-radius-factor': measure(
    'a factor',
    "For ITU-R P.526: the earth's effective radius, as a multiple of its own.",
    [PLAIN],
    [0.5, 1.33, 10],
    '4/3',
  ),
  'diffraction-permittivity': measure(
    'a permittivity',
    "For ITU-R P.526: the ground's relative permittivity.",
    [PLAIN],
    [2, DEFAULTS.diffractionPermittivity, 100],
  ),
  'diffraction-conductivity': measure('a conductivity', "For ITU-R P.526: the ground's conductivity.", SIEMENS, [
    0.0001,
    DEFAULTS.diffractionConductivitySm,
    10,
  ]),
};

export const COVERAGE = {
  ...mapField(
    {
      meaning:
        'Turns on the rule and the report pages that use terrain. It may be empty, since each key has a default.',
      clause: 'Appendix A',
    },
    KEYS,
  ),
  mayBeEmpty: true,
};

/** Undefined when the file has no `coverage` key. */
export function readCoverage(root: Place, values: Values<typeof COVERAGE> | undefined): CoverageSettings | undefined {
  if (root.unreadable || !isMentioned(root, 'coverage')) return undefined;
  const place = root.children?.get('coverage');
  return settingsOf(values ?? {}, !place || place.unreadable || unreadableKeys(place, COVERAGE).length > 0);
}

/** For a study of a file with no `coverage` key. */
export const DEFAULT_COVERAGE: CoverageSettings = settingsOf({}, false);

function settingsOf(values: Values<typeof COVERAGE>, unreadable: boolean): CoverageSettings {
  return {
    terrain: values.terrain,
    thresholdDbuVm: values.threshold,
    indoorLossDb: values['indoor-loss'] ?? figures.INDOOR_LOSS_DB,
    pagerHeightM: values['pager-height'] ?? figures.PAGER_HEIGHT_M,
    propagation: {
      polarisation: values.polarisation ?? DEFAULTS.polarisation,
      climate: values.climate ?? DEFAULTS.climate,
      refractivity: values.refractivity ?? DEFAULTS.refractivity,
      permittivity: values.permittivity ?? DEFAULTS.permittivity,
      conductivitySm: values.conductivity ?? DEFAULTS.conductivitySm,
      variability: values.variability ?? DEFAULTS.variability,
      situationPercent: values.situation ?? DEFAULTS.situationPercent,
      timePercent: values.time ?? DEFAULTS.timePercent,
      interferenceTimePercent: values['interference-time'] ?? DEFAULTS.interferenceTimePercent,
      earthRadiusFactor: values['earth-radius-factor'] ?? DEFAULTS.earthRadiusFactor,
      diffractionPermittivity: values['diffraction-permittivity'] ?? DEFAULTS.diffractionPermittivity,
      diffractionConductivitySm: values['diffraction-conductivity'] ?? DEFAULTS.diffractionConductivitySm,
    },
    unreadable,
  };
}
