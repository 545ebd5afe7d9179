// The terrain studies of an assessed file, as both fronts and the report ask for them. Each is remembered until its
// inputs or the tiles change, and fails with a `Problem` for the user.
import type { Assessment } from '../../assessment/assessment';
import type { TaskOptions } from '../../files/progress';
import { keptTerrainFolder } from '../../files/terrain-defaults';
import { emitterOf } from '../../rules/environment/emitter';
import { basisOf } from '../../studies/terrain/basis';
import { signalsOf, studyCoverage } from '../../studies/terrain/coverage';
import { departuresOf, evidenceFor, type Departure } from '../../studies/terrain/departure';
import { studyPath } from '../../studies/terrain/path';
import { membersOf, planCoverage, settingsOf } from '../../studies/terrain/plan';
import type * as results from '../../studies/terrain/results';
import { targetsOf, type Destination } from '../../studies/terrain/targets';
import { TARGET_PERCENT } from '../../studies/terrain/wording';
import { Problem } from '../files';
import { FolderSurvey } from './folder-survey';
import { limited } from './limited';
import { Remembered } from './remembered';
import { openTileFolder } from './tile-folder';

interface Coverage {
  readonly study: results.CoverageStudy;
  readonly map: results.CoverageMap | null;
}

const coverages = new Remembered<Coverage>(12);
/** The cells that a report's maps share, and the least that each has. */
const REPORT_CELLS = { all: 8_000_000, least: 90_000 };

export async function surveyFor({ sources }: Pick<Assessment, 'sources'>, task: TaskOptions): Promise<FolderSurvey> {
  const place = sources.terrain?.place ?? { folder: keptTerrainFolder() };
  if ('refusal' in place) throw new Problem(place.refusal);
  return new FolderSurvey(await openTileFolder(place.folder), task);
}

export interface CoverageChoice {
  /** A transmitter's place in the file's list, for its main with the supplementaries. Without it, the whole network. */
  readonly index?: number;
  readonly options?: boolean;
  readonly map?: boolean;
}

export async function coverageOf(assessment: Assessment, choice: CoverageChoice, task: TaskOptions): Promise<Coverage> {
  const survey = await surveyFor(assessment, task);
  const plan = planCoverage(assessment, choice.index);
  const key = JSON.stringify([plan, choice.options ?? false, choice.map ?? false, survey.folder.stamp]);
  const known = coverages.get(key);
  if (known) return known;
  const served = await signalsOf(plan, survey);
  const study = await studyCoverage(plan, served, survey, choice);
  if (!choice.map) return coverages.set(key, { study, map: null });
  task.onProgress?.({ step: 'Drawing the map', fraction: 1 });
  const { mapCoverage } = await import('../../studies/terrain/map');
  return coverages.set(key, { study, map: await mapCoverage(served, plan.settings.indoorLossDb, survey) });
}

export async function pathsOf(
  assessment: Assessment,
  index: number,
  to: Destination,
  task: TaskOptions,
): Promise<results.Paths> {
  const survey = await surveyFor(assessment, task);
  const settings = settingsOf(assessment);
  const proposal = assessment.transmitters[index]?.proposal;
  if (!proposal) throw new Problem('The file has no such transmitter.');
  const from = emitterOf(proposal, settings);
  if (typeof from === 'string') throw new Problem(`There is no path from ${proposal.name}: ${from}.`);
  const targets = targetsOf(assessment, from.position, to);
  if (typeof targets === 'string') throw new Problem(targets);
  const paths: results.PathStudy[] = [];
  for (const target of targets) {
    task.onProgress?.({ step: 'Following the path', fraction: paths.length / targets.length });
    paths.push(await studyPath(from, target, settings, survey));
    await survey.pause();
  }
  return { basis: basisOf('path', settings, survey.fictional), paths };
}

/** For each station that is too near these transmitters, accepted or not. */
export async function departureEvidenceOf(
  assessment: Assessment,
  indices: readonly number[],
  task: TaskOptions,
): Promise<results.DepartureEvidence[]> {
  const transmitters = indices.flatMap((index) => assessment.transmitters[index] ?? []);
  const departures = transmitters.flatMap((transmitter) => departuresOf(transmitter, settingsOf(assessment)));
  return evidenceOf(departures, assessment, await surveyFor(assessment, task));
}

function evidenceOf(
  departures: readonly Departure[],
  assessment: Assessment,
  survey: FolderSurvey,
): Promise<results.DepartureEvidence[]> {
  const inTurn = limited(2);
  return Promise.all(departures.map((each) => inTurn(() => evidenceFor(each, settingsOf(assessment), survey))));
}

/** All that a report prints of the terrain. Undefined for a file with no `coverage` key. */
export async function terrainStudies(
  assessment: Assessment,
  task: TaskOptions,
): Promise<results.TerrainStudies | undefined> {
  const settings = assessment.application.coverage;
  if (!settings) return undefined;
  const place = assessment.sources.terrain?.place;
  if (place && 'refusal' in place) return notStudied(`Not checked. ${place.refusal}`, assessment);
  const survey = await surveyFor(assessment, task);
  const plan = planCoverage(assessment);
  const served = await signalsOf(plan, survey);
  const coverage = await studyCoverage(plan, served, survey);

  const { mapCoverage } = await import('../../studies/terrain/map');
  const cells = Math.max(REPORT_CELLS.least, REPORT_CELLS.all / served.length);
  const maps: results.TerrainStudies['maps'][number][] = [];
  for (const each of served) {
    task.onProgress?.({ step: 'Drawing the coverage', fraction: maps.length / served.length });
    const map = await mapCoverage([each], settings.indoorLossDb, survey, cells);
    const indices = membersOf(each.system).flatMap(({ index }) => index ?? []);
    if (map) maps.push({ indices: indices.sort((a, b) => a - b), map });
  }
  const accepted = assessment.transmitters.flatMap((each) =>
    departuresOf(each, settings).filter(({ reason }) => reason),
  );
  return {
    coverage,
    maps,
    networkMap: served.length > 1 ? await mapCoverage(served, settings.indoorLossDb, survey) : null,
    departures: await evidenceOf(accepted, assessment, survey),
  };
}

function notStudied(note: string, assessment: Assessment): results.TerrainStudies {
  const basis = basisOf('coverage', settingsOf(assessment), false);
  const empty = { transmitters: [], network: null, missingTiles: [], notes: [note] };
  return { coverage: { basis, targetPercent: TARGET_PERCENT, ...empty }, maps: [], networkMap: null, departures: [] };
}
