import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver';
import type { Page } from '../../server/src/lsp/protocol/common';
import * as drafting from '../../server/src/lsp/protocol/drafting';
import * as planning from '../../server/src/lsp/protocol/planning';
import { IMPORT_REGISTER } from '../../server/src/lsp/protocol/register';
import { WHAT_CHANGED, type WhatChanged } from '../../server/src/lsp/protocol/what-changed';
import { runCli, SAMPLES } from '../support/cli';
import { startServer, stopServers, type LanguageServer } from '../support/lsp';
import { extractFiles, extractFolder } from '../support/register-files';
import { APPLICATION, CLEAR, CONFLICTING } from '../support/register-story';
import { writeFiles } from '../support/temporary-folder';

const settings = { register: extractFolder(CONFLICTING) };
const LARGE = Array.from(
  { length: 1500 },
  (_, n) => `  - { name: S${n}, type: main, eirp: 250, site: { lat: ${-20 - n / 100}, lon: 140 } }\n`,
).join('');

describe('network requests over LSP', () => {
  let server: LanguageServer;
  beforeEach(async () => (server = await startServer({ settings })));
  afterEach(stopServers);

  const assign = (uri: string, token?) =>
    server.request<planning.PlanResult>(planning.ASSIGN_CHANNELS, { uri, workDoneToken: 'plan' }, token);
  const isJudging = ({ value }) => /Judging/.test(value.message);

  it('plans the unsaved text, with a preview that is what its edits give', async () => {
    const document = await server.open('a.paging.yaml', APPLICATION);
    await document.replace('Orange', '"*Hill* [x](command:y)"');
    const plan = await assign(document.uri);
    assert.deepEqual([plan.version, plan.isClear], [document.version, true]);
    assert.ok(
      plan.page.markdown.includes('- \\*Hill\\* \\[x\\](command:y): moved from 148.9875 MHz'),
      plan.page.markdown,
    );
    await document.edit([...plan.edits]);
    assert.equal(document.text, plan.preview);
    assert.deepEqual(await document.diagnostics(), []);
    assert.deepEqual((await assign(document.uri)).edits, []);
  });

  it('reports progress on a plan, and drops it when cancelled or overtaken by an edit', async () => {
    const document = await server.open('a.paging.yaml', APPLICATION + LARGE);
    const source = new CancellationTokenSource();
    const cancelled = assert.rejects(assign(document.uri, source.token), { code: LSPErrorCodes.RequestCancelled });
    await server.waitFor('$/progress', isJudging);
    source.cancel();
    await cancelled;

    server.clearReceived();
    const overtaken = assert.rejects(assign(document.uri), /a\.paging\.yaml was edited while its plan was being made/);
    await server.waitFor('$/progress', isJudging);
    await document.replace('250 W', '100 W');
    await overtaken;
  });

  it('says why there is no plan', async () => {
    await server.configure({});
    await assert.rejects(assign((await server.open('a.paging.yaml', APPLICATION)).uri), /There is no register/);
  });

  it('adds sites to a file as the command line does', async () => {
    const list = path.join(SAMPLES, 'network-sites.csv');
    const document = await server.open('a.paging.yaml', APPLICATION);
    const params = { listUri: server.uri(list), uri: document.uri };
    const { change } = await server.request<drafting.SitesResult>(drafting.READ_SITES, params);
    await document.edit([...change.edits]);
    const { read } = await runCli(['import-sites', list, '--into', 'a.paging.yaml'], {
      files: { 'a.paging.yaml': APPLICATION },
    });
    assert.match(document.text, /Cobar siding/);
    assert.equal(document.text, read('a.paging.yaml'));
  });

  it("starts an application from a list's unsaved text, and gives the rows left out", async () => {
    const params = { listUri: server.uri('new.csv'), listText: 'Name,Lat,Lon\nHill,-33.2833,149.1\n<b>|,0,x\n' };
    const result = await server.request<drafting.SitesResult>(drafting.READ_SITES, params);
    assert.deepEqual([result.rowsLeftOut, result.lackingPower], [1, 1]);
    assert.ok(result.page.markdown.includes('| 3 | \\<b\\>\\| | Under "Lon"'), result.page.markdown);
    const { text } = await server.request<drafting.SitesResult>(drafting.READ_SITES, { ...params, eirp: '50' });
    assert.match(text, /name: Hill\n.*\n +eirp: 50 W/);
  });

  it('lists the paging clients, and starts a passing application from one', async () => {
    assert.deepEqual(await server.request(drafting.LIST_PAGING_CLIENTS, {}), [
      { client: '9000002', name: 'Example Fire Service', holdings: '1 transmitter on 148.9875 MHz' },
    ]);
    const { text } = await server.request<drafting.FromRegisterResult>(drafting.START_FROM_REGISTER, {
      number: '9000002',
    });
    assert.match(text, /licence: 9000101\/1/);
    assert.deepEqual(await (await server.open('untitled:1', text)).diagnostics(), []);
    await assert.rejects(
      server.request(drafting.START_FROM_REGISTER, { number: '5' }),
      /no licence or client numbered 5/,
    );
  });

  it('starts from the register that the open file names, and names it too', async () => {
    const sample = path.join(SAMPLES, 'orange.paging.yaml');
    const { uri } = await server.open(sample, readFileSync(sample, 'utf8'));
    const params = { number: '9000501/1', contextUri: uri };
    const { text } = await server.request<drafting.FromRegisterResult>(drafting.START_FROM_REGISTER, params);
    const findings = await (await server.open('untitled:1', text)).diagnostics();
    assert.match(text, /FICTIONAL/);
    assert.deepEqual(
      findings.map(({ code }) => code),
      ['legacy-channel'],
    );
  });

  it('gives all 50 channels at a place, counting the open file as pending', async () => {
    const { uri } = await server.open('a.paging.yaml', APPLICATION.replace('148.9875', '148.2125'));
    const params = { at: '-33.28, 149.1', contextUri: uri };
    const { markdown } = await server.request<Page>(planning.LOOK_UP_PLACE, params);
    assert.equal(markdown.match(/^\| 14[89]\.\d+\sMHz/gm).length, 50);
    assert.match(markdown, /\(40\) \|.*blocked.*Example Fire Service, 9000101\/1/);
    assert.match(markdown, /\(9\) \|.*caution.*pending in a\.paging\.yaml/);
    assert.equal(await server.request(drafting.CHECK_VALUE, { kind: 'place', text: params.at }), null);
    assert.match(await server.request(drafting.CHECK_VALUE, { kind: 'place', text: '149.1, -33.28' }), /look swapped/);
  });
});

describe('what changed, over LSP', () => {
  afterEach(stopServers);
  const files = { 'a.paging.yaml': APPLICATION, 'jobs/far.paging.yaml': APPLICATION.replace('-33.2833', '-20') };

  it('names the closed file that an import brought a conflict, and the licence', async () => {
    const { data } = await runCli(['register', 'import', extractFolder(CLEAR)]);
    const server = await startServer({ files, data });
    await (await server.open('jobs/far.paging.yaml')).diagnostics();
    const newcomer = { ...CONFLICTING[0], licence: '9000777/1' };
    await server.request(IMPORT_REGISTER, { uri: server.uri(extractFolder([...CLEAR, newcomer])) });
    const { summary, anyGained, page }: WhatChanged = await server.waitFor(WHAT_CHANGED);
    assert.equal(anyGained, true);
    assert.match(
      summary,
      /a\.paging\.yaml gained 1 conflict, and went from pass to fail, because of licence 9000777\/1/,
    );
    assert.match(
      page.markdown,
      /Orange \| reuse-distance \|.*That licence is new[^]*Unchanged\n\njobs\/far\.paging\.yaml/,
    );
  });

  it("follows a file's own register through a spell in which it cannot be read", async () => {
    const server = await startServer({ files: extractFiles(CONFLICTING, { prefix: 'rrl/' }) });
    const document = await server.open('a.paging.yaml', `register: rrl\n${APPLICATION}`);
    await document.diagnostics();
    writeFiles(server.folder, { 'rrl/device_details.csv': '' });
    assert.equal((await document.diagnostics())[0].code, 'no-register');
    writeFiles(server.folder, extractFiles(CLEAR, { prefix: 'rrl/' }));
    const { summary, anyGained } = await server.waitFor(WHAT_CHANGED);
    assert.equal(anyGained, false);
    assert.match(summary, /lost 1 conflict, and went from fail to pass/);
  });

  it('shows its progress, and says nothing of the register once cancelled', async () => {
    const copies = Object.fromEntries([1, 2, 3].map((n) => [`${n}.paging.yaml`, APPLICATION + LARGE]));
    const server = await startServer({ files: { ...files, ...copies }, settings });
    await (await server.open('a.paging.yaml')).diagnostics();
    await server.configure({ register: extractFolder(CLEAR) });
    const { token } = await server.waitFor('$/progress', ({ value }) => value.kind === 'report');
    await server.notify('window/workDoneProgress/cancel', { token });
    await server.waitFor('window/logMessage', ({ message }) => /What changed is not known: Cancelled/.test(message));
    assert.deepEqual(server.received(WHAT_CHANGED), []);
  });

  it('takes a new setting for an update, and not an edit to the file', async () => {
    const server = await startServer({ files, settings });
    const document = await server.open('a.paging.yaml');
    await document.diagnostics();
    await document.change(`register: ${extractFolder(CLEAR)}\n${APPLICATION}`);
    assert.deepEqual(await document.diagnostics(), []);
    await server.configure({ register: extractFolder([...CONFLICTING, ...CLEAR]) });
    const { summary, anyChanged } = await server.waitFor(WHAT_CHANGED);
    assert.deepEqual(
      [summary, anyChanged],
      ['The register has changed. No conflict was gained or lost in 1 application.', false],
    );
  });
});
