// Writes the generated pages. With --check it writes nothing, and fails if any is stale.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { filePages } from './file-reference';
import { RULE_FOLDER, rulePages } from './rule-pages';

const pages = { ...filePages(), ...rulePages() };
const stale = Object.entries(pages).filter(([file, text]) => !existsSync(file) || readFileSync(file, 'utf8') !== text);
const orphans = (existsSync(RULE_FOLDER) ? readdirSync(RULE_FOLDER) : [])
  .map((name) => `${RULE_FOLDER}/${name}`)
  .filter((file) => !(file in pages));

if (process.argv.includes('--check')) {
  const files = [...stale.map(([file]) => file), ...orphans];
  if (files.length > 0) {
    console.error(`These generated pages are stale. Run "npm run docs".\n${files.join('\n')}`);
    process.exit(1);
  }
  console.log(`The ${Object.keys(pages).length} generated pages are up to date.`);
} else {
  for (const [file, text] of stale) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  for (const file of orphans) rmSync(file);
  console.log(`Wrote ${stale.length} pages and removed ${orphans.length}.`);
}
