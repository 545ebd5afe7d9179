// Measures the built command line's import against `unzip -p`, and against itself at ten times the size.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { generateExtract } from './extract';

const CLI = path.resolve(import.meta.dirname, '../dist/cli.js');

/** Loaded into every Node process of an import, each of which adds its own peak to a file as it ends. */
const PEAK_RECORDER = `
import { appendFileSync } from 'node:fs';
process.on('exit', () => appendFileSync(process.env.PEAKS_FILE, process.resourceUsage().maxRSS + '\\n'));
`;

export interface ImportRun {
  readonly ms: number;
  /** The sum of the peaks of the command and its worker, which is never less than their peak together. */
  readonly peakMb: number;
}

export interface ImportFigures extends ImportRun {
  readonly unzipMs: number;
  readonly ratio: number;
  /** The snapshot that the import wrote, for the other measurements to use. */
  readonly snapshot: string;
}

/** The quickest of some alternating runs of each, and the most memory of any. `folder` is for scratch files. */
export async function measureImport(zip: string, folder: string, runs = 3): Promise<ImportFigures> {
  const snapshot = path.join(folder, 'national.snapshot');
  const unzips: number[] = [];
  const imports: ImportRun[] = [];
  for (let run = 0; run < runs; run++) {
    unzips.push(await timed('unzip', ['-p', zip]));
    imports.push(await importOnce(zip, snapshot, folder));
  }
  const unzipMs = Math.min(...unzips);
  const ms = Math.min(...imports.map((each) => each.ms));
  return { ms, peakMb: Math.max(...imports.map((each) => each.peakMb)), unzipMs, ratio: ms / unzipMs, snapshot };
}

/** Generates and imports a register of the usual size and one of ten times that. It takes some minutes and 700 MB of disk. */
export async function measureTenfoldImport(
  folder: string,
): Promise<{ usual: ImportRun; tenfold: ImportRun; ratio: number; memoryRatio: number }> {
  const [zip, snapshot] = [path.join(folder, 'scaled.zip'), path.join(folder, 'scaled.snapshot')];
  const atScale = async (scale: number): Promise<ImportRun> => {
    await generateExtract(zip, { scale });
    const run = await importOnce(zip, snapshot, folder);
    await Promise.all([rm(zip), rm(snapshot)]);
    return run;
  };
  const usual = await atScale(1);
  const tenfold = await atScale(10);
  return { usual, tenfold, ratio: tenfold.ms / usual.ms, memoryRatio: tenfold.peakMb / usual.peakMb };
}

async function importOnce(zip: string, snapshot: string, folder: string): Promise<ImportRun> {
  const [recorder, peaksFile] = [path.join(folder, 'record-peak.mjs'), path.join(folder, 'peaks.txt')];
  await Promise.all([writeFile(recorder, PEAK_RECORDER), writeFile(peaksFile, '')]);
  const ms = await timed(process.execPath, [CLI, 'register', 'import', zip, '--to', snapshot], {
    NODE_OPTIONS: `--import ${pathToFileURL(recorder).href}`,
    PEAKS_FILE: peaksFile,
    PAGING_LICENCE_DATA: path.join(folder, 'data'),
  });
  const peaksKb = (await readFile(peaksFile, 'utf8')).trim().split('\n').map(Number);
  if (peaksKb.length < 2) throw new Error("The import's worker recorded no peak of memory.");
  return { ms, peakMb: peaksKb.reduce((total, kb) => total + kb, 0) / 1024 };
}

async function timed(command: string, args: string[], env: Record<string, string> = {}): Promise<number> {
  const start = performance.now();
  const child = spawn(command, args, { stdio: ['ignore', 'ignore', 'pipe'], env: { ...process.env, ...env } });
  const [errors] = await Promise.all([text(child.stderr), once(child, 'close')]);
  if (child.exitCode !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${errors}`);
  return performance.now() - start;
}
