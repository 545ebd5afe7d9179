// The keys for a transmitter that shares its site: `filtering` and `neighbours`.
import { listField, mapField, present, valueField, wordField, type Values } from '../dialect/field';
import { ASSUMED_EIRP, CHANNEL_WIDTH_HZ } from '../radio/figures';
import { formatFrequency, formatWatts } from '../radio/format';
import type { Filter, Neighbour } from './shared-site';
import { parseBandwidth, parseFrequency } from './values/frequency';
import { parseHeight } from './values/measures';
import { parsePower } from './values/power';
import { parseLicenceNumber, parseName } from './values/text';

export const FILTERING = listField(
  {
    meaning: 'The filters that will be fitted. The report records them as a commitment. They never soften an error.',
    aliases: ['filters'],
    examples: ['[isolator, cavity]', '[isolator, cavity, low-pass]'],
  },
  wordField<Filter>(
    'a filter',
    {
      isolator: 'Keeps other signals out of the output stage. With `cavity`, it makes `site-intermodulation` a note.',
      cavity: 'A band-pass cavity. With `isolator`, it makes `site-intermodulation` a note.',
      'low-pass': 'A harmonic filter. It makes a `harmonic` warning a note.',
    },
    { meaning: 'A filter between the transmitter and its antenna.', clause: '5.1' },
  ),
);

const FREQUENCY_UNIT = 'Hz, kHz or MHz; a bare number is MHz';

const NEIGHBOUR = mapField(
  {
    meaning: 'One piece of equipment at the site.',
    noun: 'neighbour',
    needs: (_, given) => (given('receives') ? [] : ['transmits']),
    instead: { transmits: '"receives"' },
  },
  {
    name: valueField('text', parseName, {
      meaning: 'What it is, or whose it is.',
      required: true,
      examples: ['Council link'],
    }),
    transmits: valueField('number', parseFrequency, {
      meaning: 'The frequency that it transmits on. On a paging channel, it counts as an exterior paging transmitter.',
      unit: FREQUENCY_UNIT,
      required: 'unless `receives` is given',
      examples: ['153.2 MHz'],
    }),
    receives: valueField('number', parseFrequency, {
      meaning: 'The frequency that it receives on.',
      unit: FREQUENCY_UNIT,
      examples: ['157.8 MHz'],
    }),
    eirp: valueField('number', parsePower, {
      meaning: 'The equivalent isotropically radiated power of its transmitter.',
      unit: 'mW, W, kW, dBm or dBW; a bare number is W',
      default: `${formatWatts(ASSUMED_EIRP)}, shown as assumed`,
      examples: ['41 W'],
    }),
    bandwidth: valueField('number', parseBandwidth, {
      meaning: 'Its channel width.',
      unit: 'Hz, kHz or MHz; a bare number is kHz',
      default: formatFrequency(CHANNEL_WIDTH_HZ),
      examples: ['12.5 kHz'],
    }),
    height: valueField('number', parseHeight, {
      meaning: "Its antenna's height above ground, for the site study.",
      unit: 'm',
      examples: ['18 m'],
    }),
    licence: valueField('text', parseLicenceNumber, {
      meaning: 'Its licence number, if it has one. An `accept` then names it by that number.',
      aliases: ['license'],
      examples: ['9000123/1'],
    }),
  },
);

export const NEIGHBOURS = listField(
  {
    meaning: 'Equipment at the site that the register lacks. Every rule counts it as a co-sited station.',
    aliases: ['neighbors', 'neighbour'],
    clause: '5.1',
  },
  NEIGHBOUR,
);

export function readNeighbours(values: Values<typeof NEIGHBOURS> | undefined): Neighbour[] {
  return present(values).map(({ name, transmits, receives, eirp, bandwidth, height, licence }) => ({
    name,
    transmitsHz: transmits,
    receivesHz: receives,
    eirp,
    bandwidthHz: bandwidth,
    heightM: height,
    licence,
  }));
}
