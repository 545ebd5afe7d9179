import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import { findingsCsv } from '../../server/src/exports/csv';
import { example, north } from '../../server/src/rules/example';
import { assessed } from '../support/findings';
import { CONFLICT, HOSTILE, HOSTILE_NAMES } from './fixture';

function rowsOf(given) {
  return parse(findingsCsv(assessed(given)), { bom: true, columns: true });
}

describe('the CSV export', () => {
  it('starts with a byte-order mark and ends its lines with CRLF, for Excel', () => {
    const text = findingsCsv(assessed(CONFLICT));
    assert.match(text, /^\ufeffTransmitter,.*\r\n/);
    assert.doesNotMatch(text, /(?<!\r)\n/);
  });

  it('has a row for each station, nearest first, with numbers as numbers', () => {
    const columns = ['Rule', 'Severity', 'Licence', 'Distance (km)', 'Bearing (degrees)', 'Verdict'];
    const rows = rowsOf(CONFLICT);
    assert.deepEqual(
      rows.map((row) => columns.map((column) => row[column])),
      [
        ['reuse-distance', 'error', '9000102/1', '0.5', '0', 'fail'],
        ['reuse-distance', 'error', '9000101/1', '50', '0', 'fail'],
        ['area-wide-licence', 'warning', '9000103/1', '', '', 'fail'],
      ],
    );
    assert.match(rows[0].Latitude, /^-33\.27\d+$/);
    assert.match(rows[0].Register, /FICTIONAL/);
  });

  it('gives the working of an interference finding', () => {
    const stations = [{ frequencyHz: 444_637_500, position: north(0.1), receives: true }];
    const row = rowsOf(example({}, { stations })).find(({ Rule }) => Rule === 'harmonic');
    assert.match(row.Working, /^3 × 148\.2125 = 444\.6375 MHz/);
  });

  it('says so when there is no finding, or no register', () => {
    assert.deepEqual(
      rowsOf(example({})).map(({ Message, Verdict }) => [Message, Verdict]),
      [['No findings', 'pass']],
    );
    const [row] = rowsOf(example({}, { stations: 'none' }));
    assert.equal(row.Verdict, 'incomplete');
    assert.match(row.Register, /not checked/);
  });

  it('lets no name become a formula, a date or a number', () => {
    const [row] = rowsOf(HOSTILE_NAMES);
    assert.deepEqual([row.Site, row.Licensee], [`'${HOSTILE}`, `'@${HOSTILE}`]);
    assert.ok(!row.Transmitter.includes('\u001b'));
    const stations = [{ frequencyHz: 148_212_500, position: north(1), licence: '1950/1', siteName: '007' }];
    const [numeric] = rowsOf(example({ name: '1-2' }, { stations }));
    assert.deepEqual([numeric.Transmitter, numeric.Licence, numeric.Site], ["'1-2", "'1950/1", "'007"]);
  });
});
