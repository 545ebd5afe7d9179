import assert from 'node:assert/strict';
import { LIST_WAYS_OUT, SHOW_SITE_STUDY_COMMAND, USE_WAY_OUT } from '../../server/src/lsp/protocol/planning';
import { stopServers } from '../support/lsp';
import { north, PASSING, serverWith, sharedServer } from './fixture';

/** A receiver 111 m away blocks every channel, and there is another site 2.2 km away. */
const STATIONS = [
  { frequencyHz: 149_287_500, position: north(0.001), receives: true },
  { frequencyHz: 80_000_000, position: north(-0.02), service: 'land-mobile', siteName: 'Example Reservoir' },
];

describe('ways out in the editor', () => {
  const shared = sharedServer(STATIONS, { initializationOptions: { hasExtensionCommands: true } });
  const list = ({ uri }) => shared.server.request(LIST_WAYS_OUT, { uri, transmitter: 0 });
  const use = ({ uri }, { version }, way) => shared.server.request(USE_WAY_OUT, { uri, version, transmitter: 0, way });

  it('lead the quick fixes', async () => {
    const document = await shared.open(PASSING);
    const [power, site] = await document.codeActions('148.2125');
    assert.match(site.title, /^Move 2\.2 km to Example Reservoir/);
    await shared.server.applyEdit(power.edit);
    assert.equal(document.text, PASSING.replace('250 W', '83 W'));
  });

  it('are applied as one edit, but not to newer text', async () => {
    const document = await shared.open(PASSING);
    const listed = await list(document);
    assert.deepEqual([listed.usable, listed.ways.map(({ kind }) => kind)], [0, ['power', 'site']]);
    await use(document, listed, 1);
    assert.equal(document.version, listed.version + 1);
    assert.match(document.text, /latitude: -33\.02\n[^]* id: 900002\n/);
    await assert.rejects(use(document, listed, 0), /changed after the ways out were listed/);
  });

  it('link a product to the site study, from its fixes and its hover', async () => {
    const document = await shared.open(`${PASSING}    neighbours: [{ name: Link, receives: 444.6375 MHz }]\n`);
    const { command } = (await document.codeActions('148.2125')).find(({ title }) => title === 'Show the site study');
    assert.deepEqual([command.command, command.arguments], [SHOW_SITE_STUDY_COMMAND, [document.uri, 0]]);
    assert.match(await document.hover('148.2125'), /\[Site study\]\(command:pagingLicence\.showSiteStudy\?/);
  });
});

describe('ways out in a client that has no picker', () => {
  afterEach(stopServers);

  it("lead the server's own prompt", async () => {
    const server = await serverWith(STATIONS, {
      answers: { 'window/showMessageRequest': ({ actions }) => actions[0] },
    });
    const document = await server.open('a.paging.yaml', PASSING);
    await server.request('workspace/executeCommand', (await document.lenses())[0].command);
    assert.equal(document.text, PASSING.replace('250 W', '83 W'));
  });
});
