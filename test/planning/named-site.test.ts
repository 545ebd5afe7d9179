import assert from 'node:assert/strict';
import { townsNamed } from '../../server/src/geography/towns';
import { destination } from '../../server/src/radio/geodesy';
import { example } from '../../server/src/rules/example';
import { afterFix, assessed, fixTitles } from '../support/findings';

describe('a name where a position belongs', () => {
  const [orange] = townsNamed('Orange, NSW');
  const stations = [
    { siteName: 'Sample Hill', km: 24.9 },
    { siteName: 'Water Tower', km: 1 },
    { siteName: 'Far Ridge', km: 25.1 },
    { siteName: 'Sample Hill East', km: 60 },
  ].map(({ siteName, km }) => ({ siteName, frequencyHz: 148_987_500, position: destination(orange.position, 0, km) }));
  const withSite = (site: string) => assessed(example({ site }, { stations }));
  const offered = (site: string) => fixTitles(withSite(site), 'invalid-value').map((title) => /"(.*)"/.exec(title)[1]);

  it("offers the register's sites around a town, nearest first, and never the town itself", () => {
    assert.deepEqual(offered('Orange NSW'), ['Water Tower', 'Sample Hill']);
    assert.equal(withSite('Orange NSW').verdict, 'fail');
  });

  it('offers the one site of that very name, or else those that hold its words', () => {
    assert.deepEqual(offered('sample hill'), ['Sample Hill']);
    assert.deepEqual(offered('Sample'), ['Sample Hill', 'Sample Hill East']);
    assert.deepEqual(offered('Nowhere at all'), []);
  });

  it('gives the site its id', () => {
    for (const [site, rule] of [
      ['Water Tower', 'invalid-value'],
      ['{ name: Water Tower }', 'missing-key'],
    ]) {
      const { transmitters, document } = assessed({
        text: afterFix(withSite(site), rule, /^Use site 900002/),
        stations,
      });
      assert.deepEqual([document.faults, transmitters[0].proposal.registeredSite.name], [[], 'Water Tower']);
    }
  });
});
