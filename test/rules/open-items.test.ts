import assert from 'node:assert/strict';
import { example, north, siteNorth } from '../../server/src/rules/example';
import { OPEN_ITEMS } from '../../server/src/rules/open-items';
import { assessed } from '../support/findings';

const ALWAYS = ['equipment-standard', 'electromagnetic-exposure', 'land-mobile-conditions', 'withheld-assignments'];

function itemsOf(given): Record<string, string> {
  const { environment } = assessed(given);
  return Object.fromEntries(OPEN_ITEMS.map((item) => [item.id, item.text(environment)]).filter(([, text]) => text));
}

const particular = (given) => Object.keys(itemsOf(given)).filter((id) => !ALWAYS.includes(id));

describe('open items', () => {
  it('are only the general ones for a main transmitter on a site of its own', () => {
    assert.deepEqual(Object.keys(itemsOf(example({}))), ALWAYS);
  });

  it('leave out the licence conditions for an inductive loop', () => {
    const loop = example({ type: 'inductive-loop', frequency: '30 kHz', eirp: undefined });
    assert.deepEqual(Object.keys(itemsOf(loop)), ['withheld-assignments']);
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
});
