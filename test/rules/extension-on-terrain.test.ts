import assert from 'node:assert/strict';
import { readApplication } from '../../server/src/application/document';
import { assess, Assessor } from '../../server/src/assessment/assess';
import { example, siteNorth } from '../../server/src/rules/example';
import { terrainFor } from '../../server/src/workspace/terrain/source';
import { messageOf, resultOf, sourcesOf } from '../support/findings';
import { levelFolder } from '../support/terrain';

const RULE = 'supplementary-extends-coverage';
const infill = {
  name: 'Valley',
  type: 'supplementary',
  main: 'Hilltop',
  frequency: undefined,
  eirp: '50 W',
  site: siteNorth(35),
};
const fileWith = (coverage: string, keys = {}) =>
  readApplication(coverage + example([{}, { ...infill, ...keys }]).text);
const base = sourcesOf({});

function answering(extendsKm2: number | undefined, missingTiles: string[] = []) {
  const problems = missingTiles.map((tile) => `${tile} is missing.`);
  const answer =
    extendsKm2 === undefined ? undefined : { beyondKm2: 900, extendsKm2, missingTiles, problems, fictional: false };
  return { ...base, terrain: { place: { folder: '' }, extension: () => answer } };
}
const outcome = (assessment) => [assessment.verdict, resultOf(assessment, RULE, 1).outcome];

describe(`${RULE}, on terrain`, () => {
  it('warns over 250 km², and says what it assumed', () => {
    assert.deepEqual(outcome(assess(fileWith('coverage:\n'), answering(250))), ['pass', 'passed']);
    const over = assess(fileWith('coverage:\n'), answering(250.2));
    assert.deepEqual(outcome(over), ['review', 'to-review']);
    assert.match(messageOf(over, RULE), /about 250\.2 km².*estimate.*Valley and Hilltop, so 30 m is assumed/);
  });

  it('asks nothing of the terrain without the key', () => {
    assert.deepEqual(outcome(assess(fileWith(''), answering(900))), ['pass', 'passed']);
  });

  it('is not checked while a missing tile could take it over, and warns once it is over anyway', () => {
    const under = assess(fileWith('coverage:\n'), answering(10, ['S33E149']));
    assert.deepEqual(outcome(under), ['incomplete', 'not-checked']);
    assert.match(messageOf(under, 'not-checked'), /S33E149 is missing/);
    const over = assess(fileWith('coverage:\n'), answering(300, ['S33E149']));
    assert.match(messageOf(over, RULE), /at least 300 km²/);
    assert.equal(over.verdict, 'incomplete');
  });

  it('is not checked with no answer, an unreadable setting or an unreadable height', () => {
    for (const assessment of [
      assess(fileWith('coverage:\n'), base),
      assess(fileWith('coverage:\n'), answering(undefined)),
      assess(fileWith('coverage: { threshold: loud }\n'), answering(0)),
      assess(fileWith('coverage:\n', { antenna: '{ height: tall }' }), answering(0)),
    ])
      assert.equal(outcome(assessment)[1], 'not-checked');
  });

  it('takes an answer that comes with no edit', () => {
    const [assessor, document] = [new Assessor(), fileWith('coverage:\n')];
    assert.equal(assessor.assess(document, answering(undefined)).verdict, 'incomplete');
    assert.equal(assessor.assess(document, answering(0)).verdict, 'pass');
  });

  it('can be accepted, until the area grows', () => {
    const document = fileWith('coverage:\n', { accept: `[{ rule: ${RULE}, found: 400 sq km, reason: Over the sea }]` });
    assert.deepEqual(
      [400, 402].map((km2) => outcome(assess(document, answering(km2)))[1]),
      ['accepted', 'to-review'],
    );
  });

  it('names the tiles that a folder lacks, and contacts no host that a file names', async () => {
    const checked = async (typed) => {
      const document = fileWith(`coverage: { terrain: '${typed}' }\n`);
      return assess(document, { ...base, terrain: await terrainFor(document, base, { folder: levelFolder([]) }, {}) });
    };
    assert.match(messageOf(await checked('.'), 'not-checked'), /S33E149.* are missing\. Get tiles/);
    assert.match(messageOf(await checked('elsewhere'), 'not-checked'), /elsewhere cannot be read: it does not exist/);
    assert.match(messageOf(await checked('\\\\host.invalid\\srtm'), 'not-checked'), /was not contacted/);
  });
});
