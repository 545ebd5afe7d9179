// The thread that lays out a PDF. Given a report, it sends the fraction that is done as it goes, and then the bytes.
import { once } from 'node:events';
import { parentPort } from 'node:worker_threads';
import type { Report } from '../../report/model';
import { renderPdf } from '../../report/render/pdf';

if (!parentPort) throw new Error('This runs only as a thread.');
const port = parentPort;
const [report] = (await once(port, 'message')) as [Report];
let lastPercent = 0;
const bytes = await renderPdf(report, (fraction) => {
  const percent = Math.floor(fraction * 100);
  if (percent > lastPercent) port.postMessage(fraction);
  lastPercent = percent;
});
port.postMessage(bytes);
