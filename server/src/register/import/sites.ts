import type { Density } from '../../radio/figures';
import { readTable } from './csv/table';
import type { ExtractFile } from './extract';
import type { Reading } from './reading';

/** By `LICENSING_AREA_ID`. */
export const DENSITY_OF_AREA: ReadonlyMap<number | undefined, Density> = new Map([
  [2, 'high'],
  [3, 'medium'],
  [4, 'low'],
  [5, 'remote'],
]);

const STATES = new Set(['NSW', 'VIC', 'QLD', 'SA', 'WA', 'TAS', 'NT', 'ACT']);

const SHAPE = {
  required: ['SITE_ID', 'LATITUDE', 'LONGITUDE', 'STATE', 'LICENSING_AREA_ID'],
  optional: ['NAME', 'SITE_PRECISION'],
} as const;

export async function readSites(file: ExtractFile, { builder, counts }: Reading): Promise<void> {
  await readTable(file, SHAPE, (row, columns) => {
    const latitude = row.number(columns.LATITUDE, 'degrees') ?? NaN;
    const longitude = row.number(columns.LONGITUDE, 'degrees') ?? NaN;
    // Australia and its territories are all south and east. A site placed elsewhere would hide its stations.
    if (!(latitude < 0 && latitude >= -90 && longitude > 0 && longitude <= 180)) {
      counts.sitesWithoutPosition++;
      return;
    }
    const id = row.identifier(columns.SITE_ID);
    const isAdded =
      id !== '' &&
      builder.addSite({
        id,
        name: row.text(columns.NAME) || `Site ${id}`,
        position: { latitude, longitude },
        state: readState(row.text(columns.STATE)),
        density: DENSITY_OF_AREA.get(row.number(columns.LICENSING_AREA_ID, 'whole')),
        precision: row.text(columns.SITE_PRECISION) || undefined,
      });
    counts[isAdded ? 'sites' : 'repeatedRows']++;
  });
}

/** Any other text is unknown: it must not count as evidence that a place is outside some state. */
function readState(text: string): string | undefined {
  if (STATES.has(text)) return text;
  const letters = text
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^A-Z]/g, '');
  return STATES.has(letters) ? letters : undefined;
}
