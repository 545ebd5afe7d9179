// The PDF of a network of unchanged assignments, against one cold check of the same file.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { applicationFrom } from '../server/src/drafting/from-register';
import type { Holding } from '../server/src/drafting/holdings';
import { PAGING_BAND, WEATHER_CHANNEL_HZ } from '../server/src/radio/figures';
import type { Register } from '../server/src/register/register';
import type { Station } from '../server/src/register/station';
import { memory, ratio } from './table';
import { compareCommands } from './timing';
import { usageOf } from './usage';

/** As many as one state's fire service has. */
const SITES = 219;

export async function benchReport(cli: string, folder: string, snapshot: string, register: Register): Promise<void> {
  const inFolder = (name: string): string => path.join(folder, name);
  const [file, pdf] = [inFolder('audit.paging.yaml'), inFolder('audit.pdf')];
  const stations = networkOf(register);
  writeFileSync(file, auditOf(stations, register));
  const check = [cli, 'check', file, '--register', snapshot];
  const report = [cli, 'report', file, '--register', snapshot, '--output', pdf];
  const times = await compareCommands(report, check, 3);
  ratio(`The PDF of ${stations.length} existing sites, against their cold \`check\``, times, 6);
  memory('Memory of that PDF', usageOf(report).peakMb, 400);
}

/** One licensee's, where the register has a network of about that size. A generated one has none, so several are pooled. */
function networkOf(register: Register): Station[] {
  const byClient = new Map<string, Station[]>();
  for (const station of register.stationsIn(PAGING_BAND)) {
    const { licensee, service, transmits, supplementary, site } = station;
    if (!licensee || service !== 'exterior' || !transmits || supplementary || !site) continue;
    // It would need a marine rescue licence, and fail.
    if (station.frequencyHz === WEATHER_CHANNEL_HZ) continue;
    byClient.set(licensee.client, [...(byClient.get(licensee.client) ?? []), station]);
  }
  const nearestFirst = [...byClient.values()].sort((a, b) => Math.abs(a.length - SITES) - Math.abs(b.length - SITES));
  return nearestFirst.flat().slice(0, SITES);
}

function auditOf(stations: readonly Station[], register: Register): string {
  const clients = [...new Set(stations.flatMap(({ licensee }) => licensee?.client ?? []))];
  const holding: Holding = {
    kind: 'client',
    subject: 'a network',
    client: clients[0],
    licensee: stations[0]?.licensee,
    stations,
  };
  return applicationFrom(holding, register).text.replace(/(?<=^ {2}client: ).*/m, `[${clients.join(', ')}]`);
}
