// Packs the built extension into paging-licence.vsix. .vscodeignore lists what goes in.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createVSIX } from '@vscode/vsce';

const readmePath = '.cache/extension-page.md';
await mkdir('.cache', { recursive: true });
await writeFile(readmePath, withoutLocalLinks(await readFile('README.md', 'utf8')));
await createVSIX({ packagePath: 'paging-licence.vsix', readmePath, dependencies: false, allowMissingRepository: true });

/** VS Code's page for an extension can show only images and links that are on the web, so others would be broken. */
function withoutLocalLinks(markdown: string): string {
  return markdown
    .replace(/!\[[^\]]*\]\((?!https:)[^)]*\)|<img [^>]*src="(?!https:)[^>]*>/g, '')
    .replace(/\[([^\]]*)\]\((?!https?:|#)[^)]*\)/g, '$1');
}
