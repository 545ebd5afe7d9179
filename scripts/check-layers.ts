// Fails if an import breaks the layers of docs/architecture.md. Run it from the project's root.
import { readdirSync, readFileSync } from 'node:fs';
import { importsOf } from './layers/imports';
import { faultIn } from './layers/policy';

const files = ['server/src', 'client/src']
  .flatMap((root) => readdirSync(root, { recursive: true, encoding: 'utf8' }).map((name) => `${root}/${name}`))
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\.[cm]?[jt]s$/.test(file));

const faults = files.flatMap((file) =>
  importsOf(file, readFileSync(file, 'utf8')).flatMap((imported) => {
    const fault = faultIn(file, imported);
    return fault ? [`${file}:${imported.line}: ${fault}`] : [];
  }),
);

if (faults.length > 0) {
  console.error(faults.join('\n'));
  process.exit(1);
}
console.log(`The imports of ${files.length} files keep to the layers.`);
