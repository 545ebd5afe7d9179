import { channelNumber, isBandEdge } from '../../radio/channel-plan';
import { formatFrequency } from '../../radio/format';
import { example } from '../example';
import { defineRule, failed, passed } from '../rule';
import { INTERIOR_EXAMPLE, OUTSIDE_BAND } from './good-practice';

export const bandEdgeChannel = defineRule({
  id: 'band-edge-channel',
  title: 'Band edge channel',
  clause: '6',
  summary: 'An interior transmitter is on the first or last channel of the band.',
  checks: 'A warning on channel 1 (148.0125 MHz) or channel 50 (149.2375 MHz).',
  examples: {
    failing: example({ ...INTERIOR_EXAMPLE, frequency: '148.0125 MHz' }),
    passing: example(INTERIOR_EXAMPLE),
  },
  appliesTo: ['interior'],
  needs: ['frequencyHz'],
  kind: 'channel',
  check({ frequencyHz }) {
    const channel = channelNumber(frequencyHz);
    if (channel === undefined) return OUTSIDE_BAND;
    if (!isBandEdge(frequencyHz)) return passed(() => `Channel ${channel} is not at the edge of the band.`);
    const message = `${formatFrequency(frequencyHz)} is channel ${channel}; interior paging should avoid the edges of the band`;
    return failed({ severity: 'warning', at: ['frequency'], message });
  },
});
