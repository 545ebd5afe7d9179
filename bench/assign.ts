// Assigning a whole network, against one cold check of the same file.
import { spawnSync } from 'node:child_process';
import { widened } from '../server/src/radio/channel-plan';
import { PAGING_BAND } from '../server/src/radio/figures';
import type { Register } from '../server/src/register/register';
import type { Site } from '../server/src/register/station';
import { compareCommands, type Comparison } from './timing';

/** An even spread of the VHF sites in the state that has most, as a state service would use. Most have channels to weigh. */
export function stateNetwork(register: Register, count: number): Site[] {
  const byState = new Map<string | undefined, Set<Site>>();
  for (const { site } of register.stationsIn(widened(PAGING_BAND, 20_000_000))) {
    if (site) byState.set(site.state, (byState.get(site.state) ?? new Set<Site>()).add(site));
  }
  const sites = [...([...byState.values()].sort((a, b) => b.size - a.size)[0] ?? [])];
  return Array.from({ length: count }, (_, index) => sites[Math.floor((index * sites.length) / count)] ?? []).flat();
}

/** A plan that assigned nothing would be quick, so it also gives how many transmitters were assigned. */
export async function measureAssign(
  cli: string,
  file: string,
  snapshot: string,
): Promise<Comparison & { assigned: number }> {
  const command = (name: string): string[] => [cli, name, file, '--register', snapshot];
  const { stdout } = spawnSync(process.execPath, [...command('assign'), '--format', 'json'], {
    encoding: 'utf8',
    maxBuffer: 1 << 29,
  });
  const { transmitters } = JSON.parse(stdout) as { transmitters: { status: string }[] };
  const assigned = transmitters.filter(({ status }) => status === 'assigned').length;
  return { ...(await compareCommands(command('assign'), command('check'), 3)), assigned };
}
