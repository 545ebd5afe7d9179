import { isInteriorPrimary } from '../../radio/channel-plan';
import { INTERIOR_TO_EXTERIOR_KM } from '../../radio/figures';
import { checkSpacing } from '../environment/spacing';
import { example, north } from '../example';
import { defineRule, errorIfMain, IDENTITY_KEYS, notApplicable } from '../rule';

const secondary = { frequency: '148.3375 MHz', conditions: '[secondary]' };
const interior = { frequencyHz: 148_337_500, service: 'interior', eirpW: 5 } as const;

export const interiorPrimaryNearby = defineRule({
  id: 'interior-primary-nearby',
  title: 'Primary interior user nearby',
  clause: '5.1',
  summary: "Another licensee's interior service has primary status on this channel within 40 km.",
  checks: `An error on 148.1625, 148.3375, 149.1125 or 149.1875 MHz within 40 km of another licensee's co-channel
interior transmitter.`,
  reading: 'A supplementary transmitter gets a warning, since §5.1 binds main transmitters.',
  examples: {
    failing: example(secondary, { stations: [{ ...interior, position: north(30) }] }),
    passing: example(secondary, { stations: [{ ...interior, position: north(50) }] }),
  },
  appliesTo: ['main', 'supplementary'],
  needs: ['frequencyHz', 'position'],
  reads: IDENTITY_KEYS,
  kind: 'channel',
  check(transmitter, environment) {
    if (!isInteriorPrimary(transmitter.frequencyHz))
      return notApplicable('Interior paging is not primary on this channel.');
    return checkSpacing(transmitter, environment, {
      from: 'interior',
      whose: 'another licensee',
      limitKm: INTERIOR_TO_EXTERIOR_KM,
      limitPasses: false,
      severity: errorIfMain(transmitter),
      requirement: `interior paging is primary on this channel, and is protected within ${INTERIOR_TO_EXTERIOR_KM} km`,
    });
  },
});
