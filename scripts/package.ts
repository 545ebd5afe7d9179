// Packs the built extension into paging-licence.vsix. .vscodeignore lists what goes in.
import { readFileSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { createVSIX } from '@vscode/vsce';

const PAGE = 'client/media/extension-page.md';

const readmePath = '.cache/extension-page.md';
await mkdir('.cache', { recursive: true });
await writeFile(readmePath, withPicturesInside(await readFile(PAGE, 'utf8')));
await createVSIX({
  packagePath: 'paging-licence.vsix',
  readmePath,
  dependencies: false,
  allowMissingRepository: true,
  // Otherwise a picture must be on the web.
  rewriteRelativeLinks: false,
});

/**
 * VS Code's page for an extension cannot read the extension's files. Version 1.100 shows a picture that is inside the
 * page, but 1.139 drops it. So each has no alternative text, and leaves no gap, and the page must be whole without it.
 */
function withPicturesInside(markdown: string): string {
  return markdown.replace(/!\[\]\(([^)]+\.png)\)/g, (_, file: string) => {
    const picture = readFileSync(path.join(path.dirname(PAGE), file));
    return `<img alt="" src="data:image/png;base64,${picture.toString('base64')}">`;
  });
}
