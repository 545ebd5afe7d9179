// The sites, service areas and conflicts of an application as map features, for KML and GeoJSON alike.
import type { Assessment, TransmitterAssessment } from '../assessment/assessment';
import type { Finding } from '../assessment/finding';
import type { Severity } from '../dialect/source';
import { SERVICE_AREA_KM } from '../radio/figures';
import { roundedKm, roundedWatts } from '../radio/format';
import { destination, type Position } from '../radio/geodesy';
import { holderName, placeName, positionOf, type Other, type Party } from '../rules/environment/party';
import { plainText } from '../text/plain-text';

export type FeatureKind = 'transmitter' | 'service-area' | 'station' | 'conflict';

export interface MapFeature {
  readonly kind: FeatureKind;
  readonly name: string;
  /** The worst of its findings. */
  readonly severity?: Severity;
  /** Undefined for what has no place, such as an area-wide licence. It is listed all the same. */
  readonly shape: Shape | undefined;
  readonly details: Readonly<Record<string, string | number | undefined>>;
}

export interface Shape {
  readonly type: 'point' | 'line' | 'area';
  /** An area's run anticlockwise, and end where they start. */
  readonly points: readonly Position[];
}

const SEVERITY_ORDER: readonly Severity[] = ['error', 'warning', 'info'];
const RING_STEP_DEG = 5;

export function featuresOf({ transmitters }: Assessment): MapFeature[] {
  const conflicts = transmitters.map((transmitter) => ({ transmitter, byStation: conflictsOf(transmitter) }));
  const stations = new Map<Other, Finding[]>();
  for (const [station, { findings }] of conflicts.flatMap(({ byStation }) => [...byStation])) {
    if (station.kind === 'registered' || station.pendingIn)
      stations.set(station, [...(stations.get(station) ?? []), ...findings]);
  }
  return [
    ...transmitters.map(transmitterFeature),
    ...transmitters.flatMap(serviceAreaFeature),
    ...[...stations].map(([station, findings]) => stationFeature(station, findings)),
    ...conflicts.flatMap(({ transmitter, byStation }) =>
      [...byStation.values()].map((conflict) => conflictFeature(transmitter, conflict)),
    ),
  ].map((feature) => ({ ...feature, name: plainText(feature.name), details: plainDetails(feature.details) }));
}

/** Longitude first, to about 10 cm, as both formats want it. */
export function coordinatesOf({ latitude, longitude }: Position): [number, number] {
  return [Number(longitude.toFixed(6)), Number(latitude.toFixed(6))];
}

interface Conflict extends Party {
  readonly findings: Finding[];
}

function conflictsOf({ findings }: TransmitterAssessment): Map<Other, Conflict> {
  const conflicts = new Map<Other, Conflict>();
  for (const finding of findings) {
    for (const party of finding.parties) {
      const conflict = conflicts.get(party.station) ?? { ...party, findings: [] };
      conflict.findings.push(finding);
      conflicts.set(party.station, conflict);
    }
  }
  return conflicts;
}

function transmitterFeature({ proposal, verdict, findings }: TransmitterAssessment): MapFeature {
  const { name, type, frequencyHz, eirp, position } = proposal;
  const eirpW = eirp && roundedWatts(eirp.power);
  return {
    kind: 'transmitter',
    name,
    severity: worstOf(findings),
    shape: position && { type: 'point', points: [position] },
    details: { type, frequencyHz, eirpW, verdict, rules: rulesOf(findings) },
  };
}

function serviceAreaFeature({ proposal: { name, type, position } }: TransmitterAssessment): MapFeature[] {
  if (type !== 'main' || !position) return [];
  const points = Array.from({ length: 360 / RING_STEP_DEG + 1 }, (_, step) =>
    destination(position, (360 - step * RING_STEP_DEG) % 360, SERVICE_AREA_KM),
  );
  return [
    {
      kind: 'service-area',
      name: `Service area of ${name}`,
      shape: { type: 'area', points },
      details: { transmitter: name, radiusKm: SERVICE_AREA_KM },
    },
  ];
}

function stationFeature(station: Other, findings: readonly Finding[]): MapFeature {
  const position = positionOf(station);
  return {
    kind: 'station',
    name: placeName(station),
    severity: worstOf(findings),
    shape: position && { type: 'point', points: [position] },
    details: { ...stationDetails(station), rules: rulesOf(findings) },
  };
}

function conflictFeature({ proposal }: TransmitterAssessment, { station, distanceKm, findings }: Conflict): MapFeature {
  const [from, to] = [proposal.position, positionOf(station)];
  // A line needs two different ends.
  const points = from && to && (String(coordinatesOf(from)) === String(coordinatesOf(to)) ? [to] : [from, to]);
  return {
    kind: 'conflict',
    name: `${proposal.name} to ${placeName(station)}`,
    severity: worstOf(findings),
    shape: points && { type: points.length > 1 ? 'line' : 'point', points },
    details: {
      transmitter: proposal.name,
      ...stationDetails(station),
      distanceKm: distanceKm && roundedKm(distanceKm),
      rules: rulesOf(findings),
    },
  };
}

function stationDetails(station: Other): MapFeature['details'] {
  return {
    licence: station.kind === 'registered' ? station.licence : undefined,
    pendingIn: station.kind === 'proposed' ? station.pendingIn?.label : undefined,
    licensee: holderName(station),
    frequencyHz: station.frequencyHz,
  };
}

function worstOf(findings: readonly Finding[]): Severity | undefined {
  return SEVERITY_ORDER.find((severity) => findings.some((finding) => finding.severity === severity));
}

function rulesOf(findings: readonly Finding[]): string | undefined {
  return [...new Set(findings.map(({ rule }) => rule))].join(', ') || undefined;
}

function plainDetails(details: MapFeature['details']): MapFeature['details'] {
  return Object.fromEntries(
    Object.entries(details).flatMap(([key, value]) =>
      value === undefined ? [] : [[key, typeof value === 'string' ? plainText(value) : value]],
    ),
  );
}
