import { REUSE_DISTANCE_KM, SERVICE_AREA_KM } from '../../radio/figures';
import { decimal, formatWatts } from '../../radio/format';
import { watts } from '../../radio/power';
import type * as results from '../../studies/terrain/results';
import { describeShares, formatArea, formatShare } from '../../studies/terrain/wording';
import { plainText } from '../../text/plain-text';
import { colours } from './terminal';

const MOST_GAPS = 5;

export function coverageText({ transmitters, network }: results.CoverageStudy): string {
  return [...transmitters.map(transmitterText), ...(network ? [networkText(network)] : [])].join('\n\n');
}

function transmitterText(transmitter: results.TransmitterCoverage): string {
  const { name, main, heightM, heightAssumed, eirpW, alone, beyondKm2, extendsKm2, options, summary } = transmitter;
  const antenna = `${formatWatts(watts(eirpW))} EIRP at ${decimal(heightM, 1)} m${heightAssumed ? ' (assumed)' : ''}`;
  const extension = main === null ? '' : `. Of that, not served by its main: ${formatArea(extendsKm2)}`;
  return section(`${name}: ${main === null ? 'main' : `supplementary of ${main}`}, ${antenna}`, [
    main === null ? `Within ${SERVICE_AREA_KM} km${alone ? ', with its supplementaries' : ''}: ${summary}` : summary,
    ...(alone ? [`By itself: ${describeShares(alone, false)}`] : []),
    `Served beyond ${SERVICE_AREA_KM} km: ${formatArea(beyondKm2)}${extension}`,
    ...(options ? optionsTable(options) : []),
  ]);
}

function optionsTable({ heightsM, eirpsW, shares }: results.CoverageOptions): string[] {
  const cell = ({ outdoorPercent, indoorPercent }: results.Shares): string =>
    outdoorPercent === null ? formatShare(null) : `${formatShare(outdoorPercent)} (${formatShare(indoorPercent)})`;
  return columns([
    ['Outdoors (indoors)', ...eirpsW.map((eirpW) => formatWatts(watts(eirpW)))],
    ...heightsM.map((heightM, row) => [`  at ${decimal(heightM, 1)} m`, ...(shares[row] ?? []).map(cell)]),
  ]);
}

function networkText({ summary, gaps, bestServers }: results.NetworkCoverage): string {
  const list = (heading: string, rows: string[][]): string[] =>
    rows.length > 0 ? [heading, ...columns(rows).map((line) => `  ${line}`)] : [];
  return section('All the service areas together', [
    summary,
    ...list(
      'Largest gaps:',
      gaps.slice(0, MOST_GAPS).map(({ areaKm2, where }) => [formatArea(areaKm2), where]),
    ),
    ...list(
      'Best server:',
      bestServers.map(({ areaKm2, name }) => [formatArea(areaKm2), name]),
    ),
  ]);
}

export function pathText({ from, to, facts, notes }: results.PathStudy): string {
  const heading = `From ${from.name} to ${to.name.replace(/^A pager/, 'a pager')}`;
  return [section(heading, columns(facts)), notesText(notes)].filter(Boolean).join('\n');
}

export function departuresText(evidence: readonly results.DepartureEvidence[], hasRegister: boolean): string {
  if (evidence.length === 0) {
    return hasRegister
      ? `No station is found against these transmitters under ${REUSE_DISTANCE_KM} km.`
      : colours.yellow('Departures were not checked, since there is no register.');
  }
  const one = ({ title, reason, summary, path, notes }: results.DepartureEvidence): string => {
    const lines = [reason === null ? 'Not accepted.' : `Accepted: ${reason}`, summary, ...columns(path.facts)];
    return [section(title, lines), notesText(notes)].filter(Boolean).join('\n');
  };
  return evidence.map(one).join('\n\n');
}

export function notesText(notes: readonly string[]): string {
  return notes.map((note) => colours.yellow(plainText(note))).join('\n');
}

export function basisText({ summary, assumptions, credit }: results.Basis): string {
  return [summary, colours.dim([...columns(assumptions).map((line) => `  ${line}`), credit].join('\n'))].join('\n');
}

function section(heading: string, lines: readonly string[]): string {
  return [colours.bold(plainText(heading)), ...lines.map((line) => `  ${plainText(line)}`)].join('\n');
}

function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}
