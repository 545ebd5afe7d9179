// Δh: the range between the deciles of the ground's heights about a straight line, scaled to a long path by (3.9).
import { irregularityShown } from './itm-link';
import type { Profile } from './profile';

const MOST_IN_A_DECILE = 25;
/** Reused, since a map takes Δh of a hundred thousand paths. */
const residues = new Float64Array(10 * MOST_IN_A_DECILE);

/** Between two places, given in steps from the start. */
export function irregularityOf({ heightsM, stepM }: Profile, from: number, to: number): number {
  if (to - from < 2) return 0;
  const decile = Math.min(MOST_IN_A_DECILE, Math.max(4, Math.floor((to - from + 8) / 10)));
  const count = 10 * decile - 5;
  const length = count - 1;
  const [spacing, middle] = [(to - from) / length, length / 2];
  const lastStart = Math.ceil(to) - 1;
  let moment = 0;
  for (let index = 0; index < count; index++) {
    const place = from + index * spacing;
    const start = Math.min(place | 0, lastStart);
    const before = heightsM[start] ?? NaN;
    const height = before + ((heightsM[start + 1] ?? NaN) - before) * (place - start);
    residues[index] = height;
    moment += height * (index - middle);
  }
  // The ends have half weight. The line's level cancels from a range, so only its slope is needed.
  moment -= (((residues[length] ?? NaN) - (residues[0] ?? NaN)) * length) / 4;
  const slope = (12 * moment) / ((length * length + 2) * length);
  for (let index = 0; index < count; index++) residues[index] = (residues[index] ?? NaN) - slope * index;
  const low = ranked(decile - 1, 0, length);
  return (ranked(count - decile, decile, length) - low) / irregularityShown((to - from) * stepM);
}

/** Hoare's selection: the residue that would be at this index if those from first to last were sorted. */
function ranked(index: number, first: number, last: number): number {
  while (first < last) {
    const pivot = residues[index] ?? NaN;
    let [left, right] = [first, last];
    while (left <= right) {
      while ((residues[left] ?? NaN) < pivot) left++;
      while ((residues[right] ?? NaN) > pivot) right--;
      if (left > right) break;
      const held = residues[left] ?? NaN;
      residues[left++] = residues[right] ?? NaN;
      residues[right--] = held;
    }
    if (right < index) first = left;
    if (index < left) last = right;
  }
  return residues[index] ?? NaN;
}
