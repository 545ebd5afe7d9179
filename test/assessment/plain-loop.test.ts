// The rules search indexes and take short cuts. This is the regulation again as plain loops, with neither.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { distanceKm } from '../../server/src/radio/geodesy';
import { APPLICANTS, example } from '../../server/src/rules/example';
import { assessed } from '../support/findings';
import { keysOf, stationsOf, transmitter } from '../support/generated-cases';

const WINDOWS_KHZ = {
  3: [
    [28, 30.5, 37, 49],
    [53, 56, 62, 74],
  ],
  5: [
    [40, 43, 49, 60],
    [75, 80, 90, 95],
  ],
};
const km = (a, b) => distanceKm(a.position, b.position);
const apartHz = (a, b) => Math.abs(a.frequencyHz - b.frequencyHz);
const width = (station) => station.bandwidthHz ?? 25_000;

function* productsHitting(receiver, proposal, other) {
  if (other.frequencyHz === proposal.frequencyHz) return;
  for (const order of [3, 5]) {
    const row = WINDOWS_KHZ[order][width(other) > 25_000 ? 1 : 0];
    const column = [6_250, 12_500, 25_000, 50_000].findIndex((heading) => heading >= width(receiver));
    const windowHz = column < 0 ? row[3] * 1000 + (width(receiver) - 50_000) / 2 : row[column] * 1000;
    for (const [a, b] of [
      [proposal, other],
      [other, proposal],
    ]) {
      const productHz = order === 3 ? 2 * a.frequencyHz - b.frequencyHz : 3 * a.frequencyHz - 2 * b.frequencyHz;
      if (Math.abs(productHz - receiver.frequencyHz) <= windowHz) yield { order, a, b };
    }
  }
}

function level(source, receiver) {
  const x = apartHz(source, receiver) / 1e6;
  const rf = x <= 0.1 ? 5 : x <= 15 ? 5 + 60 * Math.log10(1 + ((2 * (x - 0.1)) / 1.5) ** 0.8) : 70;
  const loss =
    32.45 + 20 * Math.log10(source.frequencyHz / 1e6) + 20 * Math.log10(Math.max(0.01, km(source, receiver))) + 10;
  return 10 * Math.log10((source.eirpW ?? 100) * 1000) - loss + 2 - rf;
}

/** For each rule: whether the proposal harms or conflicts with a station, given all the transmitters about. */
const HARMS = {
  'reuse-distance': (proposal, station) =>
    station.service === 'exterior' &&
    !station.client &&
    apartHz(proposal, station) < 25_000 &&
    km(proposal, station) < 100,
  'adjacent-band-separation': (proposal, station) => {
    const offsetHz = apartHz(proposal, station);
    const neededKm = offsetHz < 6_250 ? 160 : offsetHz <= 2e6 ? 1e6 / offsetHz - 0.5 : 0;
    return station.service === 'land-mobile' && km(proposal, station) < neededKm;
  },
  harmonic: (proposal, station) =>
    station.receives &&
    km(proposal, station) <= 0.2 &&
    [2, 3, 4, 5, 6, 7, 8, 9].some(
      (n) => Math.abs(n * proposal.frequencyHz - station.frequencyHz) <= n * 12_500 + width(station) / 2,
    ),
  'transmitter-intermodulation': (proposal, station, others) => {
    const atSite = (one) => km(proposal, one) <= 0.2 && apartHz(proposal, one) <= 20e6;
    return (
      station.receives &&
      atSite(station) &&
      others.some((other) => atSite(other) && [...productsHitting(station, proposal, other)].length > 0)
    );
  },
  'receiver-intermodulation': (proposal, station, others, [thirdHz, fifthHz] = [15e6, 15e6]) =>
    station.receives &&
    km(proposal, station) <= 5 &&
    others.some(
      (other) =>
        km(proposal, other) <= 10 &&
        [...productsHitting(station, proposal, other)].some(({ order, a, b }) => {
          const [pa, pb] = [level(a, station), level(b, station)];
          const productDbm = order === 3 ? 10 + 2 * pa + pb - 9 : 10 + 3 * pa + 2 * pb - 28;
          return apartHz(a, b) <= (order === 3 ? thirdHz : fifthHz) && productDbm >= -112;
        }),
    ),
};

describe('the indexed search', () => {
  it('finds exactly the stations that a plain loop finds', () => {
    const fired = new Set();
    fc.assert(
      fc.property(stationsOf(100, 200), fc.array(transmitter, { minLength: 1, maxLength: 10 }), (drawn, proposals) => {
        const stations = drawn.map((station, index) => ({ ...station, licence: `${index + 1}/1` }));
        const { transmitters } = assessed(
          example(keysOf(proposals), { stations, applicant: { client: APPLICANTS.client } }),
        );
        const others = [...stations.filter(({ receives }) => !receives), ...proposals];
        proposals.forEach((proposal, index) => {
          for (const [rule, harms] of Object.entries(HARMS)) {
            const expected = stations
              .filter((station) => harms(proposal, station, others))
              .map(({ licence }) => licence);
            const found = transmitters[index].findings
              .filter((finding) => finding.rule === rule)
              .flatMap(({ parties }) => parties);
            assert.deepEqual(found.map(({ station }) => station.licence).sort(), expected.sort(), rule);
            if (expected.length > 0) fired.add(rule);
          }
          const rule = 'receiver-intermodulation';
          const breached = stations.filter(
            (one) => !one.client && HARMS[rule](proposal, one, others, [1_125_000, 125_000]),
          );
          const error = transmitters[index].findings.find((one) => one.rule === rule && one.severity === 'error');
          assert.deepEqual(
            (error?.parties ?? []).map(({ station }) => station.licence).sort(),
            breached.map(({ licence }) => licence).sort(),
          );
        });
      }),
      { seed: 2016, numRuns: 40, endOnFailure: true },
    );
    assert.equal(fired.size, Object.keys(HARMS).length);
  });
});
