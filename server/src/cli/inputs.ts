// Reading the files that a command is given, and all that bears on them.
import path from 'node:path';
import { readApplication, type ApplicationDocument } from '../application/document';
import type { PendingApplication, Sources } from '../assessment/assessment';
import type { Encoding } from '../files/encoding';
import type { Progress } from '../files/progress';
import { calendarDate } from '../register/description';
import type { RegisterState } from '../register/register';
import { loadCriteria } from '../workspace/criteria-file';
import { readTextFile } from '../workspace/files';
import { registerFor, type RegisterSources } from '../workspace/register-choice';
import { Registers } from '../workspace/registers';
import { terrainFor } from '../workspace/terrain/source';
import type { InputOptions } from './conventions';
import { ProgressLine } from './output/progress-line';

export interface ApplicationFile extends PendingApplication {
  readonly encoding: Encoding;
}

/** Its `source` is the path as the user gave it. */
export async function readApplicationFile(file: string): Promise<ApplicationFile> {
  const { text, encoding } = await readTextFile(file);
  return { source: file, label: path.basename(file), document: readApplication(text), encoding };
}

/** The registers and criteria of one run, each loaded once. */
export class Inputs {
  private readonly registers = new Registers();
  private readonly criteria;

  constructor(private readonly options: InputOptions) {
    this.criteria = loadCriteria(options.criteria);
  }

  /** With no file, for work that has none. */
  async sourcesOf(
    file?: { source: string; document: ApplicationDocument },
    pending: readonly PendingApplication[] = [],
  ): Promise<Sources> {
    const sources = await this.sourcesBesideTerrain(file, pending);
    if (!file) return sources;
    const flag = this.options.terrain === undefined ? undefined : path.resolve(this.options.terrain);
    const choice = { flag, folder: path.dirname(path.resolve(file.source)) };
    const progress = new ProgressLine();
    const terrain = terrainFor(file.document, sources, choice, { onProgress: (step) => progress.show(step) });
    return { ...sources, terrain: await terrain.finally(() => progress.clear()) };
  }

  async sourcesBesideTerrain(
    file?: { source: string; document: ApplicationDocument },
    pending: readonly PendingApplication[] = [],
  ): Promise<Sources> {
    const flag = this.options.register === undefined ? undefined : path.resolve(this.options.register);
    const folder = path.dirname(path.resolve(file?.source ?? '.'));
    const register = await this.loaded(file?.document, { flag, folder });
    return { register, criteria: await this.criteria, pending, today: this.options.asAt ?? calendarDate(new Date()) };
  }

  registerAt(given: string): Promise<RegisterState> {
    return this.loaded(undefined, { flag: path.resolve(given) });
  }

  private loaded(document: ApplicationDocument | undefined, sources: RegisterSources): Promise<RegisterState> {
    const progress = new ProgressLine();
    const onProgress = (step: Progress): void => progress.show(step);
    return registerFor(document, sources, this.registers, { onProgress }).finally(() => progress.clear());
  }
}
