// The benchmark's results, a row at a time. A missed target fails the run.
import type { Comparison } from './timing';

export function heading(): void {
  console.log('| Work | Time | Baseline | Result | At most | Holds |\n| --- | --: | --: | --: | --: | --- |');
}

export function ratio(work: string, { ms, baselineMs }: Comparison, most: number): void {
  const times = [ms, baselineMs].map((time) => `${Math.round(time)} ms`);
  row([work, ...times, `${(ms / baselineMs).toFixed(1)} ×`, `${most} ×`], ms / baselineMs <= most);
}

export function memory(work: string, peakMb: number, mostMb: number): void {
  row([work, '', '', `${Math.round(peakMb)} MB`, `${mostMb} MB`], peakMb <= mostMb);
}

function row(cells: readonly string[], holds: boolean): void {
  console.log(`| ${cells.join(' | ')} | ${holds ? 'yes' : 'NO'} |`);
  if (!holds) process.exitCode = 1;
}
