// The parts of proj4 that datum.ts uses. The package has no types at these paths.

declare module 'proj4/lib/projections/etmerc.js' {
  /** Angles are radians, and `es` is the square of the eccentricity. */
  export interface Projection {
    a: number;
    es: number;
    k0: number;
    lat0: number;
    long0: number;
    x0: number;
    y0: number;
  }
  export function init(this: Projection): void;
  export function inverse(this: Projection, point: { x: number; y: number }): { x: number; y: number };
}

declare module 'proj4/lib/datumUtils.js' {
  interface Point {
    x: number;
    y: number;
    z?: number;
  }
  export function geodeticToGeocentric(point: Point, es: number, a: number): Point;
  export function geocentricToGeodetic(point: Point, es: number, a: number, b: number): Point;
  export function geocentricToWgs84(point: Point, kind: number, parameters: readonly number[]): Point;
}

declare module 'proj4/lib/constants/values.js' {
  export const PJD_7PARAM: number;
  export const SEC_TO_RAD: number;
}
