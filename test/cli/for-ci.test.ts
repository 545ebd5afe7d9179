import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import addFormats from 'ajv-formats';
import Ajv from 'ajv/dist/2020.js';
import { example } from '../../server/src/rules/example';
import { HOSTILE_NAMES } from '../exports/fixture';
import { PROJECT, runCli, SAMPLES } from '../support/cli';
import { temporaryFolder } from '../support/temporary-folder';

const SCHEMA = path.join(PROJECT, 'node_modules/@microsoft/sarif-multitool-ts/assets/sarif-2.1.0.schema.json');
const isSarif = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(
  JSON.parse(readFileSync(SCHEMA, 'utf8')),
);
const REGISTER = ['--register', path.join(SAMPLES, 'register')];
const TOO_STRONG = { 'sites, north/a b.paging.yaml': example({ eirp: '501 W' }).text };

async function sarif(args, options) {
  const { stdout, status } = await runCli(['check', ...args, '--format', 'sarif'], options);
  const log = JSON.parse(stdout);
  assert.ok(isSarif(log), JSON.stringify(isSarif.errors));
  return { ...log.runs[0], status };
}

describe('check --format sarif', () => {
  it('meets the schema for every sample, and marks an accepted departure', async () => {
    const { results, tool, invocations } = await sarif([SAMPLES]);
    for (const { ruleId, ruleIndex } of results) assert.equal(tool.driver.rules[ruleIndex].id, ruleId);
    const accepted = results.filter(({ suppressions }) => suppressions.length > 0);
    const uris = accepted.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri);
    assert.match(uris.join('\n'), /^file:.*departure\.paging\.yaml$/m);
    assert.equal(invocations[0].executionSuccessful, true);
    assert.ok(!isSarif({ version: '2.1.0', runs: [{}] }));
  });

  it('places a finding on its value, under a relative URI', async () => {
    const { results, status } = await sarif(['.', ...REGISTER], { files: TOO_STRONG });
    assert.equal(status, 1);
    assert.deepEqual([results[0].ruleId, results[0].level], ['excess-power', 'error']);
    assert.deepEqual(results[0].locations[0].physicalLocation, {
      artifactLocation: { uri: 'sites%2C%20north/a%20b.paging.yaml' },
      region: { startLine: 7, startColumn: 11, endLine: 7, endColumn: 16 },
    });
  });

  it('is unsuccessful only when a path could not be read, and tells of a rule that could not run', async () => {
    const files = { 'a.paging.yaml': example({}).text };
    for (const [name, status, successful] of [
      ['a.paging.yaml', 1, true],
      ['absent.paging.yaml', 2, false],
    ]) {
      const run = await sarif([name], { files });
      assert.deepEqual([run.status, run.invocations[0].executionSuccessful], [status, successful]);
      assert.ok(run.invocations[0].toolExecutionNotifications[0].message.text.includes(name));
    }
  });

  it("gives paths from the repository's root, wherever it runs", async () => {
    const root = temporaryFolder({ '.git/HEAD': '', 'jobs/a.paging.yaml': example({}).text });
    const { artifacts } = await sarif(['.'], { folder: path.join(root, 'jobs') });
    assert.equal(artifacts[0].location.uri, 'jobs/a.paging.yaml');
  });

  it('lets no text become a link or a placeholder', async () => {
    const files = { 'a.paging.yaml': example({ type: '"[a](b) {0}"' }).text };
    const { results } = await sarif(['.', ...REGISTER], { files });
    assert.ok(results[0].message.text.includes('\\[a\\](b) {{0}}'), results[0].message.text);
  });
});

describe('check --format github', () => {
  const github = (args, files, env) => runCli(['check', ...args, '--format', 'github'], { files, env });

  it('annotates the value, and ends with the verdict', async () => {
    const { stdout, status } = await github(['.', ...REGISTER], TOO_STRONG);
    assert.equal(status, 1);
    assert.match(
      stdout,
      /^::error file=sites%2C north\/a b\.paging\.yaml,line=7,endLine=7,col=11,endColumn=16,title=excess-power \(Hilltop\)::.*501 W/,
    );
    assert.match(stdout, /^Verdict of .*: fail \(1 error\)\. Register: .*FICTIONAL/m);
  });

  it("gives paths from the repository's root", async () => {
    const { stdout } = await github([path.join(SAMPLES, 'orange.paging.yaml')], {}, { GITHUB_WORKSPACE: PROJECT });
    assert.match(stdout, /^::error file=samples\/orange\.paging\.yaml,/);
  });

  it('lets no name end a property or start a command', async () => {
    const { stdout } = await github(['.', ...REGISTER], { 'a.paging.yaml': HOSTILE_NAMES.text.replace('250', '501') });
    const [annotation, ...rest] = stdout.trim().split('\n');
    assert.equal(rest.length, 1);
    assert.match(annotation, /title=[^,:]*command%3Ax[^,:]*%2C 100%25[^,:]*::/);
    assert.ok(!stdout.includes('\u001b'));
  });

  it("puts every finding in the job's summary, past the ten that GitHub annotates", async () => {
    const sites = Array.from({ length: 12 }, (_, index) => ({ name: `"<b>${index}|"`, eirp: '501 W' }));
    const { read } = await github(
      ['.', ...REGISTER],
      { 'a.paging.yaml': example(sites).text },
      { GITHUB_STEP_SUMMARY: 'summary.md' },
    );
    assert.equal(read('summary.md').match(/^\| error .* Power limit /gm).length, 12);
    assert.ok(read('summary.md').includes('\\<b\\>11\\|'));
  });

  it('annotates a path that cannot be read', async () => {
    const { stdout, status } = await github(['absent.paging.yaml'], {});
    assert.equal(status, 2);
    assert.match(stdout, /^::error title=paging-licence::.*absent\.paging\.yaml/);
  });
});
