// The estimate of coverage: its layer of the map, and its figures.
import {
  coverageKey,
  coverageScene,
  coverageUnderlay,
  coverageView,
  formatArea,
  formatShare,
} from '../../../../server/src/drawing/coverage';
import { MAP_CREDIT } from '../../../../server/src/drawing/scene';
import type { CoverageResult } from '../../../../server/src/lsp/protocol/terrain';
import type { Shown } from '../view-messages';
import { gauges, optionsTable, type TransmitterCoverage } from './coverage-figures';
import { send } from './host';
import type { MapContent, Place } from './map-view';
import { button, make, part, THEME_PALETTE } from './page';
import { SortableTable, type Column } from './sortable-table';
import { Study } from './study';
import { caveatsOf, showBasis } from './terrain-parts';

export interface CoverageActions {
  readonly onChange: () => void;
  readonly onLook: (place: Place, radiusKm: number) => void;
  readonly onPick: (transmitter: number) => void;
}

/** A gap is shown with this many times its own width around it. */
const ROOM_AROUND_A_GAP = 2;

export class CoveragePanel {
  private readonly study: Study<'coverage'>;
  private readonly table: SortableTable<TransmitterCoverage>;
  private readonly bestServer = part<HTMLInputElement>('#best-server');
  private readonly compares = part<HTMLInputElement>('#show-options');
  private drawn: { result: CoverageResult; transmitter: number } | undefined;

  constructor(private readonly actions: CoverageActions) {
    const { onChange, onPick } = actions;
    this.study = new Study('coverage', { selector: '#coverage', doing: 'Working out the coverage', onChange });
    for (const choice of [this.bestServer, this.compares]) choice.addEventListener('change', onChange);
    part('#export-coverage').addEventListener('click', () => {
      const uri = this.study.params?.uri;
      if (uri) send({ kind: 'exportCoverage', uri });
    });
    this.table = new SortableTable<TransmitterCoverage>(part('#coverage-table'), {
      label: 'Coverage of each transmitter',
      onPick: ({ index }) => onPick(index),
      columns: [
        { title: 'Transmitter', cell: nameOf, order: ({ name }) => name },
        figureColumn('Outdoors', 'outdoorPercent', formatShare),
        figureColumn('Indoors', 'indoorPercent', formatShare),
        figureColumn('Beyond the service area', 'beyondKm2', formatArea),
      ],
    });
  }

  /** The user has seen it for this file, so other tabs may draw on it. */
  hasMapFor({ uri }: Shown): boolean {
    return this.hasFigures && this.study.params?.uri === uri;
  }

  show(shown: Shown): MapContent {
    const { uri, wholeNetwork, revision } = shown;
    const index = wholeNetwork ? undefined : shown.main;
    const options = this.compares.checked && !wholeNetwork;
    this.study.want(`${uri} ${index}`, { uri, index, options }, revision);
    part('#options-choice').hidden = wholeNetwork || !this.hasFigures;
    this.draw(shown);
    return this.mapFor(shown);
  }

  private get hasFigures(): boolean {
    return this.study.result?.study.transmitters.some(({ outdoorPercent }) => outdoorPercent !== null) ?? false;
  }

  private rowFor(transmitter: number): TransmitterCoverage | undefined {
    return this.study.result?.study.transmitters.find(({ index }) => index === transmitter);
  }

  private draw({ uri, transmitter }: Shown): void {
    const { result } = this.study;
    if (!result || (result === this.drawn?.result && transmitter === this.drawn.transmitter)) return;
    this.drawn = { result, transmitter };
    const { study, map } = result;
    const { network, transmitters, targetPercent, basis } = study;
    const own = this.rowFor(transmitter);
    const main = transmitters.find(({ type, name }) => type === 'main' && name === own?.main) ?? own;
    const headline = network ? { ...network, name: 'The whole network' } : main;
    part('#coverage-notes').replaceChildren(...caveatsOf(uri, [study], basis));
    part('#shares').replaceChildren(
      ...(headline ? [make('p', '', make('strong', '', headline.name), ` (estimate): ${headline.summary}`)] : []),
      ...(headline ? gauges(headline, targetPercent) : []),
    );
    part('#export-coverage').hidden = !this.hasFigures;
    part('#best-server-choice').hidden = !map?.bestServer || !this.hasFigures;
    part('#options').replaceChildren(
      ...(main && main.outdoorPercent !== null ? optionsTable(main, targetPercent) : []),
    );
    part('#gaps').replaceChildren(...this.gapsOf(result));
    part('#coverage-table').hidden = transmitters.length < 2;
    this.table.show(transmitters);
    this.table.select(transmitter);
    showBasis(part('#coverage-basis'), { ...basis, credit: `${basis.credit} ${MAP_CREDIT}` });
  }

  private gapsOf({ study: { network } }: CoverageResult): HTMLElement[] {
    const items = (network?.gaps ?? []).map(({ position, areaKm2, where }) => {
      const look = (): void => this.actions.onLook(position, ROOM_AROUND_A_GAP * Math.sqrt(areaKm2));
      return make('li', '', button('link', look, `${formatArea(areaKm2)}, ${where}`));
    });
    return items.length > 0 ? [make('h2', '', 'The largest gaps'), make('ul', '', ...items)] : [];
  }

  private mapFor({ uri, transmitter, map: conflicts }: Shown): MapContent {
    const map = this.study.result?.map;
    const selected = transmitter;
    if (!map) {
      const scene = { ...conflicts, stations: [] };
      return { scene, layers: { selected }, subject: JSON.stringify(['uncovered', uri, scene.focus?.position]) };
    }
    const layer = this.bestServer.checked ? 'bestServer' : 'served';
    const scene = coverageScene(map);
    const transmitters = scene.transmitters.map((marker) => {
      const summary = this.rowFor(marker.index)?.summary;
      return summary ? { ...marker, details: [summary] } : marker;
    });
    return {
      scene: { ...scene, transmitters },
      subject: JSON.stringify(['coverage', uri, map.centre]),
      plane: map.centre,
      isStale: this.study.isWorking,
      layers: { selected, underlay: coverageUnderlay(map, layer) },
      fit: (size) => coverageView(map, size),
      key: (width) => coverageKey(map, layer, [0, 0], width, THEME_PALETTE),
    };
  }
}

function nameOf({ name, main }: TransmitterCoverage): HTMLElement {
  return make('span', '', name, ...(main ? [' ', make('span', 'small', `alone, in the area of ${main}`)] : []));
}

function figureColumn(
  title: string,
  figure: 'outdoorPercent' | 'indoorPercent' | 'beyondKm2',
  write: typeof formatArea,
): Column<TransmitterCoverage> {
  return {
    title,
    className: 'number',
    cell: (row: TransmitterCoverage) => write(row[figure]),
    order: (row: TransmitterCoverage) => row[figure] ?? undefined,
  };
}
