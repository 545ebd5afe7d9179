import assert from 'node:assert/strict';
import { ageNotice, calendarDate, registerLabel } from '../../server/src/register/description';

const about = { name: 'spectra_rrl.zip', fictional: false, extractDate: '2026-08-15', hash: '' };

describe('describing a register', () => {
  it('gives the name and the date of the extract', () => {
    assert.equal(registerLabel(about), 'spectra_rrl.zip, extract of 15 August 2026');
  });

  it('marks a fictional register, and never calls it old', () => {
    const fictional = { ...about, fictional: true };
    assert.match(registerLabel(fictional), /FICTIONAL/);
    assert.equal(ageNotice(fictional, '2030-01-01'), undefined);
  });

  it('gives a notice from the eighth day, and when the date is unknown', () => {
    assert.equal(ageNotice(about, calendarDate(new Date(2026, 7, 22, 23, 59))), undefined);
    assert.match(ageNotice(about, calendarDate(new Date(2026, 7, 23, 0, 1))), /8 days old/);
    assert.match(ageNotice({ ...about, extractDate: undefined }, '2026-08-15'), /unknown/);
  });
});
