import KDBush from 'kdbush';
import { boxAround, distanceKm, leastDistanceKm, type Box, type Position } from '../../radio/geodesy';
import type { SiteTable } from './tables';

/** The tree holds single-precision degrees, which are this near the true ones. */
const ROUNDING_DEG = 0.00002;

export interface Hit {
  readonly row: number;
  readonly distanceKm: number;
}

/** Finds sites by position, as row numbers. */
export class SiteIndex {
  private readonly tree: KDBush;
  // Ranking asks about one position for each of 50 channels, so its distances are kept until the position changes.
  private origin: Position = { latitude: NaN, longitude: NaN };
  private originNumber = 0;
  private readonly measuredFrom: Uint32Array;
  private readonly measuredKm: Float64Array;

  constructor(private readonly sites: SiteTable) {
    this.tree = KDBush.from(sites.tree.slice().buffer);
    this.measuredFrom = new Uint32Array(sites.latitude.length);
    this.measuredKm = new Float64Array(sites.latitude.length);
  }

  /** Every site within the radius, and some beyond it. */
  candidates(position: Position, radiusKm: number): number[] {
    const { west, south, east, north } = boxAround(position, radiusKm);
    return this.tree.range(west - ROUNDING_DEG, south - ROUNDING_DEG, east + ROUNDING_DEG, north + ROUNDING_DEG);
  }

  isInBox(row: number, { west, south, east, north }: Box): boolean {
    const latitude = this.sites.latitude[row] ?? NaN;
    const longitude = this.sites.longitude[row] ?? NaN;
    return latitude >= south && latitude <= north && longitude >= west && longitude <= east;
  }

  /** The geodesic distance to a site, if it is within the radius. */
  distanceWithin(position: Position, radiusKm: number, row: number): number | undefined {
    if (position.latitude !== this.origin.latitude || position.longitude !== this.origin.longitude) {
      this.origin = { latitude: position.latitude, longitude: position.longitude };
      this.originNumber++;
    }
    if (this.measuredFrom[row] !== this.originNumber) {
      const site = { latitude: this.sites.latitude[row] ?? NaN, longitude: this.sites.longitude[row] ?? NaN };
      if (leastDistanceKm(this.origin, site) > radiusKm) return undefined;
      this.measuredKm[row] = distanceKm(this.origin, site);
      this.measuredFrom[row] = this.originNumber;
    }
    const km = this.measuredKm[row] ?? NaN;
    return km <= radiusKm ? km : undefined;
  }

  /** Nearest first. */
  nearestFew(position: Position, radiusKm: number, limit: number): Hit[] {
    const firstReachKm = limit === Infinity ? radiusKm : Math.min(0.25, radiusKm);
    for (let reachKm = firstReachKm; ; reachKm = Math.min(reachKm * 2, radiusKm)) {
      const hits = this.candidates(position, reachKm).flatMap((row) => {
        const km = this.distanceWithin(position, reachKm, row);
        return km === undefined ? [] : { row, distanceKm: km };
      });
      if (hits.length < limit && reachKm < radiusKm) continue;
      return hits
        .sort((first, second) => first.distanceKm - second.distanceKm || first.row - second.row)
        .slice(0, limit);
    }
  }

  nearest(position: Position, radiusKm: number, qualifies: (row: number) => boolean): Hit | undefined {
    // A city has thousands of sites within a few kilometres, so look close by first.
    for (let reachKm = Math.min(0.05, radiusKm); ; reachKm = Math.min(reachKm * 4, radiusKm)) {
      let nearest: Hit | undefined;
      for (const row of this.candidates(position, reachKm)) {
        const km = qualifies(row) ? this.distanceWithin(position, nearest?.distanceKm ?? reachKm, row) : undefined;
        if (km === undefined) continue;
        if (!nearest || km < nearest.distanceKm || row < nearest.row) nearest = { row, distanceKm: km };
      }
      if (nearest || !(reachKm < radiusKm)) return nearest;
    }
  }
}
