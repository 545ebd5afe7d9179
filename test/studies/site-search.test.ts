// The site's products are found by sorting and searching. This is §5.1 again as a plain triple loop, with neither.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { example, north } from '../../server/src/rules/example';
import { studySite } from '../../server/src/studies/site/study';
import { assessed, resultOf } from '../support/findings';
import { channelHz } from '../support/generated-cases';

const WINDOWS_KHZ = [
  [28, 30.5, 37, 49],
  [53, 56, 62, 74],
];
const onRaster = (fromMhz, toMhz) => fc.integer({ min: fromMhz * 160, max: toMhz * 160 }).map((step) => step * 6_250);
const station = fc.record({
  frequencyHz: fc.oneof(onRaster(142, 176), onRaster(150, 153), onRaster(440, 500), onRaster(28, 522)),
  km: fc.constantFrom(0, 0.05, 0.05, 0.19, 0.21),
  receives: fc.boolean(),
  bandwidthHz: fc.constantFrom(6_250, 12_500, 12_500, 25_000, 50_000, 200_000, 250_000),
});
const crowdedSite = fc.tuple(
  fc.array(station, { minLength: 40, maxLength: 110, size: 'max' }),
  fc.array(channelHz, { minLength: 1, maxLength: 3 }),
);
const within = ({ frequencyHz }, fromMhz, toMhz) => frequencyHz >= fromMhz * 1e6 && frequencyHz <= toMhz * 1e6;

/** Every third-order product with the first transmitter in it, once each, against every receiver. */
function plainHits(ownHz, others, receivers) {
  const widths = new Map([[ownHz, 25_000]]);
  for (const { frequencyHz, bandwidthHz } of others)
    if (frequencyHz !== ownHz) widths.set(frequencyHz, Math.max(widths.get(frequencyHz) ?? 0, bandwidthHz));
  const sums = [];
  for (const a of widths.keys()) {
    for (const b of widths.keys()) {
      if (a === b) continue;
      if (a === ownHz || b === ownHz) sums.push([a, a, -b], [a, a, b]);
      for (const c of widths.keys()) {
        if (a > b || c === a || c === b || ![a, b, c].includes(ownHz)) continue;
        sums.push([a, b, -c]);
        if (c > b) sums.push([a, b, c]);
      }
    }
  }
  return sums.flatMap((sum) => {
    const [productHz, signals] = [Math.abs(sum[0] + sum[1] + sum[2]), sum.map(Math.abs)];
    const row = WINDOWS_KHZ[signals.some((hz) => widths.get(hz) > 25_000) ? 1 : 0];
    return receivers.flatMap((receiver) => {
      const offsetHz = Math.abs(productHz - receiver.frequencyHz);
      if (offsetHz > 200_000) return [];
      const column = [6_250, 12_500, 25_000, 50_000].findIndex((heading) => heading >= receiver.bandwidthHz);
      const windowHz = column < 0 ? row[3] * 1000 + (receiver.bandwidthHz - 50_000) / 2 : row[column] * 1000;
      if (offsetHz > windowHz) return [];
      const isError =
        sum[0] === sum[1] &&
        sum[2] < 0 &&
        [...signals, receiver.frequencyHz].every((hz) => Math.abs(hz - ownHz) <= 20e6);
      const isWarning =
        !isError &&
        receiver.bandwidthHz <= 200_000 &&
        signals.every((frequencyHz) => within({ frequencyHz }, 144, 174));
      const rule = isError ? 'transmitter-intermodulation' : isWarning ? 'site-intermodulation' : undefined;
      return { licence: receiver.licence, productHz, windowHz, depth: offsetHz / windowHz, rule };
    });
  });
}

describe('the search of a crowded site', () => {
  it('finds every product that a triple loop finds, and no other', () => {
    let warned = 0;
    fc.assert(
      fc.property(crowdedSite, ([drawn, channelsHz]) => {
        const stations = drawn.map((one, index) => ({
          ...one,
          position: north(one.km),
          service: 'land-mobile',
          licence: `${index + 1}/1`,
        }));
        const proposals = channelsHz.map((hz, index) => ({ name: `T${index}`, frequency: `${hz} Hz` }));
        const assessment = assessed(example(proposals, { stations }));
        const atSite = stations.filter((one) => one.km <= 0.2 && within(one, 30, 520));
        const expected = plainHits(
          channelsHz[0],
          [
            ...atSite.filter((one) => !one.receives),
            ...channelsHz.map((frequencyHz) => ({ frequencyHz, bandwidthHz: 25_000 })),
          ],
          atSite.filter((one) => one.receives),
        );
        const told = (rows) => rows.map((row) => `${row.licence} ${row.productHz} ${row.windowHz} ${row.rule}`).sort();

        const { products, equipment } = studySite(assessment, 0);
        const listed = products
          .filter(({ kind, order }) => kind === 'intermodulation' && order === 3)
          .map((product) => ({ ...product, licence: equipment[product.receiver].licence }));
        assert.deepEqual(told(listed), told(expected));

        const rule = 'site-intermodulation';
        const warnings = expected.filter((row) => row.rule === rule);
        const result = resultOf(assessment, rule);
        const rows = result.workings().map((working) => ({ ...working, licence: working.receiver.licence, rule }));
        assert.deepEqual(told(rows), told(warnings));
        const nearest = {};
        for (const { licence, depth } of warnings) nearest[licence] = Math.min(nearest[licence] ?? 1, depth);
        const faults = result.faults.map(({ working }) => [
          working.receiver.licence,
          working.offsetHz / working.windowHz,
        ]);
        assert.deepEqual(Object.fromEntries(faults), nearest);
        if (warnings.length > 1)
          assert.match(result.findings[0].message, new RegExp(`worst of ${warnings.length} products`));
        warned += warnings.length;
      }),
      { seed: 51, numRuns: 25, endOnFailure: true },
    );
    assert.ok(warned > 500, `Only ${warned} products were warned of.`);
  });
});
