import assert from 'node:assert/strict';
import { destination } from '../../server/src/radio/geodesy';
import { APPLICANT_CLIENT, APPLICANTS, example } from '../../server/src/rules/example';
import { afterFix, assessed, expectFindings, fixTitles, messageOf } from '../support/findings';

const at = ({ latitude, longitude }) => `{ latitude: ${latitude.toFixed(6)}, longitude: ${longitude.toFixed(6)} }`;
const elsewhere = (position) => ({ frequencyHz: 450_000_000, service: 'land-mobile' as const, position });

describe('site-at-sea', () => {
  const offCapeByron = (km) => destination({ latitude: -28.6364, longitude: 153.6383 }, 90, km);

  it('warns beyond 5 km from land, and says where the site is', () => {
    expectFindings(example({ site: at(offCapeByron(4.5)) }));
    const assessment = expectFindings(example({ site: at(offCapeByron(5.5)) }), 'warning site-at-sea');
    assert.match(messageOf(assessment, 'site-at-sea'), /at sea, 5\.\d km from land \(\d+ km E of Byron Bay, NSW\)/);
    const far = expectFindings(example({ site: at(offCapeByron(150)) }), 'warning site-at-sea');
    assert.match(messageOf(far, 'site-at-sea'), /over 100 km from land/);
  });

  it('takes a register site within 5 km for a platform or an islet', () => {
    const beside = (km) => example({ site: at(offCapeByron(40)) }, { stations: [elsewhere(offCapeByron(40 + km))] });
    expectFindings(beside(4.99));
    expectFindings(beside(5.01), 'warning site-at-sea');
  });

  const ashore = {
    "the end of Busselton's jetty": [-33.6298, 115.3384],
    "the end of Lucinda's jetty": [-18.5195, 146.3855],
    'Rottnest Island': [-32.0071, 115.5041],
    'Heron Island': [-23.4423, 151.9148],
    'Thursday Island': [-10.5819, 142.2194],
    'Lord Howe Island': [-31.5383, 159.0769],
    'Christmas Island': [-10.4217, 105.6791],
    'Lake Eyre': [-28.3667, 137.3667],
  };
  for (const [name, [latitude, longitude]] of Object.entries(ashore)) {
    it(`does not put ${name} at sea`, () => {
      assert.equal(messageOf(assessed(example({ site: at({ latitude, longitude }) })), 'site-at-sea'), '');
    });
  }
});

describe('imprecise-position', () => {
  const coarse = ['-33, 149', '-33.28, 149.11', '{ latitude: 33°17′S, longitude: 149°06′E }', '33°17′S 149.11°E'];
  const fine = [
    '-33.283, 149.1',
    '-33.280, 149.100',
    '33°17′00″S 149°06′00″E',
    '33°17.0′S 149°06.0′E',
    '55 695500 6315200',
  ];
  for (const site of coarse)
    it(`warns of ${site}`, () => void expectFindings(example({ site }), 'warning imprecise-position'));
  for (const site of fine) it(`allows ${site}`, () => void expectFindings(example({ site })));

  const stations = [{ ...elsewhere({ latitude: -33.2805, longitude: 149.1009 }), siteId: '900001', siteName: 'Mast' }];

  it('allows few digits beside a site id', () => {
    const { findings } = assessed(
      example({ site: '{ id: 900001, latitude: -33.28, longitude: 149.1 }' }, { stations }),
    );
    assert.ok(!findings.some(({ rule }) => rule === 'imprecise-position' || rule === 'site-mismatch'));
  });

  it('offers the register site that the position could be rounded from', () => {
    const rounded = expectFindings(example({ site: '-33.28, 149.11' }, { stations }), 'warning imprecise-position');
    const text = afterFix(rounded, 'imprecise-position', /^Use register site 900001, Mast, 0\.8 km away/);
    assert.equal(assessed({ text, stations }).transmitters[0].proposal.registeredSite.name, 'Mast');
    for (const site of ['-33, 149', '-33.30, 149.11']) {
      assert.doesNotMatch(fixTitles(assessed(example({ site }, { stations })), 'imprecise-position').join(), /Use/);
    }
  });
});

describe('radio-quiet-zone', () => {
  const east = (km) => destination({ latitude: -26.704167, longitude: 116.658889 }, 90, km);

  it('warns within 260 km, and names the zone', () => {
    expectFindings(example({ site: at(east(260.01)) }));
    const zones = { 69.9: 'inner', 70.1: 'outer', 149.9: 'outer', 150.1: 'coordination', 259.99: 'coordination' };
    for (const [km, zone] of Object.entries(zones)) {
      const assessment = expectFindings(example({ site: at(east(Number(km))) }), 'warning radio-quiet-zone');
      assert.match(messageOf(assessment, 'radio-quiet-zone'), new RegExp(`is ${km} km from .* ${zone} zone; consult`));
    }
  });

  it('leaves frequencies under 70 MHz alone', () => {
    const interior = (frequency) => assessed(example({ type: 'interior', frequency, eirp: '5 W', site: at(east(9)) }));
    assert.equal(messageOf(interior('40.68 MHz'), 'radio-quiet-zone'), '');
    assert.match(messageOf(interior('450.325 MHz'), 'radio-quiet-zone'), /inner zone/);
  });

  it('is a note on an assignment that is there already, until its power is raised', () => {
    const stations = [{ frequencyHz: 148_212_500, position: east(200), eirpW: 250, ...APPLICANTS }];
    const severityAt = (eirp) =>
      assessed(
        example(
          { licence: '9000101/1', eirp, site: at(east(200)) },
          { stations, applicant: { client: APPLICANT_CLIENT } },
        ),
      ).findings.find(({ rule }) => rule === 'radio-quiet-zone').severity;
    assert.deepEqual(['250 W', '300 W'].map(severityAt), ['info', 'warning']);
  });
});
