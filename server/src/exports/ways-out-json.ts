// The JSON of ways out, in `channels` and `assign`. Programs rely on these fields, so add to them but never rename one.
import type { WayOut, WaysOut } from '../planning/ways-out/model';
import { roundedKm } from '../radio/format';

export function waysOutJson({ ways, tried }: WaysOut): object {
  return { waysOut: ways.map(wayJson), tried };
}

function wayJson(way: WayOut): object {
  const { kind, usable, opened, frequencyHz, title, costs } = way;
  const common = { usable, opened, frequencyHz, title, costs };
  if (way.kind === 'power') return { kind, eirpW: way.eirpW, ...common };
  const { siteId, siteName, latitude, longitude, distanceKm } = way;
  return { kind, siteId, siteName, latitude, longitude, distanceKm: roundedKm(distanceKm), ...common };
}
