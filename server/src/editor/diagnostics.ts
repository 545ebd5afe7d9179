import type { TextDocument } from 'vscode-languageserver-textdocument';
import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver-types';
import type { Assessment, Finding } from '../assessment/assessment';
import { plainText } from '../report/plain-text';
import { rangeOf } from './ranges';

export const SOURCE = 'paging-licence';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

/** `rulePages` is the URI of the folder that holds each rule's page, with its final slash. */
export function diagnosticsOf(assessment: Assessment, textDocument: TextDocument, rulePages: string): Diagnostic[] {
  return assessment.findings.map((finding) => ({
    ...diagnosticOf(finding, textDocument),
    codeDescription: { href: `${rulePages}${finding.rule}.md` },
  }));
}

export function diagnosticOf({ span, severity, rule, message }: Finding, textDocument: TextDocument): Diagnostic {
  return {
    range: rangeOf(textDocument, span),
    severity: SEVERITIES[severity],
    source: SOURCE,
    code: rule,
    message: plainText(message),
  };
}
