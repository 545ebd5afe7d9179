// A site's position on GDA94, from whichever way it was written.
import type { Values } from '../dialect/field';
import { replacement, sharedFix } from '../dialect/reading/fixes';
import { isMentioned, markUnreadable, type Place } from '../dialect/reading/place';
import type { Reading } from '../dialect/reading/reading';
import { reportInvalid } from '../dialect/reading/value-faults';
import type { TextFix } from '../dialect/source';
import { fromAgd66 } from '../radio/datum';
import { CO_SITED_KM } from '../radio/figures';
import { formatDistance } from '../radio/format';
import { distanceKm, type Position } from '../radio/geodesy';
import type { ProposedSite } from './model';
import type { SITE } from './site-schema';
import { positionOf } from './values/australia';
import { positionOfGrid } from './values/position';

type SiteValues = Values<typeof SITE>;

export function readSite(place: Place | undefined, values: SiteValues | undefined, reading: Reading): ProposedSite {
  if (!place || !values) return {};
  const { id, name, density } = values;
  const datum = values.datum ?? (values.grid?.zone?.grid === 'AMG' ? 'AGD66' : undefined);
  const typed = fromCoordinates(place, values, reading);
  const coordinates = typed && datum === 'AGD66' ? fromAgd66(typed) : typed;
  const grid = fromGrid(place, { ...values, datum }, reading);
  const datumKnown = values.datum !== undefined || !isMentioned(place, 'datum');
  const position = datumKnown && agree(place, coordinates, grid, reading) ? (coordinates ?? grid) : undefined;
  const steps = [values.latitude, values.longitude].flatMap((each) => each?.stepDegrees ?? []);
  return { position, id, name, density, datum, ...(position && !grid && { typedStepDegrees: Math.min(...steps) }) };
}

function fromCoordinates(site: Place, { latitude, longitude }: SiteValues, reading: Reading): Position | undefined {
  const places = { latitude: site.children?.get('latitude'), longitude: site.children?.get('longitude') };
  if (!latitude || !longitude) return undefined;
  const position = positionOf(latitude, longitude);
  if ('value' in position) return position.value;
  const { problem, at, correction } = position;
  const fixes = (): TextFix[] => {
    if (!correction) return [];
    const edits = (['latitude', 'longitude'] as const).flatMap((axis) => {
      const place = places[axis];
      const changed = correction[axis] !== { latitude, longitude }[axis].text;
      return place && changed ? [replacement(reading, place, correction[axis])] : [];
    });
    return [sharedFix(reading, correction.title, edits)];
  };
  reportInvalid(places[at] ?? site, problem, reading, correction && fixes);
  Object.values(places).forEach(markUnreadable);
  return undefined;
}

function fromGrid(site: Place, { grid, datum }: SiteValues, reading: Reading): Position | undefined {
  const { zone, easting, northing } = grid ?? {};
  if (!zone || easting === undefined || northing === undefined) return undefined;
  const position = positionOfGrid({ zone, easting, northing }, datum);
  if ('value' in position) return position.value;
  reportInvalid(site.children?.get('grid') ?? site, position.problem, reading);
  return undefined;
}

function agree(site: Place, coordinates: Position | undefined, grid: Position | undefined, reading: Reading): boolean {
  const apartKm = coordinates && grid ? distanceKm(coordinates, grid) : 0;
  if (apartKm <= CO_SITED_KM) return true;
  const message = `This grid reference is ${formatDistance(apartKm, CO_SITED_KM)} from the latitude and longitude beside it; keep the one that is right`;
  reportInvalid(site.children?.get('grid') ?? site, message, reading);
  return false;
}
