// Flat coordinates about a place: kilometres east and north of it, with distances and bearings from it true.
import { bearingDeg, destination, distanceKm, type Position } from '../../radio/geodesy';

export type Offset = readonly [east: number, north: number];
export type Plane = (position: Position) => Offset;

const RADIANS = Math.PI / 180;
const SPHERE_KM = 6371;

/** On the ellipsoid, as a transmitter's radials are. */
export function planeAbout(centre: Position): Plane {
  return (position) => {
    const [km, bearing] = [distanceKm(centre, position), bearingDeg(centre, position) * RADIANS];
    return [km * Math.sin(bearing), km * Math.cos(bearing)];
  };
}

/** On the sphere, as a map is drawn. */
export class MapPlane {
  private readonly sin: number;
  private readonly cos: number;

  constructor(readonly centre: Position) {
    this.sin = Math.sin(centre.latitude * RADIANS);
    this.cos = Math.cos(centre.latitude * RADIANS);
  }

  readonly offsetOf: Plane = ({ latitude, longitude }) => {
    const [phi, lambda] = [latitude * RADIANS, (longitude - this.centre.longitude) * RADIANS];
    const east = Math.cos(phi) * Math.sin(lambda);
    const north = this.cos * Math.sin(phi) - this.sin * Math.cos(phi) * Math.cos(lambda);
    const sine = Math.hypot(east, north);
    const arc = Math.atan2(sine, this.sin * Math.sin(phi) + this.cos * Math.cos(phi) * Math.cos(lambda));
    const scale = sine === 0 ? 0 : (SPHERE_KM * arc) / sine;
    return [east * scale, north * scale];
  };

  placeAt(east: number, north: number): Position {
    const km = Math.sqrt(east * east + north * north);
    if (km === 0) return this.centre;
    const sine = Math.sin(km / SPHERE_KM);
    const cosine = Math.cos(km / SPHERE_KM);
    const lambda = Math.atan2(east * sine, km * this.cos * cosine - north * this.sin * sine);
    return {
      latitude: Math.asin(cosine * this.sin + (north * sine * this.cos) / km) / RADIANS,
      longitude: this.centre.longitude + lambda / RADIANS,
    };
  }
}

const BASELINE_KM = 40;

/** Turns another plane's coordinates into those about a site. Within 100 km of the site the two differ only linearly. */
export class Bridge {
  /** The site, in the other plane. */
  readonly origin: Offset;
  /** The most that a kilometre about the site is in the other plane. */
  readonly stretch: number;
  private readonly matrix: Float64Array;

  constructor(plane: Plane, site: Position) {
    const axis = (bearing: number): Offset => {
      const [ahead, behind] = [0, 180].map((turn) => plane(destination(site, bearing + turn, BASELINE_KM)));
      const along = (index: 0 | 1): number => ((ahead?.[index] ?? NaN) - (behind?.[index] ?? NaN)) / (2 * BASELINE_KM);
      return [along(0), along(1)];
    };
    const [[a, c], [b, d]] = [axis(90), axis(0)];
    const determinant = a * d - b * c;
    this.origin = plane(site);
    this.stretch = Math.max(Math.hypot(a, b), Math.hypot(c, d));
    this.matrix = Float64Array.of(d, -b, -c, a).map((entry) => entry / determinant);
  }

  east(x: number, y: number): number {
    return (this.matrix[0] ?? NaN) * (x - this.origin[0]) + (this.matrix[1] ?? NaN) * (y - this.origin[1]);
  }

  north(x: number, y: number): number {
    return (this.matrix[2] ?? NaN) * (x - this.origin[0]) + (this.matrix[3] ?? NaN) * (y - this.origin[1]);
  }
}
