// A thread that works out sweeps, in the order in which they are sent.
import { parentPort } from 'node:worker_threads';
import type { Tiles } from '../../geography/terrain';
import { runSweep, type Sweep } from '../../studies/terrain/sweep';

parentPort?.on('message', ({ sweep, tiles }: { sweep: Sweep; tiles: Tiles }) => {
  parentPort?.postMessage(runSweep(sweep, tiles));
});
