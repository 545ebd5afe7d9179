import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { TaskOptions } from '../../files/progress';
import { causeOf, codeOf } from '../../files/system-error';
import type { Report } from '../../report/model';
import { Problem } from '../files';

/** It exists only in the bundle, which holds the font. */
const WORKER = new URL('pdf-worker.js', import.meta.url);
const MOST_MEMORY_MB = 2000;

/**
 * Laying out pages cannot pause, so another thread does it. That can be stopped, and gives its memory back. It starts
 * first, and loads its code and font while the report is composed.
 */
export async function pdfInBackground(compose: () => Promise<Report>, task: TaskOptions): Promise<Uint8Array> {
  task.signal?.throwIfAborted();
  const worker = new Worker(WORKER, { execArgv: [], resourceLimits: { maxOldGenerationSizeMb: MOST_MEMORY_MB } });
  try {
    // It holds an early failure of the thread until it is read.
    const events = on(worker, 'message', { signal: task.signal, close: ['exit'] });
    worker.postMessage(await compose());
    return await pagesFrom(events, task);
  } finally {
    await worker.terminate();
  }
}

async function pagesFrom(events: AsyncIterable<unknown>, { signal, onProgress }: TaskOptions): Promise<Uint8Array> {
  onProgress?.({ step: 'Laying out the pages', fraction: undefined });
  try {
    for await (const event of events) {
      const [message] = event as [number | Uint8Array];
      if (typeof message !== 'number') return message;
      onProgress?.({ step: 'Drawing the pages', fraction: message });
    }
    throw new Error('its thread ended early');
  } catch (error) {
    signal?.throwIfAborted();
    if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw new Problem(`The PDF cannot be made: ${causeOf(error)}.`);
    throw new Problem('The report is too long to lay out as a PDF. Choose HTML, or divide the application.');
  }
}
