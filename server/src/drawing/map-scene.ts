// Which transmitters, stations and rings a map shows.
import type { Assessment, TransmitterAssessment } from '../assessment/assessment';
import type { Finding } from '../assessment/finding';
import { tallyOf } from '../assessment/verdict';
import { CO_SITED_KM, RECEIVER_INTERMODULATION_KM, REUSE_DISTANCE_KM, SERVICE_AREA_KM } from '../radio/figures';
import { formatDistance, formatEirp, formatFrequency, formatPosition } from '../radio/format';
import { titleOf } from '../rules/catalogue';
import { nearestUsers } from '../rules/environment/channel-users';
import { isOnAir } from '../rules/environment/network';
import { describeHolder, placeName, positionOf, type Party } from '../rules/environment/party';
import { counted } from '../text/phrases';
import { plainText } from '../text/plain-text';
import { gravestFirst, badgeOf, VERDICTS } from './badges';
import type { MapScene, Ring, StationMarker, Tone, TransmitterMarker } from './scene';

const MOST_DETAILS = 5;

/** A station, and why it is on the map. */
interface Mention extends Party {
  readonly tone: Tone;
  /** Undefined where it goes without saying. */
  readonly why: string | undefined;
  readonly from: string;
}

/** One transmitter, with its rings, the stations of its findings and their products, and the nearest other user of its channel. */
export function transmitterScene(assessment: Assessment, focus: TransmitterAssessment): MapScene {
  const { position, main } = focus.proposal;
  const mentions = [...conflictsOf(focus), ...mixersOf(focus), ...nearestUserOf(focus, assessment)];
  const nearKm = mentions.flatMap(({ distanceKm = Infinity }) =>
    distanceKm <= RECEIVER_INTERMODULATION_KM ? distanceKm : [],
  );
  const allCoSited = nearKm.length > 0 && nearKm.every((km) => km <= CO_SITED_KM);
  const radiiKm = [
    ...(nearKm.some((km) => km <= CO_SITED_KM) ? [CO_SITED_KM] : []),
    RECEIVER_INTERMODULATION_KM,
    SERVICE_AREA_KM,
    REUSE_DISTANCE_KM,
  ];
  const rings: Ring[] = position
    ? radiiKm.map((radiusKm) => ({ centre: position, radiusKm, label: formatDistance(radiusKm) }))
    : [];
  if (main?.position) rings.push({ centre: main.position, radiusKm: SERVICE_AREA_KM, label: "Main's service area" });
  return {
    focus: transmitterMarker(focus)[0],
    transmitters: assessment.transmitters.filter((other) => other !== focus).flatMap(transmitterMarker),
    stations: stationMarkers(mentions),
    rings,
    closeUpKm: allCoSited ? CO_SITED_KM : RECEIVER_INTERMODULATION_KM,
  };
}

/** Every transmitter, with each main's service area and every station of a finding. */
export function networkScene({ transmitters }: Assessment): MapScene {
  return {
    focus: undefined,
    transmitters: transmitters.flatMap(transmitterMarker),
    stations: stationMarkers(transmitters.flatMap(conflictsOf)),
    rings: transmitters.flatMap(({ proposal: { type, position } }) =>
      type === 'main' && position ? { centre: position, radiusKm: SERVICE_AREA_KM } : [],
    ),
    closeUpKm: SERVICE_AREA_KM,
  };
}

/** The sites of one finding's stations, and of the transmitters that mix in its products. */
export function findingMarkers(transmitter: TransmitterAssessment, finding: Finding): StationMarker[] {
  const alone = { ...transmitter, findings: [finding] };
  const parties = conflictsOf(alone).map((mention) => ({ ...mention, why: undefined }));
  return stationMarkers([...parties, ...mixersOf(alone)]);
}

/** What the map of these transmitters cannot show, since an empty map must not look like a clear one. */
export function missingFromMap({ environment }: Assessment, transmitters: readonly TransmitterAssessment[]): string[] {
  const parties = transmitters.flatMap(({ findings }) => findings.flatMap((finding) => finding.parties));
  const unsited = new Set(parties.flatMap((party) => (party.distanceKm === undefined ? party.station : []))).size;
  const unplaced = transmitters.filter(({ proposal }) => !proposal.position).length;
  return [
    ...(environment.register ? [] : ['There is no register, so no licensed station is shown.']),
    ...(unsited > 0 ? [`Not shown, for want of a site: ${counted(unsited, 'station')}.`] : []),
    ...(unplaced > 0 ? [`Not shown, for want of a position: ${counted(unplaced, 'transmitter')}.`] : []),
  ];
}

function transmitterMarker(transmitter: TransmitterAssessment): TransmitterMarker[] {
  const { index, proposal, verdict } = transmitter;
  const { name, position, type, frequencyHz, eirp } = proposal;
  if (!position) return [];
  const values = [type, frequencyHz && formatFrequency(frequencyHz), eirp && `${formatEirp(eirp.power)} EIRP`];
  const details = [values.filter(Boolean).join(', '), `${VERDICTS[verdict].text}, with ${tallyOf(transmitter)}`];
  return [{ index, name: plainText(name), position, details }];
}

function conflictsOf({ findings, proposal }: TransmitterAssessment): Mention[] {
  return findings.flatMap((finding) => {
    const { text, tone } = badgeOf(finding);
    const why = `${titleOf(finding.rule)} (${text.toLowerCase()})`;
    return finding.parties.map((party) => ({ ...party, tone, why, from: proposal.name }));
  });
}

/** The other transmitter of each product. One in this file has its own marker. */
function mixersOf({ findings, proposal }: TransmitterAssessment): Mention[] {
  const rows = findings.flatMap(({ workings }) => workings.filter((row) => row.kind === 'intermodulation'));
  return [...new Map(rows.map(({ other, otherDistanceKm }) => [other, otherDistanceKm]))]
    .filter(([station]) => station.kind === 'registered' || station.pendingIn)
    .map(([station, distanceKm]) => ({
      station,
      distanceKm,
      tone: 'quiet',
      why: 'Mixes with it',
      from: proposal.name,
    }));
}

function nearestUserOf({ proposal, findings }: TransmitterAssessment, { environment }: Assessment): Mention[] {
  if (!isOnAir(proposal)) return [];
  return nearestUsers(1, proposal, environment, (other) => !environment.applicant.holds(other))
    .filter(({ station }) => !findings.some(({ parties }) => parties.some((party) => party.station === station)))
    .map((party) => ({ ...party, tone: 'quiet', why: 'Nearest other user', from: proposal.name }));
}

function stationMarkers(mentions: Mention[]): StationMarker[] {
  const sites = new Map<string, { marker: Omit<StationMarker, 'details'>; mentions: Mention[] }>();
  for (const mention of mentions.sort(gravestFirst)) {
    const position = positionOf(mention.station);
    if (!position) continue;
    const marker = { position, name: plainText(placeName(mention.station)), tone: mention.tone };
    const site = sites.get(formatPosition(position)) ?? { marker, mentions: [] };
    site.mentions.push(mention);
    sites.set(formatPosition(position), site);
  }
  return [...sites.values()].map(({ marker, mentions: here }) => {
    const more = here.length > MOST_DETAILS ? [`and ${here.length - MOST_DETAILS} more at this site`] : [];
    return { ...marker, details: [...here.slice(0, MOST_DETAILS).map(describe), ...more] };
  });
}

function describe({ station, distanceKm = 0, why, from }: Mention): string {
  const where = `${formatDistance(distanceKm)} from ${from}`;
  return plainText(
    `${why ? `${why}: ` : ''}${describeHolder(station)}, ${formatFrequency(station.frequencyHz)}, ${where}`,
  );
}
