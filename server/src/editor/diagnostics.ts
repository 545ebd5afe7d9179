import type { TextDocument } from 'vscode-languageserver-textdocument';
import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver-types';
import type { Assessment } from '../assessment/assessment';
import type { Finding } from '../assessment/finding';
import { plainText } from '../text/plain-text';
import { partyLinks, type PartyLinking } from './party-links';
import { rangeOf } from './ranges';

export const SOURCE = 'paging-licence';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

/** With more than this, each links only its nearest station, since all of them are sent again after every edit. */
const MANY_FINDINGS = 300;

/** What a client's diagnostics can lead to. */
export interface Links {
  /** The URI that opens a rule's page. */
  readonly rulePage: (id: string) => string;
  readonly parties: PartyLinking | undefined;
}

export function diagnosticsOf(assessment: Assessment, textDocument: TextDocument, links: Links): Diagnostic[] {
  const parties =
    links.parties && assessment.findings.length > MANY_FINDINGS ? { ...links.parties, most: 1 } : links.parties;
  return assessment.findings.map((finding) => {
    const related = parties ? partyLinks(finding, assessment, textDocument, parties) : [];
    const diagnostic = diagnosticOf(finding, textDocument);
    diagnostic.codeDescription = { href: links.rulePage(finding.rule) };
    if (related.length > 0) diagnostic.relatedInformation = related;
    return diagnostic;
  });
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
