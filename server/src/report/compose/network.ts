// What is said once for many transmitters: the results of those with no section, and the passes that are alike.
import type { Assessment, TransmitterAssessment } from '../../assessment/assessment';
import type { RuleResult } from '../../assessment/rule-result';
import { badgeOf, gravestFirst } from '../../drawing/badges';
import { counted, sentence } from '../../text/phrases';
import type { Block, Cell, Section, Table } from '../model';
import { groupsOf, linesOf, occurrences, ruleCell, transmittersNamed } from '../wording';
import { leftOut, type Plan } from './extent';
import { clearanceOf, CLOSE_MEANS, isClose } from './margins';
import { evidenceOf, outcomeCell, outcomeOf, withoutBasis } from './rule-table';

const LEAST_SHARING = 3;
/** For each rule, in a large network. */
const MOST_NOTES = 2;
const MOST_WARNINGS = 10;
const MOST_CLOSE = 20;
/** The section says this once. */
const EXCUSE = /\. This existing assignment has this[^.]*/;

interface Item {
  readonly transmitter: TransmitterAssessment;
  readonly result: RuleResult;
}

type Group = readonly [Item, ...Item[]];

/** The passes of transmitters with a section, where several have the very same evidence. */
export function alikePasses({ extent, sections }: Plan): Group[] {
  if (extent.form === 'complete' || sections.size < LEAST_SHARING) return [];
  const passes = itemsOf([...sections.keys()]).filter(
    ({ result }) => result.outcome === 'passed' && result.findings.length === 0 && !isClose(result),
  );
  return groupsOf(passes, ({ result }) => `${result.rule.id} ${result.evidence()}`).filter(
    ({ length }) => length >= LEAST_SHARING,
  );
}

export function alikeSection(groups: readonly Group[]): Section[] {
  if (groups.length === 0) return [];
  const rows = groupsOf(groups, ([{ result }]) => result.rule)
    .flat()
    .map((group) => {
      const [{ result }] = group;
      return [ruleCell(result.rule), outcomeCell(result), whoseCell(evidenceOf(result), group)];
    });
  const table = { ...resultsTable('Passes with the same evidence', 'Evidence', rows), folded: true };
  return [{ id: 'network', title: 'Results across the network', blocks: [table] }];
}

export function continuingSection({ transmitters }: Assessment, { sections }: Plan): Section[] {
  const rest = transmitters.filter((transmitter) => !sections.has(transmitter));
  if (rest.length === 0) return [];
  const items = itemsOf(rest).filter(({ result }) => result.outcome !== 'not-applicable');
  const text =
    `This covers ${counted(rest.length, 'assignment')} that the file gives as registered. Each was checked by the ` +
    'same rules as a new one. A finding is excused only where the assignment, as registered, brings it too. ' +
    'The study of each shared site is in a complete report.';
  const blocks: Block[] = [findingsTable(rest), closeTable(items), rulesTable(items), notesTable(rest)].filter(
    ({ rows }) => rows.length > 0,
  );
  return [{ id: 'continuing', title: 'Continuing assignments', blocks: [{ kind: 'paragraph', text }, ...blocks] }];
}

function itemsOf(transmitters: readonly TransmitterAssessment[]): Item[] {
  return transmitters.flatMap((transmitter) => transmitter.results.map((result) => ({ transmitter, result })));
}

/** Those with the same words share a row. Of many, the first few are worded and the rest are listed. */
function findingsTable(transmitters: readonly TransmitterAssessment[]): Table {
  const all = transmitters.flatMap((transmitter) =>
    transmitter.findings.map((finding) => ({ transmitter, finding, ...badgeOf(finding) })),
  );
  const rows = groupsOf(all.sort(gravestFirst), ({ finding, text }) => `${finding.rule} ${text}`).flatMap((ofRule) => {
    const [{ transmitter, finding, text, tone }] = ofRule;
    const result = transmitter.results.find(({ rule }) => rule.id === finding.rule);
    const badge = tone === 'quiet' && result?.outcome === 'passed' ? outcomeOf(result) : { text, tone };
    const lead = [ruleCell({ id: finding.rule, clause: finding.clause }), badge];
    const alike = groupsOf(ofRule, (each) => each.finding.message).sort((a, b) => b.length - a.length);
    const most = tone === 'quiet' ? MOST_NOTES : MOST_WARNINGS;
    const rest = alike.length > most + 1 ? alike.splice(most).flat() : [];
    const worded = alike.map((group) => [
      ...lead,
      whoseCell(sentence(withoutBasis(group[0].finding.message, { basis: result?.basis }).replace(EXCUSE, '')), group),
    ]);
    const more = `Left out: ${counted(rest.length, 'more finding')} of this rule. A complete report has them.`;
    return rest.length > 0 ? [...worded, [...lead, whoseCell(more, rest)]] : worded;
  });
  return resultsTable('Their findings', 'Finding', rows);
}

function closeTable(items: readonly Item[]): Table {
  const close = items.filter(({ result }) => isClose(result)).sort(tightestFirst);
  const rows = close
    .slice(0, MOST_CLOSE)
    .map((item) => [ruleCell(item.result.rule), outcomeCell(item.result), whoseCell(evidenceOf(item.result), [item])]);
  const note = [CLOSE_MEANS, leftOut(rows.length, close.length, 'which have more room')].join(' ').trim();
  return { ...resultsTable('Close to a limit', 'Evidence', rows), note };
}

function rulesTable(items: readonly Item[]): Table {
  const rows = groupsOf(items, ({ result }) => result.rule).map((ofRule): Cell[] => {
    const outcomes = occurrences(
      ofRule
        .map(({ result }) => outcomeOf(result))
        .sort(gravestFirst)
        .map(({ text }) => text),
    );
    const [text = '', ...details] = outcomes.map(([outcome, count]) => `${outcome}: ${count}`);
    const [tightest] = ofRule
      .filter(({ result }) => result.findings.length === 0 && result.outcome === 'passed')
      .sort(tightestFirst);
    const shown = tightest ?? ofRule.find(({ result }) => result.lacks);
    const which =
      shown && clearanceOf(shown.result) < Infinity ? 'This is the tightest pass, at' : 'This example is at';
    const evidence = shown && {
      text: evidenceOf(shown.result),
      details: ofRule.length > 1 ? [`${which} ${shown.transmitter.proposal.name}`] : [],
    };
    return [ruleCell(ofRule[0].result.rule), { text, details }, evidence ?? 'See the findings above.'];
  });
  const columns = [
    ['Checked for', 27],
    ['Outcomes', 18],
    ['Evidence', 55],
  ] as const;
  return { kind: 'table', title: 'Each rule that applies', folded: true, columns, rows };
}

function notesTable(transmitters: readonly TransmitterAssessment[]): Table {
  const noted = transmitters.filter(({ proposal }) => linesOf(proposal.entry.notes).length > 0);
  return {
    kind: 'table',
    title: "The engineer's notes",
    columns: [
      ['Transmitter', 27],
      ['Notes', 73],
    ],
    rows: groupsOf(noted, ({ proposal }) => proposal.entry.notes).map((group) => [
      transmittersNamed(group),
      linesOf(group[0].proposal.entry.notes).join(' '),
    ]),
  };
}

function resultsTable(title: string, heading: string, rows: Table['rows']): Table {
  return {
    kind: 'table',
    title,
    columns: [
      ['Checked for', 27],
      ['Outcome', 12],
      [`${heading}, and for which transmitters`, 61],
    ],
    rows,
  };
}

function whoseCell(text: string, whose: readonly Pick<Item, 'transmitter'>[]): Cell {
  return { text, details: [transmittersNamed(whose.map(({ transmitter }) => transmitter))] };
}

function tightestFirst(a: Item, b: Item): number {
  return Math.min(clearanceOf(a.result), Number.MAX_VALUE) - Math.min(clearanceOf(b.result), Number.MAX_VALUE);
}
