// The view's page in a browser. The test plays the extension, so that it decides when each answer comes.
import assert from 'node:assert/strict';
import path from 'node:path';
import { viewPage } from '../../client/src/view/view-page';
import { coordinationAt } from '../../server/src/editor/coordination';
import { siteTables } from '../../server/src/editor/site-tables';
import { example, north, siteNorth } from '../../server/src/rules/example';
import { studySite } from '../../server/src/studies/site/study';
import { HOSTILE } from '../exports/fixture';
import { launchChromium } from '../support/chromium';
import { PROJECT } from '../support/cli';
import { eventually } from '../support/eventually';
import { assessed } from '../support/findings';
import { skipWithout } from '../support/programs';

const ODD = `<img src=x>${HOSTILE}`;
// 148.2125 + 160 − 155.5 = 152.7125, and 160 + 155.5 − 148.2125 = 167.2875.
const AT_THE_SITE = [
  { frequencyHz: 160_000_000, eirpW: 50 },
  { frequencyHz: 155_500_000, eirpW: 50 },
  { frequencyHz: 152_712_500, receives: true },
  { frequencyHz: 167_287_500, receives: true },
].map((station) => ({ ...station, position: north(0.05), licensee: ODD, siteName: ODD }));
const NETWORK = example(
  Array.from({ length: 6 }, (_, place) => ({ name: JSON.stringify(`${ODD} ${place}`), site: siteNorth(120 * place) })),
  { stations: [...AT_THE_SITE, { frequencyHz: 148_212_500, position: north(30), siteName: ODD }] },
);

function coverageOf(outdoorPercent, missingTiles = []) {
  const shares = { outdoorPercent, indoorPercent: outdoorPercent, beyondKm2: null };
  const basis = { summary: 'An estimate.', assumptions: [[ODD, ODD]], credit: '', fictional: false };
  const transmitters = [{ index: 0, name: ODD, type: 'main', main: null, summary: ODD, options: null, ...shares }];
  return { map: null, study: { basis, targetPercent: 90, transmitters, network: null, missingTiles, notes: [ODD] } };
}

describe("the view's page", function () {
  this.timeout(90_000);
  let browser, page, assessment, coordination, sent, failures;
  const post = (message) => page.evaluate((text) => window.postMessage(JSON.parse(text)), JSON.stringify(message));
  const show = (revision) => post({ kind: 'coordination', shown: { ...coordination, revision } });
  const answer = ({ name, id }, news) => post({ kind: 'study', name, id, news });
  const press = (name) => page.getByRole('button', { name }).click();
  const openTab = (name) => page.getByRole('tab', { name }).click();
  /** The next message of that kind, and no earlier one. */
  const heard = (kind) =>
    eventually(() => {
      const place = sent.findIndex((message) => message.kind === kind);
      assert.notEqual(place, -1, `Nothing of the kind "${kind}" was sent`);
      return sent.splice(0, place + 1).at(-1);
    });

  before(async function () {
    if (!process.env.CHROMIUM) skipWithout(this, 'chromium');
    assessment = assessed(NETWORK);
    const data = await coordinationAt(assessment, { lineEnd: 0, wholeNetwork: false }, async () => undefined);
    coordination = { ...data, uri: 'untitled:a', version: 1, starts: [], ranges: [] };
    browser = await launchChromium();
    page = await browser.newPage({ viewport: { width: 320, height: 800 } });
    page.on('pageerror', (error) => failures.push(error));
    await page.exposeFunction('toHost', (message) => sent.push(message));
    await page.addInitScript('acquireVsCodeApi = () => ({ postMessage: toHost, getState() {}, setState() {} })');
    await page.route('**', (route) => {
      const file = new URL(route.request().url()).pathname.slice(1);
      const body = viewPage('nonce', String);
      return route.fulfill(file ? { path: path.join(PROJECT, 'dist', file) } : { contentType: 'text/html', body });
    });
  });
  after(() => browser?.close());

  beforeEach(async () => {
    [sent, failures] = [[], []];
    await page.goto('http://127.0.0.1/');
    await show(0);
  });

  afterEach(async () => {
    assert.deepEqual(failures, []);
    assert.equal(await page.locator('main img, main script').count(), 0, 'Names stay text');
    const overflows = (part) => part.scrollWidth > part.clientWidth;
    for (const part of ['html', '#panels']) assert.equal(await page.locator(part).evaluate(overflows), false, part);
  });

  it('gives the map to a finding that is picked, and asks for the path to its station', async () => {
    const key = page.locator('#map-key');
    await key.filter({ hasText: 'Warning' }).waitFor();
    await press(/^Error Co-channel reuse distance/);
    await key.filter({ hasText: 'Error', hasNotText: 'Warning' }).waitFor();
    await press(/^Path to/);
    const { name, params } = await heard('ask');
    assert.deepEqual([name, params.to], ['path', { station: north(30) }]);
  });

  it('exports the products that its filter leaves, in the order shown', async () => {
    await openTab('Site study');
    const tables = siteTables(studySite(assessment, 0));
    await answer(await heard('ask'), { result: tables });
    const exported = async () => {
      await press('Export CSV');
      return (await heard('exportProducts')).choice.products.map((place) => tables.study.products[place].productHz);
    };
    await press(/^Product/);
    assert.deepEqual(await exported(), [152_712_500, 167_287_500]);
    await press(/^Product/);
    assert.deepEqual(await exported(), [167_287_500, 152_712_500]);
    await page.getByLabel('Filter the products').fill('152.7125');
    assert.deepEqual(await exported(), [152_712_500]);
  });

  it('greys an old result until the new one comes, and drops it if that fails', async () => {
    await openTab('Coverage');
    await answer(await heard('ask'), { result: coverageOf(76) });
    await page.locator('[aria-busy=false] #shares', { hasText: '76%' }).waitFor();
    await show(1);
    await page.locator('[aria-busy=true] #shares').waitFor();
    await answer(await heard('ask'), { failure: ODD });
    await page.locator('#coverage .status', { hasText: ODD }).waitFor();
    assert.equal(await page.locator('#shares').isVisible(), false);
  });

  it('cancels, ignores a late answer, and offers the tiles that are missing', async () => {
    await openTab('Coverage');
    const first = await heard('ask');
    await press('Cancel');
    assert.equal((await heard('cancel')).name, 'coverage');
    await answer(first, { result: coverageOf(76) });
    await press('Try again');
    await answer(await heard('ask'), { result: coverageOf(null, ['S34E149']) });
    await press('Download 1 terrain tile');
    assert.deepEqual((await heard('downloadTerrain')).tiles, ['S34E149']);
    assert.equal(await page.locator('.gauge').count(), 0);
  });
});
