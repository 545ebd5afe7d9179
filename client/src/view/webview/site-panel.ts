// The site study: its spectrum, its products, the clean channels and the equipment.
import { drawSpectrum, SPECTRUM_CAPTION } from '../../../../server/src/drawing/spectrum';
import { counted } from '../../../../server/src/text/phrases';
import type { Shown } from '../view-messages';
import { FittedPicture, make, notice, part, THEME_PALETTE } from './page';
import { ProductsTable, type ProductRow, type Studied } from './products-table';
import { SortableTable } from './sortable-table';
import { Study } from './study';

type EquipmentRow = Studied['equipment'][number];

export class SitePanel {
  private readonly study = new Study('site', {
    selector: '#site',
    doing: 'Studying the site',
    onChange: () => this.draw(),
  });
  private readonly spectrum = new FittedPicture(part('#spectrum'));
  private readonly products = new ProductsTable((picked) => this.drawSpectrum(picked));
  private readonly equipment = new SortableTable<EquipmentRow>(part('#equipment'), {
    label: 'Equipment',
    columns: [
      { title: 'MHz', className: 'number', cell: ({ mhz }) => mhz, order: ({ item }) => item.frequencyHz },
      { title: 'Licensee', className: 'wide', cell: holderOf, order: ({ name }) => name },
      { title: 'Direction', cell: ({ direction }) => direction, order: ({ direction }) => direction },
      { title: 'Width', className: 'number', cell: ({ width }) => width, order: ({ item }) => item.bandwidthHz },
      { title: 'EIRP', className: 'number', cell: ({ power }) => power, order: ({ item }) => item.eirpW },
      { title: 'Height', className: 'number', cell: ({ height }) => height, order: ({ item }) => item.heightM },
      { title: 'Away', className: 'number', cell: ({ distance }) => distance, order: ({ item }) => item.distanceKm },
    ],
  });

  show({ uri, transmitter, revision }: Shown): void {
    this.study.want(`${uri} ${transmitter}`, { uri, transmitter }, revision);
  }

  private draw(): void {
    const { result } = this.study;
    if (!result) return;
    part('#site-details').hidden = 'refusal' in result;
    if ('refusal' in result)
      return part('#site-summary').replaceChildren(notice({ tone: 'unknown', text: result.refusal }));
    const { summary, gaps, basis } = result.study;
    part('#site-summary').replaceChildren(
      ...gaps.map((text) => notice({ tone: 'unknown', text })),
      make('p', '', summary.join(' ')),
    );
    this.products.show(result);
    showChannels(result);
    part('#equipment-count').textContent = `Equipment (${result.equipment.length})`;
    this.equipment.show(result.equipment);
    part('#site-basis').textContent = basis;
  }

  private drawSpectrum(picked: ProductRow | undefined): void {
    const { result } = this.study;
    if (!result || 'refusal' in result) return;
    const { study } = result;
    const attributes = { role: 'img', 'aria-label': 'The spectrum at the site. The tables below give the same.' };
    const draw = (width: number): string =>
      drawSpectrum(study, { width, palette: THEME_PALETTE, attributes, picked: picked?.product });
    this.spectrum.show(study.equipment.length > 0 ? draw : undefined);
    part('#product').textContent = picked?.describe() ?? SPECTRUM_CAPTION;
  }
}

function holderOf({ name, service }: EquipmentRow): HTMLElement {
  return make('span', '', name, make('div', 'small', service));
}

function showChannels({ study: { channels, frequencyHz }, channelNotes }: Studied): void {
  const clean = channels.filter((channel) => channel.clean).length;
  part('#clean-count').textContent = `${counted(clean, 'channel')} clean at this site`;
  part('#clean-channels').replaceChildren(
    ...channels.map((channel, place) => {
      const standing = channel.clean ? 'clean' : channel.receiversHit > 0 ? 'hit' : 'unknown';
      const item = make('li', standing, String(channel.channel));
      const note = channelNotes[place] ?? '';
      const ariaCurrent = channel.frequencyHz === frequencyHz ? 'true' : null;
      return Object.assign(item, { title: note, ariaLabel: note, ariaCurrent });
    }),
  );
}
