import { inBand } from '../../radio/channel-plan';
import { INTERIOR_TO_INTERIOR_KM, PAGING_BAND } from '../../radio/figures';
import { formatDistance } from '../../radio/format';
import { checkSpacing } from '../environment/spacing';
import { example, north } from '../example';
import { defineRule, IDENTITY_KEYS } from '../rule';
import { GOOD_PRACTICE_READING, INTERIOR_EXAMPLE, OUTSIDE_BAND, severityOn } from './good-practice';

const interior = { frequencyHz: 148_337_500, service: 'interior', eirpW: 5 } as const;

export const interiorNearby = defineRule({
  id: 'interior-nearby',
  title: 'Interior user nearby',
  clause: '6',
  summary: 'Another interior transmitter uses this channel within 200 m.',
  checks: `A registered co-channel interior transmitter within 200 m, whoever holds it. The one that this entry continues,
under \`licence\`, does not count.`,
  reading: GOOD_PRACTICE_READING,
  examples: {
    failing: example(INTERIOR_EXAMPLE, { stations: [{ ...interior, position: north(0.15) }] }),
    passing: example(INTERIOR_EXAMPLE, { stations: [{ ...interior, position: north(0.5) }] }),
  },
  appliesTo: ['interior'],
  needs: ['frequencyHz', 'position'],
  reads: ['licence', ...IDENTITY_KEYS],
  kind: 'channel',
  check(transmitter, environment) {
    if (!inBand(transmitter.frequencyHz, PAGING_BAND)) return OUTSIDE_BAND;
    return checkSpacing(transmitter, environment, {
      from: 'interior',
      whose: 'anyone',
      limitKm: INTERIOR_TO_INTERIOR_KM,
      limitPasses: false,
      severity: severityOn(transmitter.frequencyHz),
      requirement: `interior transmitters on one channel should be over ${formatDistance(INTERIOR_TO_INTERIOR_KM)} apart`,
    });
  },
});
