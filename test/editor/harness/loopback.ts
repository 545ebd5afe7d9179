import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { networkInterfaces } from 'node:os';

/**
 * Chromium reaches for the network whatever its flags say, so this process runs itself again in a namespace that has
 * loopback alone. Gives that run's exit status, or undefined if it is already so confined or may not be.
 */
export async function rerunOnLoopback(extraArgs: string[]): Promise<number | undefined> {
  if (Object.keys(networkInterfaces()).every((name) => name === 'lo')) return undefined;
  const asRoot = process.getuid?.() === 0 ? [] : ['--map-root-user'];
  const confine = ['--net', ...asRoot, 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh'];
  if (spawnSync('unshare', [...confine, 'true']).status !== 0) {
    console.warn('Chromium is not confined to loopback: that needs `unshare --net` and `ip`.');
    return undefined;
  }
  const command = [process.execPath, ...process.execArgv, ...process.argv.slice(1), ...extraArgs];
  const child = spawn('unshare', [...confine, ...command], { stdio: 'inherit' });
  process.on('exit', () => child.kill());
  const [status] = await once(child, 'close');
  return status ?? 1;
}
