import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import { spreadsheet } from '../../server/src/exports/spreadsheet';

const cellOf = (Name) => parse(spreadsheet(['Name'], [{ Name }]), { bom: true })[1][0];

describe('a cell of a CSV export', () => {
  it('is marked as text where Excel would make it a date, a time, a number or a truth value', () => {
    const dates = ['MAR1', '1 May', 'Sept 2', '1-Dec-26', 'March 2026', '2JUN', '1/2', '9 am', '9:30 P'];
    for (const text of [...dates, '007', '1E5', '(12)', '$5', '.5', 'TRUE', '#N/A', '=1+1']) {
      assert.equal(cellOf(text), `'${text}`);
    }
  });

  it('is left alone where Excel would leave it', () => {
    for (const text of ['May', 'Marble 1', '1 May Street', 'Mayfield 2', '9000123/1', '16K0F2D', '12A', 'Truro']) {
      assert.equal(cellOf(text), text);
    }
    assert.equal(cellOf(-33.5), '-33.5');
  });
});
