// The actions of `paging-licence coverage` and `paging-licence path`.
import { parsePosition } from '../application/values/position';
import type { Assessment } from '../assessment/assessment';
import { describeProblem } from '../dialect/parsed';
import { coverageJson, departureJson, pathsJson } from '../exports/coverage-json';
import type { TaskOptions } from '../files/progress';
import { planCoverage } from '../studies/terrain/plan';
import type { Basis, Caveats, CoverageStudy, Paths } from '../studies/terrain/results';
import type { Destination } from '../studies/terrain/targets';
import { plainText } from '../text/plain-text';
import { Problem } from '../workspace/files';
import { coverageOf, departureEvidenceOf, pathsOf } from '../workspace/terrain/studies';
import { chosenTransmitter } from './chosen-transmitter';
import { exitStatusOf, type InputOptions } from './conventions';
import { untilInterrupted } from './interruption';
import { write } from './output/destination';
import { print, printJson, registerLines } from './output/terminal';
import { basisText, coverageText, departuresText, notesText, pathText } from './output/terrain-text';
import type { PendingOptions } from './pending-files';
import { assessForTerrain } from './terrain-input';

export interface CoverageOptions extends InputOptions, PendingOptions {
  readonly format: 'text' | 'json' | 'kml' | 'geojson';
  readonly transmitter?: string;
  readonly options?: boolean;
  readonly departures?: boolean;
}

export interface PathOptions extends InputOptions {
  readonly format: 'text' | 'json' | 'svg';
  readonly transmitter?: string;
  readonly to: string;
}

function watched<Result>(run: (task: TaskOptions) => Promise<Result>): Promise<Result | undefined> {
  return untilInterrupted('Nothing was written.', run);
}

export async function printCoverage(source: string, flags: CoverageOptions): Promise<void> {
  const { format, transmitter, options, departures } = flags;
  const assessment = await assessForTerrain(source, flags);
  const index =
    transmitter === undefined ? undefined : chosenTransmitter(source, assessment, transmitter, 'to study').index;
  const isWhole = (study: CoverageStudy): boolean =>
    planCoverage(assessment, index).leftOut.length === 0 &&
    study.transmitters.every(({ outdoorPercent, indoorPercent }) => outdoorPercent !== null && indoorPercent !== null);

  if (format === 'kml' || format === 'geojson') {
    if (options ?? departures) throw new Problem('--options and --departures work with the text and json formats.');
    const { coverageFile } = await import('../workspace/terrain/coverage-file');
    const made = await watched((task) => coverageFile(assessment, format, { index }, task));
    if (!made) return;
    process.exitCode = exitStatusOf(isWhole(made.study) ? 'pass' : 'incomplete');
    for (const note of made.study.notes) process.stderr.write(`paging-licence: ${plainText(note)}\n`);
    return write(made.text);
  }

  const found = await watched(async (task) => {
    const { study } = await coverageOf(assessment, { index, options }, task);
    const indices = study.transmitters.map((each) => each.index);
    return { study, evidence: departures ? await departureEvidenceOf(assessment, indices, task) : undefined };
  });
  if (!found) return;
  const { study, evidence } = found;
  const isCompared =
    !evidence ||
    (assessment.environment.register !== undefined && evidence.every(({ missingTiles }) => missingTiles.length === 0));
  process.exitCode = exitStatusOf(isWhole(study) && isCompared ? 'pass' : 'incomplete');
  if (format === 'json') return printJson({ ...coverageJson(study), departures: evidence?.map(departureJson) });
  const blocks = [
    coverageText(study),
    notesText(study.notes),
    evidence ? departuresText(evidence, assessment.environment.register !== undefined) : '',
    downloadHint(source, study.basis, [study, ...(evidence ?? [])], flags),
    basisText(evidence?.[0]?.basis ?? study.basis),
    evidence ? registerLines(assessment.sources).join('\n') : '',
  ];
  print(blocks.filter(Boolean).join('\n\n'));
}

/** In `--to -33.42, 149.58` the shell makes the longitude an argument of its own. */
export async function printPaths([source = '', ...rest]: readonly string[], flags: PathOptions): Promise<void> {
  const assessment = await assessForTerrain(source, flags);
  const { index } = chosenTransmitter(source, assessment, flags.transmitter, 'to start a path from');
  const to = destinationOf([flags.to, ...rest].join(' '), assessment);
  if ('transmitter' in to && to.transmitter === index)
    throw new Problem('That is where the path starts. Choose another start with --transmitter.');
  const found = await watched((task) => pathsOf(assessment, index, to, task));
  if (!found) return;
  const { paths, basis } = found;
  process.exitCode = exitStatusOf(paths.every(({ lossDb }) => lossDb !== null) ? 'pass' : 'incomplete');
  if (flags.format === 'json') return printJson(pathsJson(found));
  if (flags.format === 'svg') return write(await profileSvg(found));
  const blocks = [
    ...paths.map(pathText),
    downloadHint(source, basis, paths, flags, true),
    basisText(basis),
    'licence' in to ? registerLines(assessment.sources).join('\n') : '',
  ];
  print(blocks.filter(Boolean).join('\n\n'));
}

function destinationOf(text: string, { transmitters }: Assessment): Destination {
  const typed = text.trim();
  const named = transmitters.find(({ proposal }) => proposal.name.toLowerCase() === typed.toLowerCase());
  if (named) return { transmitter: named.index };
  if (/^\d+(\/\d+)?$/.test(typed)) return { licence: typed };
  const parsed = parsePosition(typed);
  if ('value' in parsed) return { place: parsed.value };
  throw new Problem(`--to takes a licence number, a position or a transmitter's name. ${describeProblem(parsed)}`);
}

async function profileSvg({ paths: [path] }: Paths): Promise<string> {
  const [{ drawProfile }, { PRINT_PALETTE }] = await Promise.all([
    import('../drawing/profile'),
    import('../drawing/palette'),
  ]);
  const svg = path && drawProfile(path, { width: 900, palette: PRINT_PALETTE });
  if (!svg) throw new Problem(`The profile cannot be drawn. ${path?.notes.join(' ') ?? ''}`);
  return `${svg}\n`;
}

function downloadHint(
  source: string,
  { fictional }: Basis,
  studies: readonly Caveats[],
  { terrain }: InputOptions,
  namesTiles = false,
): string {
  const tiles = [...new Set(studies.flatMap(({ missingTiles }) => missingTiles))];
  if (tiles.length === 0 || fictional) return '';
  const quoted = (word: string): string => (/[^\w./\\:-]/.test(word) ? `"${word}"` : word);
  const more = [...(terrain === undefined ? [] : ['--terrain', terrain]), ...(namesTiles ? ['--tile', ...tiles] : [])];
  return plainText(
    `To get what is missing: paging-licence terrain download ${[source, ...more].map(quoted).join(' ')}`,
  );
}
