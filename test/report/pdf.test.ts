import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { example, north } from '../../server/src/rules/example';
import { CONFLICT, HOSTILE } from '../exports/fixture';
import { runCli } from '../support/cli';
import { assessed } from '../support/findings';
import { findProgram, skipWithout } from '../support/programs';
import { extractFiles } from '../support/register-files';
import { blocksOf, JOB, network, pagesOf, phrasesOf, registeredNetwork, reportOf } from './fixture';

/** Through the built command, since only the bundle holds the font. */
async function pdfOf(
  { text, stations = [{ frequencyHz: 148_987_500, area: 'Tasmania' }] },
  fictional = true,
  env = {},
) {
  const files = { 'a.paging.yaml': text, ...extractFiles(stations, { prefix: 'register/', fictional }) };
  const { folder, stderr } = await runCli(
    ['report', 'a.paging.yaml', '--register', 'register', '--as-at', '2026-08-20', '--output', 'a.pdf'],
    {
      files,
      env,
    },
  );
  assert.equal(stderr, '');
  const file = path.join(folder, 'a.pdf');
  return { file, pages: pagesOf(file) };
}

describe('the PDF report', function () {
  this.timeout(180_000);
  let conflict;
  before(async function () {
    skipWithout(this, 'pdftotext');
    conflict = await pdfOf(CONFLICT);
  });

  it('is on A4, with its fonts inside it', () => {
    const run = (program) => execFileSync(findProgram(program, 'poppler-utils'), [conflict.file]).toString();
    assert.match(run('pdfinfo'), /595\.28 x 841\.89 pts \(A4\)/);
    const fonts = run('pdffonts').trim().split('\n').slice(2);
    assert.deepEqual(
      fonts.map((line) => /Roboto.* yes +yes +yes/.test(line)),
      [true, true],
    );
  });

  it('gives the verdict, the applicant and the assignment on its first page, and ends with a place to sign', () => {
    assert.match(
      conflict.pages[0],
      /Verdict: Fail.*Example Health Service.*Hilltop p\. 2 New main 148\.2125 MHz.*Licence conditions.*On 20 August 2026/,
    );
    assert.match(conflict.pages.at(-1), /Accreditation number.*Signature/);
  });

  it("has every phrase of a transmitter's section", () => {
    const blocks = blocksOf(reportOf(assessed(CONFLICT)), 'transmitter-1');
    const squeezed = (text) => text.replace(/\s/g, '');
    const text = squeezed(conflict.pages.join(''));
    const phrases = phrasesOf({ summary: blocks, sections: [] });
    assert.ok(phrases.length > 60);
    assert.deepEqual(
      phrases.filter((phrase) => !text.includes(squeezed(phrase))),
      [],
    );
    assert.doesNotMatch(text, /\[U\+|\ufffd/);
  });

  it('numbers every page, and marks each as fictional or credits the ACMA', async () => {
    const real = await pdfOf(CONFLICT, false);
    conflict.pages.forEach((page, index, { length }) => {
      assert.match(page, /FICTIONAL REGISTER/);
      assert.ok(page.includes(`Page ${index + 1} of ${length}`));
    });
    for (const page of real.pages) {
      assert.match(page, /Based on Australian Communications and Media Authority information/);
      assert.doesNotMatch(page, /FICTIONAL/);
    }
  });

  it('is the same, byte for byte, in another folder, language and time zone', async () => {
    const again = await pdfOf(CONFLICT, true, { TZ: 'Pacific/Chatham', LANG: 'de_DE.UTF-8' });
    assert.ok(readFileSync(again.file).equals(readFileSync(conflict.file)));
  });

  it('prints names as they are, and gives the number of a character that its font lacks', async () => {
    const names = ['O\u0304taki Nguyễn', JSON.stringify(HOSTILE), 'Tower 東 📡'];
    const { pages } = await pdfOf(example(names.map((name) => ({ name }))));
    const text = pages.join(' ');
    assert.ok(text.includes('Transmitter 1: Ōtaki Nguyễn'));
    assert.ok(text.includes('Transmitter 2: =1+1 <script>alert(1)</script> [a](command:x)'));
    assert.ok(text.includes('Transmitter 3: Tower [U+6771] [U+1F4E1]'));
    assert.match(text, /font lacks is printed as its Unicode number/);
  });

  it('loses nothing of a reason that is longer than a page', async () => {
    const reason = Array.from({ length: 600 }, (_, index) => `word${index}`);
    const accept = `[{ rule: reuse-distance, licence: [9000101/1, 9000102/1], reason: ${reason.join(' ')} }]`;
    const { pages } = await pdfOf({ ...CONFLICT, text: example({ accept }).text });
    const departures = pages.slice(pages.findIndex((page) => page.includes('Each departure')));
    assert.match(pages[0], /Reason: word0 word1 .* … p\. \d/);
    assert.deepEqual(departures.join(' ').match(/word\d+/g), reason);
    assert.doesNotMatch(departures[0], /word599/);
  });

  it('takes at most 5 pages for one main at a quiet site, with the reference on each', async () => {
    const { pages } = await pdfOf({ text: JOB + example({}).text });
    assert.ok(pages.length <= 5, `It has ${pages.length} pages`);
    assert.deepEqual(
      pages.filter((page) => !page.includes('J-2041 rev B')),
      [],
    );
  });

  it('takes at most 20 pages for 219 unchanged sites, and has each of them', async () => {
    const { pages } = await pdfOf(registeredNetwork(219));
    assert.match(pages[0], /Verdict: Pass.*Nothing new is sought: 219 continuing assignments/);
    assert.ok(pages.length <= 20, `It has ${pages.length} pages`);
    assert.equal(new Set(pages.join(' ').match(/\b(\d+)\. Site \1 /g)).size, 219);
  });

  it('keeps a crowded first page to one page, and its page numbers lead to each transmitter', async () => {
    const stations = Array.from({ length: 15 }, (_, index) => ({
      frequencyHz: 148_212_500,
      position: north(-5 - index),
      client: String(9000200 + index),
      licensee: `EXAMPLE METROPOLITAN WATER AND SEWERAGE BOARD NUMBER ${index}`,
    }));
    const { text } = network(12);
    const { pages } = await pdfOf({ text: JOB + text, stations });
    assert.match(pages[0], /Verdict: Fail.*Licensees affected.*Checked On 20 August 2026/);
    assert.match(pages[1], /^Contents/);
    const entries = [...pages.join(' ').matchAll(/\d+\. Site (\d+) p\. (\d+)/g)];
    assert.equal(entries.length, 12);
    for (const [, site, page] of entries) assert.ok(pages[page - 1].includes(`Transmitter ${site}: Site ${site} `));
  });
});
