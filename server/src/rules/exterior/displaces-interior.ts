import { isInteriorPrimary } from '../../radio/channel-plan';
import { INTERIOR_TO_EXTERIOR_KM } from '../../radio/figures';
import { checkSpacing } from '../environment/spacing';
import { example, north } from '../example';
import { defineRule, IDENTITY_KEYS, notApplicable } from '../rule';

const interior = { frequencyHz: 148_212_500, service: 'interior', eirpW: 5 } as const;

export const displacesInterior = defineRule({
  id: 'displaces-interior',
  title: 'Displaces an interior user',
  clause: '4.2',
  summary: 'A secondary interior service within 40 km may be asked to move.',
  checks: `Information, on the 46 channels where exterior paging is primary, that another licensee has a co-channel
interior transmitter within 40 km.`,
  reading: 'The RALI gives no distance for this. We use the 40 km of §5.1 and §6.',
  examples: {
    failing: example({}, { stations: [{ ...interior, position: north(30) }] }),
    passing: example({}, { stations: [{ ...interior, position: north(50) }] }),
  },
  appliesTo: ['main', 'supplementary'],
  needs: ['frequencyHz', 'position'],
  reads: IDENTITY_KEYS,
  kind: 'channel',
  check(transmitter, environment) {
    if (isInteriorPrimary(transmitter.frequencyHz)) return notApplicable('Interior paging is primary on this channel.');
    return checkSpacing(transmitter, environment, {
      from: 'interior',
      whose: 'another licensee',
      limitKm: INTERIOR_TO_EXTERIOR_KM,
      limitPasses: false,
      severity: 'info',
      requirement: `an interior service within ${INTERIOR_TO_EXTERIOR_KM} km is secondary on this channel, and may be asked to move`,
    });
  },
});
