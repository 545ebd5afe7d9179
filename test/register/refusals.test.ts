import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readTable } from '../../server/src/register/import/csv/table';
import { RegisterProblem } from '../../server/src/register/problem';
import { assertRefused, importFiles } from '../support/register-data';
import { extractFiles, zipOf } from '../support/register-files';

const PAGER = { frequencyHz: 148_987_500, position: { latitude: -33.2833, longitude: 149.1 } };
const CLEAN = extractFiles([PAGER, { ...PAGER, frequencyHz: 148_212_500, siteName: 'Hill, top' }], { partial: true });
const DEVICES = 'device_details.csv';

const changed = (name, change) => ({ ...CLEAN, [name]: change(CLEAN[name]) });
const replaced = (name, from, to) => changed(name, (text) => text.replace(from, to));
const without = (name) => Object.fromEntries(Object.entries(CLEAN).filter(([each]) => each !== name));
const zipped = async (files) => ({ 'a.zip': await zipOf(files) });

/** Overwrites a 32-bit field of a member's entry in the central directory. */
async function zipWithEntry(files, fieldOffset, value) {
  const zip = await zipOf(files);
  zip.writeUInt32LE(value, zip.lastIndexOf(DEVICES) - 46 + fieldOffset);
  return zip;
}
const [CHECKSUM, PACKED_SIZE, UNPACKED_SIZE] = [16, 20, 24];

describe('a register that cannot be trusted', () => {
  const CASES = {
    'a missing table': [without('site.csv'), /it has no site\.csv/],
    'no devices': [without(DEVICES), /no device_details\.csv, so it is not an ACMA extract/],
    'an empty file': [changed('licence.csv', () => ''), /licence\.csv is empty/],
    'a header alone': [replaced(DEVICES, /\r\n.*/s, ''), /device_details\.csv is empty/],
    'no sites': [replaced('site.csv', /\r\n.*/s, ''), /site\.csv has no site with a position/],
    'no header': [replaced('site.csv', /^.*\r\n/, ''), /site\.csv has no header row/],
    'a lost column': [replaced(DEVICES, 'FREQUENCY', 'X'), /row 1 of device_details\.csv .* no FREQUENCY column/],
    'no way to tell a person': [replaced('client.csv', 'CLIENT_TYPE_ID', 'X'), /no CLIENT_TYPE_ID column/],
    'a doubled column': [replaced(DEVICES, 'SDD_ID', 'Frequency'), /two FREQUENCY columns/],
    'no frequencies': [replaced(DEVICES, /148\d{6}/g, ''), /no row of device_details\.csv has a FREQUENCY/],
    'lost digits': [replaced(DEVICES, '148212500', '1.48E+08'), /row 3 of device_details\.csv .*"1\.48E\+08".*digits/],
    'a last digit lost': [replaced(DEVICES, '148212500', '1.48213E+08'), /lost its digits/],
    "a site number's lost digits": [replaced(DEVICES, '900002', '9.00E+05'), /row 3 .*SITE_ID .*lost its digits/],
    megahertz: [replaced(DEVICES, '148212500', '148.2125'), /row 3 .*not a frequency in hertz/],
    kilohertz: [replaced(DEVICES, '148212500', '148212.5'), /row 3 .*not a frequency in hertz/],
    'a word for a number': [replaced('site.csv', '-33.2833', '#VALUE!'), /row 2 of site\.csv has LATITUDE "#VALUE!"/],
    'a cut row': [changed(DEVICES, (text) => text.slice(0, -12)), /row 3 of device_details\.csv .*truncated/],
    'a cut quote': [replaced('site.csv', /top.*/s, ''), /row 3 of site\.csv opens a quote .*truncated/],
    'a stray quote': [replaced('site.csv', 'Example Site', '"Example'), /row 2 of site\.csv opens a quote/],
    'shifted values': [
      replaced('client.csv', 'Fire Service', 'Fire, Rescue, Aid'),
      /row 2 of client\.csv has 10 fields/,
    ],
    'values shifted into a blank field': [replaced('site.csv', '"Hill, top"', 'Hill, top'), /row 3 .* 10 fields/],
    'a change column': [replaced(DEVICES, 'STATION_NAME', 'CHANGE'), /daily change files/],
    "a spreadsheet's last row": [
      changed(DEVICES, (text) => text + '\r\n,'.repeat(2 ** 20 - 3)),
      /ends at exactly row 1048576, where a spreadsheet cuts a file off/,
    ],
    'two extracts': [
      { ...extractFiles([PAGER], { prefix: 'old/' }), ...extractFiles([PAGER], { prefix: 'new/' }) },
      /more than one extract/,
    ],
  };
  for (const [fault, [files, cause]] of Object.entries(CASES)) {
    it(`is refused by name for ${fault}`, () => assertRefused(files, cause));
  }

  it('is refused as a daily change zip', async () => {
    await assertRefused(await zipped({ ...without(DEVICES), 'device_detail.csv': CLEAN[DEVICES] }), /daily change/);
  });

  it('is refused as a zip that is truncated, or whose member is not what its directory says', async () => {
    await assertRefused({ 'a.zip': (await zipOf(CLEAN)).subarray(0, 700) }, /the zip is truncated/);
    await assertRefused({ 'a.zip': await zipWithEntry(CLEAN, CHECKSUM, 1) }, /details\.csv is damaged .*checksum/);
    await assertRefused({ 'a.zip': await zipWithEntry(CLEAN, PACKED_SIZE, 20) }, /details\.csv is damaged/);
    await assertRefused({ 'a.zip': await zipWithEntry(CLEAN, UNPACKED_SIZE, 9999) }, /cut short/);
  });

  it('is either refused with a cause or read in full, whichever byte of its zip changes', async () => {
    const zip = await zipOf(CLEAN);
    const { stations } = await importFiles({ 'a.zip': zip });
    const place = fc.integer({ min: 0, max: zip.length - 1 });
    await fc.assert(
      fc.asyncProperty(fc.noBias(place), fc.integer({ min: 1, max: 255 }), async (at, flip) => {
        const damaged = Buffer.from(zip);
        damaged[at] ^= flip;
        const result = await importFiles({ 'a.zip': damaged }).catch((error) => error);
        if (result instanceof Error) assert.ok(result instanceof RegisterProblem, result);
        else assert.deepEqual(result.stations, stations);
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});

describe("the limits on a register's files", () => {
  const withSiteName = (length) => replaced('site.csv', 'Example Site 900001', 'x'.repeat(length));
  const withColumns = (count) => changed('site.csv', (text) => `${text}\r\n${','.repeat(count - 1)}`);

  it('allows a field of 65,536 bytes and no more', async () => {
    await importFiles(withSiteName(65_536));
    await assertRefused(withSiteName(65_537), /row 2 of site\.csv has a field longer than the limit of 65,536 bytes/);
  });

  it('allows 1,000 columns and no more', async () => {
    await importFiles(withColumns(1000));
    await assertRefused(withColumns(1001), /more than the limit of 1,000 columns/);
  });

  for (const [what, start, repeated, cause] of [
    ['field', '', 'x', /field longer than the limit/],
    ['quoted field', '"', 'x,\r\n', /field longer than the limit/],
    ['row', '', `${'x'.repeat(9999)},`, /longer than the limit of 1,048,576 bytes/],
    ['table', '', '\n', /past the limit of 5,000,000 rows/],
  ]) {
    it(`stops reading an endless ${what}`, async () => {
      async function* read() {
        yield Buffer.from(`A,B\r\n${start}`);
        for (;;) yield Buffer.alloc(100_000, repeated);
      }
      const file = { name: 't.csv', size: 0, date: undefined, read };
      await assert.rejects(readTable(file, { required: ['A'] }, assert.fail), cause);
    });
  }

  it('refuses a zip bomb by its stated size, and one that lies as soon as it passes that size', async () => {
    await assertRefused({ 'a.zip': await zipWithEntry(CLEAN, UNPACKED_SIZE, 4e9) }, /to 4 GB, over the limit of 200/);
    const padded = changed(DEVICES, (text) => text + '\n'.repeat(5e6));
    await assertRefused({ 'a.zip': await zipWithEntry(padded, UNPACKED_SIZE, 1000) }, /more than its stated size/);
  });
});
