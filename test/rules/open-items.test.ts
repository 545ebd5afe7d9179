import assert from 'node:assert/strict';
import { applyEdits } from '../../server/src/dialect/edits';
import { openItemFixesAt } from '../../server/src/editor/open-item-fixes';
import { example, north, siteNorth } from '../../server/src/rules/example';
import { OPEN_ITEMS, openItemsOf } from '../../server/src/rules/open-items';
import { assessed } from '../support/findings';

const ALWAYS = ['equipment-standard', 'electromagnetic-exposure', 'land-mobile-conditions', 'withheld-assignments'];

function itemsOf(given): Record<string, string> {
  const { environment } = assessed(given);
  return Object.fromEntries(OPEN_ITEMS.map((item) => [item.id, item.text(environment)]).filter(([, text]) => text));
}

const particular = (given) =>
  Object.keys(itemsOf(given)).filter((id) => ![...ALWAYS, 'transmitter-label'].includes(id));

describe('open items', () => {
  it('are only the general ones for a main transmitter on a site of its own', () => {
    assert.deepEqual(Object.keys(itemsOf(example({}))), ALWAYS);
  });

  it('leave out the licence conditions for an inductive loop', () => {
    const loop = example({ type: 'inductive-loop', frequency: '30 kHz', eirp: undefined });
    assert.deepEqual(Object.keys(itemsOf(loop)), ['class-licence-conditions', 'withheld-assignments']);
  });

  it('ask for the LM 8 check at 83 W, and not above', () => {
    assert.deepEqual(particular(example({ eirp: '83 W' })), ['lm8-separation']);
    assert.deepEqual(particular(example({ eirp: '84 W' })), []);
  });

  it('still list the LM 8 check when the tables are supplied', () => {
    const criteria =
      'separation-tables:\n  - bandwidth: 25 kHz\n    rows: [{ offset: 0 kHz, distance: 10 km }, { offset: 1 MHz, distance: 0 km }]\n';
    assert.match(itemsOf(example({ eirp: '50 W' }))['lm8-separation'], /not supplied/);
    assert.match(itemsOf(example({ eirp: '50 W' }, { criteria }))['lm8-separation'], /must be true copies/);
  });

  it("give each supplementary's distance from the edge, and name only the transmitters concerned", () => {
    const supplementary = (name, km) => ({
      name,
      type: 'supplementary',
      main: 'Hilltop',
      eirp: '50 W',
      site: siteNorth(km),
    });
    const items = itemsOf(example([{}, supplementary('Valley', 30), supplementary('Gorge', 45)]));
    assert.match(items['supplementary-coverage'], /Valley, 10 km inside the edge; Gorge, 5 km outside the edge\.$/);
    assert.match(items['lm8-separation'], /This concerns: Valley; Gorge\.$/);
  });

  it("ask about an interior system's premises, and in the VHF band about its neighbours", () => {
    const interior = (frequency) => particular(example({ type: 'interior', frequency, eirp: '5 W' }));
    assert.deepEqual(interior('148.3375 MHz'), ['interior-premises', 'interior-adjacent-services']);
    assert.deepEqual(interior('40.68 MHz'), ['interior-premises']);
  });

  it('ask that a weather service run with its marine rescue station', () => {
    const weather = example({ frequency: '148.0875 MHz' }, { service: 'weather' });
    assert.deepEqual(particular(weather), ['weather-with-marine-rescue']);
  });

  it('ask about other products within 200 m of another station, and wherever that is unknown', () => {
    const beside = (km) => particular(example({}, { stations: [{ frequencyHz: 160_000_000, position: north(km) }] }));
    assert.deepEqual([beside(0.19), beside(0.21)], [['shared-site-products'], []]);
    assert.deepEqual(particular(example({}, { stations: 'none' })), ['shared-site-products']);
    assert.deepEqual(particular(example([{}, { name: 'Second', frequency: '148.4125 MHz' }])), [
      'shared-site-products',
    ]);
  });

  it("name the RALI's instrument, then its successor, and ask for the one in force", () => {
    const items = itemsOf(example([{}, { name: 'Loop', type: 'inductive-loop', frequency: '30 kHz' }]));
    assert.match(
      items['electromagnetic-exposure'],
      /Apparatus Licence\) Determination 2015.*repealed on 31 March 2025.*F2025L00389.*in force/,
    );
    assert.match(items['land-mobile-conditions'], /Determination 2015.*reported.*F2025L01132.*in force/);
    assert.match(items['class-licence-conditions'], /Class Licence 2015.*reported.*F2025L01047.*in force/);
  });

  it('ask for a label above 2 W, beside a transmitter from 30 to 300 MHz within 200 m', () => {
    const asks = (eirp, station) => {
      const stations = [{ frequencyHz: 160_000_000, position: north(0.19), ...station }];
      return 'transmitter-label' in itemsOf(example({ eirp }, { stations }));
    };
    assert.deepEqual([asks('2.1 W', {}), asks('2 W', {})], [true, false]);
    assert.deepEqual(
      [30e6, 29.9e6, 300e6, 300.1e6].map((frequencyHz) => asks('50 W', { frequencyHz })),
      [true, false, true, false],
    );
    assert.deepEqual([asks('50 W', { position: north(0.21) }), asks('50 W', { receives: true })], [false, false]);
  });

  it("say which route to low exposure the file's figures point to", () => {
    const route = (keys) => /point to (.*)/.exec(itemsOf(example(keys))['electromagnetic-exposure'])[1];
    assert.match(route({ antenna: '{ height: 10 m }', eirp: '3200 W' }), /^low risk, if the antenna's bottom/);
    assert.match(route({ antenna: '{ height: 10 m }', eirp: '3201 W', power: '900 W' }), /^neither/);
    assert.match(route({ antenna: '{ height: 9.9 m }', power: '100 W' }), /^low risk, if the public cannot/);
    assert.match(route({ antenna: '{ height: 9.9 m }', power: '101 W' }), /^neither/);
    assert.match(route({}), /^no route.*for want of/);
  });
});

describe('confirming an open item', () => {
  const withTop = (top) => assessed({ text: top + example({}).text });
  const settled = ({ environment, application }) =>
    openItemsOf(environment, application.job).flatMap(({ id, settledBy }) => (settledBy ? [[id, settledBy]] : []));
  const fixesAt = (assessment, word) => {
    const start = assessment.document.text.indexOf(word) + 2;
    return openItemFixesAt(assessment, { start, end: start });
  };

  it('takes words, and an empty entry settles nothing', () => {
    const assessment = withTop('confirmed:\n  equipment-standard: On file\n  withheld-assignments:\n');
    assert.deepEqual([settled(assessment), assessment.findings], [[['equipment-standard', 'On file']], []]);
  });

  it('refuses an id that is no open item', () => {
    const [finding] = withTop('confirmed:\n  equipment-standart: On file\n').findings;
    assert.match(`${finding.rule} ${finding.message}`, /unknown-key.*equipment-standard/);
  });

  for (const [top, word, count] of [
    ['confirmed:\n', 'confirmed', 4],
    ['confirmed:\n  equipment-standard: On file\n', 'On file', 3],
    ['prepared-by: { name: A. Example }\n', 'prepared-by', 4],
  ]) {
    it(`has a fix for each that remains, at "${word}"`, () => {
      const assessment = withTop(top);
      const fixes = fixesAt(assessment, word);
      assert.equal(fixes.length, count);
      const after = assessed({ text: applyEdits(assessment.document.text, fixes.at(-1).edits) });
      assert.ok(after.document.has(['confirmed', 'withheld-assignments']));
      assert.deepEqual([after.findings, settled(after)], [[], settled(assessment)]);
      assert.deepEqual(fixesAt(assessment, 'Hilltop'), []);
    });
  }
});
