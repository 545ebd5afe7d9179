import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import manifest from '../../package.json';
import { PROJECT, runCli, SAMPLES } from '../support/cli';
import { startServer, stopServers } from '../support/lsp';
import { temporaryFolder } from '../support/temporary-folder';

const SAMPLE = 'orange.paging.yaml';

for (const [origin, specifier] of Object.entries({ 'a tarball': packTarball, 'a git URL': commitToRepository })) {
  describe(`the command, installed from ${origin}`, () => {
    let folder, installed, script;
    const run = (...args) => runCli(args, { folder, script });

    before(() => {
      folder = temporaryFolder({ 'package.json': '{ "private": true }' });
      cpSync(SAMPLES, folder, { recursive: true });
      npm(folder, 'install', '--no-audit', '--no-fund', '--prefer-offline', specifier());
      installed = path.join(folder, 'node_modules/paging-licence');
      script = path.join(installed, manifest.bin['paging-licence']);
    });

    afterEach(stopServers);

    it('runs by its name', () => {
      assert.equal(npm(folder, 'exec', '--offline', '--', 'paging-licence', '--version').trim(), manifest.version);
    });

    it('holds the bundle, its licences and the pages of the rules, and no more', () => {
      assert.deepEqual(readdirSync(installed).sort(), ['LICENSE', 'README.md', 'dist', 'docs', 'package.json']);
      assert.ok(existsSync(path.join(installed, 'dist/THIRD-PARTY-NOTICES.txt')));
    });

    it('finds the conflict', async () => {
      const { status, stdout } = await run('check', SAMPLE, '--format', 'json');
      assert.ok(JSON.parse(stdout).files[0].findings.some(({ rule }) => rule === 'reuse-distance'));
      assert.equal(status, 1);
    });

    it('ranks all 50 channels, a free one first', async () => {
      const { channels } = JSON.parse((await run('channels', SAMPLE, '--format', 'json')).stdout);
      assert.equal(channels.length, 50);
      assert.equal(channels[0].status, 'free');
    });

    it('writes the report as Markdown and as PDF', async () => {
      const markdown = await run('report', SAMPLE, '--format', 'md', '--output', 'report.md');
      assert.match(markdown.read('report.md'), /148\.9875/);
      const pdf = await run('report', SAMPLE, '--format', 'pdf', '--output', 'report.pdf');
      assert.match(pdf.read('report.pdf'), /^%PDF-.*%%EOF\s*$/s);
    });

    it('serves an editor the conflict, the page that explains it, and a fix that clears it', async () => {
      const server = await startServer({ folder, script });
      const document = await server.open(SAMPLE);
      const conflict = (await document.diagnostics()).find(({ code }) => code === 'reuse-distance');
      assert.ok(existsSync(fileURLToPath(conflict.codeDescription.href)));
      const [fix] = await document.codeActions(conflict.range.start);
      await server.applyEdit(fix.edit);
      assert.deepEqual(
        (await document.diagnostics()).filter(({ severity }) => severity === 1),
        [],
      );
    });
  });
}

function packTarball(): string {
  const folder = temporaryFolder();
  npm(PROJECT, 'pack', '--pack-destination', folder);
  return path.join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

/** A new repository of the working tree, so that changes which are not yet committed are tested too. */
function commitToRepository(): string {
  const folder = temporaryFolder();
  const git = (...args) => execFileSync('git', ['--git-dir', folder, ...args], { cwd: PROJECT, stdio: 'pipe' });
  git('init', '--bare');
  git('--work-tree', PROJECT, 'add', '--all');
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  git('--work-tree', PROJECT, ...author, 'commit', '--message', 'The working tree');
  return `git+${pathToFileURL(folder)}`;
}

/** Runs the npm that is running these tests. It is started as a script, since on Windows `npm` needs a shell. */
function npm(cwd: string, ...args: string[]): string {
  const script = process.env.npm_execpath;
  assert.ok(script, 'Run these tests with `npm run test:packages`.');
  return execFileSync(process.execPath, [script, ...args], { cwd, encoding: 'utf8', stdio: 'pipe' });
}
