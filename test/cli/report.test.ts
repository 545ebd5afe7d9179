import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { example } from '../../server/src/rules/example';
import { CONFLICT } from '../exports/fixture';
import { network } from '../report/fixture';
import { PROJECT, runCli, SAMPLES } from '../support/cli';
import { extractFiles } from '../support/register-files';
import { temporaryFolder } from '../support/temporary-folder';

describe('report', () => {
  const application = `register: register\n${CONFLICT.text}`;
  const files = {
    'a.paging.yaml': application,
    'filed.v2/earlier.html': 'The earlier report',
    'my.criteria.yaml': 'harmonics:\n  highest-order: 7\n',
    ...extractFiles(CONFLICT.stations, { prefix: 'register/', fictional: true }),
  };
  const report = (...args) => runCli(['report', 'a.paging.yaml', ...args], { files });

  const FORMATS = {
    html: ['a.report.html', /^<!doctype html>/],
    pdf: ['a.report.pdf', /^%PDF-/],
    md: ['a.report.md', /^# Frequency coordination report/],
    csv: ['a.findings.csv', /reuse-distance/],
    schedule: ['a.schedule.csv', /Feeder loss/],
    kml: ['a.sites.kml', /<kml /],
    geojson: ['a.sites.geojson', /"FeatureCollection"/],
  };
  for (const [format, [name, content]] of Object.entries(FORMATS)) {
    it(`writes ${name} in the folder that it is given, and exits with the verdict`, async () => {
      const { status, stdout, read } = await report('--format', format, '--output', 'filed.v2');
      assert.match(read(`filed.v2/${name}`), content);
      assert.match(stdout, /Wrote .*Verdict: fail, with 1 error/);
      assert.equal(status, 1);
    });
  }

  it('writes to a pipe just what it writes to a file, whose ending gives the format', async () => {
    const [piped, filed] = await Promise.all([report('--format', 'md'), report('--output', 'Filed.MD')]);
    assert.match(piped.stdout, /Verdict: Fail/);
    assert.equal(filed.read('Filed.MD'), piped.stdout);
  });

  it('exits with 0 for a pass, and with 1 where there is no register', async () => {
    const clear = { ...files, 'a.paging.yaml': example({ frequency: '148.4125 MHz' }).text };
    const checked = await runCli(['report', 'a.paging.yaml', '--register', 'register'], { files: clear });
    const unchecked = await runCli(['report', 'a.paging.yaml'], { files: clear });
    assert.deepEqual([checked.status, /Verdict: \w+/.exec(checked.stdout)[0]], [0, 'Verdict: Pass']);
    assert.deepEqual([unchecked.status, /Verdict: \w+/.exec(unchecked.stdout)[0]], [1, 'Verdict: Incomplete']);
  });

  it('counts the applications that --pending names', async () => {
    const keys = { frequency: '148.4125 MHz' };
    const both = {
      ...files,
      'a.paging.yaml': example(keys).text,
      'mine.paging.yaml': example(keys, { applicant: { name: 'Example Mine' } }).text,
    };
    const { stdout } = await runCli(['report', 'a.paging.yaml', '--register', 'register', '--pending', '.'], {
      files: both,
    });
    assert.match(stdout, /Verdict: Review.*pending in mine\.paging\.yaml/s);
  });

  it('gives a large network its charts with --complete', async () => {
    const charts = async (...args) => {
      const { stdout } = await runCli(['report', 'n.paging.yaml', ...args], {
        files: { 'n.paging.yaml': network(11).text },
      });
      return stdout.split('aria-label="The 50 channels"').length - 1;
    };
    assert.deepEqual([await charts(), await charts('--complete')], [0, 11]);
  });

  for (const [args, message] of [
    [['--output', 'a.docx'], /a\.docx does not end in \.html, \.pdf/],
    [['--output', 'absent/a.html'], /absent.a\.html cannot be written: its folder does not exist/],
    [['--format', 'md', '--output', 'a.paging.yaml'], /is the name of an application/],
    [['--format', 'md', '--criteria', 'my.criteria.yaml', '--output', './my.criteria.yaml'], /own inputs/],
  ]) {
    it(`refuses ${args.join(' ')}, and changes nothing`, async () => {
      const { status, stderr, folder, read } = await report(...args);
      assert.equal(status, 2);
      assert.match(stderr, message);
      assert.deepEqual(readdirSync(folder).sort(), ['a.paging.yaml', 'filed.v2', 'my.criteria.yaml', 'register']);
      for (const name of ['a.paging.yaml', 'my.criteria.yaml']) assert.equal(read(name), files[name]);
    });
  }

  it('does not overwrite the application through a link', async function () {
    if (process.platform === 'win32') this.skip();
    const folder = temporaryFolder(files);
    symlinkSync('a.paging.yaml', path.join(folder, 'link.html'));
    const { status, read } = await runCli(['report', 'a.paging.yaml', '--output', 'link.html'], { folder });
    assert.deepEqual([status, read('a.paging.yaml')], [2, application]);
  });

  it('does not follow a link at the name that it chose itself', async function () {
    if (process.platform === 'win32') this.skip();
    const folder = temporaryFolder(files);
    symlinkSync('filed.v2/earlier.html', path.join(folder, 'a.report.html'));
    const { status, stderr, read } = await runCli(['report', 'a.paging.yaml', '--output', '.'], { folder });
    assert.deepEqual([status, read('filed.v2/earlier.html')], [2, 'The earlier report']);
    assert.match(stderr, /a\.report\.html is a link to another file/);
  });

  it('does not replace a report that was made read-only', async () => {
    const folder = temporaryFolder(files);
    chmodSync(path.join(folder, 'filed.v2/earlier.html'), 0o444);
    const { status, stderr, read } = await runCli(['report', 'a.paging.yaml', '--output', 'filed.v2/earlier.html'], {
      folder,
    });
    assert.deepEqual([status, read('filed.v2/earlier.html')], [2, 'The earlier report']);
    assert.match(stderr, /read-only.*It is unchanged/);
  });

  it('tells the schedule from the findings by the name of its file', async () => {
    const [schedule, findings] = await Promise.all([report('--output', 'b.schedule.csv'), report('--output', 'b.csv')]);
    assert.match(schedule.read('b.schedule.csv'), /^\W*Number,Transmitter/);
    assert.match(findings.read('b.csv'), /reuse-distance/);
  });

  it('gives the coverage and the evidence for a departure, where the file asks for terrain', async () => {
    const { stdout } = await runCli(['report', path.join(SAMPLES, 'coverage.paging.yaml'), '--format', 'md']);
    const [firstPage, rest] = stdout.split('### Contents');
    assert.match(
      firstPage,
      /FICTIONAL REGISTER AND TERRAIN.*By the terrain, it harms about [\d.]+%.*Summit: [\d.]+% outdoors/s,
    );
    assert.match(rest, /!\[The path between them\].*!\[Coverage of Summit/s);
  });

  it('leaves an earlier report whole when the write is cut short', function () {
    if (process.platform === 'win32') this.skip();
    const cwd = temporaryFolder({ ...files, 'a.paging.yaml': CONFLICT.text });
    const command = [
      process.execPath,
      path.join(PROJECT, 'dist/cli.js'),
      'report',
      'a.paging.yaml',
      '--output',
      'filed.v2/earlier.html',
    ];
    const env = { ...process.env, PAGING_LICENCE_DATA: temporaryFolder() };
    const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 8 && exec "$@"', 'sh', ...command], { cwd, env });
    assert.equal(status, 2);
    assert.match(stderr.toString(), /earlier\.html cannot be written.*It is unchanged/);
    assert.deepEqual(readdirSync(path.join(cwd, 'filed.v2')), ['earlier.html']);
    assert.equal(readFileSync(path.join(cwd, 'filed.v2/earlier.html'), 'utf8'), 'The earlier report');
  });
});

describe('the bundles', () => {
  /** The text of an entry, and of all that loads with it. */
  function loadedWith(name: string, seen = new Set<string>()): string {
    if (seen.has(name)) return '';
    const text = readFileSync(path.join(PROJECT, 'dist', name), 'utf8');
    const imports = [...text.matchAll(/(?:from|import)"\.\/([^"]+)"/g)];
    return text + imports.map(([, chunk]) => loadedWith(chunk, seen.add(name))).join('');
  }

  it('load the PDF writer only for a PDF', () => {
    const entries = readdirSync(path.join(PROJECT, 'dist')).filter((name) => /^(?!chunk-).*\.c?js$/.test(name));
    const holding = (text) =>
      entries.filter((name) => loadedWith(name).includes(text)).map((name) => name.replace(/(-[\dA-Z]{8})?\.js$/, ''));
    assert.deepEqual(holding('pdfkit'), ['pdf-worker']);
  });
});
