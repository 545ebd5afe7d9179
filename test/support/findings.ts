// The fixtures of the rule tests. Each compares the whole set of findings, and tries every fix on offer.
import assert from 'node:assert/strict';
import { readCriteria } from '../../server/src/application/criteria/read';
import { readApplication } from '../../server/src/application/document';
import { assess } from '../../server/src/assessment/assess';
import type { Assessment, Sources } from '../../server/src/assessment/assessment';
import { applyEdits } from '../../server/src/dialect/edits';
import { fixesFor } from '../../server/src/planning/fixes';
import { DEFAULT_CRITERIA } from '../../server/src/radio/criteria';
import { exampleRegister } from '../../server/src/register/example-register';
import type { Example } from '../../server/src/rules/rule';
import { Lines } from '../../server/src/text/lines';

export interface Case extends Example {
  /** Other applications, by file name. */
  pending?: Record<string, string>;
  /** The day of the check. */
  today?: string;
}

export function sourcesOf({
  stations = [],
  extract,
  criteria,
  pending = {},
  today = '2026-08-20',
}: Omit<Case, 'text'>): Sources {
  const figures = criteria === undefined ? DEFAULT_CRITERIA : readCriteria(criteria, 'test.criteria.yaml').criteria;
  return {
    register:
      stations === 'none'
        ? { status: 'none' }
        : { status: 'ready', register: exampleRegister(stations, extract), path: 'example' },
    criteria: figures
      ? { status: 'ready', criteria: figures }
      : { status: 'broken', problem: 'The criteria file has a fault.' },
    pending: Object.entries(pending).map(([name, text]) => ({
      source: name,
      label: name,
      document: readApplication(text),
    })),
    today,
  };
}

export function assessed(given: Case): Assessment {
  return assess(readApplication(given.text), sourcesOf(given));
}

/** Expects exactly these findings, each as "severity rule". */
export function expectFindings(given: Case, ...expected: string[]): Assessment {
  const assessment = assessed(given);
  const messages = assessment.findings.map(({ message }) => message).join('\n');
  assert.deepEqual(assessment.findings.map(label).sort(), expected.sort(), `It found:\n${messages}`);
  for (const result of assessment.transmitters.flatMap(({ results }) => results)) {
    if (result.outcome === 'passed' && !assessment.findings.some(({ rule }) => rule === result.rule.id)) {
      assert.match(result.evidence(), /\w+.*\.$/, `${result.rule.id} passes with no evidence`);
    }
  }
  tryEveryFix(assessment);
  return assessment;
}

/** Expects the findings that the text marks, each with a comment such as `#  ^^^^ error excess-power` under its span. */
export function expectMarked(text: string, given: Omit<Case, 'text'> = {}): Assessment {
  const expected: string[] = [];
  let marked = 0;
  text.split('\n').forEach((line, index) => {
    const marker = /^(\s*#\s*)(\^+) (.+)$/.exec(line);
    if (marker) expected.push(`${marked}:${marker[1].length + 1}+${marker[2].length} ${marker[3]}`);
    else marked = index + 1;
  });
  const assessment = assessed({ ...given, text });
  const lines = new Lines(text);
  const found = assessment.findings.map((finding) => {
    const { line, column } = lines.at(finding.span.start);
    return `${line}:${column}+${finding.span.end - finding.span.start} ${label(finding)}`;
  });
  assert.deepEqual(found.sort(), expected.sort());
  tryEveryFix(assessment);
  return assessment;
}

export function fixTitles(assessment: Assessment, rule: string): string[] {
  return fixesOf(assessment, rule).map(({ title }) => title);
}

/** The text after the first fix of that rule whose title matches. */
export function afterFix(assessment: Assessment, rule: string, title: RegExp): string {
  const fix = fixesOf(assessment, rule).find((offered) => title.test(offered.title));
  assert.ok(fix, `No fix matches ${title}: ${fixTitles(assessment, rule).join(' | ')}`);
  return applyEdits(assessment.document.text, fix.edits);
}

export function messageOf({ findings }: Assessment, rule: string): string {
  return findings.flatMap((finding) => (finding.rule === rule ? finding.message : [])).join('\n');
}

export function resultOf({ transmitters }: Assessment, rule: string, index = 0) {
  const result = transmitters[index].results.find((each) => each.rule.id === rule);
  assert.ok(result);
  return result;
}

const label = ({ severity, rule }) => `${severity} ${rule}`;

function fixesOf(assessment: Assessment, rule: string) {
  return assessment.findings
    .filter((finding) => finding.rule === rule)
    .flatMap((finding) => fixesFor(assessment, finding));
}

/** Each must parse, clear its finding, and keep the comments and the line endings. */
function tryEveryFix({ document, sources }: Assessment) {
  const text = `# A comment.\n${document.text}`.replaceAll('\n', '\r\n');
  const before = assess(readApplication(text), sources);
  const comments = (source) => source.match(/#[^\r\n]*/g);
  for (const finding of before.findings.filter(
    ({ rule }) => !before.document.faults.some((fault) => fault.rule === rule),
  )) {
    for (const fix of fixesFor(before, finding)) {
      const fixed = applyEdits(text, fix.edits);
      const after = assess(readApplication(fixed), sources);
      const story = `"${fix.title}" gave:\n${fixed}`;
      assert.ok(after.document.faults.length <= before.document.faults.length, story);
      assert.doesNotMatch(fixed, /(?<!\r)\n/, story);
      assert.deepEqual(comments(fixed), comments(text), story);
      const settled =
        fix.kind === 'accept'
          ? assess(readApplication(fixed.replace(/reason: *(''|"")?(?=\r|\s*})/g, 'reason: Agreed')), sources)
          : after;
      const same = settled.findings.filter(
        (other) => label(other) === label(finding) && other.transmitterIndex === finding.transmitterIndex,
      );
      assert.deepEqual(
        same.map(({ message }) => message),
        [],
        story,
      );
    }
  }
}
