// The findings. Picking one opens it, with its stations.
import { counted } from '../../../../server/src/text/phrases';
import type { Marker } from '../../../../server/src/drawing/scene';
import type { Shown } from '../view-messages';
import { send } from './host';
import { badge, button, changeDetector, make, markerDetails, part, placeAfter } from './page';

type Row = Shown['findings'][number];

export interface FindingActions {
  /** One was picked, or put back. */
  readonly onChange: () => void;
  readonly onSiteStudy: () => void;
  readonly onPath: (station: Marker) => void;
}

const MOST_STATIONS = 50;

export class FindingsList {
  private readonly list = part('#findings');
  private shown: Shown | undefined;
  private pickedId: string | undefined;
  private readonly hasChanged = changeDetector();

  constructor(private readonly actions: FindingActions) {}

  get picked(): Row | undefined {
    return this.shown?.findings.find(({ id }) => id === this.pickedId);
  }

  show(shown: Shown): void {
    if (shown.uri !== this.shown?.uri) this.pickedId = undefined;
    this.shown = shown;
    this.pickedId = this.picked?.id;
    const { findings, ranges } = shown;
    if (!this.hasChanged([findings, ranges, this.pickedId])) return;
    const focused = document.hasFocus() ? this.heads().findIndex((head) => head === document.activeElement) : -1;
    this.list.replaceChildren(...findings.map((finding, place) => this.itemFor(finding, place)));
    this.heads()[focused]?.focus();
  }

  private heads(): HTMLElement[] {
    return [...this.list.querySelectorAll<HTMLElement>('.finding')];
  }

  private itemFor(finding: Row, place: number): HTMLElement {
    const isPicked = finding.id === this.pickedId;
    const line = (this.shown?.ranges[place]?.start.line ?? 0) + 1;
    const head = button(
      'finding',
      () => this.pick(isPicked ? undefined : place),
      badge(finding.badge),
      make('strong', '', finding.title),
      make('span', 'small', `line ${line}`),
      make('span', 'message', finding.message),
    );
    head.ariaExpanded = String(isPicked);
    head.addEventListener('keydown', (event) => {
      if (event.key === 'Escape') return this.pick(undefined);
      const heads = this.heads();
      heads[placeAfter(event, 'down', place, heads.length) ?? place]?.focus();
    });
    return make('li', isPicked ? 'picked' : '', head, ...(isPicked ? this.detailsOf(finding) : []));
  }

  private detailsOf({ stations, isOfSite }: Row): HTMLElement[] {
    const { onSiteStudy, onPath } = this.actions;
    const items = stations.slice(0, MOST_STATIONS).map((station) => {
      const item = markerDetails('li', station);
      const path = button('link', () => onPath(station), 'Path');
      path.ariaLabel = `Path to ${station.name}`;
      item.firstChild?.after(' ', path);
      return item;
    });
    const more = stations.length - MOST_STATIONS;
    if (more > 0) items.push(make('li', '', `The CSV export has ${counted(more, 'more site')}.`));
    return [
      ...(isOfSite ? [button('link', onSiteStudy, 'Open the site study')] : []),
      ...(items.length > 0 ? [make('ul', 'stations', ...items)] : []),
    ];
  }

  private pick(place: number | undefined): void {
    this.pickedId = this.shown?.findings[place ?? -1]?.id;
    const range = this.shown?.ranges[place ?? -1];
    if (range) send({ kind: 'reveal', range });
    this.actions.onChange();
  }
}
