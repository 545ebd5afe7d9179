// From a finding about a shared site to its study, which only this extension's view can show.
import { CodeActionKind, type CodeAction } from 'vscode-languageserver';
import type { Assessment } from '../assessment/assessment';
import type { Span } from '../dialect/source';
import { isInSiteStudy } from '../studies/site/channels';
import { hasExtensionCommands } from './client-commands';
import { SHOW_SITE_STUDY_COMMAND } from './protocol/planning';
import type { Session } from './session';

export function studyActions(session: Session, uri: string, { findings }: Assessment, at: Span): CodeAction[] {
  const finding = findings.find(
    ({ rule, span }) => span.start <= at.end && at.start <= span.end && isInSiteStudy(rule),
  );
  if (!finding || !hasExtensionCommands(session)) return [];
  const title = 'Show the site study';
  const command = { title, command: SHOW_SITE_STUDY_COMMAND, arguments: [uri, finding.transmitterIndex] };
  return [{ title, kind: CodeActionKind.QuickFix, command }];
}
