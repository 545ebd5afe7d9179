// The terrain studies as JSON. A figure is null where terrain is missing.
import { roundedKm } from '../radio/format';
import type * as results from '../studies/terrain/results';
import { roundedShare } from '../studies/terrain/wording';

const rounded = (value: number | null, places: number): number | null =>
  value === null ? null : Number(value.toFixed(places));
const share = (percent: number | null): number | null => (percent === null ? null : roundedShare(percent));

export function sharesJson({ outdoorPercent, indoorPercent }: results.Shares): results.Shares {
  return { outdoorPercent: share(outdoorPercent), indoorPercent: share(indoorPercent) };
}

export function coverageJson(study: results.CoverageStudy): object {
  const { targetPercent, transmitters, network, missingTiles, notes, basis } = study;
  return {
    targetPercent,
    transmitters: transmitters.map(transmitterJson),
    network: network && networkJson(network),
    missingTiles,
    notes,
    basis: basisJson(basis),
  };
}

function transmitterJson(transmitter: results.TransmitterCoverage): object {
  const { name, type, main, heightM, heightAssumed, alone, options, summary } = transmitter;
  return {
    name,
    type,
    main,
    ...sharesJson(transmitter),
    beyondKm2: rounded(transmitter.beyondKm2, 0),
    extendsKm2: type === 'main' ? undefined : rounded(transmitter.extendsKm2, 0),
    alone: alone ? sharesJson(alone) : undefined,
    heightM,
    heightAssumed,
    eirpW: rounded(transmitter.eirpW, 3),
    thresholdDbuVm: rounded(transmitter.thresholdDbuVm, 1),
    summary,
    options: options?.shares.flatMap((row, height) =>
      row.map((shares, power) => ({
        heightM: options.heightsM[height],
        eirpW: rounded(options.eirpsW[power] ?? null, 3),
        ...sharesJson(shares),
      })),
    ),
  };
}

function networkJson(network: results.NetworkCoverage): object {
  return {
    ...sharesJson(network),
    areaKm2: rounded(network.areaKm2, 0),
    gapKm2: rounded(network.gapKm2, 0),
    gaps: network.gaps.map(({ position, areaKm2, where }) => ({
      latitude: rounded(position.latitude, 4),
      longitude: rounded(position.longitude, 4),
      areaKm2: rounded(areaKm2, 0),
      where,
    })),
    bestServers: network.bestServers.map(({ name, areaKm2 }) => ({ name, areaKm2: rounded(areaKm2, 0) })),
  };
}

export function pathsJson({ paths, basis }: results.Paths): object {
  return { paths: paths.map((path) => ({ ...pathJson(path), groundM: path.groundM })), basis: basisJson(basis) };
}

function pathJson(path: results.PathStudy): object {
  const end = ({ position, ...rest }: results.PathEnd): object => ({ ...rest, ...position });
  return {
    from: end(path.from),
    to: end(path.to),
    frequencyHz: path.frequencyHz,
    distanceKm: roundedKm(path.distanceKm),
    bearingDeg: rounded(path.bearingDeg, 1),
    freeSpaceDb: rounded(path.freeSpaceDb, 1),
    itmDb: rounded(path.itmDb, 1),
    diffractionDb: rounded(path.diffractionDb, 1),
    lossDb: rounded(path.lossDb, 1),
    coverageLossDb: rounded(path.coverageLossDb, 1),
    fieldDbuVm: rounded(path.fieldDbuVm, 1),
    missingTiles: path.missingTiles,
    notes: path.notes,
  };
}

export function departureJson(evidence: results.DepartureEvidence): object {
  const { rule, licence, reason, summary, ways, path, missingTiles, notes, basis } = evidence;
  return {
    transmitter: path.from.name,
    rule,
    licence,
    reason,
    summary,
    ways: ways.map((way) => ({
      ...way,
      harmedPercent: rounded(way.harmedPercent, 1),
      referencePercent: rounded(way.referencePercent, 1),
    })),
    path: pathJson(path),
    missingTiles,
    notes,
    basis: basisJson(basis),
  };
}

export function basisJson({ assumptions, ...rest }: results.Basis): object {
  return { ...rest, assumptions: Object.fromEntries(assumptions) };
}
