// Coverage as GeoJSON (RFC 7946) or KML 2.2. Each is written a feature at a time, since outlines are large.
import { SERVICE_AREA_KM } from '../radio/figures';
import { destination, type Position } from '../radio/geodesy';
import { SERVED_TINTS, SERVER_COLOURS, SERVER_OPACITY, type Tint } from '../studies/terrain/colours';
import type { Outline } from '../studies/terrain/outlines';
import { membersOf, type CoveragePlan } from '../studies/terrain/plan';
import type { CoverageStudy } from '../studies/terrain/results';
import { plainText } from '../text/plain-text';
import { basisJson, sharesJson } from './coverage-json';
import { description, escaped } from './kml-text';

export interface CoverageExport {
  readonly title: string;
  readonly plan: CoveragePlan;
  readonly study: CoverageStudy;
  readonly outlines: AsyncIterable<Outline>;
}

type Kind = Outline['kind'] | 'service-area' | 'transmitter';

interface Feature {
  readonly kind: Kind;
  readonly name: string;
  readonly details: Readonly<Record<string, string | number | boolean | null>>;
  readonly shape: Position | Outline['polygons'];
  readonly ink: Pick<Tint, 'colour' | 'opacity'>;
}

const TITLES: Record<Kind, string> = {
  transmitter: 'Transmitters',
  'service-area': 'Service areas',
  outdoors: 'Served outdoors',
  indoors: 'Served indoors',
  'not-checked': SERVED_TINTS.unchecked.meaning,
  gap: SERVED_TINTS.gap.meaning,
  'best-server': 'Best server',
};
const INKS = { ...SERVED_TINTS, 'not-checked': SERVED_TINTS.unchecked };
const OUTLINE_ONLY = { colour: '#0072b2', opacity: 0 };
const RING_STEP_DEG = 5;

async function* featuresOf({ plan, study, outlines }: CoverageExport): AsyncGenerator<Feature> {
  for (const system of plan.systems) {
    for (const { index, name, position, heightM, heightAssumed, eirpW } of membersOf(system)) {
      const found = study.transmitters.find((each) => each.index === index);
      const shares = found && { type: found.type, ...sharesJson(found), summary: plainText(found.summary) };
      const details = { ...shares, heightM, heightAssumed, eirpW: Number(eirpW.toFixed(3)) };
      yield { kind: 'transmitter', name, details, shape: position, ink: OUTLINE_ONLY };
    }
    const { name, position } = system.main;
    const ring = Array.from({ length: 360 / RING_STEP_DEG + 1 }, (_, step) =>
      destination(position, -((step * RING_STEP_DEG) % 360), SERVICE_AREA_KM),
    );
    yield { kind: 'service-area', name, details: { radiusKm: SERVICE_AREA_KM }, shape: [[ring]], ink: OUTLINE_ONLY };
  }
  let servers = 0;
  for await (const { kind, name = TITLES[kind], polygons } of outlines) {
    const nextColour = (): string => SERVER_COLOURS[servers++ % SERVER_COLOURS.length] ?? '';
    const ink = kind === 'best-server' ? { colour: nextColour(), opacity: SERVER_OPACITY } : INKS[kind];
    yield { kind, name, details: {}, shape: polygons, ink };
  }
}

/** Longitude first. About 10 m is far finer than an outline, and 10 cm suits a site. */
function pair({ latitude, longitude }: Position, places = 4): [number, number] {
  return [Number(longitude.toFixed(places)), Number(latitude.toFixed(places))];
}

export async function coverageGeoJson(source: CoverageExport): Promise<string> {
  const features: string[] = [];
  for await (const { kind, name, details, shape } of featuresOf(source)) {
    const geometry =
      'latitude' in shape
        ? { type: 'Point', coordinates: pair(shape, 6) }
        : { type: 'MultiPolygon', coordinates: shape.map((rings) => rings.map((ring) => ring.map((at) => pair(at)))) };
    features.push(
      JSON.stringify({ type: 'Feature', properties: { kind, name: plainText(name), ...details }, geometry }),
    );
  }
  const { basis, notes, missingTiles } = source.study;
  const head = { name: plainText(source.title), basis: basisJson(basis), notes: notes.map(plainText), missingTiles };
  return `{"type":"FeatureCollection",${JSON.stringify(head).slice(1, -1)},"features":[${features.join(',')}]}\n`;
}

export async function coverageKml(source: CoverageExport): Promise<string> {
  const folders = new Map(Object.keys(TITLES).map((kind) => [kind, [] as string[]]));
  for await (const feature of featuresOf(source)) folders.get(feature.kind)?.push(placemark(feature));
  const { basis, notes } = source.study;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<kml xmlns="http://www.opengis.net/kml/2.2">',
    '<Document>',
    `<name>${escaped(source.title)}</name>`,
    description([basis.summary, ...notes, ...basis.assumptions.map((fact) => fact.join(': ')), basis.credit]),
    ...Object.entries(TITLES).flatMap(([kind, title]) => {
      const placemarks = folders.get(kind) ?? [];
      return placemarks.length > 0 ? ['<Folder>', `<name>${title}</name>`, ...placemarks, '</Folder>'] : [];
    }),
    '</Document>',
    '</kml>\n',
  ].join('\n');
}

function placemark({ kind, name, details, shape, ink }: Feature): string {
  const data = Object.entries({ kind, ...details }).map(
    ([key, value]) => [key, String(value ?? 'not checked')] as const,
  );
  // KML orders a colour as opacity, blue, green, red.
  const bgr = ink.colour.replace(/#(..)(..)(..)/, '$3$2$1');
  const opacity = Math.round(255 * ink.opacity)
    .toString(16)
    .padStart(2, '0');
  return [
    '<Placemark>',
    `<name>${escaped(name)}</name>`,
    // It would hide the served areas, which have the same extent.
    kind === 'best-server' ? '<visibility>0</visibility>' : '',
    description([name, TITLES[kind], ...data.slice(1).map((entry) => entry.join(': '))]),
    `<Style><LineStyle><color>ff${bgr}</color><width>2</width></LineStyle>`,
    `<PolyStyle><color>${opacity}${bgr}</color><outline>${Number(ink.opacity === 0)}</outline></PolyStyle>`,
    '<BalloonStyle><text>$[description]</text></BalloonStyle></Style>',
    '<ExtendedData>',
    ...data.map(([key, value]) => `<Data name="${key}"><value>${escaped(value)}</value></Data>`),
    '</ExtendedData>',
    'latitude' in shape
      ? `<Point><coordinates>${pair(shape, 6).join()}</coordinates></Point>`
      : `<MultiGeometry>${shape.map(polygon).join('')}</MultiGeometry>`,
    '</Placemark>',
  ].join('');
}

function polygon(rings: Outline['polygons'][number]): string {
  const boundaries = rings.map((ring, index) => {
    const side = index === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs';
    const coordinates = ring.map((at) => pair(at).join()).join(' ');
    return `<${side}><LinearRing><coordinates>${coordinates}</coordinates></LinearRing></${side}>`;
  });
  return `<Polygon><tessellate>1</tessellate>${boundaries.join('')}</Polygon>`;
}
