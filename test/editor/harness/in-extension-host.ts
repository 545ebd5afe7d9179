// VS Code loads this module, bundled, and calls `run`. It speaks to the runner through files beside it.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { format } from 'node:util';
import Mocha from 'mocha';
import { runMocha } from './mocha';

export async function run(): Promise<void> {
  const beside = (name: string) => path.join(__dirname, name);
  const { files, options } = JSON.parse(readFileSync(beside('plan.json'), 'utf8'));
  Mocha.reporters.Base.consoleLog = (...args) => appendFileSync(beside('output.txt'), `${format(...args)}\n`);
  const mocha = new Mocha(options);
  mocha.files = files;
  try {
    writeFileSync(beside('totals.json'), JSON.stringify(await runMocha(mocha)));
  } catch (error) {
    Mocha.reporters.Base.consoleLog(error);
  }
}
