import assert from 'node:assert/strict';
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import yauzl from 'yauzl';
import manifest from '../../package.json';
import { PROJECT } from '../support/cli';

const VSIX = path.join(PROJECT, 'paging-licence.vsix');

describe('the .vsix', () => {
  /** The extension's files, by their paths in it. */
  const files = new Map<string, Buffer>();

  before(async () => {
    const zip = await promisify(yauzl.open)(VSIX, { autoClose: false });
    const entries = [];
    await new Promise((resolve) => zip.on('entry', (entry) => entries.push(entry)).on('end', resolve));
    for (const entry of entries.filter(({ fileName }) => fileName.startsWith('extension/'))) {
      const stream = await promisify(zip.openReadStream).call(zip, entry);
      files.set(entry.fileName.replace('extension/', ''), await buffer(stream));
    }
    zip.close();
  });

  it('is under 5 MB', () => {
    const { size } = statSync(VSIX);
    assert.ok(size < 5_000_000, `It is ${size} bytes`);
  });

  it('holds nothing but what the extension uses', () => {
    const wanted = /^(dist|syntaxes|client\/media|docs\/rules|samples)\/|^(package\.json|readme\.md|LICENSE\.txt)$/;
    const surplus = [...files.keys()].filter((name) => !wanted.test(name) || /\.(ts|map|node)$/.test(name));
    assert.deepEqual(surplus, []);
  });

  it('holds every file that its manifest names, and the page of every rule', () => {
    const named = JSON.stringify(manifest).match(/(?<=")(\.\/)?(client|dist|syntaxes|docs)\/[^"]+/g);
    const pages = readdirSync(path.join(PROJECT, 'docs/rules')).map((name) => `docs/rules/${name}`);
    assert.ok(named.includes(manifest.icon) && pages.includes('docs/rules/reuse-distance.md'));
    const missing = [...named, ...pages].filter((name) => !files.has(path.posix.normalize(name)));
    assert.deepEqual(missing, []);
  });

  it('has the MIT licence, and notices for what is bundled but not for the tools that built it', () => {
    assert.match(files.get('LICENSE.txt').toString(), /^MIT License/);
    const notices = files.get('dist/THIRD-PARTY-NOTICES.txt').toString();
    const bundled = ['yaml', 'vscode-languageclient', 'vscode-jsonrpc', 'pdfkit', 'Roboto', 'Natural Earth'];
    const hasNotice = (name) => new RegExp(`^${name}( [\\d.]+)?$`, 'm').test(notices);
    assert.deepEqual([...bundled, 'mocha', 'typescript', 'eslint'].filter(hasNotice), bundled);
  });

  it('has no link or image on its page that VS Code cannot follow', () => {
    const page = files.get('readme.md').toString();
    assert.match(page, /RALI LM 2/);
    assert.doesNotMatch(page, /\]\((?!https?:|#)/);
  });

  it('has a page of its own, whose pictures are inside it', () => {
    const page = files.get('readme.md').toString();
    assert.match(page, /## The first three steps[^]*## Limits/);
    const sources = [...page.matchAll(/<img [^>]*src="([^"]*)"/g)].map(([, source]) => source);
    assert.notEqual(sources.length, 0);
    for (const source of sources) assert.ok(source.startsWith('data:image/png;base64,iVBORw0KGgo'));
  });

  it('names only commands that there are, on its page', () => {
    const page = files.get('readme.md').toString();
    const named = page.match(/(?<=\*\*)(Paging Licence: )[^*]+?(?=\.?\*\*)|(?<=\| \*\*)[^*]+(?=\*\* +\|$)/gm);
    const titles = manifest.contributes.commands.map(({ title }) => title);
    assert.ok(named.length > 6);
    assert.deepEqual(
      named.filter((name) => !titles.includes(name.replace('Paging Licence: ', ''))),
      [],
    );
  });

  // We have not published that name, so anyone could.
  it('sends nobody to npm for the command, on any page', () => {
    const pages = [...files].filter(([name]) => /\.md$|^package\.json$/.test(name));
    const sending = pages.filter(([, text]) =>
      /\b(npx|npm (i|install|exec))( +-\S+)* +paging-licence/.test(text.toString()),
    );
    assert.deepEqual(
      sending.map(([name]) => name),
      [],
    );
    assert.doesNotMatch(files.get('readme.md').toString(), /\bnp[mx] /);
  });
});
