// Coverage, on hills that are made up: one transmitter against its check, and a network against a tenth of it.
import { linkSync, mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { hills, madeUpTile } from '../scripts/made-up-terrain';
import { tilesAround } from '../server/src/geography/tiles';
import { STUDY_REACH_KM } from '../server/src/radio/propagation/figures';
import type { Site } from '../server/src/register/station';
import { applicationAt } from './applications';
import { memory, ratio } from './table';
import { compareCommands } from './timing';
import { usageOf, type Usage } from './usage';

export async function benchCoverage(
  cli: string,
  folder: string,
  snapshot: string,
  sites: readonly Site[],
): Promise<void> {
  const terrain = path.join(folder, 'terrain');
  writeTerrain(terrain, sites);
  const command = (name: string, some: readonly Site[]): string[] => {
    const file = path.join(folder, `coverage-${some.length}.paging.yaml`);
    writeFileSync(file, applicationAt(some));
    return [cli, name, file, '--register', snapshot, '--terrain', terrain];
  };
  const one = sites.slice(0, 1);
  // It fails unless all of the terrain was there, which the timed runs would not notice.
  measure(command('coverage', one));
  const cold = await compareCommands(command('coverage', one), command('check', one), 7);
  ratio('Cold `coverage` of one transmitter, against its `check`', cold, 5);

  const tenth = measure(
    command(
      'coverage',
      sites.filter((_, index) => index % 10 === 0),
    ),
  );
  const whole = measure(command('coverage', sites));
  ratio(`\`coverage\` of ${sites.length} sites, against a tenth of them`, { ms: whole.ms, baselineMs: tenth.ms }, 12);
  const shared = whole.cpuMs / availableParallelism();
  ratio('The same, against its processor time shared among the cores', { ms: whole.ms, baselineMs: shared }, 1.3);
  memory('Memory of that coverage', whole.peakMb, 600);
}

/** The hills repeat in each degree, so one file serves as every tile. */
function writeTerrain(folder: string, sites: readonly Site[]): void {
  const [ground, original] = [hills(7, 1), path.join(folder, 'hills')];
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    original,
    madeUpTile('S36E149', (latitude, longitude) => 200 + 700 * ground(latitude, longitude)),
  );
  for (const tile of new Set(sites.flatMap(({ position }) => tilesAround(position, STUDY_REACH_KM + 1))))
    linkSync(original, path.join(folder, `${tile}.hgt`));
}

function measure(args: readonly string[]): Usage {
  const usage = usageOf(args);
  if (usage.status !== 0 || /not checked/i.test(usage.stdout))
    throw new Error(`${args.join(' ')} did not do its work.\n${usage.stdout}`);
  return usage;
}
