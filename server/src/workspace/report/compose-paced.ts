import { setImmediate as breathe } from 'node:timers/promises';
import type { Assessment } from '../../assessment/assessment';
import { composeReport } from '../../report/compose/compose';
import type { Report } from '../../report/model';
import { terrainStudies } from '../terrain/studies';
import { VERSION } from '../version';
import type { Job } from './job';

/** Composes a report, letting other work in after each transmitter. */
export async function composePaced(assessment: Assessment, job: Job): Promise<Report> {
  const { fileName, complete, unreadPending, signal, onProgress } = job;
  const terrain = await terrainStudies(assessment, job);
  const steps = composeReport(assessment, { fileName, complete, unreadPending, terrain, version: VERSION });
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    onProgress?.({ step: 'Gathering the evidence', fraction: step.value });
    await breathe();
    signal?.throwIfAborted();
  }
}
