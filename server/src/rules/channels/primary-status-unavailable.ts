import { isInteriorPrimary } from '../../radio/channel-plan';
import { INTERIOR_PRIMARY_CHANNELS_HZ } from '../../radio/figures';
import { formatFrequency, formatMhzDigits } from '../../radio/format';
import { listed } from '../../text/phrases';
import { example } from '../example';
import { defineRule, failed, notApplicable, passed } from '../rule';

const interior = { type: 'interior', eirp: '5 W', status: 'primary' };

export const primaryStatusUnavailable = defineRule({
  id: 'primary-status-unavailable',
  title: 'Primary status not available',
  clause: '4.2',
  summary: 'An interior transmitter asks for primary status on a channel that cannot give it.',
  checks: 'An error for `status: primary` anywhere but 148.1625, 148.3375, 149.1125 and 149.1875 MHz.',
  examples: { failing: example(interior), passing: example({ ...interior, frequency: '148.3375 MHz' }) },
  appliesTo: ['interior'],
  needs: ['frequencyHz'],
  reads: ['status'],
  kind: 'channel',
  check({ frequencyHz, entry }) {
    if (entry.status !== 'primary') return notApplicable('The file does not ask for primary status.');
    const frequency = formatFrequency(frequencyHz);
    if (isInteriorPrimary(frequencyHz)) return passed(() => `${frequency} is primary for interior paging.`);
    const channels = listed(INTERIOR_PRIMARY_CHANNELS_HZ.map(formatMhzDigits), 'or');
    return failed({
      severity: 'error',
      at: ['status'],
      message: `Interior paging is secondary on ${frequency}; primary status needs ${channels} MHz`,
      remedies: () => [{ title: 'Take secondary status', changes: [{ set: ['status'], to: 'secondary' }] }],
    });
  },
});
