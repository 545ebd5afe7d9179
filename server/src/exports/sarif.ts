// SARIF 2.1.0, for code scanning. Section numbers are those of the OASIS standard.
import type { Log, ReportingDescriptor, Result } from 'sarif';
import type { Assessment } from '../assessment/assessment';
import type { Finding } from '../assessment/finding';
import { anyNotChecked } from '../assessment/verdict';
import { ALL_RULES } from '../rules/catalogue';
import { citation, type RuleDescription } from '../rules/rule';
import { Lines } from '../text/lines';
import { plainText } from '../text/plain-text';
import { stationJson } from './findings-json';
import { registerNote } from './register-note';

export interface SarifFile {
  /** A URI, or a reference from the repository's root. */
  readonly uri: string;
  readonly assessment: Assessment;
}

const LEVELS = { error: 'error', warning: 'warning', info: 'note' } as const;

/** `problems` name the paths that could not be read. Only they make the run unsuccessful, since GitHub then refuses all of it.
 * A rule that did not run has a finding, and a notification. */
export function sarifLog(files: readonly SarifFile[], problems: readonly string[], version: string): Log {
  const unfinished = files.filter(
    ({ assessment: { verdict, transmitters } }) =>
      verdict === 'incomplete' || transmitters.some(({ results }) => anyNotChecked(results)),
  );
  const notifications = [...problems, ...unfinished.map(({ uri }) => `Not every rule could run on ${uri}.`)];
  return {
    $schema: 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'paging-licence', version, rules: ALL_RULES.map(descriptorOf) } },
        invocations: [
          {
            executionSuccessful: problems.length === 0,
            toolExecutionNotifications: notifications.map((text) => ({ level: 'error', message: messageOf(text) })),
          },
        ],
        columnKind: 'utf16CodeUnits',
        newlineSequences: ['\r\n', '\n', '\r'],
        artifacts: files.map(({ uri, assessment }) => ({
          location: { uri },
          properties: { verdict: assessment.verdict, register: plainText(registerNote(assessment)) },
        })),
        results: files.flatMap((file) => {
          const lines = new Lines(file.assessment.document.text);
          return file.assessment.findings.map((finding) => resultOf(finding, file, lines));
        }),
      },
    ],
  };
}

function descriptorOf({ id, title, clause, summary, checks, reading }: RuleDescription): ReportingDescriptor {
  const help = [checks, reading, citation(clause)].filter(Boolean).join('\n\n');
  return {
    id,
    name: title,
    shortDescription: messageOf(summary),
    fullDescription: messageOf(checks),
    help: { ...messageOf(help), markdown: withBracesDoubled(help) },
  };
}

function resultOf(finding: Finding, { uri, assessment }: SarifFile, lines: Lines): Result {
  const [start, end] = [lines.at(finding.span.start), lines.at(finding.span.end)];
  const region = { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
  const transmitter = assessment.transmitters[finding.transmitterIndex ?? -1]?.proposal.name;
  return {
    ruleId: finding.rule,
    ruleIndex: ALL_RULES.findIndex(({ id }) => id === finding.rule),
    level: LEVELS[finding.severity],
    message: messageOf(finding.message),
    locations: [
      {
        physicalLocation: { artifactLocation: { uri }, region },
        logicalLocations: transmitter === undefined ? undefined : [{ name: plainText(transmitter), kind: 'object' }],
      },
    ],
    suppressions: finding.acceptedBecause.map((reason) => ({ kind: 'inSource', justification: plainText(reason) })),
    properties: { clause: finding.clause, stations: finding.parties.map(stationJson) },
  };
}

/** Square brackets would make a link (§3.11.6). */
function messageOf(text: string): { text: string } {
  return { text: withBracesDoubled(plainText(text).replace(/[[\]]|\\(?=[[\]\\])/g, '\\$&')) };
}

/** A single brace would start a placeholder (§3.11.5). */
function withBracesDoubled(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}
