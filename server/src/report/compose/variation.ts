import type { Assessment } from '../../assessment/assessment';
import { capitalised } from '../../text/phrases';
import type { Cell, Section, Table } from '../model';
import { nameCell, type Plan } from './extent';

/** Every changed field, however many there are: they are what is applied for. */
export function variationSection({ transmitters }: Assessment, plan: Plan): Section[] {
  const rows = transmitters.flatMap((transmitter) => {
    const { changes, row } = transmitter.proposal.assignment;
    return changes.map(({ label, registered, sought, exceeds }): Cell[] => [
      { ...nameCell(transmitter, plan), details: row ? [`licence ${row.licence}`] : [] },
      capitalised(label),
      registered,
      sought,
      exceeds ? 'Goes beyond it' : 'Stays within it',
    ]);
  });
  if (rows.length === 0) return [];
  const table: Table = {
    kind: 'table',
    title: 'Each changed field',
    columns: [
      ['Transmitter', 24],
      ['Field', 13],
      ['As registered', 24],
      ['As sought', 24],
      ['The assignment', 15],
    ],
    rows,
    note:
      'A transmitter that goes beyond its assignment in any field is judged as new. ' +
      'A field is compared only where both the file and the register give it.',
  };
  return [{ id: 'variation', title: 'Variation', blocks: [table] }];
}
