// What the list of fixes offers of the terrain. Neither edits the file, and only this extension can run them.
import { CodeActionKind, type CodeAction } from 'vscode-languageserver';
import type { Finding } from '../../assessment/finding';
import type { Span } from '../../dialect/source';
import { diagnosticOf } from '../../editor/diagnostics';
import { REUSE_DISTANCE_KM } from '../../radio/figures';
import { SPACING_RULES } from '../../rules/exterior/spacing-rules';
import { notChecked } from '../../rules/notices';
import { hasExtensionCommands } from '../client-commands';
import type { Analysis } from '../open-file';
import { DEPARTURE_EVIDENCE_COMMAND, DOWNLOAD_TERRAIN_COMMAND } from '../protocol/terrain';
import type { Session } from '../session';

export function terrainActions(session: Session, { assessment, textDocument }: Analysis, at: Span): CodeAction[] {
  if (!hasExtensionCommands(session)) return [];
  const here = assessment.findings.filter(({ span }) => span.start <= at.end && at.start <= span.end);
  const action = (finding: Finding | undefined, title: string, command: string, ...more: unknown[]): CodeAction[] => {
    if (!finding) return [];
    const diagnostics = [diagnosticOf(finding, textDocument)];
    return [
      {
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics,
        command: { title, command, arguments: [textDocument.uri, ...more] },
      },
    ];
  };
  const tooNear = here.find(
    ({ rule, parties }) =>
      SPACING_RULES.includes(rule) && parties.some(({ distanceKm = Infinity }) => distanceKm < REUSE_DISTANCE_KM),
  );
  const lacksTerrain = here.find(
    ({ rule, transmitterIndex = -1 }) =>
      rule === notChecked.id &&
      assessment.transmitters[transmitterIndex]?.results.some(({ lacks }) => lacks === 'terrain'),
  );
  return [
    ...action(lacksTerrain, 'Download terrain…', DOWNLOAD_TERRAIN_COMMAND),
    ...action(
      tooNear,
      'Show what the terrain says of a departure…',
      DEPARTURE_EVIDENCE_COMMAND,
      tooNear?.transmitterIndex,
    ),
  ];
}
