// SRTM's .hgt format: a square of big-endian 16-bit metres, north row first, whose edges repeat its neighbours'.

/** Samples along the side of a tile at three seconds of arc, which is how every tile is held. */
export const SIDE = 1201;
const FINE_SIDE = 3601;
export const TILE_BYTES = 2 * SIDE * SIDE;
export const FINE_TILE_BYTES = 2 * FINE_SIDE * FINE_SIDE;

/** No other height is below 0 once a tile is read. */
export const VOID = -32768;
/** About 1 km. A wider void could hide a hill, so it is left, and what crosses it is not checked. */
const WIDEST_FILLED = 11;
/** Higher than any ground. Bytes in the wrong order give such heights. */
const MOST_HEIGHT_M = 9000;

/** Fills `heights` from a file's bytes. Gives the reason, as a clause, if they are not a tile's. */
export function readHgt(bytes: Uint8Array, heights: Int16Array): string | undefined {
  if (bytes.length !== TILE_BYTES && bytes.length !== FINE_TILE_BYTES) return wrongSize(bytes.length);
  const stride = bytes.length === TILE_BYTES ? 1 : 3;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let highest = 0;
  let voids = 0;
  for (let row = 0; row < SIDE; row++) {
    const own = heights.subarray(row * SIDE, (row + 1) * SIDE);
    const { rowHighest, rowVoids } = readRow(view, 2 * row * stride * (stride * (SIDE - 1) + 1), 2 * stride, own);
    highest = Math.max(highest, rowHighest);
    voids += rowVoids;
  }
  if (highest > MOST_HEIGHT_M) return `it is damaged, or is not in SRTM's format: it has a height of ${highest} m`;
  if (voids > 0) {
    fillVoids(heights, SIDE, 1);
    fillVoids(heights, 1, SIDE);
  }
  return undefined;
}

function readRow(
  view: DataView,
  start: number,
  step: number,
  heights: Int16Array,
): Record<'rowHighest' | 'rowVoids', number> {
  let rowHighest = 0;
  let rowVoids = 0;
  for (let column = 0, offset = start; column < heights.length; column++, offset += step) {
    const height = view.getInt16(offset);
    if (height > rowHighest) rowHighest = height;
    if (height === VOID) rowVoids++;
    // Some sets hold the sea floor, and a signal passes over the sea.
    heights[column] = height < 0 && height !== VOID ? 0 : height;
  }
  return { rowHighest, rowVoids };
}

export function wrongSize(bytes: number): string {
  const count = (value: number): string => value.toLocaleString('en-AU');
  const sizes = `a tile has ${count(TILE_BYTES)} bytes, or ${count(FINE_TILE_BYTES)} at one second`;
  if (bytes > FINE_TILE_BYTES) return `it is too large: ${sizes}`;
  return `it is truncated, or is not a tile: it has ${count(bytes)} bytes, and ${sizes}`;
}

export function writeHgt(heights: Int16Array): Uint8Array {
  const view = new DataView(new ArrayBuffer(TILE_BYTES));
  heights.forEach((height, index) => view.setInt16(2 * index, height));
  return new Uint8Array(view.buffer);
}

/** Bridges each short run of voids along the rows, or along the columns. */
function fillVoids(heights: Int16Array, lineStep: number, step: number): void {
  for (let line = 0; line < SIDE; line++) {
    const at = (place: number): number => line * lineStep + place * step;
    for (let place = 0, known = -1; place <= SIDE; place++) {
      if (place < SIDE && heights[at(place)] === VOID) continue;
      const width = place - known - 1;
      if (width > 0 && width <= WIDEST_FILLED) {
        const from = heights[at(known < 0 ? place : known)] ?? 0;
        const to = heights[at(place === SIDE ? known : place)] ?? 0;
        for (let gap = 1; gap <= width; gap++)
          heights[at(known + gap)] = Math.round(from + ((to - from) * gap) / (width + 1));
      }
      known = place;
    }
  }
}
