// Every transmitter of the file, worst first.
import { counted } from '../../../../server/src/text/phrases';
import type { Shown } from '../view-messages';
import { badge, changeDetector, make, part } from './page';
import { SortableTable } from './sortable-table';

type Row = Shown['transmitters'][number];

/** Up to this many, the table goes above the map, and leaves it the whole width. */
const MOST_ABOVE_THE_MAP = 4;

export class NetworkTable {
  private readonly table: SortableTable<Row>;
  private readonly hasChanged = changeDetector();
  private readonly hasFileChanged = changeDetector();

  constructor(onPick: (transmitter: number) => void) {
    this.table = new SortableTable<Row>(part('#network-table'), {
      label: 'Transmitters',
      sortedBy: 'Verdict',
      onPick: ({ index }) => onPick(index),
      columns: [
        {
          title: 'Site',
          className: 'rest',
          cell: ({ name }) => make('div', 'two-lines', name),
          order: ({ name }) => name,
        },
        { title: 'Ch.', className: 'number', cell: ({ channel }) => channel, order: ({ frequencyHz }) => frequencyHz },
        { title: 'Verdict', cell: ({ verdict }) => badge(verdict), order: ({ rank }) => rank },
        {
          title: 'Cause',
          className: 'rest',
          cell: ({ cause }) => make('div', 'two-lines', cause),
          order: ({ cause }) => cause || undefined,
        },
      ],
    });
  }

  show({ uri, transmitters, transmitter }: Shown): void {
    const { length } = transmitters;
    part('#stage').dataset.network = length === 1 ? 'none' : length <= MOST_ABOVE_THE_MAP ? 'small' : 'large';
    if (this.hasChanged(transmitters)) {
      this.table.show(transmitters);
      part('#network-table').classList.toggle(
        'no-causes',
        transmitters.every(({ cause }) => !cause),
      );
      part('#network-tally').textContent = tally(transmitters);
    }
    // A file opens at its worst sites, wherever its cursor is.
    const isNewFile = this.hasFileChanged(uri);
    if (isNewFile) part('#network-table').scrollTop = 0;
    this.table.select(transmitter, { scroll: !isNewFile });
  }
}

/** "219 sites: 12 fail, 207 pass". */
function tally(rows: readonly Row[]): string {
  const verdicts = rows
    .toSorted((a, b) => a.rank - b.rank)
    .map(({ verdict }) => verdict.text.toLowerCase().replace('review', 'to review'));
  if (new Set(verdicts).size === 1) return `${counted(rows.length, 'site')}: all ${verdicts[0]}`;
  const counts = [...new Set(verdicts)].map((one) => `${verdicts.filter((each) => each === one).length} ${one}`);
  return `${counted(rows.length, 'site')}: ${counts.join(', ')}`;
}
