// What the engineer takes responsibility for: the departures, the open items, and the signature.
import type { Assessment } from '../../assessment/assessment';
import type { Finding } from '../../assessment/finding';
import { VERDICTS } from '../../drawing/badges';
import { OPEN_ITEMS } from '../../rules/open-items';
import { sentence } from '../../text/phrases';
import type { Block, Section } from '../model';
import { clauseOf, nameCell } from '../wording';

export function departuresSection({ transmitters }: Assessment): Section {
  const rows = transmitters.flatMap((transmitter) =>
    transmitter.findings
      .filter(({ acceptedBecause }) => acceptedBecause.length > 0)
      .map((finding) => [
        nameCell(transmitter),
        { text: finding.rule, details: [clauseOf(finding.clause)] },
        { text: sentence(withoutReasons(finding)), details: licencesOf(finding) },
        finding.acceptedBecause.map(sentence).join(' '),
      ]),
  );
  const table: Block = {
    kind: 'table',
    title: 'Each departure, and why it is accepted',
    columns: [
      ['Transmitter', 16],
      ['Rule', 19],
      ['Departure', 37],
      ['Reason', 28],
    ],
    rows,
  };
  const blocks = rows.length > 0 ? [table] : [{ kind: 'paragraph', text: 'There are none.' } as const];
  return { id: 'departures', title: 'Accepted departures', startsPage: true, blocks };
}

export function openItemsSection({ environment }: Assessment): Section {
  const table: Block = {
    kind: 'table',
    title: 'No data decides these, so the engineer must confirm each',
    columns: [
      ['Item', 23],
      ['Clause', 9],
      ['To confirm', 59],
      ['Initials', 9],
    ],
    rows: OPEN_ITEMS.flatMap((item) => {
      const text = item.text(environment);
      return text === undefined ? [] : [[item.title, clauseOf(item.clause), text, '']];
    }),
  };
  return { id: 'open-items', title: 'Open items', blocks: [table] };
}

export function declarationSection({ verdict }: Assessment): Section {
  const statement =
    `I have reviewed this report, whose verdict is "${VERDICTS[verdict].text}". I have confirmed the open items that ` +
    'I have initialled, and I take responsibility for any accepted departures.';
  return {
    id: 'declaration',
    title: 'Declaration',
    blocks: [{ kind: 'signature', statement, fields: ['Name', 'Accreditation number', 'Signature', 'Date'] }],
  };
}

function withoutReasons({ message, acceptedBecause }: Finding): string {
  return message.replace(`. Accepted: ${acceptedBecause.join('; ')}`, '');
}

function licencesOf({ parties }: Finding): string[] {
  const licences = new Set(parties.flatMap(({ station }) => (station.kind === 'registered' ? station.licence : [])));
  return licences.size > 0 ? [`Licences covered: ${[...licences].join(', ')}`] : [];
}
