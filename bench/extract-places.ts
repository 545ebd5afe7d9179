// Made-up sites, as many as the national register has and as crowded in the capitals.
import { MAINLAND_CAPITALS, OTHER_CAPITALS } from '../server/src/radio/figures';
import type { Position } from '../server/src/radio/geodesy';
import type { Random } from './extract-random';

export interface Place extends Position {
  readonly state: string;
  /** `LICENSING_AREA_ID` */
  readonly areaId: number;
}

export interface Places {
  readonly all: readonly Place[];
  /** Each picks an index of `all`: for a land mobile station, and for a mobile network's device. */
  readonly forLandMobile: () => number;
  readonly forMobileNetwork: () => number;
}

const NATIONAL_SITES = 129_334;
/** The share of sites that have any device. */
const IN_USE = 0.55;
const KM_PER_DEGREE = 111.2;

/** The register's sites in use within each distance of Sydney's centre. The other capitals are smaller copies. */
const RINGS = [
  { km: 0.2, sites: 54 },
  { km: 1, sites: 612 },
  { km: 5, sites: 1808 },
  { km: 10, sites: 3022 },
  { km: 40, sites: 7000 },
  { km: 100, sites: 9174 },
];
const CITIES = [
  { size: 1, state: 'NSW', areaId: 2 },
  { size: 0.9, state: 'VIC', areaId: 2 },
  { size: 0.65, state: 'QLD', areaId: 2 },
  { size: 0.3, state: 'SA', areaId: 3 },
  { size: 0.45, state: 'WA', areaId: 3 },
  { size: 0.1, state: 'ACT', areaId: 4 },
  { size: 0.07, state: 'TAS', areaId: 4 },
  { size: 0.05, state: 'NT', areaId: 5 },
];

/** The sites of the largest capital come first, from its centre outwards. */
export function makePlaces(random: Random, scale: number): Places {
  const all: Place[] = [];
  [...MAINLAND_CAPITALS, ...OTHER_CAPITALS].forEach(({ position }, index) => {
    const { size = 0, state = '', areaId = 0 } = CITIES[index] ?? {};
    let inner = { km: 0, sites: 0 };
    for (const ring of RINGS) {
      for (let count = Math.round((ring.sites - inner.sites) * size * scale); count > 0; count--) {
        const km = inner.km + random.fraction() * (ring.km - inner.km);
        all.push({ ...offset(position, km, random), state, areaId: km < 60 ? areaId : Math.max(areaId, 4) });
      }
      inner = ring;
    }
  });
  while (all.length < NATIONAL_SITES * scale) all.push(countryPlace(random));

  const inUse = Math.ceil(all.length * IN_USE);
  // Some sites are communal masts, with dozens of land mobile stations each.
  const masts = Array.from({ length: Math.ceil(inUse / 12) }, () => random.below(inUse));
  const towers = Array.from({ length: Math.ceil(inUse / 3) }, () => random.below(inUse));
  const skewed = (sites: number[]): number => sites[Math.floor(random.fraction() ** 1.5 * sites.length)] ?? 0;
  return {
    all,
    forLandMobile: () => (random.fraction() < 0.5 ? skewed(masts) : random.below(inUse)),
    forMobileNetwork: () => skewed(towers),
  };
}

function offset({ latitude, longitude }: Position, km: number, random: Random): Position {
  const angle = 2 * Math.PI * random.fraction();
  return {
    latitude: latitude + (km * Math.cos(angle)) / KM_PER_DEGREE,
    longitude: longitude + (km * Math.sin(angle)) / (KM_PER_DEGREE * Math.cos((latitude * Math.PI) / 180)),
  };
}

function countryPlace(random: Random): Place {
  const isEastern = random.fraction() < 0.65;
  const latitude = isEastern ? -38 + 17 * random.fraction() : -33 + 17 * random.fraction();
  const longitude = isEastern ? 141 + 9 * random.fraction() : 116 + 25 * random.fraction();
  if (isEastern)
    return { latitude, longitude, state: latitude > -29 ? 'QLD' : latitude > -36 ? 'NSW' : 'VIC', areaId: 4 };
  return { latitude, longitude, state: longitude < 129 ? 'WA' : latitude > -26 ? 'NT' : 'SA', areaId: 5 };
}
