// The work of a shared site: at the register's busiest, and with that site ten times as crowded.
import { execFileSync } from 'node:child_process';
import { appendFileSync, createReadStream, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { inBand } from '../server/src/radio/channel-plan';
import { CO_SITED_KM, PAGING_BAND } from '../server/src/radio/figures';
import type { Register } from '../server/src/register/register';
import type { Site } from '../server/src/register/station';
import { applicationAt, busiestSites, systemAround } from './applications';
import { measureEditing, type EditingFigures } from './editing';
import { Random } from './extract-random';
import { ratio } from './table';
import { compareCommands, type Comparison } from './timing';

export interface Setting {
  readonly cli: string;
  /** For scratch files. */
  readonly folder: string;
  readonly zip: string;
  readonly snapshot: string;
  readonly register: Register;
}

const CROWDING = 10;
const RASTER_HZ = 12_500;
/** A copy of a station is moved by up to this many steps of the raster either way, so it stays in its own band. */
const GREATEST_SHIFT = 160;

const WORK = {
  edit: 'An edit to findings, of 200 transmitters',
  fix: 'The fix that ranks 50 channels, with its ways out',
  site: '`site`',
  waysOut: '`channels --ways-out`',
  system: 'Ranking a main with 199 supplementaries',
};

type Work = keyof typeof WORK;

/** The edit and the fix at the busiest site have their rows already, so they are given. */
export async function benchSharedSite(setting: Setting, editing: EditingFigures): Promise<void> {
  const sites = busiestSites(setting.register, Infinity);
  const [busiest] = sites;
  if (!busiest) throw new Error('The register has no site.');
  const network = applicationAt(sites.slice(0, 200));
  const written = (name: string, text: string): string => {
    const file = path.join(setting.folder, `${name}.paging.yaml`);
    writeFileSync(file, text);
    return file;
  };
  const single = written('single', applicationAt([busiest]));
  const commands: [Work, most: number, file: string, ...words: string[]][] = [
    ['site', 3, single, 'site'],
    ['waysOut', 3, single, 'channels', '--ways-out'],
    ['system', 2.5, written('system', systemAround(sites, 199)), 'channels'],
  ];
  const crowded = await crowd(busiest, setting);
  // Tried one by one, ten times the stations would take a thousand times as long. The work may grow as they do.
  const growth = (work: Work, times: Comparison): void =>
    ratio(`${WORK[work]}, at a site ${CROWDING} × as crowded, against the busiest`, times, CROWDING);

  for (const [work, most, file, ...words] of commands) {
    const run = (snapshot: string, ...command: string[]): string[] => [
      setting.cli,
      ...command,
      file,
      '--register',
      snapshot,
    ];
    const usual = run(setting.snapshot, ...words);
    ratio(
      `${WORK[work]}, against a cold \`check\` of its file`,
      await compareCommands(usual, run(setting.snapshot, 'check'), 3),
      most,
    );
    growth(work, await compareCommands(run(crowded, ...words), usual, 1));
  }
  const { editMs, quickFixMs } = await measureEditing(setting.cli, written('network', network), network, crowded);
  growth('edit', { ms: editMs, baselineMs: editing.editMs });
  growth('fix', { ms: quickFixMs, baselineMs: editing.quickFixMs });
}

/** Imports the extract again, with copies of the site's stations added on other frequencies. Gives the snapshot. */
async function crowd(site: Site, { cli, folder, zip, register }: Setting): Promise<string> {
  const [extract, snapshot] = [path.join(folder, 'crowded'), path.join(folder, 'crowded.snapshot')];
  execFileSync('unzip', ['-qoj', zip, '-d', extract]);
  const devices = path.join(extract, readdirSync(extract).find((name) => /^device_details\.csv$/i.test(name)) ?? '');
  const columns = await columnsOf(devices);
  const random = new Random(CROWDING);
  const shiftHz = (): number => (random.below(2 * GREATEST_SHIFT) - GREATEST_SHIFT) * RASTER_HZ;
  const rows = register.stationsNear(site.position, CO_SITED_KM).flatMap(({ station }) =>
    Array.from({ length: CROWDING - 1 }, () => {
      let frequencyHz = station.frequencyHz + shiftHz();
      while (inBand(frequencyHz, PAGING_BAND)) frequencyHz = station.frequencyHz + shiftHz();
      const cells: Record<string, string | number | undefined> = {
        LICENCE_NO: station.licence,
        FREQUENCY: frequencyHz,
        BANDWIDTH: station.bandwidthHz,
        DEVICE_TYPE: station.transmits ? 'T' : 'R',
        SITE_ID: station.site.id,
        EIRP: station.eirp.amount,
        EIRP_UNIT: station.eirp.unit,
      };
      return columns.map((column) => cells[column] ?? '').join(',');
    }),
  );
  appendFileSync(devices, `\r\n${rows.join('\r\n')}\r\n`);
  execFileSync(process.execPath, [cli, 'register', 'import', extract, '--to', snapshot], { stdio: 'pipe' });
  rmSync(extract, { recursive: true });
  return snapshot;
}

async function columnsOf(file: string): Promise<string[]> {
  const input = createReadStream(file);
  for await (const line of createInterface({ input })) {
    input.destroy();
    return line.split(',').map((name) => name.replace(/\W/g, '').toUpperCase());
  }
  throw new Error(`${file} is empty.`);
}
