import assert from 'node:assert/strict';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver';
import { LIST_CHANNELS, PICK_CHANNEL_COMMAND, USE_CHANNEL } from '../../server/src/lsp/protocol/authoring';
import { startServer, stopServers } from '../support/lsp';
import { extractFiles } from '../support/register-files';
import { CONFLICTING, CROWDED, HEAD, HILL, PASSING, ROOF, serverWith, sharedServer, STATIONS } from './fixture';

const titles = async (document) => (await document.lenses()).map(({ command }) => command.title);

describe('inlay hints', () => {
  const { open } = sharedServer();

  it("give the channel and its status, a derived EIRP, the distance from the main, and a site's name", async () => {
    const far = HILL.replace('Hill', 'Far')
      .replace('.9875', '.2125')
      .replace(/site:[^]*/, 'site: { id: 900003 }');
    const hints = await (await open(CONFLICTING + ROOF + far)).hints();
    assert.deepEqual(
      hints.filter((hint) => !hint.endsWith(', NSW»')),
      [
        'frequency: 148.9875 MHz «channel 40 · blocked»',
        'power: 25 W «EIRP 41 W»',
        'main: Hill «22.2 km away»',
        'frequency: 148.2125 MHz «channel 9 · free»',
        'site: { id: 900003 «Far Knob»',
      ],
    );
  });

  it('cover the range that is asked for, and no more', async () => {
    const document = await open(CONFLICTING + ROOF);
    assert.deepEqual(await document.hints(document.rangeOf('main: Hill\n')), ['main: Hill «22.2 km away»']);
  });

  it('say when what blocks the channel has been accepted', async () => {
    const accepting = (licences) =>
      `${CONFLICTING}    accept: { rule: reuse-distance, licence: ${licences}, reason: A }`;
    assert.match(
      (await (await open(accepting('[9000101/1, 9000102/1]'))).hints())[0],
      /«channel 40 · blocked, accepted»/,
    );
    assert.match((await (await open(accepting('9000101/1'))).hints())[0], /«channel 40 · blocked»/);
  });
});

describe('lenses and the picker', () => {
  const shared = sharedServer(STATIONS, { initializationOptions: { hasExtensionCommands: true } });
  const { open } = shared;
  const list = ({ uri }, params = {}) => shared.server.request(LIST_CHANNELS, { uri, ...params });

  it('give each transmitter its verdict and its count of free channels, only when resolved', async () => {
    const document = await open(CONFLICTING);
    const [lazy] = await document.request('textDocument/codeLens');
    assert.deepEqual([lazy.range.start.line, lazy.command], [3, undefined]);
    // Of the 50: channel 40 and the weather channel are blocked, and the four interior-primary ones need caution.
    const title = 'Fail: 1 error · 44 of 50 channels free';
    const [{ command }] = await document.lenses();
    assert.deepEqual(command, { title, command: PICK_CHANNEL_COMMAND, arguments: [document.uri, 0] });
    await document.change(PASSING + ROOF);
    assert.deepEqual(await titles(document), Array(2).fill('Pass · 44 of 50 channels free'));
  });

  it('offer no picker for an inductive loop', async () => {
    const document = await open(CONFLICTING.replace('main', 'inductive-loop').replace('148.9875 M', '30 k'));
    assert.deepEqual((await document.lenses())[0].command, { title: 'Pass: 1 note', command: '' });
    await assert.rejects(list(document), /no channels to pick from: an inductive loop uses 24 kHz to 39 kHz/);
  });

  it('list all 50 for the transmitter on a line, and ask which when that is not plain', async () => {
    const document = await open(CONFLICTING + ROOF);
    assert.deepEqual(await list(document, { line: 1 }), { transmitters: ['Hill', 'Roof'] });
    const { name, channels } = await list(document, { line: 10 });
    assert.deepEqual([name, channels.length, channels[0].status], ['Roof', 50, 'free']);
    const current = channels.filter(({ isCurrent }) => isCurrent);
    assert.deepEqual(
      current.map(({ channel, status }) => [channel, status]),
      [[40, 'blocked']],
    );
  });

  it('move a main, its supplementary and their conditions in one edit', async () => {
    const document = await open(`${CONFLICTING}${ROOF}    frequency: 148.9875\n`);
    const { version, transmitter } = await list(document, { transmitter: 0 });
    await shared.server.request(USE_CHANNEL, { uri: document.uri, version, transmitter, frequencyHz: 148_337_500 });
    assert.equal(document.version, version + 1);
    assert.equal(document.text.match(/148\.3375|\[secondary\]/g).length, 4);
    assert.deepEqual(await document.rules(), []);
  });

  it('refuse a choice that was made from older text', async () => {
    const document = await open(CONFLICTING);
    const { version, transmitter } = await list(document);
    await document.replace('-33.0', '-30.0');
    const move = { uri: document.uri, version, transmitter, frequencyHz: 148_487_500 };
    await assert.rejects(shared.server.request(USE_CHANNEL, move), /changed after the channels were listed/);
    assert.match(document.text, /148\.9875/);
  });

  it('let an edit be checked before the lenses that were asked for first, and drop them', async () => {
    const many = Array.from({ length: 300 }, (_, index) => HILL.replace('Hill', `Hill ${index}`));
    const document = await open(HEAD + many.join(''));
    await document.diagnostics();
    const lenses = await document.request('textDocument/codeLens');
    const cancellation = new CancellationTokenSource();
    const outcomes = Promise.allSettled(
      lenses.map((lens, index) =>
        shared.server.request('codeLens/resolve', lens, index === 200 ? cancellation.token : undefined),
      ),
    );
    cancellation.cancel();
    await document.change(PASSING);
    assert.deepEqual(await document.rules(), []);
    const codes = (await outcomes).map(({ reason }) => reason?.code);
    assert.deepEqual([codes[200], codes[299]], [LSPErrorCodes.RequestCancelled, LSPErrorCodes.ContentModified]);
  });
});

describe('channels in other surroundings', () => {
  afterEach(stopServers);

  it('are unknown with no register, and are refreshed when one is chosen', async () => {
    const server = await startServer({ files: extractFiles(STATIONS) });
    const document = await server.open('a.paging.yaml', PASSING);
    assert.deepEqual(await titles(document), ['Incomplete · Channels unknown: there is no register']);
    assert.match((await document.hints())[0], /unknown/);
    server.clearReceived();
    await server.configure({ register: '.' });
    await Promise.all(['codeLens', 'inlayHint'].map((what) => server.waitFor(`workspace/${what}/refresh`)));
    assert.match((await titles(document))[0], /^Pass/);
  });

  it("are picked through the server's own prompt in a client that has no picker", async () => {
    const pick = ({ actions }) => actions.find(({ title }) => title.startsWith('148.2125 MHz, free'));
    const server = await serverWith(STATIONS, { answers: { 'window/showMessageRequest': pick } });
    const document = await server.open('a.paging.yaml', CONFLICTING);
    const [{ command }] = await document.lenses();
    assert.ok(server.capabilities.executeCommandProvider.commands.includes(command.command));
    await server.request('workspace/executeCommand', command);
    assert.equal(document.text, PASSING);
  });

  it('at a busy site, all say what blocks them and which are least blocked, and no fix offers one', async () => {
    const server = await serverWith(CROWDED);
    const document = await server.open('a.paging.yaml', CONFLICTING);
    const actions = await document.codeActions('148.9875');
    const { summary, channels } = await server.request(LIST_CHANNELS, { uri: document.uri });
    const fixes = actions.map(({ title }) => title).join('\n');
    for (const shown of [await document.hover('148.9875'), summary, fixes]) {
      assert.match(shown, /No channel is free here: Co-channel reuse distance blocks all 50/);
      assert.match(shown, /Least blocked: 148\.2125, /);
    }
    assert.match((await titles(document))[0], /Co-channel reuse distance blocks all 50 and \d more rules object\./);
    assert.match(fixes, /No EIRP from 250 W down to 1 W opens a channel/);
    assert.match(actions.at(-1).title, /^Accept/);
    assert.equal(channels[0].label, '148.2125 MHz');
    assert.deepEqual(
      actions.filter(({ edit }) => edit).map(({ title }) => title),
      ['Accept this reuse-distance finding, and record why'],
    );
  });
});
