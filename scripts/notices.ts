import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Metafile } from 'esbuild';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

/** Writes the licences of all that the bundles hold into dist/, so that they travel with every package of it. */
export function writeNotices(metafiles: Metafile[]): void {
  const notices = [...bundledPackages(metafiles).map(packageNotice).sort(), ...assetNotices()];
  const introduction = 'paging-licence includes the following work of others, under these terms.';
  const text = [introduction, ...new Set(notices)].join(`\n\n${'-'.repeat(80)}\n\n`);
  writeFileSync('dist/THIRD-PARTY-NOTICES.txt', `${text}\n`);
}

/** The folder of each package that gave a bundle at least one byte. */
function bundledPackages(metafiles: Metafile[]): string[] {
  const folders = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([file]) => /[^:]*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  return [...new Set(folders)];
}

function packageNotice(folder: string): string {
  const { name, version, license, author } = JSON.parse(readText(`${folder}/package.json`)) as Manifest;
  const terms = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice|third-?party-?notices)/i.test(file))
    .map((file) => readText(`${folder}/${file}`));
  if (terms.length > 0) return [`${name} ${version}`, ...terms].join('\n\n');

  const standardTerms = `scripts/licences/${license}.txt`;
  if (!existsSync(standardTerms)) throw new Error(`${name} has no licence file, and there is no ${standardTerms}.`);
  const holder = (typeof author === 'object' ? author.name : author) ?? `the authors of ${name}`;
  return `${name} ${version}\n\nCopyright (c) ${holder}\n\n${readText(standardTerms)}`;
}

/** Fonts and map data have terms of their own, apart from those of the packages that they come in. */
function assetNotices(): string[] {
  return ['Roboto', 'Natural-Earth', 'OpenStreetMap', 'GeoNames'].map((name) =>
    readText(`scripts/licences/${name}.txt`),
  );
}

function readText(file: string): string {
  return readFileSync(file, 'utf8').replaceAll('\r\n', '\n').trim();
}
