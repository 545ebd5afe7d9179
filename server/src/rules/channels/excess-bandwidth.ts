import { inBand } from '../../radio/channel-plan';
import { COORDINATED_BAND } from '../../radio/criteria';
import { CHANNEL_WIDTH_HZ } from '../../radio/figures';
import { formatKhz } from '../../radio/format';
import { tooGreat } from '../../radio/measure';
import { example } from '../example';
import { defineRule, failed, notApplicable, passed, type Fault } from '../rule';

export const excessBandwidth = defineRule({
  id: 'excess-bandwidth',
  title: 'Bandwidth too wide',
  clause: '4',
  summary: 'The transmission is wider than its 25 kHz channel.',
  checks:
    'An error on a VHF paging channel when `bandwidth`, or the width that `emission` designates, is above 25 kHz.',
  reading: 'The three legacy channels are held to the same width, which Appendix B lets them keep.',
  examples: { failing: example({ emission: '30K0F2D' }), passing: example({ emission: '16K0F2D' }) },
  appliesTo: ['main', 'supplementary', 'interior'],
  needs: ['frequencyHz'],
  reads: ['bandwidth', 'emission'],
  kind: 'station',
  check({ frequencyHz, bandwidthHz, entry }) {
    if (!inBand(frequencyHz, COORDINATED_BAND)) return notApplicable('The frequency is not a VHF paging channel.');
    const limit = `the channel is ${formatKhz(CHANNEL_WIDTH_HZ)} wide`;
    const faults: Fault[] = [];
    if (entry.bandwidthHz !== undefined && entry.bandwidthHz > CHANNEL_WIDTH_HZ) {
      faults.push({
        severity: 'error',
        at: ['bandwidth'],
        found: [tooGreat('frequency', entry.bandwidthHz)],
        message: `The bandwidth is ${formatKhz(entry.bandwidthHz)}; ${limit}`,
      });
    }
    if (entry.emission && entry.emission.bandwidthHz > CHANNEL_WIDTH_HZ) {
      const message = `The emission ${entry.emission.designator} is ${formatKhz(entry.emission.bandwidthHz)} wide; ${limit}`;
      faults.push({
        severity: 'error',
        at: ['emission'],
        found: [tooGreat('frequency', entry.emission.bandwidthHz)],
        message,
      });
    }
    if (faults.length > 0) return failed(...faults);
    const assumed = entry.bandwidthHz === undefined && !entry.emission ? ', by default' : '';
    return passed(() => `The transmission is ${formatKhz(bandwidthHz)} wide${assumed}; ${limit}.`);
  },
});
