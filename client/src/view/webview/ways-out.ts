// The least changes that open a channel. They are sought unasked when none is usable.
import type { Shown } from '../view-messages';
import { send } from './host';
import { button, changeDetector, make, part } from './page';
import { Study } from './study';

export class WaysOutList {
  private readonly study = new Study('waysOut', {
    selector: '#ways-out',
    doing: 'Trying lower powers and nearby sites',
    onChange: () => this.draw(),
  });
  private shown: Shown | undefined;
  /** The transmitter that the user asked about. */
  private requested: string | undefined;
  private readonly hasChanged = changeDetector();
  private readonly hasBlockageChanged = changeDetector();

  constructor() {
    part('#find-ways-out').addEventListener('click', () => {
      if (!this.shown) return;
      this.requested = subjectOf(this.shown);
      this.show(this.shown);
    });
  }

  show(shown: Shown): void {
    this.shown = shown;
    const { uri, transmitter, chart, revision } = shown;
    const subject = subjectOf(shown);
    const isBlocked = chart?.channels.every(({ status }) => status === 'blocked') ?? false;
    const isWanted = chart && (subject === this.requested || isBlocked);
    // With no channel to click, they matter more than the grid.
    if (this.hasBlockageChanged(isBlocked)) part(isBlocked ? '#findings' : '#grid').after(part('#ways-out'));
    part('#ways-out').hidden = !chart;
    part('#find-ways-out').hidden = Boolean(isWanted);
    part('#ways-out h2').hidden = !isWanted;
    if (isWanted) this.study.want(subject, { uri, transmitter }, revision);
    else this.study.forget();
  }

  private draw(): void {
    const { shown } = this;
    const { result } = this.study;
    if (!shown || !result || !this.hasChanged([shown.uri, result])) return;
    const { version, transmitter, ways, tried } = result;
    const use = (way: number): void => {
      this.requested = undefined;
      send({ kind: 'useWayOut', way: { uri: shown.uri, version, transmitter, way } });
    };
    part('#ways-out .result').replaceChildren(
      ...ways.map(({ title, costs }, way) =>
        button('way', () => use(way), make('strong', '', title), make('span', 'small', costs.join(' '))),
      ),
      ...tried.map((sentence) => make('p', 'quiet', sentence)),
    );
  }
}

function subjectOf({ uri, transmitter }: Shown): string {
  return `${uri} ${transmitter}`;
}
