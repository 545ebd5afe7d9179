import assert from 'node:assert/strict';
import { DiagnosticSeverity } from 'vscode-languageserver';
import { STATUS } from '../../server/src/lsp/protocol/status';
import { CHANNELS_HZ } from '../../server/src/radio/channel-plan';
import { stopServers } from '../support/lsp';
import { CONFLICTING, HEAD, north, PASSING, ROOF, serverWith, sharedServer, STATIONS } from './fixture';

const titlesAt = async (document, place) => (await document.codeActions(place)).map(({ title }) => title);

describe('channel fixes', () => {
  afterEach(stopServers);

  /** Each channel is used 55 km away, but for those given with their distance in degrees. */
  async function openAmong(degreesByHz: Record<number, number>, text = CONFLICTING) {
    const stations = CHANNELS_HZ.map((frequencyHz) => ({
      frequencyHz,
      position: north(degreesByHz[frequencyHz] ?? 0.5),
    }));
    return (await serverWith(stations)).open('a.paging.yaml', text);
  }

  it('are the three with the widest margin, each with its reason, and each clears the finding', async () => {
    const document = await openAmong({ 148_212_500: 2, 148_412_500: 4, 148_712_500: 3, 148_812_500: 1 });
    const offers = (await titlesAt(document, '148.9875')).filter((title) => title.startsWith('Use'));
    // A degree is 110.9 km.
    assert.deepEqual(offers, [
      'Use 148.4125 MHz: nearest other user 443 km',
      'Use 148.7125 MHz: nearest other user 333 km',
      'Use 148.2125 MHz: nearest other user 222 km',
    ]);
    for (const frequency of ['148.4125', '148.7125', '148.2125']) {
      await document.change(CONFLICTING);
      await document.fix('148.9875', RegExp(frequency));
      assert.deepEqual([document.text, await document.rules()], [CONFLICTING.replace('148.9875', frequency), []]);
    }
  });

  it('are fewer than three sooner than include a blocked channel', async () => {
    // The weather channel has no user near, but is barred to a regional service.
    const document = await openAmong({ 148_212_500: 2, 148_087_500: 5 });
    assert.deepEqual(await titlesAt(document, '148.9875'), [
      'Use 148.2125 MHz: nearest other user 222 km',
      'Accept this reuse-distance finding, and record why',
    ]);
  });

  it('add the condition that the channel needs, and move each supplementary in its own unit', async () => {
    const yard = `${ROOF.replace('Roof', 'Yard')}    frequency: 148987.5 kHz\n`;
    const document = await openAmong({ 148_337_500: 2 }, CONFLICTING + ROOF + yard);
    await document.fix('148.9875', /^Use 148\.3375 MHz: .*secondary status/);
    assert.deepEqual(document.text.match(/frequency: .*/g), ['frequency: 148.3375 MHz', 'frequency: 148337.5 kHz']);
    assert.equal(document.text.match(/conditions: \[secondary\]/g).length, 3);
    assert.deepEqual(await document.rules(), []);
  });

  it('take a frequency that is off the raster to the nearest channel that is not blocked', async () => {
    const document = await openAmong({ 148_262_500: 1, 148_712_500: 3 }, CONFLICTING.replace('148.9875', '148.21'));
    assert.match((await titlesAt(document, '148.21'))[0], /^Use 148\.2625 MHz: the nearest channel/);
  });
});

describe('other fixes', () => {
  const shared = sharedServer(STATIONS, { initializationOptions: { hasExtensionCommands: true } });
  const { open } = shared;

  for (const [what, right, wrong, place] of [
    ['a misspelt key', 'frequency', 'frequncy', 'frequncy'],
    ['a misspelt value', 'type: main', 'type: mian', 'mian'],
    ['a missing minus sign', '-33.0', '33.0', '33.0'],
    ['swapped coordinates', '-33.0\n      longitude: 149.000', '149.000\n      longitude: -33.0', '149.000'],
    ['a wrong unit', '148.2125 MHz', '148.2125 kHz', '148.2125'],
    ['a frequency in hertz with no unit', '148.2125 MHz', '148212500', '148212500'],
    ['a tab in the indentation', '    eirp', '\teirp', '\t'],
  ]) {
    it(`mend ${what}`, async () => {
      const document = await open(PASSING.replace(right, wrong));
      assert.equal((await document.rules()).length, 1);
      await document.fix(place, /./);
      assert.equal(document.text, PASSING);
    });
  }

  it('lower the power to its limit, in the unit that it was typed in', async () => {
    for (const [typed, limit] of [
      ['800 W', '500 W'],
      // 500 W is 56.99 dBm, and a fix rounds down.
      ['59 dBm', '56.9 dBm'],
    ]) {
      const document = await open(PASSING.replace('250 W', typed));
      await document.fix(typed, /^Lower/);
      assert.deepEqual([document.text, await document.rules()], [PASSING.replace('250 W', limit), []]);
    }
  });

  it('tell the error of a rule from its warning, where both can be accepted', async () => {
    // §5.2 gives an error for the station outside the band, and a warning for the one inside it.
    const stations = [147_900_000, 148_300_000].map((frequencyHz) => ({
      frequencyHz,
      receives: true,
      position: north(0.01),
    }));
    const document = await (await serverWith(stations)).open('a.paging.yaml', PASSING);
    assert.deepEqual(
      (await titlesAt(document, '148.2125')).filter((title) => title.startsWith('Accept')),
      ['error', 'warning'].map((severity) => `Accept this adjacent-band-separation ${severity}, and record why`),
    );
  });

  it('add a missing condition', async () => {
    const document = await open(PASSING.replace('148.2125', '148.3375'));
    assert.deepEqual(await document.underlined(), ['missing-condition: 148.3375 MHz']);
    await document.fix('148.3375', /secondary/);
    assert.deepEqual(await document.rules(), []);
  });

  it("add the client number whose name is the applicant's, before offering any channel", async () => {
    const document = await open(CONFLICTING.replace('Example Clinic', 'Example Fire Service'));
    assert.match((await titlesAt(document, '148.9875'))[0], /^Add client number 9000002/);
    await document.fix('148.9875', /^Add client/);
    assert.match(document.text, /Service\n {2}client: 9000002\n/);
    assert.deepEqual(await document.rules(), []);
  });

  /** Applies a fix, and types where it has put the cursor. */
  async function fixAndType(document, place: string, title: RegExp, newText: string) {
    const [, cursor] = (await document.fix(place, title)).command.arguments;
    const before = await document.rules();
    await document.edit([{ range: { start: cursor, end: cursor }, newText }]);
    return before;
  }

  it('add the missing keys, and put the cursor at the first', async () => {
    const document = await open(`${HEAD}  - name: Hill`);
    await fixAndType(document, 'Hill', /^Add/, 'main');
    assert.match(document.text, /Hill\n {4}type: main\n {4}frequency: \n {4}eirp: \n {4}site:\n/);
  });

  const FLOW = `${HEAD}  - { name: Hill, type: main, frequency: 148.9875, eirp: 9, site: { lat: -33, lon: 149.000 } }\n`;
  for (const [style, text] of Object.entries({ block: CONFLICTING, flow: FLOW })) {
    it(`start a departure in ${style} style, which counts only once its reason is written`, async () => {
      const document = await open(text);
      const unexplained = await fixAndType(document, '148.9875', /^Accept/, 'A ridge lies between');
      assert.deepEqual(unexplained, ['reuse-distance', 'accept-without-reason']);
      assert.match(document.text, /licence: \[9000101\/1, 9000102\/1\]/);
      const [{ severity, message }, ...others] = await document.diagnostics();
      assert.deepEqual([severity, others], [DiagnosticSeverity.Information, []]);
      assert.match(message, /A ridge lies between/);
      await shared.server.waitFor(STATUS, ({ uri, verdict }) => uri === document.uri && verdict === 'review');
    });
  }

  it('never offer to accept a fault of form, and offer the picker for a frequency that cannot be read', async () => {
    assert.deepEqual(await titlesAt(await open(PASSING.replace('148.2125 MHz', 'any')), 'any'), ['Pick a channel…']);
  });

  it('are not offered away from a finding, nor as a kind that runs on save', async () => {
    const document = await open(CONFLICTING);
    assert.deepEqual(await titlesAt(document, '250 W'), []);
    const params = { range: document.rangeOf(CONFLICTING), context: { diagnostics: [], only: ['source.fixAll'] } };
    assert.deepEqual(await document.request('textDocument/codeAction', params), []);
  });
});
