// The terrain that a file's rules and studies see. No model is loaded until a rule has a question.
import type { ApplicationDocument } from '../../application/document';
import type { Sources } from '../../assessment/assessment';
import type { TaskOptions } from '../../files/progress';
import { keptTerrainFolder } from '../../files/terrain-defaults';
import type { TerrainSource } from '../../rules/environment/terrain';
import { pathFromFile } from '../paths';

export interface TerrainChoice {
  /** From the command line. It comes before the file's own. */
  readonly flag?: string;
  /** Where the file is. */
  readonly folder?: string;
}

/** With every answer that its rules need. Undefined for a file with no `coverage` key. */
export async function terrainFor(
  document: ApplicationDocument,
  sources: Sources,
  choice: TerrainChoice,
  task: TaskOptions,
): Promise<TerrainSource | undefined> {
  if (!document.application.coverage) return undefined;
  const place = terrainPlace(document, choice);
  if ('refusal' in place || !asksOfTerrain(document)) return unanswered(place);
  return (await import('./answers')).answeredTerrain(document, sources, place, task);
}

export function terrainPlace(document: ApplicationDocument, { flag, folder }: TerrainChoice): TerrainSource['place'] {
  const { coverage } = document.application;
  if (coverage?.unreadable) return { refusal: 'A value under "coverage" cannot be read, so no terrain study can run.' };
  if (flag !== undefined) return { folder: flag };
  const own = pathFromFile(coverage?.terrain, folder);
  return 'refusal' in own ? own : { folder: own.path ?? keptTerrainFolder() };
}

export function asksOfTerrain({ application }: ApplicationDocument): boolean {
  return application.transmitters.some(({ type }) => type === 'supplementary');
}

/** Enough for a study, which asks no rule. */
export function unanswered(place: TerrainSource['place']): TerrainSource {
  return { place, extension: () => undefined };
}
