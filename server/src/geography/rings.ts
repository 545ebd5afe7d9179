// Outlines are stored as text, which costs almost nothing to load and is decoded only where it is needed.

/** Longitude, then latitude. */
export type Vertex = readonly [number, number];
export type Ring = readonly Vertex[];

/** About 10 m. */
const STEPS_PER_DEGREE = 10_000;

/** Each number is a coordinate's difference from that of the vertex before, in steps. */
export function encodeRing(ring: Ring): string {
  const steps = ring.flat().map((degrees) => Math.round(degrees * STEPS_PER_DEGREE));
  return steps.map((step, index) => step - (steps[index - 2] ?? 0)).join(',');
}

export function decodeRing(text: string): Ring {
  const differences = text.split(',');
  const ring: Vertex[] = [];
  let x = 0;
  let y = 0;
  for (let index = 0; index < differences.length; index += 2) {
    x += Number(differences[index]);
    y += Number(differences[index + 1]);
    ring.push([x / STEPS_PER_DEGREE, y / STEPS_PER_DEGREE]);
  }
  return ring;
}
