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

/**
 * A path from a file, which may have come from anyone. Windows sends the user's credentials to whichever host a path
 * names, so a network path must be on the file's own host, or on one that the user has allowed.
 */
export function pathFromFile(
  typed: string | undefined,
  folder: string | undefined,
): { path: string | undefined } | { refusal: string } {
  const host = hostOf(path.sep === '/' ? /^\\\\.*/s.exec(typed?.trim() ?? '')?.[0] : resolveTypedPath(typed, folder));
  const isAnyAllowed = process.env.NODE_DISABLE_UNC_ACCESS_CHECKS === '1';
  if (host === undefined || isAnyAllowed || host === hostOf(folder) || allowedHosts().includes(host))
    return { path: resolveTypedPath(typed, folder) };
  return {
    refusal:
      `The file names a path on the network host "${host}", which was not contacted. If you trust it, allow it with ` +
      "--allow-host, PAGING_LICENCE_NETWORK_HOSTS or VS Code's setting security.allowedUNCHosts.",
  };
}

/** Of `\\host\share` or `\\?\UNC\host\share`. A device other than a drive counts as a host, named `.` or `?`. */
function hostOf(place = ''): string | undefined {
  if (/^[\\/]{2}[?.][\\/][a-z]:/i.test(place)) return undefined;
  return /^[\\/]{2}(?:[?.][\\/]UNC[\\/])?([^\\/]+)/i.exec(place)?.[1]?.toLowerCase();
}

/** VS Code hands `security.allowedUNCHosts` to its processes in the second of these. */
function allowedHosts(): string[] {
  const { PAGING_LICENCE_NETWORK_HOSTS: own = '', NODE_UNC_HOST_ALLOWLIST: editors = '' } = process.env;
  return `${own},${editors}`.toLowerCase().split(/[\\,;\s]+/);
}

export function allowHost(host: string): void {
  process.env.PAGING_LICENCE_NETWORK_HOSTS = `${process.env.PAGING_LICENCE_NETWORK_HOSTS ?? ''},${host}`;
}
