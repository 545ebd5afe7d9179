import geographiclib from 'geographiclib-geodesic';

/** Decimal degrees on GDA94; south is negative. */
export interface Position {
  readonly latitude: number;
  readonly longitude: number;
}

const { Geodesic } = geographiclib;
const GRS80 = new Geodesic.Geodesic(6_378_137, 1 / 298.257222101);
const MEAN_RADIUS_KM = 6371.0088;
const RADIANS = Math.PI / 180;

/** The geodesic on GRS80. Every limit is judged on this distance. */
export function distanceKm(from: Position, to: Position): number {
  if (from.latitude === to.latitude && from.longitude === to.longitude) return 0;
  const { s12 } = GRS80.Inverse(from.latitude, from.longitude, to.latitude, to.longitude, Geodesic.DISTANCE);
  return (s12 ?? NaN) / 1000;
}

/** A cheap figure that never exceeds `distanceKm`, and is within 2% of it, for dismissing far stations. */
export function leastDistanceKm(from: Position, to: Position): number {
  const haversine =
    Math.sin(((to.latitude - from.latitude) * RADIANS) / 2) ** 2 +
    Math.cos(from.latitude * RADIANS) *
      Math.cos(to.latitude * RADIANS) *
      Math.sin(((to.longitude - from.longitude) * RADIANS) / 2) ** 2;
  // The ellipsoid's tightest curvature is 0.56% under the mean radius.
  return 0.994 * 2 * MEAN_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

/** Degrees clockwise from true north, from 0 up to 360. */
export function bearingDeg(from: Position, to: Position): number {
  const { azi1 } = GRS80.Inverse(from.latitude, from.longitude, to.latitude, to.longitude, Geodesic.AZIMUTH);
  return ((azi1 ?? NaN) + 360) % 360;
}

export function destination(from: Position, towardsDeg: number, awayKm: number): Position {
  const { lat2, lon2 } = GRS80.Direct(from.latitude, from.longitude, towardsDeg, awayKm * 1000);
  return { latitude: lat2 ?? NaN, longitude: lon2 ?? NaN };
}

export interface Box {
  readonly south: number;
  readonly west: number;
  readonly north: number;
  readonly east: number;
}

/** A box that holds every point within the radius. Australia's territories do not cross the 180th meridian. */
export function boxAround(centre: Position, radiusKm: number): Box {
  const latitudeDeg = radiusKm / (0.994 * MEAN_RADIUS_KM * RADIANS);
  const polewardDeg = Math.abs(centre.latitude) + latitudeDeg;
  const longitudeDeg = polewardDeg >= 89 ? 360 : latitudeDeg / Math.cos(polewardDeg * RADIANS);
  return {
    south: centre.latitude - latitudeDeg,
    west: centre.longitude - longitudeDeg,
    north: centre.latitude + latitudeDeg,
    east: centre.longitude + longitudeDeg,
  };
}

/** The same as `distanceKm(from, to) <= radiusKm`, but it solves the geodesic only near the edge. */
export function isWithinKm(from: Position, to: Position, radiusKm: number): boolean {
  const leastKm = leastDistanceKm(from, to);
  return leastKm <= radiusKm && (leastKm * 1.02 <= radiusKm || distanceKm(from, to) <= radiusKm);
}
