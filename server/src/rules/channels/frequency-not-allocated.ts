import { TRANSMITTER_TYPES } from '../../application/model';
import { channelNumber, inBand } from '../../radio/channel-plan';
import { LEGACY_CHANNELS_HZ, PAGING_BAND } from '../../radio/figures';
import { formatFrequency } from '../../radio/format';
import { isExterior } from '../environment/proposal';
import { example } from '../example';
import { defineRule, failed, notApplicable, passed } from '../rule';
import { describeAllocation, inAnotherUnitHz, isAllocated, usesPagingChannels } from './allocations';

export const frequencyNotAllocated = defineRule({
  id: 'frequency-not-allocated',
  title: 'Not a paging frequency',
  clause: '4, App. B',
  summary: 'The frequency is not one that this type of transmitter may use.',
  checks: `An error unless the transmitter is:

- exterior, on one of the 50 channels at 147.9875 + 0.025 n MHz;
- interior, on one of those or on 27.64, 27.67, 40.68, 40.75, 450.325 or 450.375 MHz;
- talkback, on 40.68, 40.75 or 153.8 MHz; or
- an inductive loop, from 24 to 39 kHz.`,
  reading: `One fault gives one finding, so while this error stands the other rules that depend on the frequency do not
run. If you accept it they run again. An exterior transmitter can be coordinated only from 148 to 150 MHz: outside
that, they are reported as not checked.`,
  examples: { failing: example({ frequency: '148.21 MHz' }), passing: example({}) },
  appliesTo: TRANSMITTER_TYPES,
  needs: ['frequencyHz'],
  kind: 'allocation',
  check(transmitter) {
    const { frequencyHz, type } = transmitter;
    if (isExterior(transmitter) && LEGACY_CHANNELS_HZ.includes(frequencyHz)) {
      return notApplicable('This is a legacy channel, which has a rule of its own.');
    }
    if (isAllocated(frequencyHz, type)) {
      return passed(() => {
        const channel = channelNumber(frequencyHz);
        const what = channel === undefined ? 'allocated' : `channel ${channel}`;
        return `${formatFrequency(frequencyHz)} is ${what}; ${describeAllocation(type)}.`;
      });
    }
    const frequency = formatFrequency(frequencyHz);
    const meantHz = inAnotherUnitHz(frequencyHz, type);
    const offRaster = usesPagingChannels(type) && inBand(frequencyHz, PAGING_BAND);
    const message =
      meantHz === undefined
        ? `${frequency} is ${offRaster ? 'off the channel raster' : 'not allocated to this type of transmitter'}; ${describeAllocation(type)}`
        : `${frequency} is not a paging frequency; in another unit these digits are ${formatFrequency(meantHz)}`;
    return failed({ severity: 'error', at: ['frequency'], message });
  },
});
