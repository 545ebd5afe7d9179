import assert from 'node:assert/strict';
import { findingRows, networkRows } from '../../server/src/editor/coordination-rows';
import { example, north, siteNorth } from '../../server/src/rules/example';
import { assessed } from '../support/findings';

describe("the view's rows", () => {
  const stations = [
    { frequencyHz: 148_212_500, position: north(50), siteName: 'Co-channel Hill' },
    { frequencyHz: 149_287_500, position: north(0.3), receives: true, siteName: 'Receiver Hill' },
  ];
  const sites = [
    { name: 'Clear', site: siteNorth(600) },
    { name: 'One error', site: siteNorth(300), eirp: '900 W' },
    { name: 'Two errors' },
  ];

  it('ranks a network worst first, with each cause in words', () => {
    const rows = networkRows(assessed(example(sites, { stations }))).sort((a, b) => a.rank - b.rank);
    assert.deepEqual(
      rows.map(({ name, channel, verdict }) => `${name}, ${channel}, ${verdict.text}`),
      ['Two errors, 9, Fail', 'One error, 9, Fail', 'Clear, 9, Pass'],
    );
    assert.deepEqual(rows[0].cause.split('; ').sort(), ['Adjacent band separation', 'Co-channel reuse distance']);
    assert.equal(rows[2].cause, '');
  });

  it('gives a cause for a site that could not be checked', () => {
    const [{ verdict, cause }] = networkRows(assessed(example({}, { stations: 'none' })));
    assert.match(`${verdict.text}: ${cause}`, /^Incomplete: .*Not fully checked/);
  });

  it('gives each finding its own stations alone', () => {
    const assessment = assessed(example({}, { stations }));
    const errors = findingRows(assessment, assessment.transmitters[0]).filter(({ badge }) => badge.tone === 'bad');
    assert.deepEqual(errors.map(({ title, stations: marks }) => `${title}: ${marks.map(({ name }) => name)}`).sort(), [
      'Adjacent band separation: Receiver Hill',
      'Co-channel reuse distance: Co-channel Hill',
    ]);
  });
});
