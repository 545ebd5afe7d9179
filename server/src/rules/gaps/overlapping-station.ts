import { around, inBand } from '../../radio/channel-plan';
import { COORDINATED_BAND } from '../../radio/criteria';
import { CHANNEL_WIDTH_HZ, REUSE_DISTANCE_KM, type Band } from '../../radio/figures';
import { formatFrequency } from '../../radio/format';
import { distanceKm, leastDistanceKm } from '../../radio/geodesy';
import { INTERIOR_OVERLAP_KM } from '../../radio/register-figures';
import type { Nearby, Register } from '../../register/register';
import type { SitedStation } from '../../register/station';
import { counted } from '../../text/phrases';
import type { Environment } from '../environment/environment';
import { describeDistance, describeHolder, type Other } from '../environment/party';
import { isExterior, type Known } from '../environment/proposal';
import { example, north } from '../example';
import { interiorPrimaryNearby } from '../exterior/interior-primary-nearby';
import { reuseDistance } from '../exterior/reuse-distance';
import { adjacentBandSeparation } from '../interference/adjacent-band-separation';
import { exteriorNearby } from '../interior/exterior-nearby';
import { interiorNearby } from '../interior/interior-nearby';
import { defineRule, IDENTITY_KEYS, lacking, type Faults, type Rule } from '../rule';

type Transmitter = Known<'type' | 'frequencyHz' | 'position'>;

const wide = { frequencyHz: 148_237_500, bandwidthHz: 100_000 };

export const overlappingStation = defineRule({
  id: 'overlapping-station',
  title: 'Overlapping station',
  clause: '',
  summary: 'A wide station, or one that is not paging, overlaps the channel.',
  checks: `A warning for a station whose width overlaps the channel, and which no other rule reports:

- Within 100 km of an exterior transmitter, a station wider than 25 kHz.
- Within 5 km of an interior transmitter, a station that is wider than 25 kHz or is not paging.

Choose another channel, or coordinate with the licensee and accept the finding.`,
  reading: `The RALI's distances go by centre frequency, which suits stations of 25 kHz. A wider one can cover the channel from
a centre that those rules take as clear, and §6 is silent on stations that are not paging. The 5 km is our choice. A
station of unknown width counts as 25 kHz wide, and one that only touches the channel's edge does not overlap it. The
applicant's own paging stations are left out.`,
  examples: {
    failing: example({}, { stations: [{ ...wide, position: north(60) }] }),
    passing: example({}, { stations: [{ ...wide, position: north(120) }] }),
  },
  appliesTo: ['main', 'supplementary', 'interior'],
  needs: ['frequencyHz', 'position'],
  reads: IDENTITY_KEYS,
  kind: 'channel',
  check(transmitter, environment) {
    const { register } = environment;
    if (!register) return lacking('register');
    const radiusKm = isExterior(transmitter) ? REUSE_DISTANCE_KM : INTERIOR_OVERLAP_KM;
    const overlapping = overlappingWithin(radiusKm, transmitter, environment, register);
    const reported = overlapping.length > 0 ? reportedElsewhere(transmitter, environment) : undefined;
    const unreported = overlapping.filter(({ station }) => !reported?.has(station));
    const message = (faults: Faults): string => describe(faults, transmitter, radiusKm);
    const kind = isExterior(transmitter) ? 'wider than 25 kHz' : 'wider than 25 kHz, or not paging,';
    return {
      applies: true,
      faults: unreported.map((party) => ({ severity: 'warning', at: ['frequency'], party, message })),
      evidence: () =>
        overlapping.length === 0
          ? `No station that is ${kind} overlaps the channel within ${radiusKm} km.`
          : `The channel is overlapped by ${counted(overlapping.length, 'station')} within ${radiusKm} km. Other rules report ${overlapping.length - unreported.length}.`,
    };
  },
});

function overlappingWithin(
  radiusKm: number,
  transmitter: Transmitter,
  { applicant }: Environment,
  register: Register,
): Nearby[] {
  const { frequencyHz, bandwidthHz, position } = transmitter;
  const widthHz = inBand(frequencyHz, COORDINATED_BAND) ? Math.max(bandwidthHz, CHANNEL_WIDTH_HZ) : bandwidthHz;
  const exterior = isExterior(transmitter);
  return unusualStationsOver(around(frequencyHz, widthHz / 2), register)
    .filter((station) => (!exterior || isWide(station)) && leastDistanceKm(position, station.site.position) <= radiusKm)
    .filter((station) => station.service === 'other' || !applicant.holds(station))
    .map((station) => ({ station, distanceKm: distanceKm(position, station.site.position) }))
    .filter((nearby) => nearby.distanceKm <= radiusKm);
}

const byChannel = new WeakMap<Register, Map<string, SitedStation[]>>();

/** Those anywhere that are wide, or are not paging. They are kept, since every transmitter asks about the same channels. */
function unusualStationsOver(channel: Band, register: Register): SitedStation[] {
  const kept = byChannel.get(register) ?? new Map<string, SitedStation[]>();
  const key = `${channel.fromHz} ${channel.toHz}`;
  const stations =
    kept.get(key) ??
    register
      .stationsOverlapping(channel)
      .filter((station): station is SitedStation => !!station.site && (isWide(station) || station.service === 'other'));
  byChannel.set(register, kept.set(key, stations));
  return stations;
}

function isWide({ bandwidthHz = 0 }: Pick<SitedStation, 'bandwidthHz'>): boolean {
  return bandwidthHz > CHANNEL_WIDTH_HZ;
}

const DISTANCE_RULES = [reuseDistance, interiorPrimaryNearby, adjacentBandSeparation, interiorNearby, exteriorNearby];

function reportedElsewhere(transmitter: Transmitter, environment: Environment): Set<Other | undefined> {
  const faults = DISTANCE_RULES.filter(
    ({ appliesTo, needs }) => appliesTo.includes(transmitter.type) && (transmitter.eirp ?? !needs.includes('eirp')),
  ).flatMap((rule) => rule.check(transmitter as Parameters<Rule['check']>[0], environment).faults);
  return new Set(faults.flatMap(({ party, severity }) => (severity === 'info' ? [] : party?.station)));
}

function describe([{ party }, ...rest]: Faults, { frequencyHz }: Transmitter, radiusKm: number): string {
  if (party?.station.kind !== 'registered') return '';
  const { station, distanceKm = 0 } = party;
  const width = station.bandwidthHz === undefined ? '' : `, ${formatFrequency(station.bandwidthHz)} wide`;
  const service = station.service === 'other' ? ` (${station.serviceName})` : '';
  return (
    `${describeHolder(station)} ${station.transmits ? 'transmits' : 'receives'} on ${formatFrequency(station.frequencyHz)}${width}${service}, ` +
    `${describeDistance(distanceKm, radiusKm)}. That overlaps the channel at ${formatFrequency(frequencyHz)}` +
    `${rest.length > 0 ? `, as ${counted(rest.length, 'more station does', 'more stations do')}` : ''}; choose another channel, or coordinate with the licensee`
  );
}
