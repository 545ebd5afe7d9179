// Every figure here is made up.
import assert from 'node:assert/strict';
import { readCriteria } from '../../server/src/application/criteria/read';
import { applyEdits, editsFor } from '../../server/src/dialect/edits';
import { changesToPaste, readPastedTables } from '../../server/src/drafting/separation-tables';

const cells = (...rows: string[]) => `${rows.map((row) => row.replaceAll('|', '\t')).join('\r\n')}\r\n`;
const table = (bandwidthHz, ...distancesKm) => ({
  bandwidthHz,
  rows: distancesKm.map((distanceKm, index) => ({ offsetHz: [0, 12_500, 1_000_000][index], distanceKm })),
});
const BOTH = [table(12_500, 111, 1.1, 0), table(25_000, 122, 2.2, 0)];
const PLAIN = cells('Offset (kHz)|12.5 kHz|25 kHz', '0|111|122', '12.5|1.1|2.2', '1000|0|0');

function pastedInto(text: string, pasted: string) {
  const document = readCriteria(text, 'a');
  const edits = editsFor(document, changesToPaste(document, readPastedTables(pasted).value));
  return readCriteria(applyEdits(text, edits), 'a');
}

describe('a separation table from a spreadsheet', () => {
  const SAME = {
    'plain cells': PLAIN,
    'a title, and a merged heading over the distances': cells(
      'Table 4: 25 kHz proposal||',
      '||',
      '"Frequency\noffset (kHz)"|Distance (km)|',
      '|12.5 kHz|25 kHz',
      '0|111|122',
      '12.5|1.1|2.2',
      '≥ 1000|0|0',
    ),
    'units in the cells': cells('|12.5kHz|25kHz', '0|111 km|122 km', '12.5 kHz|1100 m|2.2 km', '1 MHz|0|0'),
    'megahertz and metres': cells(
      'Offset (MHz)|12.5 kHz (m)|25 kHz (m)',
      '0|111000|122000',
      '0.0125|1100|2200',
      '1|0|0',
    ),
    'decimal commas': cells('Offset (kHz)|12,5 kHz|25 kHz', '0|111|122', '12,5|1,1|2,2', '1000|0|0'),
    'offsets along a row': cells('Offset (kHz)|0|12.5|1000', '12.5 kHz|111|1.1|0', '25 kHz|122|2.2|0'),
  };
  for (const [name, text] of Object.entries(SAME))
    it(`is read with ${name}`, () => assert.deepEqual(readPastedTables(text), { value: BOTH }));

  const REFUSED = {
    'no table': ['Annex C2', /Copy the table/],
    'offsets with no unit': [cells('0|111', '25|11'), /"25" has no unit/],
    'a range of offsets': [cells('Offset (kHz)|25 kHz', '0-25|111'), /is a range/],
    'an offset that is an upper bound': [cells('Offset (kHz)|25 kHz', '<25|111'), /is a range/],
    'a missing distance': [cells('Offset (kHz)|25 kHz', '0|111', '25|', '50|0'), /"25" has no distance/],
    'words for a distance': [cells('Offset (kHz)|25 kHz', '0|see note'), /row for "0"/],
  };
  for (const [name, [text, message]] of Object.entries(REFUSED))
    it(`is refused for ${name}`, () => assert.match(readPastedTables(text).problem, message));

  it('gives criteria that can be used', () => {
    assert.deepEqual(pastedInto('format: 1\n', PLAIN).criteria.separationTables, BOTH);
  });

  it('replaces the table of the same bandwidth, and keeps the rest of the file', () => {
    const before = `# Ours\n${pastedInto('format: 1\n', PLAIN).text}`;
    const after = pastedInto(before, cells('Offset (kHz)|25 kHz', '0|99', '12.5|0'));
    assert.deepEqual(after.criteria.separationTables, [BOTH[0], table(25_000, 99, 0)]);
    assert.match(after.text, /^# Ours/);
  });

  it('guesses no bandwidth and adds no row, so the file is unusable until they are given', () => {
    for (const pasted of [
      cells('Offset (kHz)|Distance', '0|99', '25|0'),
      cells('Offset (kHz)|12.5/25 kHz', '0|99', '25|0'),
      cells('Offset (kHz)|25 kHz', '0|99', '25|9'),
    ])
      assert.equal(pastedInto('format: 1\n', pasted).criteria, undefined, pasted);
  });
});
