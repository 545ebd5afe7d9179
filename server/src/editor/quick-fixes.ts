import type { Span } from '../application/source';
import type { Assessment, Finding } from '../assessment/assessment';
import { fixesFor, type Fix } from '../assessment/fixes';

export interface QuickFix extends Fix {
  /** Those that it answers. */
  readonly findings: Finding[];
}

const ORDER: readonly Fix['kind'][] = ['identity', 'channel', 'rule', 'accept'];

/** The fixes of every finding that touches the span. One that several findings share is offered once. */
export function quickFixesAt(assessment: Assessment, { start, end }: Span): QuickFix[] {
  const offered = new Map<string, QuickFix>();
  for (const finding of assessment.findings.filter(({ span }) => span.start <= end && start <= span.end)) {
    for (const fix of fixesFor(assessment, finding)) {
      const key = JSON.stringify(fix.edits);
      const known = offered.get(key) ?? { ...fix, findings: [] };
      known.findings.push(finding);
      offered.set(key, known);
    }
  }
  return [...offered.values()].sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
}
