// What a transmitter's keys are mistaken for, and the examples that suit each type in a message.
import type { MapField } from '../dialect/field';
import * as figures from '../radio/figures';
import { formatFrequency } from '../radio/format';
import type { TransmitterType } from './model';
import { frequencyOfChannel } from './values/frequency';
import { eirpOfErp } from './values/power';

const channel = { of: 'frequency', advice: 'give the channel\'s "frequency"', convert: frequencyOfChannel };

export const TRANSMITTER_FALSE_FRIENDS: MapField['falseFriends'] = {
  erp: { of: 'eirp', advice: `add ${figures.DIPOLE_GAIN_DBI} dB to the ERP and give it as "eirp"`, convert: eirpOfErp },
  channel,
  ch: channel,
  channelno: channel,
  channelnumber: channel,
};

/** Each is within that type's limits, so that someone who copies it meets no second error. */
const EXAMPLES: Partial<Record<TransmitterType, Readonly<Record<string, string>>>> = {
  supplementary: { eirp: '50 W' },
  interior: { eirp: '5 W', power: '2 W', frequency: formatFrequency(figures.INTERIOR_PRIMARY_CHANNELS_HZ[1] ?? 0) },
  talkback: { eirp: '100 mW', power: '100 mW', frequency: formatFrequency(figures.TALKBACK_VHF_HZ) },
  'inductive-loop': { eirp: '1 W', power: '1 W', frequency: '30 kHz' },
};

export const TRANSMITTER_EXAMPLES: MapField['examplesBy'] = { key: 'type', examples: EXAMPLES };
