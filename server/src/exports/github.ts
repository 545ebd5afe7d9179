// Workflow commands, which GitHub Actions shows as annotations on the file.
import type { Assessment } from '../assessment/assessment';
import { tally } from '../assessment/verdict';
import { Lines } from '../text/lines';
import { plainText } from '../text/plain-text';
import { registerNote } from './register-note';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' } as const;

/** One for each finding, then a plain line with the verdict. The path is from the repository's root. */
export function githubAnnotations(path: string, assessment: Assessment): string[] {
  const { findings, transmitters, verdict, document } = assessment;
  const lines = new Lines(document.text);
  const annotations = findings.map(({ rule, severity, message, span, transmitterIndex }) => {
    const [start, end] = [lines.at(span.start), lines.at(span.end)];
    const transmitter = transmitters[transmitterIndex ?? -1]?.proposal.name;
    // GitHub takes columns only for an annotation on one line.
    const columns = start.line === end.line ? { col: start.column, endColumn: end.column } : undefined;
    const title = transmitter === undefined ? rule : `${rule} (${transmitter})`;
    return command(COMMANDS[severity], { file: path, line: start.line, endLine: end.line, ...columns, title }, message);
  });
  const summary = `Verdict of ${path}: ${verdict} (${tally(findings)}). Register: ${registerNote(assessment)}.`;
  // The runner still obeys its older form of command, ##[name], anywhere in a line.
  return [...annotations, plainText(summary).replaceAll('##[', '## [')];
}

/** For a path that could not be read. */
export function githubProblem(problem: string): string {
  return command('error', { title: 'paging-licence' }, problem);
}

function command(name: string, properties: Readonly<Record<string, string | number>>, message: string): string {
  const pairs = Object.entries(properties).map(
    ([key, value]) => `${key}=${plainText(String(value)).replace(/[%:,]/g, encodeURIComponent)}`,
  );
  return `::${name} ${pairs.join(',')}::${plainText(message).replaceAll('%', '%25')}`;
}
