import { homedir } from 'node:os';
import path from 'node:path';

/** A path from a file or a setting, which may start with `~` or have been typed on Windows. Blank means none. */
export function resolveTypedPath(typed: string | undefined, folder: string | undefined): string | undefined {
  const trimmed = typed?.trim();
  if (!trimmed) return undefined;
  const portable = path.sep === '/' ? trimmed.replaceAll('\\', '/') : trimmed;
  const expanded = portable.replace(/^~(?=$|[\\/])/, homedir).replace(/^\$\{workspaceFolder\}/, '.');
  return path.resolve(folder ?? homedir(), expanded);
}
