// The terrain of each file that has `coverage`. Its answers are worked out beside the check, so typing never waits.
import { unwatchFile, watchFile } from 'node:fs';
import type { ApplicationDocument } from '../application/document';
import type { Sources } from '../assessment/assessment';
import type { TaskOptions } from '../files/progress';
import type { TerrainSource } from '../rules/environment/terrain';
import { asksOfTerrain, terrainFor, terrainPlace, unanswered } from '../workspace/terrain/source';

const POLL_MS = 2000;

interface Latest {
  readonly stamp: string;
  readonly terrain: TerrainSource;
  /** Stops the work and the watching. */
  readonly stop: AbortController;
}

export class TerrainSources {
  private readonly latest = new Map<string, Latest>();
  private readonly asked = new Map<string, { inputs: unknown[]; terrain: Promise<TerrainSource> }>();

  /** Each is told that the files must be checked again: since answers have come, or since tiles have changed. */
  constructor(private readonly listener: Record<'onAnswers' | 'onTiles', () => void>) {}

  /** A task waits for every answer. Without one it gives what is known, as the same object until that changes. */
  async of(
    uri: string,
    document: ApplicationDocument | undefined,
    sources: Sources,
    { folder, task }: { folder?: string; task?: TaskOptions },
  ): Promise<TerrainSource | undefined> {
    if (task) return document && terrainFor(document, sources, { folder }, task);
    if (!document?.application.coverage) return void (document && this.release(uri));
    const inputs = [document, sources.register, folder];
    const earlier = this.asked.get(uri);
    if (earlier?.inputs.every((input, index) => input === inputs[index])) return earlier.terrain;
    const terrain = this.ask(uri, document, sources, folder, () => this.asked.get(uri)?.inputs === inputs);
    this.asked.set(uri, { inputs, terrain });
    return terrain;
  }

  tilesChanged(): void {
    this.asked.clear();
    this.listener.onTiles();
  }

  release(uri: string): void {
    this.latest.get(uri)?.stop.abort();
    this.latest.delete(uri);
    this.asked.delete(uri);
  }

  private async ask(
    uri: string,
    document: ApplicationDocument,
    sources: Sources,
    folder: string | undefined,
    isWanted: () => boolean,
  ): Promise<TerrainSource> {
    const place = terrainPlace(document, { folder });
    const { terrain, stamp, finish } = await ('folder' in place && asksOfTerrain(document)
      ? (await import('../workspace/terrain/answers')).askTerrain(document, sources, place)
      : Promise.resolve({ terrain: unanswered(place), stamp: JSON.stringify(place), finish: undefined }));
    const earlier = this.latest.get(uri);
    if (earlier?.stamp === stamp) return earlier.terrain;
    if (!isWanted()) return terrain;
    earlier?.stop.abort();
    const stop = new AbortController();
    this.latest.set(uri, { stamp, terrain, stop });
    if ('folder' in place) this.watch(place.folder, stop.signal);
    finish?.({ signal: stop.signal }).then(
      () => {
        this.asked.delete(uri);
        this.listener.onAnswers();
      },
      // It fails only by being stopped.
      () => undefined,
    );
    return terrain;
  }

  private watch(folder: string, signal: AbortSignal): void {
    const onChange = (now: { mtimeMs: number }, before: { mtimeMs: number }): void => {
      if (now.mtimeMs !== before.mtimeMs) this.tilesChanged();
    };
    try {
      watchFile(folder, { interval: POLL_MS, persistent: false }, onChange);
      signal.addEventListener('abort', () => unwatchFile(folder, onChange));
    } catch {
      // A folder that cannot be watched cannot be read either, and the finding says so.
    }
  }
}
