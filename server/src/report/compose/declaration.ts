// What the engineer takes responsibility for: the open items, and the signature.
import type { Assessment } from '../../assessment/assessment';
import { VERDICTS } from '../../drawing/badges';
import { RALI_EDITION } from '../../radio/figures';
import { formatDate } from '../../register/description';
import type { ItemToConfirm } from '../../rules/open-items';
import { counted, sentence } from '../../text/phrases';
import type { Block, Section } from '../model';
import { clauseOf, linesOf } from '../wording';
import { departuresOf } from './departures';

export function openItemsSection(items: readonly ItemToConfirm[]): Section {
  const table: Block = {
    kind: 'table',
    title: 'No data decides these, so the engineer must confirm each',
    columns: [
      ['Item', 19],
      ['To confirm', 59],
      ['How it was settled', 22],
    ],
    rows: items.map(({ id, title, clause, text, settledBy }) => [
      { text: title, details: [[clauseOf(clause), id].filter(Boolean).join(' · ')] },
      text,
      settledBy
        ? { text: 'Confirmed', tone: 'good', details: [sentence(linesOf(settledBy).join(' '))] }
        : { text: 'Open', tone: 'warning', details: ['Initials:'] },
    ]),
  };
  return { id: 'open-items', title: 'Open items', blocks: [table] };
}

export function declarationSection(assessment: Assessment, items: readonly ItemToConfirm[]): Section {
  const { verdict, sources, application } = assessment;
  const { name, accreditation } = application.job.preparedBy;
  const open = items.filter(({ settledBy }) => !settledBy).length;
  const departures = departuresOf(assessment).length;
  const statement = [
    `I have reviewed this report of a check made on ${formatDate(sources.today)} against ${RALI_EDITION}.`,
    `Its verdict is "${VERDICTS[verdict].text}", within the limits that its first page states.`,
    ...(open < items.length ? ['Each item that is marked as confirmed was settled as it says.'] : []),
    ...(open > 0 ? ['An item that is marked as open is confirmed only if I have initialled it.'] : []),
    ...(departures > 0 ? [`I take responsibility for ${counted(departures, 'accepted departure')}.`] : []),
  ].join(' ');
  const fields = [['Name', name], ['Accreditation number', accreditation], ['Signature'], ['Date']] as const;
  return { id: 'declaration', title: 'Declaration', blocks: [{ kind: 'signature', statement, fields }] };
}
