import assert from 'node:assert/strict';
import { CompletionTriggerKind, InsertTextFormat, InsertTextMode } from 'vscode-languageserver';
import { startServer } from '../support/lsp';
import { CONFLICTING, HEAD, HILL, PASSING, ROOF, sharedServer } from './fixture';

describe('completion', () => {
  const shared = sharedServer();

  /** The cursor is at ‸. */
  async function complete(marked: string, context?: object, open = shared.open) {
    const document = await open(marked.replace('‸', ''));
    const position = document.positionAt(marked.indexOf('‸'));
    const { items = [] } = (await document.requestAt('textDocument/completion', position, { context })) ?? {};
    items.sort((a, b) => a.sortText.localeCompare(b.sortText));
    const labels = items.map(({ label }) => label);

    /** Does what an editor does, and gives the text. */
    async function accept(label: string) {
      const item = items.find((each) => each.label === label);
      assert.ok(item, `${label} is not among ${labels.join(', ')}`);
      const margin = /^ */.exec(document.text.split('\n')[position.line])[0];
      let { newText } = item.textEdit;
      if (item.insertTextMode !== InsertTextMode.asIs) newText = newText.replaceAll('\n', `\n${margin}`);
      if (item.insertTextFormat === InsertTextFormat.Snippet) newText = newText.replace(/\$\d+/g, '');
      await document.edit([{ ...item.textEdit, newText }, ...(item.additionalTextEdits ?? [])]);
      return document.text;
    }
    return { items, labels, accept, document };
  }

  describe('of keys', () => {
    it('offers what is still required first, and nothing that is given or is for another type', async () => {
      const { labels } = await complete(`${HEAD}  - name: Hill\n    type: main\n    ‸\n`);
      assert.deepEqual(labels.slice(0, 3), ['frequency', 'eirp', 'site']);
      for (const absent of ['name', 'type', 'main', 'status', 'applicant']) assert.ok(!labels.includes(absent), absent);
    });

    for (const [where, marked, expected, absent] of [
      ['in an empty file', '‸', 'applicant', 'name'],
      ['at the top', `${CONFLICTING}ser‸`, 'service', 'applicant'],
      ['under the applicant', CONFLICTING.replace('transmitters', '  cl‸\ntransmitters'), 'client', 'name'],
      ['in a site', `${CONFLICTING}      ‸`, 'datum', 'latitude'],
      ['after a site', `${CONFLICTING}    ‸`, 'antenna', 'datum'],
      ['under a key that has nothing yet', `${CONFLICTING}    antenna:\n      ‸\n${ROOF}`, 'height', 'baud'],
      ['between two lines', CONFLICTING.replace('    eirp', '    ba‸\n    eirp'), 'baud', 'eirp'],
      ['on the line of a dash', `${HEAD}  - na‸\n    type: main\n`, 'name', 'type'],
      ['between braces', `${CONFLICTING}    antenna: { height: 3 m, ‸ }`, 'gain', 'height'],
      ['after a brace that is not closed', `${CONFLICTING}    antenna: { ga‸\n${ROOF}`, 'gain', 'baud'],
      ['in nested braces', `${HEAD}  - { name: A, site: { lat‸ }, type: main }`, 'latitude', 'eirp'],
      ['in braces over several lines', `${HEAD}  - {\n      name: A,\n      ‸\n    }`, 'type', 'name'],
      ['in a departure', `${CONFLICTING}    accept:\n      - rule: harmonic\n        ‸`, 'reason', 'rule'],
      ['with CRLF', `${CONFLICTING}    ba‸\n`.replaceAll('\n', '\r\n'), 'baud', 'datum'],
      ['below a broken line', `${HEAD}  - name: "A\n${HILL}    ‸`, 'baud', 'eirp'],
    ]) {
      it(`knows the keys ${where}`, async () => {
        const { labels } = await complete(marked);
        assert.deepEqual([labels.includes(expected), labels.includes(absent)], [true, false], labels.join());
      });
    }

    it('explains each, and opens a block or braces for a map', async () => {
      const block = await complete(`${CONFLICTING}    ant‸`);
      assert.match(block.items.find(({ label }) => label === 'baud').documentation.value, /signalling rate/);
      assert.equal(await block.accept('antenna'), `${CONFLICTING}    antenna:\n      `);
      assert.equal(await (await complete(`${HEAD}  - si‸`)).accept('site'), `${HEAD}  - site:\n      `);
      assert.equal(await (await complete(`${HEAD}  - {si‸}`)).accept('site'), `${HEAD}  - { site: {  }}`);
    });

    it('replaces the whole of a key that has its colon', async () => {
      assert.equal(await (await complete(CONFLICTING.replace('eirp', 'ei‸pr'))).accept('eirp'), CONFLICTING);
    });

    it("gives a transmitter's snippet in the file's own indentation, adding the dash if there is none", async () => {
      const blank =
        '  - name: \n    type: supplementary\n    main: \n    site:\n      latitude: \n      longitude: \n    eirp: ';
      for (const typed of ['  - sup‸', '  sup‸', '  -‸']) {
        const text = await (await complete(CONFLICTING + typed)).accept('supplementary transmitter');
        assert.equal(text, CONFLICTING + blank, typed);
      }
      const wide = 'applicant:\n    name: A\ntransmitters:\n    -   name: B\n    -   ';
      const text = await (await complete(`${wide}‸`)).accept('inductive-loop transmitter');
      assert.match(text, /\n {8}site:\n {12}latitude: \n/);
    });

    it('keeps quiet in a comment, under an unknown key, and while a line is being indented', async () => {
      assert.deepEqual((await complete(`${CONFLICTING}    # a ‸`)).labels, []);
      assert.deepEqual((await complete(CONFLICTING.replace('main', 'main # ‸'))).labels, []);
      assert.deepEqual((await complete(`${CONFLICTING}    notes:\n      ‸`)).labels, []);
      const space = { triggerKind: CompletionTriggerKind.TriggerCharacter, triggerCharacter: ' ' };
      assert.deepEqual((await complete(`${CONFLICTING}    ‸`, space)).labels, []);
      assert.deepEqual((await complete(`${CONFLICTING}    antenna: ‸`, space)).labels, []);
    });

    it('gives a plain client no snippet and no second line', async () => {
      const plain = await startServer({ capabilities: {} });
      const { items } = await complete(`${HEAD}  - ‸`, undefined, (text) => plain.open('a.paging.yaml', text));
      assert.ok(items.length > 10);
      for (const { textEdit } of items) assert.match(textEdit.newText, /^[a-z-]+: ?$/);
    });
  });

  describe('of values', () => {
    it('offers the words of a key, however far its line has got', async () => {
      for (const typed of ['type: ‸', 'type:‸', 'type: m‸', 'type: m‸ian', 'type: "m‸"', 'type:m‸']) {
        const { labels, accept } = await complete(CONFLICTING.replace('type: main', typed));
        assert.deepEqual(labels, ['main', 'supplementary', 'interior', 'talkback', 'inductive-loop'], typed);
        assert.equal(await accept('main'), CONFLICTING, typed);
      }
    });

    it('offers the conditions not yet listed, in either style', async () => {
      const other = ['no-interference-no-protection'];
      assert.deepEqual((await complete(`${CONFLICTING}    conditions: [secondary, ‸]`)).labels, other);
      assert.deepEqual((await complete(`${CONFLICTING}    conditions:\n      - secondary\n      - ‸`)).labels, other);
      const text = await (await complete(`${CONFLICTING}    conditions:\n      sec‸`)).accept('secondary');
      assert.equal(text, `${CONFLICTING}    conditions:\n      - secondary`);
    });

    it('offers units for a number, starting with the one that it would be read in', async () => {
      const power = async (typed) => (await complete(CONFLICTING.replace('250 W', typed))).labels;
      assert.deepEqual(await power('25‸'), ['25 W', '25 mW', '25 kW', '25 dBm', '25 dBW']);
      assert.deepEqual(await power('25 W‸'), []);
      assert.deepEqual(await power('54 d‸'), ['54 dBm', '54 dBW']);
      assert.deepEqual((await complete(`${CONFLICTING}    antenna: { gain: 3‸ }`)).labels, ['3 dBi', '3 dBd']);
    });

    it('offers the main transmitters, quoted where YAML needs it', async () => {
      const text = `${CONFLICTING.replace('Hill', 'Hill, north')}${ROOF}  - { type: supplementary, main: ‸ }`;
      const { labels, accept } = await complete(text);
      assert.deepEqual(labels, ['Hill, north']);
      assert.match(await accept('Hill, north'), /main: "Hill, north" }$/);
    });

    it('offers the rules that can be accepted, those found first, and then their licences', async () => {
      const { labels } = await complete(`${CONFLICTING}    accept:\n      - rule: ‸`);
      assert.equal(labels[0], 'reuse-distance');
      assert.ok(labels.includes('harmonic') && !labels.includes('unknown-key') && !labels.includes('exterior-nearby'));
      const licences = await complete(`${CONFLICTING}    accept:\n      - rule: reuse-distance\n        licence: ‸`);
      assert.deepEqual(licences.labels, ['9000101/1', '9000102/1']);
    });

    it('offers only the rules about the whole file, at its top', async () => {
      const { labels } = await complete(`accept:\n  - rule: ‸\n${CONFLICTING}`);
      assert.ok(labels.includes('applicant-mismatch') && !labels.includes('reuse-distance'));
    });

    it("offers no paging channel as a neighbour's frequency", async () => {
      const { labels } = await complete(`${CONFLICTING}    neighbours:\n      - name: Link\n        transmits: 148‸`);
      assert.deepEqual(
        labels.filter((label) => label.startsWith('148.')),
        [],
      );
    });
  });

  describe('of channels', () => {
    const withFrequency = (typed: string) => CONFLICTING.replace('148.9875 MHz', typed);

    it('ranks all 50 while the frequency is empty, each with its status', async () => {
      const { items, accept, document } = await complete(withFrequency('‸'));
      assert.equal(items.length, 50);
      assert.match(items[0].detail, /^free/);
      assert.match(
        items.find(({ label }) => label === '148.9875 MHz').detail,
        /^blocked: Co-channel reuse distance.*11\.1 km/,
      );
      const statuses = items.map(({ detail }) => detail.split(':')[0]);
      assert.deepEqual([...new Set(statuses)], ['free', 'caution', 'blocked']);
      await accept(items[0].label);
      assert.deepEqual(await document.rules(), []);
    });

    it('offers only those that start as typed', async () => {
      const expected = ['148.2125 MHz', '148.2375 MHz', '148.2625 MHz', '148.2875 MHz'];
      const flow = `${HEAD}  - { type: main, eirp: 9, site: { lat: -33, lon: 149 }, frequency: 148.2‸`;
      for (const text of [withFrequency('148.2‸'), withFrequency('148,2‸'), `${flow} }`, flow]) {
        const { labels, items } = await complete(text);
        assert.deepEqual(labels.sort(), expected, text);
        assert.match(items[0].detail, /^free/, text);
      }
      assert.deepEqual((await complete(withFrequency('148.25‸'))).labels, []);
      assert.equal(await (await complete(withFrequency('148.2‸875 MHz'))).accept('148.2125 MHz'), PASSING);
    });

    it('calls none free until there is a site', async () => {
      const { items } = await complete(`${HEAD}  - type: main\n    eirp: 9\n    frequency: ‸`);
      assert.equal(items[0].detail, 'unknown: give the site first');
      assert.ok(items.every(({ detail }) => !detail.startsWith('free')));
    });

    it('adds the condition that a channel needs, and moves the supplementaries', async () => {
      const last = `${HEAD}${HILL.replace(/ +frequency.*\n/, '')}    frequency: 148.33‸`;
      for (const text of [last, `${last} # note\n`, `${withFrequency('‸')}${ROOF}    frequency: 148.2125\n`]) {
        const { accept, document } = await complete(text);
        await accept('148.3375 MHz');
        assert.deepEqual(await document.rules(), [], document.text);
      }
    });

    it('offers talkback its own frequencies', async () => {
      const { labels } = await complete(withFrequency('‸').replace('type: main', 'type: talkback'));
      assert.deepEqual(labels.sort(), ['153.8 MHz', '40.68 MHz', '40.75 MHz']);
    });
  });

  describe('from the register', () => {
    const withSite = (site: string) => PASSING.replace(/site:[^]*/, `site:${site}`);

    it('finds a site by name, and fills in its id', async () => {
      for (const [typed, expected] of [
        [' example pe‸', ' { name: Example Peak, id: 900001 }'],
        ['\n      id: peak‸', '\n      id: 900001'],
        ['\n      name: peak‸\n', '\n      name: Example Peak\n      id: 900001\n'],
        ['\n      id: 5\n      name: peak‸\n', '\n      id: 900001\n      name: Example Peak\n'],
        [' { name: peak‸ }', ' { name: Example Peak, id: 900001 }'],
      ]) {
        const { labels, accept } = await complete(withSite(typed));
        assert.deepEqual(labels, ['Example Peak'], typed);
        assert.equal(await accept('Example Peak'), withSite(expected));
      }
    });

    it('does not offer a distant site as the name of one that has coordinates', async () => {
      assert.deepEqual((await complete(`${PASSING}      name: Example‸`)).labels, []);
    });

    it("finds a client number by the name typed, or by the applicant's", async () => {
      const typed = await complete('applicant:\n  name: A\n  client: fire serv‸');
      assert.deepEqual(typed.labels, ['Example Fire Service']);
      assert.equal(await typed.accept('Example Fire Service'), 'applicant:\n  name: A\n  client: 9000002');
      const own = await complete('applicant:\n  name: The Example Health Service Ltd\n  client: [‸]');
      assert.deepEqual(own.labels, ['Example Health Service']);
    });

    it("offers the applicant's own licences, and no one else's", async () => {
      const text = `${PASSING.replace('transmitters', '  client: 9000001\ntransmitters')}    licence: ‸`;
      assert.deepEqual((await complete(text)).labels, ['9000103/1']);
    });
  });
});
