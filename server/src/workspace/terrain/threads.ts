// A thread for each core, started when there is work and stopped once there has been none for a while.
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { setImmediate as breathe } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { causeOf } from '../../files/system-error';
import type { Tiles } from '../../geography/terrain';
import { runSweep, type Losses, type Sweep } from '../../studies/terrain/sweep';
import { Problem } from '../files';
import { limited } from './limited';

const WORKER = new URL('terrain-worker.js', import.meta.url);
/** Each takes about 12 MB. */
const MOST_THREADS = 16;
export const THREADS = Math.min(MOST_THREADS, availableParallelism());
/** So that a thread has its next piece in hand while this one is busy. */
const PIECES_IN_HAND = 3;
const IDLE_MS = 20_000;

interface Thread {
  readonly worker: Worker;
  readonly waiting: { resolve(losses: Losses): void; reject(error: Error): void }[];
}

export class Threads {
  private readonly threads = new Set<Thread>();
  /** The worker exists only in the bundle. Run from its source, the work is done here, a piece at a time. */
  private readonly isBundled = existsSync(WORKER);
  private readonly inTurn = limited(this.isBundled ? THREADS * PIECES_IN_HAND : 1);
  private idle: NodeJS.Timeout | undefined;

  constructor(private readonly onIdle: () => void) {}

  /** A thread takes a while to start, which can overlap the reading of tiles. */
  start(): void {
    while (this.isBundled && this.threads.size < THREADS) this.threads.add(this.newThread());
    this.restLater();
  }

  run(sweep: Sweep, tiles: Tiles, signal: AbortSignal | undefined): Promise<Losses> {
    return this.inTurn(async () => {
      signal?.throwIfAborted();
      this.start();
      const [thread] = [...this.threads].sort((a, b) => a.waiting.length - b.waiting.length);
      if (!thread) return breathe().then(() => runSweep(sweep, tiles));
      thread.worker.ref();
      thread.worker.postMessage({ sweep, tiles });
      return new Promise((resolve, reject) => thread.waiting.push({ resolve, reject }));
    });
  }

  restLater(): void {
    clearTimeout(this.idle);
    this.idle = setTimeout(() => this.rest(), IDLE_MS).unref();
  }

  private rest(): void {
    if ([...this.threads].some(({ waiting }) => waiting.length > 0)) return this.restLater();
    for (const { worker } of this.threads) void worker.terminate();
    this.threads.clear();
    this.onIdle();
  }

  private newThread(): Thread {
    const worker = new Worker(WORKER, { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 4 } });
    const thread: Thread = { worker, waiting: [] };
    const fail = (cause: string): void => {
      this.threads.delete(thread);
      for (const each of thread.waiting.splice(0)) each.reject(new Problem(`The terrain study stopped: ${cause}.`));
    };
    worker.on('message', (losses: Losses) => {
      thread.waiting.shift()?.resolve(losses);
      // A thread with nothing to do must not keep the process alive.
      if (thread.waiting.length === 0) worker.unref();
    });
    worker.on('error', (error) => fail(causeOf(error)));
    worker.on('exit', () => fail('its thread ended early'));
    worker.unref();
    return thread;
  }
}
