import type { Assessment } from '../../assessment/assessment';
import type { TaskOptions } from '../../files/progress';
import type { TerrainStudies } from '../../studies/terrain/results';

/** All that a report prints of the terrain. Undefined for a file with no `coverage` key. */
export function terrainStudies(_assessment: Assessment, _task: TaskOptions): Promise<TerrainStudies | undefined> {
  return Promise.resolve(undefined);
}
