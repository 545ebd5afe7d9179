// One path: its profile, its clearance and its losses.
import { decimal, decimalBeside, formatBearing, formatDistance, formatFrequency } from '../../radio/format';
import { bearingDeg, distanceKm } from '../../radio/geodesy';
import { MODEL_LIMITS, PROFILE_STEP_M } from '../../radio/propagation/figures';
import * as freeSpace from '../../radio/propagation/free-space';
import { InterferenceModel } from '../../radio/propagation/interference';
import { IrregularTerrainModel } from '../../radio/propagation/itm';
import { Profile, type Antennas } from '../../radio/propagation/profile';
import { assumptionsAbout, type Emitter } from '../../rules/environment/emitter';
import type { Fact, PathEnd, PathStudy } from './results';
import { tilesAlong, type Assumptions, type Survey } from './survey';

export interface Target extends PathEnd {
  readonly isPager: boolean;
}

const MOST_DRAWN = 600;
/** Free space has no loss to give at no distance. */
const LEAST_M = 1;
/** A path is as good as clear with this much of the first Fresnel zone free (ITU-R P.526, §2.3). */
const CLEAR_ZONE = 0.6;

type Figures = Pick<PathStudy, 'itmDb' | 'diffractionDb' | 'lossDb' | 'coverageLossDb' | 'fieldDbuVm'>;
const NO_FIGURES: Figures = { itmDb: null, diffractionDb: null, lossDb: null, coverageLossDb: null, fieldDbuVm: null };

export async function studyPath(from: Emitter, to: Target, settings: Assumptions, survey: Survey): Promise<PathStudy> {
  const [km, bearing] = [distanceKm(from.position, to.position), bearingDeg(from.position, to.position)];
  const lengthM = Math.max(LEAST_M, km * 1000);
  const steps = Math.max(2, Math.ceil(lengthM / PROFILE_STEP_M));
  const isTooLong = km > MODEL_LIMITS.mostKm;
  const { heights, missingTiles } = isTooLong
    ? { heights: undefined, missingTiles: [] }
    : await survey.withTerrain(tilesAlong(from.position, bearing, km), (terrain) => ({
        heights: terrain.heightsAlong(from.position, bearing, lengthM / steps, steps),
        missingTiles: [...terrain.lacking].sort(),
      }));
  const profile = heights && missingTiles.length === 0 ? new Profile(heights, lengthM / steps) : undefined;
  const endOf = ({ name, position, heightM, heightAssumed }: PathEnd): PathEnd => ({
    name,
    position,
    heightM,
    heightAssumed,
  });
  const path = {
    from: endOf(from),
    to: endOf(to),
    frequencyHz: from.frequencyHz,
    distanceKm: km,
    bearingDeg: bearing,
    freeSpaceDb: freeSpace.freeSpaceDb(from.frequencyHz, lengthM),
    ...(profile ? figuresOf(profile, from, to, settings) : NO_FIGURES),
    groundM: profile ? thinned(profile) : [],
    earthRadiusM: freeSpace.effectiveEarthRadiusM(settings.propagation.earthRadiusFactor),
    missingTiles,
    notes: [
      ...survey.explain(missingTiles),
      ...(isTooLong ? [`The models do not reach beyond ${MODEL_LIMITS.mostKm} km.`] : []),
      ...(km < MODEL_LIMITS.leastKm
        ? [`The Irregular Terrain Model does not apply under ${MODEL_LIMITS.leastKm} km.`]
        : []),
      ...assumptionsAbout([from, { ...from, ...to, eirpAssumed: false }]),
    ],
  };
  return { ...path, facts: [...factsOf(path, profile, settings), ...signalFacts(path, from, to, settings)] };
}

function figuresOf(profile: Profile, from: Emitter, to: PathEnd, { propagation }: Assumptions): Figures {
  const { frequencyHz, eirpW } = from;
  const antennas: Antennas = { fromHeightM: from.heightM, toHeightM: to.heightM };
  const lengthM = profile.last * profile.stepM;
  const unwanted = new InterferenceModel(frequencyHz, propagation).losses(profile, profile.last, antennas);
  if (lengthM < MODEL_LIMITS.leastKm * 1000) {
    const { diffractionDb } = unwanted;
    return { ...NO_FIGURES, diffractionDb, lossDb: freeSpace.freeSpaceDb(frequencyHz, lengthM) + diffractionDb };
  }
  const wanted = new IrregularTerrainModel(frequencyHz, propagation, propagation.timePercent);
  const coverageLossDb = wanted.lossDb(profile, profile.last, antennas);
  return { ...unwanted, coverageLossDb, fieldDbuVm: freeSpace.fieldDbuVm(eirpW, frequencyHz, coverageLossDb) };
}

/** Each inner point takes the highest of the samples that it stands for, since peaks are what block a path. */
function thinned(profile: Profile): number[] {
  const steps = Math.min(MOST_DRAWN, profile.last);
  const ratio = profile.last / steps;
  return Array.from({ length: steps + 1 }, (_, step) => {
    if (step === 0 || step === steps) return Math.round(profile.at(step === 0 ? 0 : profile.last));
    const around = profile.heightsM.subarray(Math.ceil((step - 0.5) * ratio), Math.ceil((step + 0.5) * ratio));
    return Math.round(Math.max(...around));
  });
}

function factsOf(path: Omit<PathStudy, 'facts'>, profile: Profile | undefined, { propagation }: Assumptions): Fact[] {
  const decibels = (db: number | null): string =>
    db === null ? (profile ? 'Does not apply' : 'Not checked') : `${decimal(db, 0)} dB`;
  const antenna = ({ heightM, heightAssumed }: PathEnd, sample: number): string =>
    `${decimal(heightM, 1)} m${heightAssumed ? ' (assumed)' : ''}` +
    (profile ? ` on ground of ${Math.round(profile.at(sample))} m` : '');
  const { diffractionDb, freeSpaceDb } = path;
  const atTime = (percent: number): string => (path.itmDb === null ? '' : ` at ${percent}% of time`);
  const whole = diffractionDb === null ? '' : `, and ${decibels(freeSpaceDb + diffractionDb)} with free space`;
  return [
    ['Distance', `${formatDistance(path.distanceKm)} ${formatBearing(path.bearingDeg)}`],
    ['Antennas', `${antenna(path.from, 0)}, to ${antenna(path.to, profile?.last ?? 0)}`],
    ['Clearance', profile ? clearanceOf(path, profile) : 'Not checked'],
    ['Free space', `${decibels(freeSpaceDb)} at ${formatFrequency(path.frequencyHz)}`],
    ['P.526 diffraction', decibels(diffractionDb) + whole],
    ['Longley-Rice', decibels(path.itmDb) + atTime(propagation.interferenceTimePercent)],
    ['Loss for interference', decibels(path.lossDb) + (path.itmDb === null ? '' : ', the lower of the two')],
    ['Loss for service', decibels(path.coverageLossDb) + atTime(propagation.timePercent)],
  ];
}

/** At a station the signal is unwanted, and the loss for service would flatter it. */
function signalFacts(
  { lossDb, fieldDbuVm }: Figures,
  from: Emitter,
  to: Target,
  { indoorLossDb }: Assumptions,
): Fact[] {
  if (lossDb === null || fieldDbuVm === null) return [];
  const { eirpW, frequencyHz, thresholdDbuVm } = from;
  if (!to.isPager)
    return [['Unwanted signal', `${decimal(freeSpace.fieldDbuVm(eirpW, frequencyHz, lossDb), 0)} dBµV/m`]];
  const marginDb = fieldDbuVm - thresholdDbuVm;
  const served =
    marginDb >= indoorLossDb ? 'served indoors too' : marginDb >= 0 ? 'served outdoors only' : 'not served';
  const field = decimalBeside(fieldDbuVm, [thresholdDbuVm, thresholdDbuVm + indoorLossDb], 0);
  return [['Signal', `${field} dBµV/m: ${served}, with a threshold of ${decimal(thresholdDbuVm, 1)} dBµV/m`]];
}

/** At the point that reaches furthest into the first Fresnel zone. */
function clearanceOf({ from, to, frequencyHz, earthRadiusM }: Omit<PathStudy, 'facts'>, profile: Profile): string {
  const { last, stepM } = profile;
  const [start, end] = [profile.at(0) + from.heightM, profile.at(last) + to.heightM];
  let worst = { zones: Infinity, clearM: 0, km: 0 };
  for (let step = 1; step < last; step++) {
    const [behindM, aheadM] = [step * stepM, (last - step) * stepM];
    const groundM = profile.at(step) + freeSpace.bulgeM(earthRadiusM, behindM, aheadM);
    const clearM = start + ((end - start) * step) / last - groundM;
    const zones = clearM / freeSpace.fresnelRadiusM(frequencyHz, behindM, aheadM);
    if (zones < worst.zones) worst = { zones, clearM, km: behindM / 1000 };
  }
  const where = `${formatDistance(worst.km)} along`;
  if (worst.zones < 0) return `Blocked: the ground is ${Math.ceil(-worst.clearM)} m above the line of sight, ${where}`;
  if (worst.zones >= 1) return 'In sight, with the first Fresnel zone clear';
  const free = `${Math.floor(100 * worst.zones)}% of the first Fresnel zone's radius clear`;
  return `In sight, ${worst.zones < CLEAR_ZONE ? 'but with only' : 'with'} ${free}, ${where}`;
}
