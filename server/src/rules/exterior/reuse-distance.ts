import { REUSE_DISTANCE_KM } from '../../radio/figures';
import { checkSpacing } from '../environment/spacing';
import { example, north } from '../example';
import { defineRule, errorIfMain, IDENTITY_KEYS } from '../rule';

export const reuseDistance = defineRule({
  id: 'reuse-distance',
  title: 'Co-channel reuse distance',
  clause: '5.1',
  summary: 'Another licensee uses this channel within 100 km.',
  checks: "An error under 100 km from another licensee's co-channel exterior transmitter, main or supplementary.",
  reading: `Co-channel is under 25 kHz apart, and distance is the geodesic on GRS80. A station is the applicant's when its
client number is in \`applicant.client\`, or shares an ABN with one of those or with \`applicant.abn\`; a matching name is
not enough. §5.1 binds main transmitters, but Appendix B asks for whole systems to be coordinated, so a supplementary
gets a warning.`,
  examples: {
    failing: example({}, { stations: [{ frequencyHz: 148_212_500, position: north(60) }] }),
    passing: example({}, { stations: [{ frequencyHz: 148_212_500, position: north(120) }] }),
  },
  appliesTo: ['main', 'supplementary'],
  needs: ['frequencyHz', 'position'],
  reads: IDENTITY_KEYS,
  kind: 'channel',
  check(transmitter, environment) {
    return checkSpacing(transmitter, environment, {
      from: 'exterior',
      whose: 'another licensee',
      limitKm: REUSE_DISTANCE_KM,
      limitPasses: true,
      severity: errorIfMain(transmitter),
      requirement: `the reuse distance is ${REUSE_DISTANCE_KM} km`,
    });
  },
});
