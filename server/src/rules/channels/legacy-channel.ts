import { LEGACY_CHANNELS_HZ } from '../../radio/figures';
import { formatFrequency } from '../../radio/format';
import { example } from '../example';
import { defineRule, failed, notApplicable } from '../rule';

export const legacyChannel = defineRule({
  id: 'legacy-channel',
  title: 'Closed legacy channel',
  clause: 'App. B',
  summary: 'A new assignment on a channel that is closed to them.',
  checks: `An error for an exterior transmitter on 149.7875, 149.8375 or 149.8875 MHz. These lie outside the VHF paging
band, and only existing assignments may continue on them.`,
  reading:
    'To continue an existing assignment, give its `licence`. If the transmitter is unchanged, this is information only.',
  examples: { failing: example({ frequency: '149.7875 MHz' }), passing: example({}) },
  appliesTo: ['main', 'supplementary'],
  needs: ['frequencyHz'],
  kind: 'allocation',
  check({ frequencyHz }) {
    if (!LEGACY_CHANNELS_HZ.includes(frequencyHz)) return notApplicable('The frequency is not a legacy channel.');
    const message = `${formatFrequency(frequencyHz)} is a legacy channel outside the paging band; no new assignment is allowed on it`;
    return failed({ severity: 'error', at: ['frequency'], message });
  },
});
