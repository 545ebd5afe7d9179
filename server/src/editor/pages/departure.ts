import { PRINT_PALETTE } from '../../drawing/palette';
import { drawProfile, PROFILE_CAPTION } from '../../drawing/profile';
import { REUSE_DISTANCE_KM } from '../../radio/figures';
import type { Register } from '../../register/register';
import type { DepartureEvidence } from '../../studies/terrain/results';
import { formatHarm } from '../../studies/terrain/wording';
import { markdownText } from '../../text/markdown-text';
import { bullets, page, registerNote, table, type Page } from './page';

const PROFILE_WIDTH = 720;

export function departurePage(
  evidence: readonly [DepartureEvidence, ...DepartureEvidence[]],
  register: Register | undefined,
): Page {
  const [{ basis, path }] = evidence;
  return page(`What the terrain says of ${path.from.name}`, [
    markdownText(basis.summary),
    'To depart from the RALI, accept the finding and give your reason. With `coverage:` in the file, the report prints this evidence beside it.',
    ...evidence.flatMap(sectionOf),
    '## Assumptions',
    bullets(basis.assumptions.map(([label, value]) => `${label}: ${value}`)),
    markdownText(basis.credit),
    ...registerNote(register),
  ]);
}

function sectionOf({ title, summary, ways, path, notes }: DepartureEvidence): string[] {
  const profile = Buffer.from(drawProfile(path, { width: PROFILE_WIDTH, palette: PRINT_PALETTE })).toString('base64');
  return [
    `## ${markdownText(title)}`,
    markdownText(summary),
    table(
      ['Served by', 'Harmed by', 'On this terrain', `At ${REUSE_DISTANCE_KM} km, smooth earth`],
      ways.map((way) => [way.victim, way.interferer, ...formatHarm(way)]),
    ),
    ...notes.map((note) => `**${markdownText(note)}**`),
    ...(profile ? [`![The path's profile](data:image/svg+xml;base64,${profile})`, markdownText(PROFILE_CAPTION)] : []),
    bullets(path.facts.map(([label, value]) => `${label}: ${value}`)),
  ];
}
