import { element } from './markup';
import type { Palette } from './palette';
import { FONT_SIZE, shortened, text, textWidth, type Point, type Size } from './pen';

interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface LabelStyle {
  readonly colour: string;
  readonly bold?: boolean;
  /** Between the point and the label. */
  readonly gap: number;
}

const LONGEST = 26;

/** Places names on a map, first come first served. One that has no room is left off. */
export class Labels {
  private readonly taken: Box[] = [];

  constructor(
    private readonly size: Size,
    private readonly palette: Palette,
  ) {}

  reserve([x, y]: Point, across: number, down = across): void {
    this.taken.push({ left: x - across, top: y - down, right: x + across, bottom: y + down });
  }

  isFree([x, y]: Point, clearance: number): boolean {
    return this.fits({ left: x - clearance, top: y - clearance, right: x + clearance, bottom: y + clearance });
  }

  /** Its markup, or nothing. */
  place([x, y]: Point, name: string, { colour, bold, gap }: LabelStyle): string {
    const content = shortened(name, LONGEST);
    const [width, height] = [textWidth(content) * (bold ? 1.06 : 1), FONT_SIZE + 1];
    const corners: Point[] = [
      [x + gap, y - height / 2],
      [x - gap - width, y - height / 2],
      [x - width / 2, y - gap - height],
      [x - width / 2, y + gap],
    ];
    const boxes = corners.map(([left, top]) => ({ left, top, right: left + width, bottom: top + height }));
    const side = boxes.findIndex((box) => this.fits(box));
    const box = boxes[side];
    if (!box) return '';
    this.taken.push(box);
    // It is anchored at the end nearest to the point, since its width is only an estimate.
    const at: Point = [[box.left, box.right][side] ?? x, box.bottom - 2];
    const { paper } = this.palette;
    return element(
      'g',
      { 'text-anchor': ['start', 'end'][side] ?? 'middle', 'font-weight': bold ? 'bold' : undefined },
      text(at, content, 'none', { stroke: paper, 'stroke-width': 2.6, 'stroke-linejoin': 'round' }),
      text(at, content, colour),
    );
  }

  private fits({ left, top, right, bottom }: Box): boolean {
    if (!(left >= 2 && top >= 2 && right <= this.size.width - 2 && bottom <= this.size.height - 2)) return false;
    return this.taken.every((box) => left >= box.right || right <= box.left || top >= box.bottom || bottom <= box.top);
  }
}
