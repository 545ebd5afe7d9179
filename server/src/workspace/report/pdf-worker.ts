// The thread that lays out a PDF. It sends the fraction that is done as it goes, and then the bytes.
import { parentPort, workerData } from 'node:worker_threads';
import type { Report } from '../../report/model';
import { renderPdf } from '../../report/render/pdf';

let lastPercent = 0;
const bytes = await renderPdf(workerData as Report, (fraction) => {
  const percent = Math.floor(fraction * 100);
  if (percent > lastPercent) parentPort?.postMessage(fraction);
  lastPercent = percent;
});
parentPort?.postMessage(bytes);
