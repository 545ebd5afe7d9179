import assert from 'node:assert/strict';
import { fullCapabilities } from '../support/lsp-capabilities';
import { CONFLICTING, HEAD, HILL, PASSING, ROOF, serverWith, sharedServer, STATIONS } from './fixture';

describe('navigation', () => {
  const shared = sharedServer();
  const { open } = shared;
  const NETWORK = PASSING + ROOF + ROOF.replace('Roof', 'Yard').replace('Hill', '"hill" # the same');
  const page = async ({ uri }) => (await shared.server.request('workspace/textDocumentContent', { uri })).text;

  it('outlines the applicant and each transmitter, named or not', async () => {
    const document = await open(`${PASSING}${ROOF}  - type: interior\n`);
    const symbols = await document.request('textDocument/documentSymbol');
    assert.deepEqual(
      symbols.map(({ name, detail, range }) => [name, detail, range.start.line, range.end.line]),
      [
        ['Example Clinic', 'applicant', 0, 1],
        ['Hill', 'main on 148.2125 MHz', 3, 9],
        ['Roof', 'supplementary of Hill', 10, 14],
        ['Transmitter 3', 'interior', 15, 15],
      ],
    );
    assert.equal(document.textIn(symbols[1].selectionRange), 'Hill');
  });

  it('folds blocks, comments and regions', async () => {
    const document = await open(`# one\n# two\n${HEAD}# region north\n${HILL}# endregion\n`);
    const folds = await document.request('textDocument/foldingRange');
    assert.deepEqual(
      folds.map(({ startLine, endLine, kind = '' }) => `${startLine}-${endLine} ${kind}`.trim()),
      ['0-1 comment', '2-3', '4-12', '5-13 region', '6-12', '10-12'],
    );
  });

  it('goes from a supplementary to its main, and from an alias to its anchor', async () => {
    const document = await open(`${NETWORK.replace('250 W', '&most 250 W')}  - eirp: *most`);
    const definition = async (place) => (await document.requestAt('textDocument/definition', place))?.range;
    assert.deepEqual(await definition('"hill"'), document.rangeOf('Hill'));
    assert.deepEqual(await definition('*most'), document.rangeOf('250 W'));
    assert.equal(await definition('25 W'), undefined);
  });

  it('finds the references to a main, with or without its own name', async () => {
    const document = await open(NETWORK);
    const lines = async (includeDeclaration) => {
      const found = await document.requestAt('textDocument/references', 'Hill', { context: { includeDeclaration } });
      return found.map(({ range }) => range.start.line);
    };
    assert.deepEqual(await lines(true), [3, 12, 17]);
    assert.deepEqual(await lines(false), [12, 17]);
    assert.equal((await document.requestAt('textDocument/documentHighlight', '"hill"')).length, 3);
  });

  it('renames a main and its references, quoting the name where YAML needs it', async () => {
    const document = await open(NETWORK);
    assert.equal((await document.requestAt('textDocument/prepareRename', '"hill"')).placeholder, 'Hill');
    assert.equal(await document.requestAt('textDocument/prepareRename', '250 W'), null);
    await shared.server.applyEdit(await document.requestAt('textDocument/rename', '"hill"', { newName: 'No: #1' }));
    assert.equal(document.text, NETWORK.replace(/Hill|"hill"/g, '"No: #1"'));
    assert.deepEqual(await document.rules(), []);
  });

  it('leaves a reference by licence number alone, and refuses an empty or taken name', async () => {
    const text = `${PASSING}    licence: 9000103/1\n${ROOF.replace('Hill', '9000103/1')}`;
    const document = await open(text);
    const rename = (newName) => document.requestAt('textDocument/rename', 'Hill', { newName });
    await assert.rejects(rename('roof'), /already named "roof"/);
    await assert.rejects(rename('  '), /needs a name/);
    await shared.server.applyEdit(await rename('Top'));
    assert.equal(document.text, text.replace('Hill', 'Top'));
  });

  describe('from a finding', () => {
    it("leads to a page of the other licence, at that station's row", async () => {
      const { registrations } = await shared.server.waitFor('client/registerCapability', (params) =>
        params.registrations.some(({ method }) => method === 'workspace/textDocumentContent'),
      );
      const [{ relatedInformation: links }] = await (await open(CONFLICTING)).diagnostics();
      assert.deepEqual(
        links.map(({ message }) => message),
        ['11.1', '55.5'].map((km) => `Example Fire Service transmits on 148.9875 MHz, ${km} km away`),
      );
      const { location } = links[1];
      assert.deepEqual(registrations[0].registerOptions.schemes, [new URL(location.uri).protocol.slice(0, -1)]);
      const text = await page(location);
      assert.match(text, /^Licence 9000102\/1\n\nLicensee +Example Fire Service \(client 9000002\)[^]*FICTIONAL/);
      assert.match(text.split('\n')[location.range.start.line], /^148\.9875 MHz +100 W transmitter +Example Ridge/);
    });

    it('opens the same page from a licence number, and says so once its register is out of use', async () => {
      const document = await open(`${PASSING}    licence: 9000103/1`);
      const location = await document.requestAt('textDocument/definition', '9000103/1');
      assert.match(await page(location), /Far Knob/);
      assert.match(await page({ uri: location.uri.replace(/\?\w/, '?x') }), /^No open application uses the register/);
    });

    it('leads to the other transmitter in the file', async () => {
      const document = await open(PASSING + ROOF.replace('-33.2', '-33.6') + HILL.replace('148.9875', '148.2125'));
      const findings = await document.diagnostics();
      assert.deepEqual(
        findings.map(({ code, relatedInformation: [{ location }] }) => [code, location]),
        ['supplementary-outside-service-area', 'duplicate-name'].map((code) => [
          code,
          { uri: document.uri, range: document.rangeOf('Hill') },
        ]),
      );
    });

    it('leads to the receiver of a product, and to the transmitter in the file that helps to make it', async () => {
      // 2 × 148.9875 − 148.6875 = 149.2875 MHz
      const server = await serverWith([
        { frequencyHz: 149_287_500, receives: true, position: { latitude: -33, longitude: 149 } },
      ]);
      const document = await server.open('a', CONFLICTING + HILL.replace('Hill', 'Twin').replace('.9875', '.6875'));
      const finding = (await document.diagnostics()).find(({ code }) => code === 'transmitter-intermodulation');
      const [receiver, other] = finding.relatedInformation;
      assert.match(receiver.message, /receives on 149\.2875 MHz/);
      assert.deepEqual(other.location.range, document.rangeOf('Twin'));
    });

    it("gives the extension the nearest alone, and links the others from the hover's list of users", async () => {
      const server = await serverWith(STATIONS, { initializationOptions: { hasExtensionCommands: true } });
      const document = await server.open('a.paging.yaml', CONFLICTING);
      assert.equal((await document.diagnostics())[0].relatedInformation.length, 1);
      const [, query] = /\[9000102\/1]\(command:pagingLicence\.showLicence\?(\S+)/.exec(
        await document.hover('148.9875'),
      );
      const [{ uri }] = JSON.parse(decodeURIComponent(query));
      assert.match((await server.request('workspace/textDocumentContent', { uri })).text, /Example Ridge/);
    });

    it('gives five links at most, and names the licence for a client that has no pages', async () => {
      const capabilities = fullCapabilities('push');
      delete capabilities.workspace.textDocumentContent;
      const server = await serverWith([...STATIONS, ...STATIONS, ...STATIONS], { capabilities });
      const document = await server.open('a.paging.yaml', CONFLICTING);
      const [{ relatedInformation: links, range }] = await document.diagnostics();
      assert.equal(links.length, 5);
      assert.match(links[0].message, /licence 9000101\/1/);
      assert.deepEqual(links[0].location, { uri: document.uri, range });
    });
  });
});
