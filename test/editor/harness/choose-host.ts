import { codeServerHost } from './code-server';
import { desktopHost } from './desktop';
import type { Host } from './host';
import { installCodeServer, isCodeServerInstalled } from './install-code-server';
import type { VersionName } from './versions';

export const HOSTS = ['desktop', 'code-server'];

/** The host that was asked for, or else the one that suits this machine. Choosing does not touch the network. */
export async function chooseHost(version: VersionName, asked: string | undefined): Promise<Host> {
  const isLinux = process.platform === 'linux';
  const codeServer = () => codeServerHost(version, installCodeServer(version));
  if (asked === 'code-server' && !isLinux) throw new Error('code-server needs Linux. Use --host desktop.');
  if (asked === 'code-server' || (!asked && isLinux && prefersCodeServer(version))) return codeServer();
  try {
    return await desktopHost(version);
  } catch (error) {
    const problem = `VS Code could not be downloaded (${error.message}).`;
    if (asked || !isLinux) throw new Error(`${problem} Check the connection, or set HTTPS_PROXY.`, { cause: error });
    console.warn(`${problem} Using code-server from the npm registry instead.`);
    return codeServer();
  }
}

function prefersCodeServer(version: VersionName): boolean {
  const hasDisplay = Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
  return Boolean(process.env.CI) || !hasDisplay || isCodeServerInstalled(version);
}
