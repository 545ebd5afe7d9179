// The map, with panning, zooming and details on hover.
import { drawMap, mapKey } from '../../../../server/src/drawing/map';
import { picture, pixelsApart, type Point, type Size } from '../../../../server/src/drawing/pen';
import type { MapScene, Marker } from '../../../../server/src/drawing/scene';
import {
  panned,
  pointOf,
  projectionOf,
  viewAround,
  viewOf,
  zoomed,
  type Viewport,
} from '../../../../server/src/drawing/viewport';
import { markerDetails, part, textElement, THEME_PALETTE } from './page';

const ZOOM_STEP = 1.6;
const PAN_STEP = 60;
/** In pixels: how near to a symbol the pointer must be, and how far it may slip during a click. */
const [REACH, SLIP] = [10, 4];
const MOST_IN_TOOLTIP = 3;
const PANS: Record<string, Point> = {
  ArrowLeft: [PAN_STEP, 0],
  ArrowRight: [-PAN_STEP, 0],
  ArrowUp: [0, PAN_STEP],
  ArrowDown: [0, -PAN_STEP],
};

export class MapView {
  private readonly map = part('#map');
  private readonly tooltip = part('#tooltip');
  private scene: MapScene = { focus: undefined, transmitters: [], stations: [], rings: [], closeUpKm: 0 };
  /** Where the user has moved the map to. Until then, it fits the scene. */
  private moved: Viewport | undefined;
  private subject = '';
  private drag: { from: Point; last: Point } | undefined;
  private frame = 0;

  constructor(private readonly onPick: (transmitter: number) => void) {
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
    part('#close-up').addEventListener('click', () => this.closeUp());
    part('#reset').addEventListener('click', () => this.move(undefined));
  }

  /** It stays where the user moved it for as long as it is about the same place in the same file. */
  show(scene: MapScene, uri: string): void {
    const subject = JSON.stringify([uri, scene.focus?.position]);
    if (subject !== this.subject) this.moved = undefined;
    [this.scene, this.subject] = [scene, subject];
    part('#close-up').hidden = !scene.focus;
    this.draw();
  }

  private get view(): Viewport {
    const size: Size = { width: this.map.clientWidth, height: this.map.clientHeight };
    return this.moved ? { ...this.moved, ...size } : viewOf(this.scene, size);
  }

  private draw(): void {
    const { scene, view } = this;
    this.tooltip.hidden = true;
    if (view.width === 0 || view.height === 0) return;
    this.map.innerHTML = picture(view, THEME_PALETTE, { 'aria-hidden': 'true' }, drawMap(scene, view, THEME_PALETTE));
    const key = part('#map-key');
    const { markup, height } = mapKey(scene.stations, [0, 0], key.clientWidth, THEME_PALETTE);
    key.innerHTML = picture({ width: key.clientWidth, height }, THEME_PALETTE, {}, markup);
  }

  private move(view: Viewport | undefined): void {
    this.moved = view;
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.draw());
  }

  private zoom(factor: number, anchor?: Point): void {
    this.move(zoomed(this.view, factor, anchor));
  }

  private closeUp(): void {
    const { focus, closeUpKm } = this.scene;
    if (focus) this.move(viewAround(focus.position, closeUpKm, this.view));
  }

  private press(event: KeyboardEvent): void {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (PANS[key]) this.move(panned(this.view, PANS[key]));
    else if (key === '+' || key === '=') this.zoom(ZOOM_STEP);
    else if (key === '-') this.zoom(1 / ZOOM_STEP);
    else if (key === '0') this.move(undefined);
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
    if (!this.drag || pixelsApart(at, this.drag.from) > SLIP) return;
    const [picked] = this.near(at, this.scene.transmitters);
    if (picked) this.onPick(picked.index);
  }

  private explain(at: Point): void {
    const { map, tooltip } = this;
    const { focus, transmitters, stations } = this.scene;
    const markers = this.near<Marker>(at, [
      ...(focus ? [focus] : transmitters),
      ...stations,
      ...(focus ? transmitters : []),
    ]);
    const more = markers.length - MOST_IN_TOOLTIP;
    tooltip.hidden = markers.length === 0;
    tooltip.replaceChildren(
      ...markers.slice(0, MOST_IN_TOOLTIP).map((marker) => markerDetails('div', marker)),
      ...(more > 0 ? [textElement('div', `Zoom in for ${more} more.`)] : []),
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
