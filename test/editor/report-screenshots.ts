// Retakes the picture of the report: `npm run test:editor -- test/editor/report-screenshots.ts`.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { launchChromium } from '../support/chromium';
import { PROJECT, runCli, SAMPLES } from '../support/cli';
import { findProgram } from '../support/programs';

const IMAGES = path.join(PROJECT, 'docs/images');

it('takes docs/images/report.png', async () => {
  const { folder } = await runCli([
    'report',
    path.join(SAMPLES, 'shared-site.paging.yaml'),
    '--as-at',
    '2026-08-20',
    '--output',
    'a.pdf',
  ]);
  const pages = ['1', '2', '3'].map((page) => {
    const args = ['-png', '-r', '200', '-f', page, '-l', page, path.join(folder, 'a.pdf')];
    const picture = execFileSync(findProgram('pdftoppm', 'poppler-utils'), args).toString('base64');
    return `<img style="min-width: 0; flex: 1; box-shadow: 0 1px 6px #0005" src="data:image/png;base64,${picture}">`;
  });
  const browser = await launchChromium();
  try {
    const sheet = await browser.newPage({ viewport: { width: 2100, height: 1200 } });
    await sheet.setContent(
      `<body style="margin: 0"><div style="display: flex; gap: 20px; padding: 20px; background: #e4e7eb">${pages.join('')}</div>`,
    );
    await sheet.locator('div').screenshot({ path: path.join(IMAGES, 'report.png') });
  } finally {
    await browser.close();
  }
});
