import { inBand } from '../../radio/channel-plan';
import { INTERIOR_TO_EXTERIOR_KM, PAGING_BAND } from '../../radio/figures';
import { checkSpacing } from '../environment/spacing';
import { example, north } from '../example';
import { defineRule, IDENTITY_KEYS } from '../rule';
import { GOOD_PRACTICE_READING, INTERIOR_EXAMPLE, OUTSIDE_BAND, severityOn } from './good-practice';

export const exteriorNearby = defineRule({
  id: 'exterior-nearby',
  title: 'Exterior user nearby',
  clause: '6',
  summary: "Another licensee's exterior transmitter uses this channel within 40 km.",
  checks: "Another licensee's co-channel exterior transmitter, main or supplementary, within 40 km of an interior one.",
  reading: GOOD_PRACTICE_READING,
  examples: {
    failing: example(INTERIOR_EXAMPLE, { stations: [{ frequencyHz: 148_337_500, position: north(30) }] }),
    passing: example(INTERIOR_EXAMPLE, { stations: [{ frequencyHz: 148_337_500, position: north(50) }] }),
  },
  appliesTo: ['interior'],
  needs: ['frequencyHz', 'position'],
  reads: IDENTITY_KEYS,
  kind: 'channel',
  check(transmitter, environment) {
    if (!inBand(transmitter.frequencyHz, PAGING_BAND)) return OUTSIDE_BAND;
    return checkSpacing(transmitter, environment, {
      from: 'exterior',
      whose: 'another licensee',
      limitKm: INTERIOR_TO_EXTERIOR_KM,
      limitPasses: false,
      severity: severityOn(transmitter.frequencyHz),
      requirement: `an interior transmitter should be over ${INTERIOR_TO_EXTERIOR_KM} km from an exterior one on its channel`,
    });
  },
});
