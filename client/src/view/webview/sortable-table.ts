// A table that sorts by any column, and whose rows can be picked by mouse or keyboard.
import { button, make, placeAfter } from './page';

export interface Column<Row> {
  readonly title: string;
  readonly className?: string;
  readonly cell: (row: Row) => Node | string;
  /** Rows without one go last, whichever way it sorts. */
  readonly order: (row: Row) => number | string | undefined;
}

export interface TableOptions<Row> {
  readonly label: string;
  readonly columns: readonly Column<Row>[];
  /** The title of the column that it sorts by at first. By default it keeps the order given. */
  readonly sortedBy?: string;
  readonly onPick?: (row: Row) => void;
}

/** More than this many rows at once would make each redrawing slow. */
const ROWS_AT_A_TIME = 250;
const COLLATOR = new Intl.Collator('en-AU', { numeric: true });

export class SortableTable<Row extends { readonly index: number }> {
  /** In the order shown, with those beyond the last that is drawn. */
  sorted: readonly Row[] = [];
  private rows: readonly Row[] = [];
  private sorting: { column: Column<Row> | undefined; direction: 1 | -1 };
  private selected: number | undefined;
  private drawn = ROWS_AT_A_TIME;
  private readonly headings: readonly HTMLElement[];
  private readonly body = make('tbody', '');
  private readonly more = button('link', () => this.drawMore());

  constructor(
    private readonly holder: HTMLElement,
    private readonly options: TableOptions<Row>,
  ) {
    const { label, columns, sortedBy, onPick } = options;
    this.sorting = { column: columns.find(({ title }) => title === sortedBy), direction: 1 };
    this.headings = columns.map((column) =>
      make(
        'th',
        column.className ?? '',
        button('', () => this.sortBy(column), column.title),
      ),
    );
    const table = make('table', '', make('thead', '', make('tr', '', ...this.headings)), this.body);
    Object.assign(table, { ariaLabel: label, role: onPick ? 'grid' : null });
    holder.replaceChildren(table, this.more);
  }

  show(rows: readonly Row[]): void {
    this.rows = rows;
    this.draw();
  }

  /** By the row's `index`. */
  select(index: number | undefined, { scroll = true } = {}): void {
    if (index === this.selected) return;
    this.selected = index;
    const place = this.sorted.findIndex((row) => row.index === index);
    if (place >= this.drawn) this.drawMore(place + 1);
    this.markSelected();
    const line = this.body.children[place];
    if (!scroll || !(line instanceof HTMLElement)) return;
    const { holder } = this;
    const [highest, lowest] = [
      line.offsetTop - this.body.offsetTop,
      line.offsetTop + line.offsetHeight - holder.clientHeight,
    ];
    holder.scrollTop = Math.min(highest, Math.max(lowest, holder.scrollTop));
  }

  private sortBy(column: Column<Row>): void {
    const isAgain = column === this.sorting.column && this.sorting.direction === 1;
    this.sorting = { column, direction: isAgain ? -1 : 1 };
    this.holder.scrollTop = 0;
    this.draw();
  }

  private drawMore(least = 0): void {
    this.drawn = Math.max(least, this.drawn + ROWS_AT_A_TIME);
    this.draw();
  }

  private draw(): void {
    const { column, direction } = this.sorting;
    const hadFocus = document.hasFocus() && this.body.contains(document.activeElement);
    this.sorted = column
      ? this.rows.toSorted((a, b) => compare(column.order(a), column.order(b), direction))
      : this.rows;
    this.headings.forEach((heading, place) => {
      heading.ariaSort = this.options.columns[place] === column ? (direction === 1 ? 'ascending' : 'descending') : null;
    });
    this.body.replaceChildren(...this.sorted.slice(0, this.drawn).map((row, place) => this.lineFor(row, place)));
    const left = this.sorted.length - this.drawn;
    Object.assign(this.more, { hidden: left <= 0, textContent: `Show more (${left} left)` });
    const entry = this.markSelected();
    if (hadFocus) entry?.focus({ preventScroll: true });
  }

  private lineFor(row: Row, place: number): HTMLElement {
    const { columns, onPick } = this.options;
    const cells = columns.map(({ cell, className = '' }) => {
      const made = make('td', className, cell(row));
      if (made.matches('.rest')) made.title = made.textContent;
      return made;
    });
    const line = make('tr', '', ...cells);
    if (!onPick) return line;
    line.addEventListener('click', () => this.pick(place));
    line.addEventListener('keydown', (event) => {
      const to = event.key === 'Enter' ? place : placeAfter(event, 'down', place, this.sorted.length);
      if (to !== undefined) this.pick(to);
    });
    return line;
  }

  private pick(place: number): void {
    const row = this.sorted[place];
    if (!row) return;
    this.select(row.index);
    this.markSelected()?.focus({ preventScroll: true });
    this.options.onPick?.(row);
  }

  /** It gives the one row that the Tab key stops at. */
  private markSelected(): HTMLElement | undefined {
    if (!this.options.onPick) return undefined;
    const lines = [...this.body.querySelectorAll('tr')];
    const chosen = lines[this.sorted.findIndex(({ index }) => index === this.selected)];
    const entry = chosen ?? lines[0];
    for (const line of lines)
      Object.assign(line, { ariaSelected: String(line === chosen), tabIndex: line === entry ? 0 : -1 });
    return entry;
  }
}

function compare(a: number | string | undefined, b: number | string | undefined, direction: 1 | -1): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  return direction * (typeof a === 'number' && typeof b === 'number' ? a - b : COLLATOR.compare(String(a), String(b)));
}
