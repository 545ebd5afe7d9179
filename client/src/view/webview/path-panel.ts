// The path from the transmitter to a station or a place.
import { drawProfile, PROFILE_CAPTION } from '../../../../server/src/drawing/profile';
import type { Marker } from '../../../../server/src/drawing/scene';
import { viewOfAll, zoomed } from '../../../../server/src/drawing/viewport';
import type { PathParams } from '../../../../server/src/lsp/protocol/terrain';
import type { Shown } from '../view-messages';
import type { MapContent, Place } from './map-view';
import { changeDetector, FittedPicture, part, THEME_PALETTE } from './page';
import { Study } from './study';
import { caveatsOf, factList, showBasis } from './terrain-parts';

/** A transmitter of the file has an index. */
type Destination = (Marker & { readonly index?: number }) | Place;

const MOST_CHOICES = 300;
/** Around each end of a path that the map is fitted to. */
const ROOM_KM = 1;

export class PathPanel {
  private readonly study = new Study('path', {
    selector: '#path',
    doing: 'Working out the path',
    onChange: () => this.draw(),
  });
  private readonly chooser = part<HTMLSelectElement>('#path-to');
  private readonly profile = new FittedPicture(part('#profile'));
  private readonly haveChoicesChanged = changeDetector();
  private shown: Shown | undefined;
  private choices: readonly Marker[] = [];
  /** It holds for one transmitter. */
  private aimed: { from: string; to: Destination } | undefined;

  constructor(onChange: () => void) {
    this.chooser.addEventListener('change', () => {
      const choice = this.choices[Number(this.chooser.value)];
      if (this.shown && choice) this.aim(this.shown, choice);
      onChange();
    });
  }

  aim(shown: Shown, to: Destination): void {
    this.aimed = { from: originOf(shown), to };
  }

  /** The path is drawn over the coverage, if that is given. */
  show(shown: Shown, coverage: MapContent | undefined): MapContent {
    this.shown = shown;
    const { uri, transmitter, revision, map } = shown;
    const to = this.aimed?.from === originOf(shown) ? this.aimed.to : undefined;
    const end = to && ('position' in to ? to.position : to);
    const start = (map.focus ?? map.transmitters.find(({ index }) => index === transmitter))?.position;
    this.offer(shown, to);
    part('#path-hint').hidden = Boolean(to);
    if (to) {
      const params = { uri, index: transmitter, to: targetOf(to) };
      this.study.want(JSON.stringify(params), params, revision);
    } else this.study.forget();
    const ends = start && end && ([start, end] as const);
    return {
      ...coverage,
      scene: map,
      subject: JSON.stringify(['path', originOf(shown), ends]),
      layers: { ...coverage?.layers, selected: transmitter, path: ends },
      // Zoomed out a little, so that neither end is under the map's buttons.
      fit: ends ? (size) => zoomed(viewOfAll(ends, ROOM_KM, size), 0.75) : coverage?.fit,
    };
  }

  private offer({ map, transmitter }: Shown, to: Destination | undefined): void {
    const others = map.transmitters.filter(({ index }) => index !== transmitter);
    const markers = [...map.stations, ...others].slice(0, MOST_CHOICES);
    const isIt = ({ name, position }: Marker): boolean =>
      to !== undefined &&
      'position' in to &&
      JSON.stringify([name, position]) === JSON.stringify([to.name, to.position]);
    this.choices = to && 'position' in to && !markers.some(isIt) ? [to, ...markers] : markers;
    const first = to && !('position' in to) ? 'A place on the map' : 'Choose a station';
    const names = this.choices.map(({ name }) => name);
    if (this.haveChoicesChanged([first, names]))
      this.chooser.replaceChildren(
        Object.assign(new Option(first, '-1'), { disabled: true }),
        ...names.map((name, place) => new Option(name, String(place))),
      );
    this.chooser.value = String(this.choices.findIndex(isIt));
  }

  private draw(): void {
    const { result } = this.study;
    if (!result || !this.shown) return;
    const [path] = result.paths;
    const attributes = { role: 'img', 'aria-label': `The profile of the path. ${PROFILE_CAPTION}` };
    part('#path-notes').replaceChildren(...caveatsOf(this.shown.uri, result.paths, result.basis));
    this.profile.show(
      path && ((width) => drawProfile(path, { width, height: 180, palette: THEME_PALETTE, attributes })),
    );
    part('#path-facts').replaceChildren(factList(path?.facts ?? []));
    showBasis(part('#path-basis'), result.basis);
  }
}

function originOf({ uri, transmitter }: Shown): string {
  return `${uri} ${transmitter}`;
}

function targetOf(to: Destination): PathParams['to'] {
  if (!('position' in to)) return { place: to };
  return to.index === undefined || to.index < 0 ? { station: to.position } : { transmitter: to.index };
}
