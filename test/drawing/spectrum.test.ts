import assert from 'node:assert/strict';
import { bandsFor, ticksOf, xOf } from '../../server/src/drawing/frequency-axis';
import { PRINT_PALETTE as palette } from '../../server/src/drawing/palette';
import { drawSpectrum } from '../../server/src/drawing/spectrum';
import { near, parsed } from './fixture';

describe('the spectrum of a site', () => {
  const HZ = [148e6, 150e6, 156e6, 450e6, 460e6];

  it('breaks its axis between bands, and is linear within one', () => {
    const bands = bandsFor(HZ, 0, 600);
    assert.equal(bands.length, 2);
    const [a, b, c] = HZ.map((hz) => xOf(bands, hz));
    near((c - b) / (b - a), 3, 1e-9);
    for (const { x, label } of bands.flatMap(ticksOf)) near(x, xOf(bands, label * 1e6), 1e-6);
  });

  it('has a place for every frequency, however narrow it is', () => {
    const spread = [31e6, 46e6, 78e6, ...HZ, 800e6, 1.8e9];
    const places = spread.map((hz) => xOf(bandsFor(spread, 0, 220), hz));
    assert.ok(places.every((x, place) => x > (places[place - 1] ?? 0) && x < 220));
  });

  it("shows a receiver's gravest product with their number, and joins a picked one to its transmitters", () => {
    const equipment = HZ.map((frequencyHz, place) => ({ frequencyHz, transmits: place < 3, receives: place >= 3 }));
    const terms = HZ.slice(0, 3).map((frequencyHz) => ({ frequencyHz }));
    const products = ['none', 'error', 'warning'].map((severity) => ({ receiver: 3, severity, terms }));
    const drawn = (picked?) => parsed(drawSpectrum({ equipment, products }, { width: 600, palette, picked }));
    const [{ texts }, { all }] = [drawn(), drawn(products[0])];
    assert.deepEqual(
      ['Error', 'Warning', '3'].map((text) => texts.includes(text)),
      [true, false, true],
    );
    const joins = all('g').find((group) => group.getAttribute('class') === 'joins');
    assert.equal(joins.firstChild.getAttribute('d').match(/M/g).length, 3);
  });
});
