import assert from 'node:assert/strict';
import { parse } from 'yaml';
import { readApplication } from '../../server/src/application/document';
import { APPLICATION, schemaAt } from '../../server/src/application/schema';
import { assertSameAsClean, CLEAN, cleanWith, readMarked } from './fixture';

const SHARED = `applicant: { name: Example }
transmitters:
  - &hill
    name: Hill
    type: main
    frequency: &channel 148.2125
    eirp: 250
    site: &summit { latitude: -33.3, longitude: 149.2 }
  - <<: *hill
    name: Twin
    eirp: 100
  - { name: Flow, type: main, frequency: *channel, eirp: 1, site: *summit }
`;

describe('reading an application', () => {
  it('reads every key', () => {
    const { application } = readMarked(`format: 1
title: All keys
register: ..\\register
applicant: { name: Example, client: [0012345, 9000002], abn: 12 345 678 901, marine-rescue-licence: 9000009/1 }
service: Weather
transmitters:
  - name: Ward
    type: inductive_loop
    main: 9000123/1
    frequency: 31.25 kHz
    eirp: 30 dBm
    power: 2
    feeder-loss: 1.5
    baud: 512
    bandwidth: 12.5
    emission: 10K1F1D
    spurious: -36
    noise: -50 dBm
    status: primary
    license: 0123/1
    site: { name: Base, id: 09001, lat: -33.5, lon: 149.25, datum: wgs84, density: Low }
    antenna: { height: 3, gain: 0 dBd, location: indoors, type: Leaky Feeder }
    conditions: secondary
    accept:
      - { rule: Reuse_Distance, licence: 9000124/1, reason: Behind the range }
      - rule: harmonic
        reason:
`);
    assert.deepEqual(JSON.parse(JSON.stringify(application)), {
      title: 'All keys',
      accept: [],
      register: '..\\register',
      applicant: {
        name: 'Example',
        clients: ['0012345', '9000002'],
        abn: '12345678901',
        marineRescueLicence: '9000009/1',
        unreadable: [],
      },
      job: { preparedBy: {}, contact: {}, confirmed: {} },
      service: 'weather',
      transmitters: [
        {
          name: 'Ward',
          type: 'inductive-loop',
          main: '9000123/1',
          frequencyHz: 31_250,
          eirp: { amount: 30, unit: 'dBm' },
          power: { amount: 2, unit: 'W' },
          feederLossDb: 1.5,
          baud: 512,
          bandwidthHz: 12_500,
          emission: { designator: '10K1F1D', bandwidthHz: 10_100 },
          spuriousDbm: -36,
          noiseDbm: -50,
          status: 'primary',
          licence: '0123/1',
          site: {
            name: 'Base',
            id: '09001',
            position: { latitude: -33.5, longitude: 149.25 },
            typedStepDegrees: 0.01,
            datum: 'WGS84',
            density: 'low',
          },
          antenna: { heightM: 3, gainDbi: 2.15, location: 'indoor', type: 'leaky-feeder' },
          conditions: ['secondary'],
          filtering: [],
          neighbours: [],
          accept: [
            { rule: 'reuse-distance', licences: ['9000124/1'], reason: 'Behind the range' },
            { rule: 'harmonic', licences: [] },
          ],
          unreadable: [],
        },
      ],
    });
  });

  const sameAsClean = {
    'a byte-order mark': `\ufeff${CLEAN}`,
    CRLF: CLEAN.replaceAll('\n', '\r\n'),
    'lone CRs': CLEAN.replaceAll('\n', '\r'),
    'no final newline': CLEAN.trimEnd(),
    'document markers': `%YAML 1.1\n--- # start\n${CLEAN}...\n---\n# nothing more\n`,
    'comments everywhere': CLEAN.replaceAll('\n', ' # note: - a\n# - name: Old\n\n'),
    'blank lines pasted from an email': CLEAN.replaceAll('\n', '\n\u00a0\n\u00a0\u00a0# note\n'),
    'non-breaking spaces throughout': CLEAN.replaceAll(' ', '\u00a0'),
    'a Markdown fence': `\`\`\`yaml\n${CLEAN}\`\`\`\n`,
    'an indented file': CLEAN.replace(/^/gm, '  '),
    'a list level with its key': CLEAN.replace(/^ {2}(?=- | {2})/gm, ''),
    'four-space indents': CLEAN.replace(/^ +/gm, '$&$&').replaceAll('- name', '-   name'),
    'capitals and quotation marks': CLEAN.replace(
      /^( *(?:- )?)(\w+):/gm,
      (_, lead, key) => `${lead}"${key.toUpperCase()}" :`,
    ),
    JSON: JSON.stringify(parse(CLEAN), null, '\t'),
    tags: cleanWith('client: 9000001', 'client: !!int 9000001'),
    'a value on the next line': cleanWith('name: Example Health Service', 'name:\n    Example Health\n    Service'),
    'a block scalar': cleanWith('name: Hill', 'name: >\n      Hill'),
    'braces over several lines': cleanWith(
      '{ latitude: -33.3, longitude: 149.2 }',
      '{\n      latitude: -33.3,\n      longitude: 149.2\n    }',
    ),
    'values kept at the top for reuse': `defaults: &usual\n  type: main\n${cleanWith('type: main', '<<: *usual')}`,
  };
  for (const [kind, text] of Object.entries(sameAsClean))
    it(`reads ${kind} as the clean file`, () => assertSameAsClean(text));

  it('follows aliases and merges, with its own keys first', () => {
    const [hill, twin, flow] = readMarked(SHARED).application.transmitters;
    assert.deepEqual(twin, { ...hill, name: 'Twin', eirp: { amount: 100, unit: 'W' } });
    assert.deepEqual(flow, { ...hill, name: 'Flow', eirp: { amount: 1, unit: 'W' } });
  });

  it('needs no frequency of a supplementary, and no power of an inductive loop', () => {
    assert.equal(readMarked(CLEAN).application.transmitters[1].frequencyHz, undefined);
    readMarked(
      cleanWith('interior\n    frequency: 148.3375 MHz\n    eirp: 5 W', 'inductive-loop\n    frequency: 30 kHz'),
    );
  });
});

describe('places in the text', () => {
  const at = (text: string, span) => span && text.slice(span.start, span.end);

  it('gives what to underline', () => {
    const text = cleanWith('name: Hill', 'name: "📟 Hill" # the top');
    const { spanAt } = readApplication(text);
    const underlined = (...path) => at(text, spanAt(['transmitters', ...path]));
    assert.equal(underlined(0, 'frequency'), '148.2125 MHz');
    assert.equal(underlined(0, 'baud'), '"📟 Hill"');
    assert.equal(underlined(0, 'site'), 'site');
    assert.equal(underlined(0, 'antenna', 'gain'), 'antenna');
    assert.equal(underlined(1), 'name: Roof');
    assert.equal(underlined(1, 'site', 'longitude'), '149.2');
    assert.equal(underlined(7, 'name'), 'transmitters');
  });

  it('keeps a shared value within the transmitter that uses it', () => {
    const { spanAt, keySpanAt, has } = readApplication(SHARED);
    assert.equal(at(SHARED, spanAt(['transmitters', 1, 'frequency'])), '*hill');
    assert.equal(at(SHARED, spanAt(['transmitters', 2, 'frequency'])), '*channel');
    assert.equal(at(SHARED, spanAt(['transmitters', 2, 'site', 'latitude'])), '*summit');
    assert.equal(keySpanAt(['transmitters', 1, 'frequency']), undefined);
    assert.ok(has(['transmitters', 1, 'site', 'latitude']) && !has(['transmitters', 1, 'baud']));
  });

  it('finds keys and values', () => {
    const { locate, keySpanAt } = readApplication(CLEAN);
    const found = (needle: string) => {
      const location = locate(CLEAN.indexOf(needle) + 1);
      return location && [location.path.join('.'), location.on, at(CLEAN, location.span)];
    };
    assert.deepEqual(found('eirp'), ['transmitters.0.eirp', 'key', 'eirp']);
    assert.deepEqual(found('149.2'), ['transmitters.1.site.longitude', 'value', '149.2']);
    assert.deepEqual(found('9000001'), ['applicant.client.0', 'value', '9000001']);
    assert.deepEqual(found('client'), ['applicant.client', 'key', 'client']);
    assert.equal(found('  type'), undefined);
    assert.equal(at(CLEAN, keySpanAt(['transmitters', 0, 'antenna'])), 'antenna');
  });
});

describe('the schema', () => {
  it('is found by any spelling of a path', () => {
    assert.equal(schemaAt(['Transmitters', 3, 'site', 'LAT']), schemaAt(['transmitters', 0, 'site', 'latitude']));
    assert.equal(schemaAt(['transmitters', 0, 'accept', 'license', 0]).kind, 'licence');
    assert.equal(schemaAt(['transmitters', 0, 'constructor']), undefined);
  });

  it('has examples and words that its own parsers read', () => {
    const check = (field) => {
      if (field.kind === 'map') return Object.values(field.keys).forEach(check);
      if (field.kind === 'list') return check(field.item);
      const texts = [...(field.examples ?? []), ...Object.keys(field.words ?? {})];
      assert.ok(texts.length > 0, field.meaning);
      for (const text of texts) assert.ok('value' in field.parse(text), text);
    };
    check(APPLICATION);
  });
});
