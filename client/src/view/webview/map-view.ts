// The map, with panning, zooming and details on hover.
import { drawMap, mapKey, type MapLayers } from '../../../../server/src/drawing/map';
import { picture, pixelsApart, type Point, type Size } from '../../../../server/src/drawing/pen';
import type { MapScene, Marker, TransmitterMarker } from '../../../../server/src/drawing/scene';
import {
  panned,
  placeAt,
  pointOf,
  projectionOf,
  viewAround,
  viewOf,
  zoomed,
  type Viewport,
} from '../../../../server/src/drawing/viewport';
import { make, markerDetails, part, THEME_PALETTE } from './page';

const ZOOM_STEP = 1.6;
const PAN_STEP = 60;
/** In pixels: how near to a symbol the pointer must be, and how far it may slip during a click. */
const [REACH, SLIP] = [13, 4];
const MOST_IN_TOOLTIP = 3;
const PANS: Record<string, Point> = {
  ArrowLeft: [PAN_STEP, 0],
  ArrowRight: [-PAN_STEP, 0],
  ArrowUp: [0, PAN_STEP],
  ArrowDown: [0, -PAN_STEP],
};

export type Place = Marker['position'];

/** What the map is to show. */
export interface MapContent {
  readonly scene: MapScene;
  /** It stays where the user moved it for as long as this is the same. */
  readonly subject: string;
  readonly layers?: MapLayers;
  /** Of the picture in its layers. */
  readonly plane?: Place;
  /** That picture is being worked out again. */
  readonly isStale?: boolean;
  /** By default, the scene's own fit and key. */
  readonly fit?: (size: Size) => Viewport;
  readonly key?: (width: number) => { markup: string; height: number };
}

/** A place that was clicked, and what is there. */
export interface Picked {
  readonly place: Place;
  readonly transmitter: TransmitterMarker | undefined;
  readonly station: Marker | undefined;
}

const NOTHING: MapScene = { focus: undefined, transmitters: [], stations: [], rings: [], closeUpKm: 0 };

export class MapView {
  private readonly map = part('#map');
  private readonly tooltip = part('#tooltip');
  private content: MapContent = { scene: NOTHING, subject: '' };
  /** Where the user has moved the map to. Until then, it fits the scene. */
  private moved: Viewport | undefined;
  private drag: { from: Point; last: Point } | undefined;
  private frame = 0;

  constructor(private readonly onPick: (picked: Picked) => void) {
    const { map } = this;
    new ResizeObserver(() => this.draw()).observe(map);
    map.addEventListener('keydown', (event) => this.press(event));
    map.addEventListener('wheel', (event) => this.scroll(event), { passive: false });
    map.addEventListener('pointerdown', (event) => this.grab(event));
    map.addEventListener('pointermove', (event) => this.point(this.at(event)));
    map.addEventListener('pointerup', (event) => this.release(this.at(event)));
    map.addEventListener('lostpointercapture', () => (this.drag = undefined));
    map.addEventListener('pointerleave', () => (this.tooltip.hidden = true));
    map.addEventListener('dblclick', (event) => this.zoom(ZOOM_STEP, this.at(event)));
    part('#zoom-in').addEventListener('click', () => this.zoom(ZOOM_STEP));
    part('#zoom-out').addEventListener('click', () => this.zoom(1 / ZOOM_STEP));
    part('#close-up').addEventListener('click', () => this.reach(this.content.scene.closeUpKm));
    part('#wide').addEventListener('click', () =>
      this.reach(Math.max(...this.content.scene.rings.map(({ radiusKm }) => radiusKm))),
    );
    part('#fit').addEventListener('click', () => this.move(undefined));
  }

  show(content: MapContent): void {
    if (content.subject !== this.content.subject) this.moved = undefined;
    this.content = content;
    this.map.classList.toggle('stale', content.isStale ?? false);
    for (const button of ['#close-up', '#wide']) part(button).hidden = !content.scene.focus;
    this.draw();
  }

  /** Whatever the change shows, the map stays where it is. */
  holdStill(change: () => void): void {
    const { view } = this;
    change();
    this.move(view);
  }

  lookAt(place: Place, radiusKm: number): void {
    this.move(viewAround(place, radiusKm, this.view));
  }

  private get view(): Viewport {
    const { scene, fit, plane } = this.content;
    const size: Size = { width: this.map.clientWidth, height: this.map.clientHeight };
    return { ...(this.moved ?? fit?.(size) ?? viewOf(scene, size)), ...size, plane };
  }

  private draw(): void {
    const { scene, layers, key } = this.content;
    this.tooltip.hidden = true;
    const holder = part('#map-key');
    const width = holder.clientWidth;
    if (width === 0) return;
    // The map takes the room that its key leaves.
    const { markup, height } = key?.(width) ?? mapKey(scene.stations, [0, 0], width, THEME_PALETTE);
    holder.innerHTML = picture({ width, height }, THEME_PALETTE, {}, markup);
    const { view } = this;
    if (view.height === 0) return;
    const { offsetLeft, offsetTop } = part('#map-buttons');
    const covered = { width: view.width - offsetLeft, height: view.height - offsetTop };
    const drawn = drawMap(scene, view, THEME_PALETTE, { ...layers, covered });
    this.map.innerHTML = picture(view, THEME_PALETTE, { 'aria-hidden': 'true' }, drawn);
  }

  private move(view: Viewport | undefined): void {
    this.moved = view;
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.draw());
  }

  private zoom(factor: number, anchor?: Point): void {
    this.move(zoomed(this.view, factor, anchor));
  }

  private reach(radiusKm: number): void {
    const { focus } = this.content.scene;
    if (focus) this.lookAt(focus.position, radiusKm);
  }

  private press(event: KeyboardEvent): void {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (PANS[key]) this.move(panned(this.view, PANS[key]));
    else if (key === '+' || key === '=') this.zoom(ZOOM_STEP);
    else if (key === '-') this.zoom(1 / ZOOM_STEP);
    else if (key === '0') this.move(undefined);
    else if (key === 'Enter') this.pick([this.view.width / 2, this.view.height / 2]);
    else if (key === 'Escape') this.tooltip.hidden = true;
    else return;
    event.preventDefault();
  }

  private scroll(event: WheelEvent): void {
    event.preventDefault();
    this.zoom(ZOOM_STEP ** (-event.deltaY / 200), this.at(event));
  }

  private grab(event: PointerEvent): void {
    if (event.button !== 0) return;
    this.drag = { from: this.at(event), last: this.at(event) };
    this.map.setPointerCapture(event.pointerId);
  }

  private point(at: Point): void {
    if (!this.drag) return this.explain(at);
    const [x, y] = this.drag.last;
    this.drag.last = at;
    this.move(panned(this.view, [at[0] - x, at[1] - y]));
  }

  private release(at: Point): void {
    if (this.drag && pixelsApart(at, this.drag.from) <= SLIP) this.pick(at);
  }

  private pick(at: Point): void {
    const { transmitters, stations } = this.content.scene;
    const [[transmitter], [station]] = [this.near(at, transmitters), this.near(at, stations)];
    this.onPick({ place: placeAt(this.view, at), transmitter, station });
  }

  private explain(at: Point): void {
    const { map, tooltip } = this;
    const { focus, transmitters, stations } = this.content.scene;
    const markers = this.near<Marker>(at, [
      ...(focus ? [focus] : transmitters),
      ...stations,
      ...(focus ? transmitters : []),
    ]);
    const more = markers.length - MOST_IN_TOOLTIP;
    tooltip.hidden = markers.length === 0;
    tooltip.replaceChildren(
      ...markers.slice(0, MOST_IN_TOOLTIP).map((marker) => markerDetails('div', marker)),
      ...(more > 0 ? [make('div', '', `Zoom in for ${more} more.`)] : []),
    );
    const [x, y] = at;
    const above = y - REACH - tooltip.offsetHeight;
    tooltip.style.left = `${Math.max(0, Math.min(x + REACH, map.clientWidth - tooltip.offsetWidth))}px`;
    tooltip.style.top = `${y > map.clientHeight / 2 && above > 0 ? above : y + 2 * REACH}px`;
  }

  /** In the order given, since what is gravest matters more than a pixel or two. */
  private near<Kind extends Marker>(at: Point, markers: readonly Kind[]): Kind[] {
    const projection = projectionOf(this.view);
    return markers.filter(({ position }) => pixelsApart(at, pointOf(projection, position)) <= REACH);
  }

  private at({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.map.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }
}
