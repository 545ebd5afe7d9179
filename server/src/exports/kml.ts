import type { Assessment } from '../assessment/assessment';
import { coordinatesOf, featuresOf, type FeatureKind, type MapFeature, type Shape } from './features';
import { description, escaped } from './kml-text';
import { registerNote } from './register-note';

const FOLDERS: Record<FeatureKind, string> = {
  transmitter: 'Transmitters',
  'service-area': 'Service areas',
  station: 'Other stations',
  conflict: 'Conflicts',
};

/** KML orders a colour as blue, green, red. */
const COLOURS = { proposed: 'b27200', error: '2f2fd3', warning: '009fe6', info: '909090' };

/** KML 2.2, with no icon or style that a viewer would have to fetch. */
export function sitesKml(assessment: Assessment): string {
  const features = featuresOf(assessment);
  const folders = Object.entries(FOLDERS).flatMap(([kind, title]) => {
    const placemarks = features.filter((feature) => feature.kind === kind).map(placemark);
    return placemarks.length > 0 ? ['<Folder>', `<name>${title}</name>`, ...placemarks, '</Folder>'] : [];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<kml xmlns="http://www.opengis.net/kml/2.2">',
    '<Document>',
    `<name>${escaped(assessment.application.title ?? 'Paging licence application')}</name>`,
    description([`Verdict: ${assessment.verdict}`, `Register: ${registerNote(assessment)}`]),
    ...Object.entries(COLOURS).map(([id, colour]) => style(id, colour)),
    ...folders,
    '</Document>',
    '</kml>\n',
  ].join('\n');
}

/** The balloon shows the description alone, since a viewer may take the name and the data for HTML too. */
function style(id: string, colour: string): string {
  return [
    `<Style id="${id}">`,
    `<IconStyle><color>ff${colour}</color></IconStyle>`,
    `<LineStyle><color>ff${colour}</color><width>2</width></LineStyle>`,
    `<PolyStyle><color>22${colour}</color></PolyStyle>`,
    '<BalloonStyle><text>$[description]</text></BalloonStyle>',
    '</Style>',
  ].join('');
}

function placemark({ kind, name, severity, shape, details }: MapFeature): string {
  const data = Object.entries({ kind, ...(severity && { severity }), ...details });
  const isOwn = kind === 'transmitter' || kind === 'service-area';
  return [
    '<Placemark>',
    `<name>${escaped(name)}</name>`,
    description([name, ...data.map(([key, value]) => `${key}: ${value}`)]),
    `<styleUrl>#${isOwn ? 'proposed' : (severity ?? 'info')}</styleUrl>`,
    '<ExtendedData>',
    ...data.map(([key, value]) => `<Data name="${key}"><value>${escaped(String(value))}</value></Data>`),
    '</ExtendedData>',
    shape ? geometry(shape) : '',
    '</Placemark>',
  ].join('');
}

function geometry({ type, points }: Shape): string {
  const coordinates = `<coordinates>${points.map((point) => coordinatesOf(point).join(',')).join(' ')}</coordinates>`;
  if (type === 'point') return `<Point>${coordinates}</Point>`;
  if (type === 'line') return `<LineString><tessellate>1</tessellate>${coordinates}</LineString>`;
  return `<Polygon><tessellate>1</tessellate><outerBoundaryIs><LinearRing>${coordinates}</LinearRing></outerBoundaryIs></Polygon>`;
}
