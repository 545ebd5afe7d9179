import assert from 'node:assert/strict';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import MarkdownIt from 'markdown-it';
import { renderHtml } from '../../server/src/report/render/html';
import { renderMarkdown } from '../../server/src/report/render/markdown';
import { example, north } from '../../server/src/rules/example';
import { CONFLICT, HOSTILE } from '../exports/fixture';
import { launchChromium } from '../support/chromium';
import { assessed } from '../support/findings';
import { skipWithout } from '../support/programs';
import { temporaryFolder } from '../support/temporary-folder';
import { JOB, pagesOf, phrasesOf, reportOf } from './fixture';

const AWKWARD = `${HOSTILE} | *a* _b_ \`c\` ~~d~~ <img src=x> &amp; \\ https://example.com www.example.com a@example.com`;
const NAMED_AWKWARDLY = example(
  {
    name: JSON.stringify(AWKWARD),
    accept: `[{ rule: reuse-distance, licence: 9000101/1, reason: ${JSON.stringify(AWKWARD)} }]`,
  },
  {
    applicant: { name: JSON.stringify(`</title></style>${AWKWARD}`) },
    stations: [{ frequencyHz: 148_212_500, position: north(1), siteName: AWKWARD, licensee: AWKWARD }],
  },
);

const markdownAsHtml = (report) => {
  const parser = Object.assign(new MarkdownIt({ html: true, linkify: true }), { validateLink: () => true });
  // As on GitHub and in VS Code, a bare domain is no link.
  parser.linkify.set({ fuzzyLink: false });
  return `<meta charset="utf-8">${parser.render(renderMarkdown(report))}`;
};

describe('the report in a browser', function () {
  this.timeout(90_000);
  let browser;
  before(async function () {
    if (!process.env.CHROMIUM) skipWithout(this, 'chromium');
    browser = await launchChromium();
  });
  after(() => browser?.close());

  async function open(html: string) {
    const folder = temporaryFolder({ 'report.html': html });
    const page = await browser.newPage();
    const [requests, complaints] = [[], []];
    page.on('request', (request) => requests.push(request.url()));
    page.on('console', (message) => complaints.push(message.text()));
    await page.goto(pathToFileURL(path.join(folder, 'report.html')).href);
    return { page, folder, requests, complaints };
  }

  const unfold = (page) => page.locator('summary').evaluateAll((controls) => controls.forEach((each) => each.click()));

  for (const [format, render] of Object.entries({ HTML: renderHtml, Markdown: markdownAsHtml })) {
    it(`shows every phrase of the model in ${format}, with names as text`, async () => {
      const report = reportOf(assessed({ ...NAMED_AWKWARDLY, text: JOB + NAMED_AWKWARDLY.text }));
      const { page } = await open(render(report));
      await unfold(page);
      const shown = await page.locator('body').innerText();
      assert.ok(shown.includes(AWKWARD));
      assert.deepEqual(
        phrasesOf(report).filter((phrase) => !shown.includes(phrase)),
        [],
      );
      assert.equal(
        await page.locator('script, em, s, code, img:not([src^="data:"]), a[href]:not([href^="#"])').count(),
        0,
      );
    });

    it(`has a map, a chart and links that work in ${format}, and fetches nothing`, async () => {
      const { page, requests, complaints } = await open(render(reportOf(assessed(CONFLICT))));
      for (const name of ['Map', 'The 50 channels'])
        assert.ok((await page.getByRole('img', { name }).first().boundingBox()).width >= 680, name);
      const targets = await page
        .locator('a[href]')
        .evaluateAll((links) => links.map(({ hash }) => document.querySelector(hash) !== null));
      assert.deepEqual([...new Set(targets)], [true]);
      assert.deepEqual([requests.filter((url) => !url.startsWith('data:')), complaints], [[page.url()], []]);
    });
  }

  it('keeps the fictional mark in sight, and prints it on every page', async function () {
    skipWithout(this, 'pdftotext');
    const { page, folder } = await open(renderHtml(reportOf(assessed(CONFLICT))));
    await page.getByText('Accreditation number').scrollIntoViewIfNeeded();
    assert.equal((await page.getByText('FICTIONAL REGISTER').boundingBox()).y, 0);
    const printed = path.join(folder, 'printed.pdf');
    await page.pdf({ path: printed, preferCSSPageSize: true });
    const pages = pagesOf(printed);
    assert.ok(pages.length > 3);
    assert.deepEqual(
      pages.filter((text) => !text.includes('FICTIONAL REGISTER')),
      [],
    );
  });

  it('folds its detail away until it is asked for, and prints it all', async function () {
    skipWithout(this, 'pdftotext');
    const reference = '"; } </style> J-1';
    const report = reportOf(
      assessed({ ...CONFLICT, text: `reference: ${JSON.stringify(reference)}\n${CONFLICT.text}` }),
    );
    const { page, folder } = await open(renderHtml(report));
    const isShown = async (text) => (await page.locator('body').innerText()).includes(text);
    assert.deepEqual([await isShown('Near Hill'), await isShown('The transmission is 25 kHz wide')], [true, false]);

    const printed = path.join(folder, 'printed.pdf');
    await page.pdf({ path: printed, preferCSSPageSize: true });
    const squeezed = (text) => text.normalize('NFKC').replace(/[\s-]/g, '');
    const pages = pagesOf(printed).map(squeezed);
    assert.deepEqual(
      phrasesOf(report).filter((phrase) => !pages.join('').includes(squeezed(phrase))),
      [],
    );
    assert.ok(pages.every((text) => text.includes(squeezed(reference))));

    await page.getByText('Rules passed').click();
    assert.ok(await isShown('The transmission is 25 kHz wide'));
  });

  it("fits a phone's width", async () => {
    const { page } = await open(renderHtml(reportOf(assessed(NAMED_AWKWARDLY))));
    await page.setViewportSize({ width: 380, height: 700 });
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 380);
  });
});
