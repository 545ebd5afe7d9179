// The errors and warnings: each in its own words while there is room, and otherwise counted by rule.
import type { TransmitterAssessment } from '../../assessment/assessment';
import type { Finding } from '../../assessment/finding';
import { badgeOf, gravestFirst } from '../../drawing/badges';
import { titleOf } from '../../rules/catalogue';
import { counted, listed, sentence } from '../../text/phrases';
import { sectionIdOf } from '../compose/extent';
import { withoutBasis } from '../compose/rule-table';
import type { Block, Cell, RichCell } from '../model';
import { groupsOf, inSentence } from '../wording';
import { clipped, divided, type Matter, type Room } from './room';

const LONGEST_NAMES = 50;

type Group = readonly [Finding, ...Finding[]];

/** A note about the whole application is here too, since it bears on every result. */
export function findingsTable(matter: Matter): (room: Room) => Block[] {
  const findings = matter.assessment.findings
    .filter(
      (finding) => finding.severity !== 'info' || (!ownerOf(finding, matter) && finding.acceptedBecause.length === 0),
    )
    .sort((a, b) => gravestFirst(badgeOf(a), badgeOf(b)));
  const byRule = groupsOf(findings, ({ rule, severity }) => `${rule} ${severity}`);
  return (room) => {
    if (findings.length === 0) return [];
    const groups = findings.length > room.items ? byRule : findings.map((finding): Group => [finding]);
    const [shown, rest] = divided(groups, { ...room, items: Math.max(room.items, 2) });
    const rows = [...shown.map((group) => rowOf(group, matter, room)), ...restRow(rest, matter)];
    const columns = [
      ['Rule', 22],
      ['Finding', 68.5],
      ['Severity', 10.5],
    ] as const;
    return [{ kind: 'table', title: 'Findings that need attention', columns, rows }];
  };
}

function rowOf(group: Group, matter: Matter, room: Room): Cell[] {
  const [finding] = group;
  const owner = ownerOf(finding, matter);
  const result = owner?.results.find(({ rule }) => rule.id === finding.rule);
  const names = [...new Set(group.map((each) => ownerOf(each, matter)?.proposal.name ?? 'The application'))];
  const where =
    matter.assessment.transmitters.length > 1 || !owner
      ? [
          names.length > 1 && listed(names).length > LONGEST_NAMES
            ? counted(names.length, 'transmitter')
            : clipped(listed(names), room),
        ]
      : [];
  const message = clipped(sentence(withoutBasis(finding.message, { basis: result?.basis })), room);
  const text = group.length > 1 ? `The first of ${counted(group.length, 'finding')}: ${message}` : message;
  return [{ text: titleOf(finding.rule), details: where }, { text, see: placeOf(finding, matter) }, badgeOf(finding)];
}

function restRow(groups: readonly Group[], matter: Matter): Cell[][] {
  const [first] = groups[0] ?? [];
  if (!first) return [];
  const titles = groups.map(
    (group) => `${inSentence(titleOf(group[0].rule))} (${counted(group.length, badgeOf(group[0]).text.toLowerCase())})`,
  );
  const cell: RichCell = { text: `Also: ${titles.join('; ')}.`, see: placeOf(first, matter) };
  const hasLesser = groups.some(([{ severity }]) => severity !== first.severity);
  return [
    [counted(groups.flat().length, 'more finding'), cell, { ...badgeOf(first), details: hasLesser ? ['or less'] : [] }],
  ];
}

function ownerOf({ transmitterIndex = -1 }: Finding, { assessment }: Matter): TransmitterAssessment | undefined {
  return assessment.transmitters[transmitterIndex];
}

/** The id of the section that gives it. */
function placeOf(finding: Finding, matter: Matter): string {
  const owner = ownerOf(finding, matter);
  if (!owner) return 'application';
  return matter.plan.sections.has(owner) ? sectionIdOf(owner) : 'continuing';
}
