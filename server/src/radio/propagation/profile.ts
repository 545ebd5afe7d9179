/** Samples are taken in blocks of 2 to this power. */
export const BLOCK_BITS = 4;

/**
 * Ground heights at even steps from a transmitter. The path to any of its samples shares its running sums, so that a
 * mean or a fitted line costs the same however long the path is.
 */
export class Profile {
  /** Entry i is the sum over the samples before i: of the height, and of the height times its index. */
  private readonly sums: Float64Array;
  private readonly moments: Float64Array;
  /** The highest sample of each block, by which a search for a horizon can pass over most of them. */
  readonly peaksM: Float64Array;

  constructor(
    readonly heightsM: Float64Array,
    readonly stepM: number,
  ) {
    this.sums = new Float64Array(heightsM.length + 1);
    this.moments = new Float64Array(heightsM.length + 1);
    this.peaksM = new Float64Array((heightsM.length >> BLOCK_BITS) + 1).fill(-Infinity);
    let [sum, moment] = [0, 0];
    for (let index = 0; index < heightsM.length; index++) {
      const height = heightsM[index] ?? NaN;
      this.sums[index + 1] = sum += height;
      this.moments[index + 1] = moment += height * index;
      if (height > (this.peaksM[index >> BLOCK_BITS] ?? NaN)) this.peaksM[index >> BLOCK_BITS] = height;
    }
  }

  /** The index of its last sample. */
  get last(): number {
    return this.heightsM.length - 1;
  }

  at(index: number): number {
    return this.heightsM[index] ?? NaN;
  }

  /** Both ends are included. */
  mean(first: number, last: number): number {
    return this.sumOf(this.sums, first, last) / (last - first + 1);
  }

  /** The height, at an index, of the least-squares line through these samples with the two ends at half weight. */
  fitAt(first: number, last: number, index: number): number {
    const length = last - first;
    const middle = (first + last) / 2;
    const start = this.at(first);
    const end = this.at(last);
    const sum = this.sumOf(this.sums, first, last);
    const moment = this.sumOf(this.moments, first, last) - middle * sum - ((end - start) * length) / 4;
    const slope = (12 * moment) / ((length * length + 2) * length);
    return (sum - (start + end) / 2) / length + slope * (index - middle);
  }

  private sumOf(running: Float64Array, first: number, last: number): number {
    return (running[last + 1] ?? NaN) - (running[first] ?? NaN);
  }
}

/** The two antennas of a path, above the ground. */
export interface Antennas {
  readonly fromHeightM: number;
  readonly toHeightM: number;
}
