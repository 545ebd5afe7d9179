// A map's features as a sheet: one row each, with a column for each attribute and one for the position.
import { parseEpsgCode } from '../../../application/values/datum';
import { quoted } from '../../../dialect/parsed';
import { decimal } from '../../../radio/format';
import { GEOMETRY } from '../placing';
import { cleaned, overLimit, SITE_LIST_LIMITS, UnreadableList, type Row, type Sheet } from '../sheet';

export function readGeoJson(text: string): Sheet {
  const json = parsed(text);
  const items: unknown = Array.isArray(json) ? json : (at(json, 'features') ?? [json]);
  const features = (Array.isArray(items) ? (items as unknown[]) : []).map((item) =>
    at(item, 'coordinates') || at(item, 'geometries') ? { geometry: item } : item,
  );
  if (!features.every((feature) => at(feature, 'geometry') !== undefined || at(feature, 'type') === 'Feature'))
    throw new UnreadableList('it is JSON, but not GeoJSON');
  return sheetOfFeatures(features, epsgCodeOf(json));
}

export function sheetOfFeatures(
  features: readonly unknown[],
  epsgCode: string | undefined,
  isWanted: (attribute: string) => boolean = () => true,
): Sheet {
  const { sites, columns, cells } = SITE_LIST_LIMITS;
  if (features.length === 0) throw new UnreadableList('it has no places in it');
  if (features.length > sites) throw overLimit(sites, 'site');
  const attributes = features.map((feature) => new Map(Object.entries(at(feature, 'properties') ?? {})));
  const names = [...new Set(attributes.flatMap((each) => [...each.keys()]))].filter(isWanted);
  if (names.length > columns) throw overLimit(columns, 'column');
  if (names.length * features.length > cells) throw overLimit(cells, 'cell');
  // A table of sites that was saved with no geometry may still have its positions among the attributes.
  const isMapped = features.some((feature) => at(feature, 'geometry'));
  const rows = features.map((feature, index): Row => {
    const { cell = '', problem } = isMapped ? pointOf(at(feature, 'geometry'), epsgCode) : {};
    return { number: index + 1, cells: [...names.map((name) => cellOf(attributes[index]?.get(name))), cell], problem };
  });
  return {
    headings: [...names, isMapped ? GEOMETRY : ''],
    rows,
    notes: ["Each place counts as a row, in the file's order."],
  };
}

function parsed(text: string): unknown {
  try {
    // Python writes NaN for a number that it lacks.
    return JSON.parse(text.replace(/(?<=": ?)NaN(?=\s*[,}])/g, 'null'));
  } catch (error) {
    // One feature to a line, as `.geojsonl` and RFC 8142 have it.
    const lines = text
      .split(/[\r\n]+/, SITE_LIST_LIMITS.lines)
      .map((line) => line.replace(/^\p{Cc}/u, '').trim())
      .filter(Boolean);
    if (lines.length > 1 && lines.every((line) => /^\{.*\}$/.test(line))) return parsed(`[${lines.join()}]`);
    throw new UnreadableList(`its JSON is broken: ${quoted(error instanceof Error ? error.message : String(error))}`);
  }
}

/** RFC 7946 allows only WGS84, but GIS programs still write the `crs` of the older specification. */
function epsgCodeOf(json: unknown): string | undefined {
  const system = at(json, 'crs');
  if (!system) return undefined;
  const name = cellOf(at(system, 'properties', 'name') ?? at(system, 'properties', 'code'));
  if (/CRS:?84$/i.test(name)) return undefined;
  const code = /^(?:.*EPSG.*\D|EPSG)?(\d+)$/i.exec(name.slice(0, 100))?.[1];
  if (code === undefined) throw new UnreadableList(`its coordinate system, ${quoted(name)}, is not one that is read`);
  const known = parseEpsgCode(code);
  if ('problem' in known) throw new UnreadableList(known.problem);
  return code === '4326' ? undefined : code;
}

/** As WKT, for the parser of positions to judge. */
function pointOf(geometry: unknown, epsgCode: string | undefined): { cell?: string; problem?: string } {
  if (!geometry) return { problem: 'It has no position.' };
  const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
  const parts = at(geometry, 'type') === 'GeometryCollection' ? listOf(at(geometry, 'geometries')) : [geometry];
  const points = parts.flatMap((part) => {
    const [type, coordinates] = [at(part, 'type'), listOf(at(part, 'coordinates'))];
    return type === 'Point' ? [coordinates] : type === 'MultiPoint' ? coordinates.map(listOf) : [];
  });
  const [point, other] = points;
  if (!point) return { problem: 'It is a line or an area, and not a point.' };
  if (other) return { problem: `It has ${points.length} points, and a site has one.` };
  // Seven places are a centimetre.
  const figures = point.slice(0, 2).map((each) => (typeof each === 'number' ? decimal(each, 7) : cellOf(each)));
  return { cell: `${epsgCode ? `SRID=${epsgCode};` : ''}POINT(${figures.join(' ')})` };
}

function cellOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? cleaned(String(value))
    : '';
}

function at(value: unknown, ...keys: string[]): unknown {
  return keys.reduce(
    (inner, key) => (typeof inner === 'object' && inner !== null ? (inner as Record<string, unknown>)[key] : undefined),
    value,
  );
}
