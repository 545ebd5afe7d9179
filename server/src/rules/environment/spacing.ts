import type { Severity } from '../../dialect/source';
import { givenRegister, type Check, type Faults } from '../rule';
import { describeNearest, describeUse, nearestUsers, usersWithin, type OnAir } from './channel-users';
import type { Environment } from './environment';
import { serviceOf, type Other, type SitedParty } from './party';

/** A least distance from other transmitters on the same channel. */
export interface Spacing {
  readonly from: 'exterior' | 'interior';
  readonly whose: 'another licensee' | 'anyone';
  readonly limitKm: number;
  /** Whether a transmitter exactly at the limit is far enough. */
  readonly limitPasses: boolean;
  readonly severity: Severity;
  /** What follows from a nearer one, such as "the reuse distance is 100 km". */
  readonly requirement: string;
}

export function checkSpacing(transmitter: OnAir, environment: Environment, spacing: Spacing): Check {
  const { from, whose, limitKm, limitPasses, severity, requirement } = spacing;
  const counts = (other: Other): boolean =>
    serviceOf(other) === from && (whose === 'anyone' || !environment.applicant.holds(other));
  const purpose = from === 'interior' ? ' for interior paging' : '';
  const message = (faults: Faults): string =>
    `${describeUse(transmitter.frequencyHz, faults, limitKm, purpose)}; ${requirement}`;
  const nearest = (): SitedParty | undefined => nearestUsers(1, transmitter, environment, counts)[0];
  return givenRegister(environment, {
    applies: true,
    faults: usersWithin(limitKm, transmitter, environment)
      .filter(({ station, distanceKm }) => counts(station) && !(limitPasses && distanceKm >= limitKm))
      .map((party) => ({ severity, at: ['frequency'], party, message })),
    evidence: () => {
      const what = `co-channel ${from} transmitter${whose === 'anyone' ? '' : ` of ${whose}`}`;
      return describeNearest(what, limitKm, nearest());
    },
    leeway: () => {
      const awayKm = nearest()?.distanceKm;
      return awayKm === undefined ? undefined : awayKm / limitKm - 1;
    },
  });
}
