// Results that are too long for a notification, as Markdown.
import { summariseSites } from '../../../application/site-list/add';
import type { SiteList } from '../../../application/site-list/read';
import type { ChannelJudgement, ChannelStatus } from '../../../assessment/assessment';
import type { Plan } from '../../../assessment/assign/plan';
import { detailPlan, summarisePlan } from '../../../assessment/assign/wording';
import { describeBlockage, reasonFor, tallyChannels } from '../../../assessment/channel-wording';
import type { Place } from '../../../assessment/place';
import type { ChangedConflict, Compared } from '../../../assessment/what-changed/compare';
import { describeConflict, hasChanged, summariseAll, summariseChanges } from '../../../assessment/what-changed/wording';
import { formatFrequency, listed } from '../../../radio/format';
import { ageNotice, registerLabel } from '../../../register/description';
import { ACMA_CREDIT, type Register } from '../../../register/register';
import { markdownText } from '../../../report/markdown-text';
import { holderName, type Other } from '../../../rules/subject/party';
import type { Page } from '../../protocol/network';

export function planPage(fileName: string, plan: Plan): Page {
  return page(`Plan for ${fileName}`, [
    markdownText(summarisePlan(plan).join(' ')),
    ...detailPlan(plan).flatMap(({ heading, items }) => [`## ${markdownText(heading)}`, bullets(items)]),
    ...registerNote(plan.after.setting.register),
  ]);
}

export function sitesPage(listName: string, list: SiteList): Page {
  const rows = list.unread.map(({ row, name = '', problem }) => [String(row), name, problem]);
  return page(`Sites from ${listName}`, [
    markdownText(summariseSites(list, listName)),
    ...(rows.length > 0 ? ['## Rows left out', table(['Row', 'Name', 'Why'], rows)] : []),
    '## How the list was read',
    bullets(list.notes),
  ]);
}

const MARKS: Record<ChannelStatus, string> = { free: '✓', caution: '△', unknown: '?', blocked: '✗' };

export function placePage({ heading, assumptions, assessment }: Place, ranking: readonly ChannelJudgement[]): Page {
  const rows = ranking.map((judgement) => {
    const { channel = '', frequencyHz, status, nearestUser } = judgement;
    const cells = [`${formatFrequency(frequencyHz)} (${channel})`, `${MARKS[status]} ${status}`].map(unbroken);
    return [...cells, reasonFor(judgement), nearestUser ? briefly(nearestUser.station) : ''];
  });
  const { criteria } = assessment.surroundings;
  return page(heading, [
    `**${tallyChannels(ranking)}.** ${markdownText(assumptions)}`,
    ...[describeBlockage(ranking), criteria.status === 'broken' ? criteria.problem : undefined].flatMap((text) =>
      text ? markdownText(text) : [],
    ),
    ...registerNote(assessment.setting.register),
    table(['Channel', 'Status', 'Why', 'Nearest other user'], rows),
  ]);
}

function briefly(user: Other): string {
  return `${holderName(user)}, ${user.kind === 'registered' ? user.licence : `pending in ${user.pendingIn?.label}`}`;
}

export function changesPage(compared: readonly Compared[], old: Register, current: Register): Page {
  const changed = compared.filter(({ changes }) => hasChanged(changes));
  const same = compared.filter((each) => !changed.includes(each)).map(({ label }) => label);
  const rowOf = (verb: string, conflict: ChangedConflict): string[] => {
    const { severity, rule } = conflict.finding;
    return [unbroken(`${verb} ${severity}`), conflict.transmitter ?? '', rule, describeConflict(conflict)];
  };
  return page('What changed in the register', [
    markdownText(summariseAll(compared.map(({ changes }) => changes))),
    ...changed
      .toSorted((a, b) => b.changes.gained.length - a.changes.gained.length)
      .flatMap(({ label, changes }) => [
        `## ${markdownText(label)}`,
        `It ${summariseChanges(changes)}.`,
        table(
          ['Change', 'Transmitter', 'Rule', 'Why'],
          [...changes.gained.map((one) => rowOf('gained', one)), ...changes.lost.map((one) => rowOf('lost', one))],
        ),
      ]),
    ...(same.length > 0 ? ['## Unchanged', markdownText(`${listed(same)}.`)] : []),
    '---',
    markdownText(`Compared with ${registerLabel(old.about)}.`),
    ...registerNote(current),
  ]);
}

function page(title: string, blocks: readonly string[]): Page {
  return { title, markdown: `${[`# ${markdownText(title)}`, ...blocks].join('\n\n')}\n` };
}

function registerNote(register: Register | undefined): string[] {
  if (!register) return [];
  const { about } = register;
  const sentences = [
    `Register: ${registerLabel(about)}.`,
    ageNotice(about, new Date()),
    !about.fictional && `${ACMA_CREDIT}.`,
  ];
  return [markdownText(sentences.filter(Boolean).join(' '))];
}

function bullets(items: readonly string[]): string {
  // A name such as "1. Hill" would start a list of its own.
  return items.map((item) => `- ${markdownText(item).replace(/^(\d*)([-+.)])/, '$1\\$2')}`).join('\n');
}

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return '';
  const cells = [headings, headings.map(() => '---'), ...rows];
  return cells.map((row) => `| ${row.map(markdownText).join(' | ')} |`).join('\n');
}

function unbroken(text: string): string {
  return text.replaceAll(' ', '\u00a0');
}
