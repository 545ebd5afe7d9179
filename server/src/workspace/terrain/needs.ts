// Which tiles a file's studies lack, and where a download would put them.
import type { Assessment } from '../../assessment/assessment';
import type { TaskOptions } from '../../files/progress';
import { cornerOf, tilesAround } from '../../geography/tiles';
import { STUDY_REACH_KM } from '../../radio/propagation/figures';
import { departuresOf, sweepsOf } from '../../studies/terrain/departure';
import { membersOf, planCoverage } from '../../studies/terrain/plan';
import { tilesOfSweep } from '../../studies/terrain/survey';
import { POINT_KM } from '../../studies/terrain/sweep';
import { Problem } from '../files';
import type { FolderSurvey } from './folder-survey';
import { surveyFor } from './studies';

export interface Needs {
  /** The land tiles that are absent or refused. */
  readonly tiles: readonly string[];
  /** The one that the file's studies read. */
  readonly folder: string;
}

/** For its coverage and its departures, and for any `more`, such as those of a path. */
export async function terrainNeeds(assessment: Assessment, more: readonly string[], task: TaskOptions): Promise<Needs> {
  const survey = await surveyFor(assessment, task);
  const tiles = await lackingTiles(assessment, more, survey);
  const { path: folder, fictional } = survey.folder;
  if (fictional && tiles.length > 0)
    throw new Problem(
      `The terrain in ${folder} is fictional, so real tiles must not join it. Remove "terrain" from under "coverage" first.`,
    );
  return { tiles, folder };
}

export function lackingTiles(assessment: Assessment, more: readonly string[], survey: FolderSurvey): Promise<string[]> {
  const { systems, settings, leftOut } = planCoverage(assessment);
  const wanted = new Set([
    ...systems.flatMap(membersOf).flatMap(({ position }) => tilesAround(position, STUDY_REACH_KM + POINT_KM)),
    ...assessment.transmitters
      .flatMap((transmitter) => departuresOf(transmitter, settings))
      .flatMap((departure) => sweepsOf(departure, settings).flatMap(tilesOfSweep)),
    ...more.filter(cornerOf),
  ]);
  if (wanted.size === 0) throw new Problem(`No terrain is needed yet. ${leftOut.slice(0, 3).join(' ')}`);
  return survey.lacking([...wanted].sort());
}
