import path from 'node:path';
import { pathToFileURL } from 'node:url';
import Mocha from 'mocha';
import { PROJECT } from '../../support/cli';
import { sumOf, type Totals } from '../../support/reporter';
import { Editor } from './editor';
import type { Host, WindowOptions } from './host';
import { mochaOptions, runMocha } from './mocha';
import { createProfile, type ProfileOptions } from './profile';

let activeHost: Host | undefined;
let editor: Editor | undefined;

/** Opens a window with the .vsix installed. It closes when the next one opens, or when the run ends. */
export async function startEditor(options: ProfileOptions & WindowOptions = {}): Promise<Editor> {
  if (!activeHost) throw new Error('Run this file with `npm run test:editor -- FILE`.');
  await closeEditor();
  const profile = createProfile(options);
  editor = new Editor(await activeHost.openWindow(profile, options), profile);
  await editor.ready();
  return editor;
}

export async function runUiSuites(host: Host, files: string[], grep: string | undefined): Promise<Totals> {
  let secondTries = 0;
  await host.installExtension(createProfile({ samples: false }), path.join(PROJECT, 'paging-licence.vsix'));
  activeHost = host;
  const results: Totals[] = [];
  for (const file of files) {
    const first = await runFile(file, grep, 1);
    // The workbench now and then drops a click or a key, and a file's tests build on one another, so it runs whole.
    if (first.failures > 0) console.log(`SECOND TRY: ${path.basename(file)} failed, and runs again in a new window.`);
    secondTries += Number(first.failures > 0);
    results.push(first.failures > 0 ? await runFile(file, grep, 2) : first);
  }
  console.log(`Second tries: ${secondTries}`);
  return sumOf(results);
}

async function runFile(file: string, grep: string | undefined, attempt: number): Promise<Totals> {
  const mocha = new Mocha({
    ...mochaOptions(grep),
    rootHooks: { afterEach: photographFailure, afterAll: closeEditor },
  });
  // Mocha's own loader would `require` the file, and so give it a second copy of this module, with no host.
  mocha.suite.emit('pre-require', globalThis, file, mocha);
  await import(`${pathToFileURL(file).href}?attempt=${attempt}`);
  if (mocha.suite.total() === 0) throw new Error(`${file} declared no test.`);
  return runMocha(mocha);
}

async function photographFailure(this: Mocha.Context): Promise<void> {
  if (this.currentTest?.state !== 'failed' || !editor) return;
  const name = `failed-${this.currentTest.title.replace(/\W+/g, '-').slice(0, 80)}`;
  console.log(`      See ${await editor.screenshot(name)}`);
}

async function closeEditor(): Promise<void> {
  await editor?.close();
  editor = undefined;
}
