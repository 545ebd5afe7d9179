import { coChannelWith, inBand, isInteriorPrimary } from '../../radio/channel-plan';
import { INTERIOR_TO_INTERIOR_KM, PAGING_BAND } from '../../radio/figures';
import { formatDistance } from '../../radio/format';
import { distanceKm } from '../../radio/geodesy';
import { describeUse } from '../environment/channel-users';
import type { Party } from '../environment/party';
import { checkSpacing } from '../environment/spacing';
import { example, north } from '../example';
import { defineRule, IDENTITY_KEYS, type Fault, type Faults } from '../rule';
import { GOOD_PRACTICE_READING, INTERIOR_EXAMPLE, OUTSIDE_BAND, severityOn } from './good-practice';

const REQUIREMENT = `interior transmitters on one channel should be over ${formatDistance(INTERIOR_TO_INTERIOR_KM)} apart`;
const interior = { frequencyHz: 148_337_500, service: 'interior', eirpW: 5 } as const;

export const interiorNearby = defineRule({
  id: 'interior-nearby',
  title: 'Interior user nearby',
  clause: '6',
  summary: 'Another interior transmitter uses this channel within 200 m.',
  checks: `A co-channel interior transmitter within 200 m: in the register, in a pending application or in this file. The row
that this entry continues, under \`licence\`, does not count.`,
  reading: `${GOOD_PRACTICE_READING}

The applicant can make its own transmitters work together. Against those it is a warning on the four channels, and a
note on the others. An \`accept\` that names no licence covers the ones in this file.`,
  examples: {
    failing: example(INTERIOR_EXAMPLE, { stations: [{ ...interior, position: north(0.15) }] }),
    passing: example(INTERIOR_EXAMPLE, { stations: [{ ...interior, position: north(0.5) }] }),
  },
  appliesTo: ['interior'],
  needs: ['frequencyHz', 'position'],
  reads: ['licence', ...IDENTITY_KEYS],
  kind: 'channel',
  readsNeighbours: true,
  check(transmitter, environment) {
    if (!inBand(transmitter.frequencyHz, PAGING_BAND)) return OUTSIDE_BAND;
    const { frequencyHz, position } = transmitter;
    const check = checkSpacing(transmitter, environment, {
      from: 'interior',
      whose: 'anyone',
      limitKm: INTERIOR_TO_INTERIOR_KM,
      limitPasses: false,
      severity: severityOn(frequencyHz),
      requirement: REQUIREMENT,
    });
    const inFile = environment.network
      .near(position, INTERIOR_TO_INTERIOR_KM)
      .filter((other) => other !== transmitter && other.type === 'interior')
      .filter((other) => inBand(other.frequencyHz, coChannelWith(frequencyHz)))
      .map((station) => ({ station, distanceKm: distanceKm(position, station.position) }));
    const message = (faults: Faults): string =>
      `${describeUse(frequencyHz, faults, INTERIOR_TO_INTERIOR_KM, ' for interior paging')}; ${REQUIREMENT}, so use another channel unless the two work as one system`;
    const severity = isInteriorPrimary(frequencyHz) ? 'warning' : 'info';
    const own = (party: Party): Fault => ({ severity, at: ['frequency'], party, message });
    const faults = check.faults.map((fault) =>
      fault.party && environment.applicant.holds(fault.party.station) ? own(fault.party) : fault,
    );
    return { ...check, faults: [...faults, ...inFile.map(own)] };
  },
});
