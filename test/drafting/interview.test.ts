import assert from 'node:assert/strict';
import { readApplication } from '../../server/src/application/document';
import { assess } from '../../server/src/assessment/assess';
import { nextStep } from '../../server/src/editor/interview/interview';
import { KINDS } from '../../server/src/editor/interview/kinds';
import { sourcesOf } from '../support/findings';

const ORANGE = '-33.2833, 149.1003';
const STATIONS = [
  // 11 km south of Orange, on channel 40.
  { frequencyHz: 148_987_500, position: { latitude: -33.3833, longitude: 149.1003 }, siteName: 'Example Peak' },
  {
    frequencyHz: 148_987_500,
    position: { latitude: -32.2431, longitude: 148.6172 },
    siteName: 'Example Water Tower Lot 4 Reservoir Road',
  },
  {
    frequencyHz: 148_487_500,
    position: { latitude: -30.5012, longitude: 149.0034 },
    siteName: 'Far Knob #2',
    client: '9000001',
    licensee: 'Example Health Service',
  },
  {
    frequencyHz: 156_800_000,
    position: { latitude: -37.0731, longitude: 149.9004 },
    service: 'marine-rescue',
    client: '9000006',
    licensee: 'Example Marine Rescue Inc',
    licence: '9000401/1',
  },
  { frequencyHz: 148_687_500, position: { latitude: -20, longitude: 135 }, client: '9000007', isPerson: true },
];
const SOURCES = sourcesOf({ stations: STATIONS });

/** Types each text and takes the first row, as Enter does. The last text is left in the box. */
async function type(texts: string[], { sources = SOURCES, open = undefined } = {}) {
  const answers = {};
  const document = open === undefined ? undefined : readApplication(open);
  const ask = (typed) => nextStep({ answers, typed, sources, document, pause: async () => {} });
  for (const typed of texts.slice(0, -1)) {
    const { question } = await ask(typed);
    assert.ok(question.choices[0].answer, `${question.title} refuses ${typed}: ${question.choices[0].label}`);
    answers[question.id] = question.choices[0].answer;
  }
  return ask(texts.at(-1));
}

const rows = async (texts, options?) => (await type(texts, options)).question.choices;
const written = async (texts, options?) => (await type([...texts, ''], options)).draft.text;
const verdictOf = (text, sources = SOURCES) => assess(readApplication(text), sources).verdict;

describe('the questions of a new application', () => {
  const START = ['regional', 'Example Clinic'];

  it('write what was answered, and nothing else', async () => {
    assert.equal(
      await written([...START, ORANGE, '250', 'ch 9']),
      `format: 1
applicant:
  name: Example Clinic
transmitters:
  - name: Orange
    type: main
    frequency: 148.2125 MHz
    eirp: 250 W
    site:
      latitude: -33.2833
      longitude: 149.1003
`,
    );
  });

  const CAPITALS = ['-33.8201, 151.1851', '-37.7601, 145.0101', '-27.5201, 153.0801', '-34.9801, 138.7081'];
  const ANSWERS = {
    regional: ['Example Clinic', ORANGE, '250', ''],
    indoor: ['Example Clinic', ORANGE, '', ''],
    outdoor: ['Example Clinic', ORANGE, '8', '', ''],
    nationwide: ['Example Clinic', ...CAPITALS, '-32.0101, 116.0601', '250', ''],
    weather: ['Example Marine Rescue Inc', '', '-37.0731, 149.9004', '100'],
    loop: ['Example Clinic', ORANGE, '31.25'],
  };
  for (const [id, { label }] of Object.entries(KINDS).filter(([, { only }]) => only !== 'open')) {
    it(`give a passing file with no blank or comment for: ${label}`, async () => {
      const text = await written([label, ...ANSWERS[id]]);
      assert.equal(verdictOf(text), 'pass', text);
      assert.doesNotMatch(text, /#|: *""/);
    });
  }

  it('offer the download first when there is no register, and then call no channel free', async () => {
    const sources = sourcesOf({ stations: 'none' });
    const [download, , without] = await rows([''], { sources });
    assert.equal(download.action, 'download');
    const answers = { register: without.answer, kind: { text: 'regional' }, applicant: { text: 'Example Clinic' } };
    const ask = (more, typed = '') =>
      nextStep({ answers: { ...answers, ...more }, typed, sources, pause: async () => {} });
    assert.match((await ask({}, 'Orange')).question.choices[0].label, /no register/);
    const { question } = await ask({ site: { text: ORANGE }, power: { text: '250 W' } });
    assert.doesNotMatch(question.title, /free/);
    assert.ok(question.choices.every(({ mark }) => mark !== 'good'));
  });

  it("take a client's number only for its whole name or number, since that makes its stations the applicant's own", async () => {
    const first = async (typed) => (await rows(['regional', typed]))[0].answer;
    const client = { text: 'Example Health Service', number: '9000001' };
    assert.deepEqual(await first('example health service'), client);
    assert.deepEqual(await first('9000001'), client);
    assert.deepEqual(
      (await rows(['regional', 'health'])).map(({ answer }) => answer),
      [{ text: 'health' }, client],
    );
    assert.equal(await first('9000007'), undefined);
  });

  it('read each form of a position, and say the place in words', async () => {
    const forms = [`33°17'00"S 149°06'01"E`, '55H 696494 6314735', 'https://www.google.com/maps?q=-33.2833,149.1003'];
    for (const typed of forms) {
      assert.match((await rows([...START, typed]))[0].label, /Orange, NSW$/);
      const [{ site }] = readApplication(await written([...START, typed, '250', ''])).application.transmitters;
      assert.ok(Math.hypot(site.position.latitude + 33.285, site.position.longitude - 149.105) < 0.01, typed);
    }
  });

  it('refuse a position that is abroad, and put its correction second, where Enter does not take it', async () => {
    const [refusal, correction] = await rows([...START, '33.2833, 149.1003']);
    assert.deepEqual([refusal.answer, correction.answer, correction.isTyped], [undefined, { text: ORANGE }, undefined]);
  });

  it("never take a town for a position, but offer the register's sites there", async () => {
    for (const typed of ['Orange', 'orange nsw', 'Example Peak', 'pe', '900001']) {
      const [{ answer, isTyped }] = await rows([...START, typed]);
      assert.deepEqual([answer, isTyped], [{ text: 'Example Peak', number: '900001' }, undefined], typed);
    }
    const [none, ...others] = await rows([...START, 'Mt Isa']);
    assert.match(none.label, /no site within 25 km of Mount Isa, QLD/);
    assert.deepEqual([none.answer, others], [undefined, []]);
  });

  it("offer the applicant's own sites before anything is typed, and keep a name's # as text", async () => {
    const text = await written(['regional', '9000001', '', '250', '']);
    const [{ name, site }] = readApplication(text).application.transmitters;
    assert.deepEqual([name, site.name, site.id], ['Far Knob #2', 'Far Knob #2', '900003']);
  });

  it('doubt a position that is at sea or rough, so that it is seen before it is taken', async () => {
    const first = async (typed) => (await rows([...START, typed]))[0];
    for (const [typed, why] of [
      ['-34.0123, 152.0123', /sea|land/],
      ['-33.3, 149.1', /km/],
    ]) {
      const { mark, isTyped, detail } = await first(typed);
      assert.deepEqual([mark, isTyped], ['caution', false], typed);
      assert.match(detail, why);
    }
    assert.equal((await first(ORANGE)).isTyped, true);
  });

  it("name a transmitter for its town when the site's name is an address", async () => {
    assert.match(
      await written([...START, 'water tower', '250', '']),
      /- name: Dubbo\n[^]*name: Example Water Tower Lot 4/,
    );
  });

  it('hold the power and the height to their limits', async () => {
    const isTaken = async (texts) => (await rows(texts))[0].answer !== undefined;
    assert.equal(await isTaken([...START, ORANGE, '500']), true);
    assert.equal(await isTaken([...START, ORANGE, '501']), false);
    assert.equal(await isTaken([...START, ORANGE, 'lots']), false);
    assert.equal(await isTaken(['outdoors', 'Example Clinic', ORANGE, '10']), true);
    assert.equal(await isTaken(['outdoors', 'Example Clinic', ORANGE, '10.1']), false);
  });

  it('rank the channels for the site, and say why one is blocked', async () => {
    const channels = await rows([...START, ORANGE, '250', '']);
    assert.deepEqual([channels.length, channels[0].mark, channels.at(-1).mark], [50, 'good', 'bad']);
    const [used] = await rows([...START, ORANGE, '250', '148.9875']);
    assert.match(used.description, /channel 40 · blocked/);
    assert.equal(used.isTyped, false);
    assert.equal((await rows([...START, ORANGE, '250', '150']))[0].answer, undefined);
  });

  it('add the condition that the channel needs', async () => {
    assert.match(await written([...START, ORANGE, '250', '148.3375']), /conditions: \[secondary\]/);
  });
});

describe('the questions that add a transmitter', () => {
  const open = [
    '# Job 41',
    'applicant: { name: Example Clinic }',
    'transmitters:',
    '    - name: Orange # the old mast',
    '      type: main',
    '      frequency: 148.2125 MHz',
    '      eirp: 250 W',
    '      site: { latitude: -33.2833, longitude: 149.1003 }',
    '',
  ].join('\r\n');

  it('leave the file as it was, and follow its layout, with a name of its own', async () => {
    const text = await written(['supplementary', '', '-33.2901, 149.1101', '20'], { open });
    assert.ok(
      text.startsWith(`${open}    - name: Orange (2)\r\n      type: supplementary\r\n      main: Orange\r\n`),
      text,
    );
    assert.equal(verdictOf(text), 'pass');
  });

  it("give talkback the site of the file's interior transmitter", async () => {
    const interior = await written(['indoors', 'Example Clinic', ORANGE, '', '']);
    const text = await written(['talkback', '', '', '100 mW'], { open: interior });
    const [first, second] = readApplication(text).application.transmitters;
    assert.deepEqual([second.type, second.site.position], ['talkback', first.site.position]);
    assert.equal(verdictOf(text), 'pass', text);
  });

  it('ask who is applying when the file does not say, and offer no supplementary without a main', async () => {
    assert.ok((await rows([''], { open: '' })).every(({ label }) => label !== 'Supplementary'));
    assert.equal(verdictOf(await written(['main', 'Example Clinic', ORANGE, '250', ''], { open: '' })), 'pass');
  });

  it('ask nothing more of a file whose list cannot be added to', async () => {
    assert.match(
      (await type(['main', ''], { open: 'applicant: { name: A }\ntransmitters: [{ name: "B\n' })).refusal,
      /mended/,
    );
  });
});
