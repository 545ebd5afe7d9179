import { mapField, valueField, wordField } from '../dialect/field';
import { DIPOLE_GAIN_DBI, OUTDOOR_ANTENNA_LIMIT_M } from '../radio/figures';
import { parseAzimuth } from './values/azimuth';
import { parseGain, parseHeight } from './values/measures';
import { parseAntennaType } from './values/text';

export type Polarisation = 'vertical' | 'horizontal' | 'slant' | 'circular';

export const ANTENNA = mapField(
  { meaning: 'The transmitting antenna.' },
  {
    height: valueField('number', parseHeight, {
      meaning: 'The height above ground.',
      unit: 'm',
      limit: `${OUTDOOR_ANTENNA_LIMIT_M} m for an interior transmitter's outdoor antenna`,
      clause: 'Appendix A',
      examples: ['30 m'],
    }),
    gain: valueField('number', parseGain, {
      meaning: 'The gain, from which the EIRP is derived when only `power` is given.',
      unit: 'dBi or dBd; a bare number is dBi',
      default: `${DIPOLE_GAIN_DBI} dBi, shown as assumed`,
      examples: ['2.15 dBi', '3 dBd'],
    }),
    azimuth: valueField('number', parseAzimuth, {
      meaning: 'The bearing of the main beam, for the record. The rules still take the EIRP in all directions.',
      unit: 'degrees from true north, or `omnidirectional`',
      words: { omnidirectional: 'The antenna has no main beam.' },
      examples: ['120', 'omnidirectional'],
    }),
    polarisation: wordField<Polarisation>(
      'a polarisation',
      {
        vertical: 'Usual for paging.',
        horizontal: 'The electric field is horizontal.',
        slant: 'Linear, between vertical and horizontal.',
        circular: 'Of either hand.',
      },
      { meaning: 'The polarisation, for the record. No rule counts on it.', aliases: ['polarization'] },
      { aliases: { v: 'vertical', h: 'horizontal' } },
    ),
    location: wordField(
      'an antenna location',
      { indoor: 'Inside a building.', outdoor: 'In the open, where the height limit applies.' },
      { meaning: "Whether an interior transmitter's antenna is inside a building.", clause: 'Appendix A' },
      { aliases: { indoors: 'indoor', outdoors: 'outdoor' } },
    ),
    type: valueField('text', parseAntennaType, {
      meaning: 'The kind of antenna: `leaky-feeder`, or your own words.',
      words: { 'leaky-feeder': 'A radiating cable. The limit is then on `power`, not on the EIRP.' },
      clause: 'Appendix A',
      examples: ['leaky-feeder', 'folded dipole'],
    }),
  },
);
