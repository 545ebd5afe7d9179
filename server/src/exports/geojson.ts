import type { FeatureCollection, Geometry } from 'geojson';
import type { Assessment } from '../assessment/assessment';
import { plainText } from '../text/plain-text';
import { coordinatesOf, featuresOf, type Shape } from './features';
import { registerNote } from './register-note';

/** RFC 7946. Its WGS84 is taken as equal to GDA94, as it is in an application. */
export function sitesGeoJson(assessment: Assessment): string {
  const collection: FeatureCollection<Geometry | null> & Record<'name' | 'verdict' | 'register', string> = {
    type: 'FeatureCollection',
    name: plainText(assessment.application.title ?? 'Paging licence application'),
    verdict: assessment.verdict,
    register: plainText(registerNote(assessment)),
    features: featuresOf(assessment).map(({ kind, name, severity, shape, details }) => ({
      type: 'Feature',
      properties: { kind, name, severity, ...details },
      geometry: shape ? geometryOf(shape) : null,
    })),
  };
  return `${JSON.stringify(collection)}\n`;
}

function geometryOf({ type, points }: Shape): Geometry {
  const coordinates = points.map(coordinatesOf);
  if (type === 'area') return { type: 'Polygon', coordinates: [coordinates] };
  return type === 'line' ? { type: 'LineString', coordinates } : { type: 'Point', coordinates: coordinates.flat() };
}
