import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** Contents by relative path, with `/` between folders. */
export type Files = Record<string, string | Uint8Array>;

let parent: string | undefined;

/** A new folder that holds the given files, and is removed when the process ends. */
export function temporaryFolder(files: Files = {}): string {
  parent ??= createParent();
  const folder = mkdtempSync(path.join(parent, 't'));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    const file = path.resolve(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

function createParent(): string {
  // The real path, since the temporary folder is a link on macOS and a short name on Windows.
  const folder = realpathSync.native(mkdtempSync(path.join(tmpdir(), 'paging-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}
