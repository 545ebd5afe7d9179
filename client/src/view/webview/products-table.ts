// Every product that hits a receiver at the site. What is exported is what the filter leaves, in the order shown.
import { PRODUCT_BADGES } from '../../../../server/src/drawing/badges';
import type { SiteStudyResult } from '../../../../server/src/lsp/protocol/site-study';
import { counted } from '../../../../server/src/text/phrases';
import { plainText } from '../../../../server/src/text/plain-text';
import { send } from './host';
import { badge, make, part } from './page';
import { SortableTable, type Column } from './sortable-table';

export type Studied = Exclude<SiteStudyResult, { refusal: string }>;
type Product = Studied['study']['products'][number];

/** It words a product only when asked, since a busy site has thousands. */
export class ProductRow {
  private words: string | undefined;

  constructor(
    readonly product: Product,
    readonly index: number,
    private readonly studied: Studied,
  ) {}

  get receiver(): Studied['equipment'][number] | undefined {
    return this.studied.equipment[this.product.receiver];
  }

  describe(): string {
    const { equipment, ruleTitles } = this.studied;
    const { sum, kind, terms, rule, severity } = this.product;
    const sources = terms.flatMap((term) => term.equipment.flatMap((place) => equipment[place] ?? []));
    const others = new Set(sources.flatMap(({ item, name }) => (item.source === 'proposal' ? [] : name)));
    const origin = kind === 'harmonic' ? 'a harmonic' : `made with ${[...others].join(' and ')}`;
    const standing = `${PRODUCT_BADGES[severity].text}${rule ? `: ${ruleTitles[rule]}` : ''}`;
    return `${sum}, ${origin}, hits ${this.receiver?.name} on ${this.receiver?.mhz} MHz. ${standing}.`;
  }

  has(words: readonly string[]): boolean {
    const text = (this.words ??= searchable(this.describe()));
    return words.every((word) => text.includes(word));
  }
}

export class ProductsTable {
  private studied: Studied | undefined;
  private rows: readonly ProductRow[] = [];
  private picked: ProductRow | undefined;
  private readonly filter = part<HTMLInputElement>('#product-filter');
  private readonly findingsOnly = part<HTMLInputElement>('#findings-only');
  private readonly exporter = part<HTMLButtonElement>('#export-products');
  private readonly table = new SortableTable<ProductRow>(part('#products'), {
    label: 'Products',
    sortedBy: 'Finding',
    onPick: (row) => this.pick(row),
    columns: [
      { title: 'Finding', cell: ({ product }) => badge(PRODUCT_BADGES[product.severity]), order: ({ index }) => index },
      { title: 'Product', cell: sumOf, order: ({ product }) => product.productHz },
      { title: 'Receiver', className: 'rest', cell: receiverOf, order: ({ receiver }) => receiver?.name },
      numberColumn('Order', ({ order }) => order),
      numberColumn('Offset, kHz', ({ offsetHz }) => offsetHz / 1000),
      numberColumn('Window, kHz', ({ windowHz }) => windowHz / 1000),
    ],
  });

  constructor(private readonly onPick: (picked: ProductRow | undefined) => void) {
    for (const control of [this.filter, this.findingsOnly]) control.addEventListener('input', () => this.draw());
    this.exporter.addEventListener('click', () => {
      if (!this.studied) return;
      const { uri, version, transmitter } = this.studied;
      const products = this.table.sorted.map(({ index }) => index);
      send({ kind: 'exportProducts', choice: { uri, version, transmitter, products, listed: this.rows.length } });
    });
  }

  show(studied: Studied): void {
    this.studied = studied;
    this.rows = studied.study.products.map((product, index) => new ProductRow(product, index, studied));
    part('#product-list').hidden = this.rows.length === 0;
    this.draw();
  }

  private draw(): void {
    const { rows, picked } = this;
    const words = searchable(this.filter.value).split(/\s+/).filter(Boolean);
    const kept = rows.filter(
      (row) =>
        (!this.findingsOnly.checked || row.product.severity !== 'none') && (words.length === 0 || row.has(words)),
    );
    const all = counted(rows.length, 'product');
    part('#product-count').textContent =
      kept.length === rows.length ? all : `${kept.length.toLocaleString('en-AU')} of ${all}`;
    this.exporter.disabled = kept.length === 0;
    this.table.show(kept);
    this.pick(
      kept.find(
        ({ product, receiver }) => product.sum === picked?.product.sum && receiver?.name === picked.receiver?.name,
      ),
    );
  }

  private pick(row: ProductRow | undefined): void {
    this.picked = row;
    this.table.select(row?.index);
    this.onPick(row);
  }
}

/** A keyboard has no minus or times sign. */
function searchable(text: string): string {
  return text.toLowerCase().replaceAll('−', '-').replaceAll('×', 'x');
}

function sumOf({ product }: ProductRow): HTMLElement {
  const [terms = '', total = ''] = product.sum.split(' = ');
  return make('div', 'whole', terms, make('div', '', ` = ${total}`));
}

function receiverOf({ receiver }: ProductRow): HTMLElement {
  const { holder = '', licence } = receiver?.item ?? {};
  const where = `${receiver?.mhz} MHz${licence ? `, ${licence}` : ''}`;
  return make('div', '', make('div', 'cut', plainText(holder)), make('div', 'cut quiet', ` ${where}`));
}

function numberColumn(title: string, valueOf: (product: Product) => number): Column<ProductRow> {
  const order = ({ product }: ProductRow): number => valueOf(product);
  return { title, className: 'number', cell: (row: ProductRow) => String(order(row)), order };
}
