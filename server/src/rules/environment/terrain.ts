// What a rule may ask of the terrain. The answers take a second each, so a front works them out beside the rules.
import type { CoverageSettings } from '../../application/coverage-schema';
import type { Emitter } from './emitter';

export interface TerrainSource {
  /** The folder of tiles that the file's studies read; or why there is none, as a sentence. */
  readonly place: { readonly folder: string } | { readonly refusal: string };
  /** Undefined until it has been worked out. */
  extension(question: ExtensionQuestion): Extension | undefined;
}

export interface ExtensionQuestion {
  readonly main: Emitter;
  readonly supplementary: Emitter;
  readonly settings: CoverageSettings;
}

/** What a supplementary serves outdoors beyond its main's service area. */
export interface Extension {
  readonly beyondKm2: number | null;
  /** The part that its main does not serve. With tiles missing, it is the least that it can be. */
  readonly extendsKm2: number;
  /** Those that could make it more. */
  readonly missingTiles: readonly string[];
  /** Sentences on why it is not whole. Empty when it is. */
  readonly problems: readonly string[];
  readonly fictional: boolean;
}
