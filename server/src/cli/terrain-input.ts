import path from 'node:path';
import { assess } from '../assessment/assess';
import type { Assessment } from '../assessment/assessment';
import { Problem } from '../workspace/files';
import { terrainPlace, unanswered } from '../workspace/terrain/source';
import type { InputOptions } from './conventions';
import { Inputs, readApplicationFile } from './inputs';
import { readPending, type PendingOptions } from './pending-files';

/** For a study of the terrain, which needs no `coverage` key and does not wait for the rule that uses terrain. */
export async function assessForTerrain(source: string, options: InputOptions & PendingOptions): Promise<Assessment> {
  const file = await readApplicationFile(source);
  const sources = await new Inputs(options).sourcesBesideTerrain(file, await readPending(options, source));
  const flag = options.terrain === undefined ? undefined : path.resolve(options.terrain);
  const place = terrainPlace(file.document, { flag, folder: path.dirname(path.resolve(source)) });
  const assessment = assess(file.document, { ...sources, terrain: unanswered(place) });
  if (assessment.transmitters.length === 0)
    throw new Problem(`${source} has no transmitter to study. ${assessment.findings[0]?.message ?? ''}`);
  if ('refusal' in place) {
    const fault = file.document.application.coverage?.unreadable ? ' Run "paging-licence check" to see which.' : '';
    throw new Problem(place.refusal + fault);
  }
  return assessment;
}
