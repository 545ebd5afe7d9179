import assert from 'node:assert/strict';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { isoDates } from '../../server/src/register/import/csv/dates';
import { decimalMarkIn, parseNumber } from '../../server/src/register/import/csv/numbers';
import { readTable } from '../../server/src/register/import/csv/table';
import { importFiles } from '../support/register-data';
import { extractFiles, extractRows, filesOfRows, zipOf } from '../support/register-files';

const STATIONS = [
  { frequencyHz: 148_987_500, position: { latitude: -33.283, longitude: 149.1 }, eirpW: 41.49, siteName: 'Café Hill' },
  { frequencyHz: 148_337_500, area: 'Victoria', client: '12345', abn: '11222333444', eirpW: 1000 },
];
const CLEAN = extractFiles(STATIONS);

const eachFile = (change) => Object.fromEntries(Object.entries(CLEAN).map(([name, text]) => [name, change(text)]));
const eachRow = (change, delimiter = ',') =>
  eachFile((text) =>
    String(text)
      .split('\r\n')
      .map((line, index) => change(line.split(','), index).join(delimiter))
      .join('\r\n'),
  );
const eachNumber = (change, delimiter = ',') =>
  eachRow((cells) => cells.map((cell) => (/^-?[\d.]+$/.test(cell) ? change(cell) : cell)), delimiter);
const grouped = (locale) => (cell) => Number(cell).toLocaleString(locale, { maximumFractionDigits: 9 });

const FORMS = {
  'a byte-order mark': eachFile((text) => `\ufeff${text}`),
  'UTF-16': eachFile((text) => iconv.encode(text, 'utf-16le', { addBOM: true })),
  'UTF-16, big-endian': eachFile((text) => iconv.encode(text, 'utf-16be', { addBOM: true })),
  'UTF-16 with no mark': eachFile((text) => iconv.encode(text, 'utf-16le')),
  'Windows-1252': eachFile((text) => iconv.encode(text, 'windows-1252')),
  'separate accents': eachFile((text) => text.normalize('NFD')),
  'LF and a final line end': eachFile((text) => `${text.replaceAll('\r\n', '\n')}\n`),
  'lone CR': eachFile((text) => text.replaceAll('\r\n', '\r')),
  'empty rows': eachFile((text) => `${text.replaceAll('\r\n', '\r\n\r\n,,,\r\n  \r\n')}\r\n\r\n`),
  'a title above the header': eachFile((text) => `Register, with SITE_ID and "more\r\n\r\nsep=,\r\n${text}`),
  semicolons: eachRow((cells) => cells, ';'),
  tabs: eachRow((cells) => cells, '\t'),
  'a space after each comma': eachRow((cells) => cells, ', '),
  'every field in quotes': eachRow((cells) => cells.map((cell) => `"${cell}"`)),
  'other headers': eachRow((cells, row) => cells.map((cell) => (row ? cell : cell.toLowerCase().replace('_', ' ')))),
  'reordered columns': eachRow((cells) => cells.reverse()),
  'an extra column': eachRow((cells, row) => [row ? '"a,\r\nb"' : '"Notes, mine"', ...cells]),
  'blank fields after the last': eachRow((cells, row) => (row ? [...cells, '', ''] : cells)),
  'semicolons and decimal commas': eachNumber((cell) => cell.replace('.', ','), ';'),
  'thousands commas': eachNumber((cell) => `"${grouped('en-AU')(cell)}"`),
  'thousands points': eachNumber(grouped('de-DE'), ';'),
  'thousands spaces': eachNumber(grouped('fr-FR'), ';'),
  'whole numbers with a point': eachNumber((cell) => (cell.includes('.') ? cell : `${cell}.0`)),
  'exponents with every digit': eachNumber((cell) => Number(cell).toExponential(10)),
  'a typographic minus': eachNumber((cell) => cell.replace('-', '−')),
  'names in capitals': Object.fromEntries(Object.entries(CLEAN).map(([name, text]) => [name.toUpperCase(), text])),
  'a subfolder': extractFiles(STATIONS, { prefix: 'spectra_rrl/' }),
};

describe('a register that was saved again', () => {
  let cleanHash;
  before(async () => (cleanHash = (await importFiles(CLEAN)).about.hash));

  for (const [form, files] of Object.entries(FORMS)) {
    it(`reads the same with ${form}`, async () => assert.equal((await importFiles(files)).about.hash, cleanHash));
  }

  it('reads the same from a subfolder of a zip that macOS made', async () => {
    const files = { ...extractFiles(STATIONS, { prefix: 'a/b/' }), '__MACOSX/a/b/._device_details.csv': '\0' };
    assert.equal((await importFiles({ 'a.zip': await zipOf(files) })).about.hash, cleanHash);
  });

  it('keeps names on one line, with no control characters', async () => {
    const { stations } = await importFiles(extractFiles([{ ...STATIONS[0], siteName: ' A,\r\n"B"\u001b\0 6" mast' }]));
    assert.equal(stations[0].site.name, 'A, "B" 6" mast');
  });

  it('never lets two clients share an ABN that has lost its digits', async () => {
    const { stations } = await importFiles(extractFiles([{ ...STATIONS[0], abn: '1.12E+10' }]));
    assert.equal(stations[0].licensee.abn, undefined);
  });

  it("makes no station of a spreadsheet's line of totals", async () => {
    const rows = extractRows(STATIONS);
    rows['device_details.csv'].push({ SDD_ID: 'Total', FREQUENCY: 297_200_000, EIRP: 350 });
    assert.equal((await importFiles(filesOfRows(rows))).stations.length, STATIONS.length);
  });

  it('reads a date in each form that a spreadsheet gives it', async () => {
    const forms = ['2031-03-01 00:00:00', '2031/3/1', '1/3/2031', '01.03.31', '1-Mar-31', 'Saturday, 1 March 2031'];
    // 1 January 2031 is day 47,849 of a spreadsheet: 131 years, 32 leap days, and its own 29 February 1900.
    const all = [...forms, 'March 1, 2031', '20310301', String(47_849 + 31 + 28)];
    assert.deepEqual(new Set(isoDates(all)), new Set(['2031-03-01']));
    assert.deepEqual(isoDates(['31/02/2031', 'soon', '', null]), [null, null, null, null]);
  });

  it("takes a date's month to be first only when another date shows it", async () => {
    for (const [other, expected] of [
      ['21/3/2031', '2031-03-01'],
      ['3/21/2031', '2031-01-03'],
    ]) {
      const rows = extractRows(STATIONS);
      Object.assign(rows['licence.csv'][0], { DATE_OF_EXPIRY: '1/3/2031' });
      Object.assign(rows['licence.csv'][1], { DATE_OF_EXPIRY: other });
      assert.equal((await importFiles(filesOfRows(rows))).register.licence('9000101/1').expires, expected);
    }
  });

  it("settles 1,234 and 1.234 by the column and the file's other numbers, or else refuses them", () => {
    assert.equal(parseNumber('25,000', 'whole', undefined), 25_000);
    assert.equal(parseNumber('-33,283', 'degrees', '.'), -33.283);
    assert.equal(parseNumber('1,234', 'decimal', decimalMarkIn(['2.5'])), 1234);
    assert.equal(parseNumber('1,234', 'decimal', decimalMarkIn(['2,5'])), 1.234);
    assert.equal(parseNumber('1.234', 'decimal', decimalMarkIn(['148.212.500'])), 1234);
    assert.equal(parseNumber('1.234', 'decimal', decimalMarkIn(['7', '1,234'])), 1.234);
    assert.equal(parseNumber('1,234', 'decimal', decimalMarkIn(['2.5', '2,5'])), NaN);
    assert.equal(parseNumber('25.000', 'whole', undefined), NaN);
  });

  it('reads a name that mixes UTF-8 with Windows-1252', async () => {
    const [before, after] = CLEAN['site.csv'].split('Hill');
    const mixed = Buffer.concat([Buffer.from(before), Buffer.of(0x96), Buffer.from(after)]);
    assert.equal((await importFiles({ ...CLEAN, 'site.csv': mixed })).register.site('900001').name, 'Café –');
  });

  it('reads back any fields, wherever the chunks of the file are cut', async () => {
    const field = fc.string({ unit: fc.constantFrom('a', 'é', '"', ',', '\r', '\n', ' ') });
    const rows = fc.array(fc.tuple(field, field), { maxLength: 6 });
    const cell = (text) => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    const lineEnds = fc.constantFrom('\r\n', '\n', '\r');

    await fc.assert(
      fc.asyncProperty(rows, lineEnds, fc.integer({ min: 1, max: 7 }), async (rows, lineEnd, chunkSize) => {
        // The reader takes the first 64 kB whole, so the rows under test come after that.
        const head = Buffer.from(`N,A,B${`${lineEnd}${' '.repeat(40_000)}`.repeat(2)}`);
        const body = Buffer.from(rows.map((row, n) => `${lineEnd}${n},${row.map(cell).join(',')}`).join(''));
        async function* read() {
          yield head;
          for (let at = 0; at < body.length; at += chunkSize) yield body.subarray(at, at + chunkSize);
        }
        const found = [];
        await readTable({ name: 't.csv', size: 0, date: undefined, read }, { required: ['N', 'A', 'B'] }, (row, at) =>
          found.push([row.problem('').message.trim(), row.text(at.A), row.text(at.B)]),
        );
        const tidy = (text) => text.replace(/\s+/g, ' ').trim();
        assert.deepEqual(
          found,
          rows.map((row, n) => [`row ${n + 4} of t.csv`, ...row.map(tidy)]),
        );
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
