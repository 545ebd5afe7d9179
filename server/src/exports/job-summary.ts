// The summary page of a GitHub Actions job. GitHub annotates only ten findings of each level, so this lists them all.
import type { Assessment } from '../assessment/assessment';
import { tally } from '../assessment/verdict';
import { titleOf } from '../rules/catalogue';
import { Lines } from '../text/lines';
import { markdownText } from '../text/markdown-text';
import { counted } from '../text/phrases';
import { registerNote } from './register-note';

/** GitHub drops a summary of over 1 MiB, whole. The rest is left for the verdicts. */
const MOST_BYTES_OF_FINDINGS = 700_000;

export function jobSummary(
  files: readonly { readonly name: string; readonly assessment: Assessment }[],
  problems: readonly string[],
): string {
  let room = MOST_BYTES_OF_FINDINGS;
  const sections = files.flatMap(({ name, assessment }) => {
    const { verdict, findings, transmitters, document } = assessment;
    const lines = new Lines(document.text);
    const rows = findings
      .map(({ severity, acceptedBecause, span, transmitterIndex, rule, message }) => {
        const transmitter = transmitters[transmitterIndex ?? -1]?.proposal.name ?? '';
        const cells = [
          acceptedBecause.length > 0 ? 'accepted' : severity,
          String(lines.at(span.start).line),
          transmitter,
          titleOf(rule),
          message,
        ];
        return `| ${cells.map(markdownText).join(' | ')} |`;
      })
      .filter((row) => (room -= Buffer.byteLength(row)) >= 0);
    return [
      `## ${markdownText(name)}: ${verdict} (${tally(findings)})`,
      rows.length > 0 &&
        ['| Severity | Line | Transmitter | Rule | Finding |', '| --- | --: | --- | --- | --- |', ...rows].join('\n'),
      rows.length < findings.length &&
        `There is no room here for ${counted(findings.length - rows.length, 'finding')}; see the log.`,
      markdownText(`Register: ${registerNote(assessment)}.`),
    ];
  });
  return `${[...problems.map((problem) => `**${markdownText(problem)}**`), ...sections].filter(Boolean).join('\n\n')}\n`;
}
