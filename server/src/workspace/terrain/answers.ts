// Answers the questions that a file's rules ask of the terrain.
import { createHash } from 'node:crypto';
import type { ApplicationDocument } from '../../application/document';
import { Assessor } from '../../assessment/assess';
import type { Sources } from '../../assessment/assessment';
import type { TaskOptions } from '../../files/progress';
import { causeOf } from '../../files/system-error';
import { inBand } from '../../radio/channel-plan';
import { PAGING_BAND } from '../../radio/figures';
import type { Emitter } from '../../rules/environment/emitter';
import type { Extension, ExtensionQuestion, TerrainSource } from '../../rules/environment/terrain';
import { supplementaryExtendsCoverage } from '../../rules/siting/supplementary-extends-coverage';
import { extensionOf } from '../../studies/terrain/extension';
import { FolderSurvey } from './folder-survey';
import { limited } from './limited';
import { Remembered } from './remembered';
import { openTileFolder, type TileFolder } from './tile-folder';

const answers = new Remembered<Extension>(5000);

export interface Asked {
  /** With the answers that are known already. */
  readonly terrain: TerrainSource;
  /** It differs whenever `terrain` would give the rules anything different. */
  readonly stamp: string;
  /** Works out the rest. Undefined when there are none. */
  readonly finish: ((task: TaskOptions) => Promise<void>) | undefined;
}

/** It never waits for a study. The questions are found by running the rule, so none is written twice. */
export async function askTerrain(
  document: ApplicationDocument,
  sources: Sources,
  place: { folder: string },
): Promise<Asked> {
  const folder = await openTileFolder(place.folder);
  const tiles = createHash('sha1').update(folder.stamp).digest('hex');
  const known = new Map<string, Extension>();
  const open = new Map<string, ExtensionQuestion>();
  const keys: string[] = [];
  const recording: TerrainSource = {
    place,
    extension(question) {
      const key = tiles + JSON.stringify(question);
      const answer = answers.get(key);
      keys.push(`${key} ${answer !== undefined}`);
      if (answer) known.set(onAnyChannel(question), answer);
      else open.set(key, question);
      return answer;
    },
  };
  new Assessor([supplementaryExtendsCoverage]).assess(document, { ...sources, pending: [], terrain: recording });
  return {
    terrain: { place, extension: (question) => known.get(onAnyChannel(question)) },
    stamp: [tiles, ...keys].join(),
    finish: open.size > 0 ? (task) => answer(open, folder, task) : undefined,
  };
}

/** With every answer. One answer can raise another question, as when an unchanged assignment is judged as registered. */
export async function answeredTerrain(
  document: ApplicationDocument,
  sources: Sources,
  place: { folder: string },
  task: TaskOptions,
): Promise<TerrainSource> {
  for (;;) {
    const { terrain, finish } = await askTerrain(document, sources, place);
    if (!finish) return terrain;
    await finish(task);
  }
}

async function answer(
  open: ReadonlyMap<string, ExtensionQuestion>,
  folder: TileFolder,
  task: TaskOptions,
): Promise<void> {
  let done = 0;
  const survey = new FolderSurvey(folder, { signal: task.signal });
  const inTurn = limited(2);
  const one = async (key: string, question: ExtensionQuestion): Promise<void> => {
    task.onProgress?.({ step: `Working out what ${question.supplementary.name} serves`, fraction: done++ / open.size });
    const extension = await extensionOf(question, survey).catch((error: unknown): Extension => {
      task.signal?.throwIfAborted();
      const problems = [`${causeOf(error)}.`];
      return { beyondKm2: null, extendsKm2: 0, missingTiles: [], problems, fictional: folder.fictional };
    });
    answers.set(key, extension);
  };
  await Promise.all([...open].map(([key, question]) => inTurn(() => one(key, question))));
}

/** The band is under 1% wide, so an answer holds while a planner tries the system on other channels. */
function onAnyChannel({ main, supplementary }: ExtensionQuestion): string {
  const anyChannel = (emitter: Emitter): Emitter =>
    inBand(emitter.frequencyHz, PAGING_BAND) ? { ...emitter, frequencyHz: 0 } : emitter;
  return JSON.stringify([anyChannel(main), anyChannel(supplementary)]);
}
