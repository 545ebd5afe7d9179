import {
  DENSITIES,
  DENSITY_INFERENCE_KM,
  HIGH_DENSITY_CITIES,
  HIGH_DENSITY_REACH_KM,
  MAINLAND_CAPITALS,
  type Density,
} from '../../radio/figures';
import { formatDistance } from '../../radio/format';
import { distanceKm } from '../../radio/geodesy';
import type { Register } from '../../register/register';
import type { Proposal } from './proposal';

export interface DensityArea {
  /** The denser of the register's and the file's. Undefined when neither gives one. */
  readonly density: Density | undefined;
  readonly registered: Density | undefined;
  /** Where the register's came from, such as "inferred from Mount Example, 1.2 km away". */
  readonly source: string | undefined;
}

export function densityAreaOf(proposal: Proposal, register: Register | undefined): DensityArea {
  const { registered, source } = fromRegister(proposal, register);
  const stated = proposal.entry.site.density;
  return { density: DENSITIES.find((density) => density === registered || density === stated), registered, source };
}

/** "low density (inferred from Mount Example, 1.2 km away)". */
export function describeDensity({ density, registered, source }: DensityArea): string {
  if (!density) return 'unknown density';
  return `${density} density (${density === registered && source ? source : 'as stated'})`;
}

/** Why a site that is taken to be outside a high density area may be inside one. The register holds no boundaries. */
export function whyMayBeHighDensity(proposal: Proposal, register: Register | undefined): string | undefined {
  const { position } = proposal;
  if (!position) return undefined;
  const high = register?.nearestSite(position, DENSITY_INFERENCE_KM, 'high');
  if (high) return `${high.site.name}, ${formatDistance(high.distanceKm)} away, is in one`;
  if (!register || fromRegister(proposal, register).registered) return undefined;
  const city = MAINLAND_CAPITALS.filter(({ name }) => HIGH_DENSITY_CITIES.includes(name))
    .map(({ name, position: centre }) => ({ name, km: distanceKm(position, centre) }))
    .find(({ km }) => km <= HIGH_DENSITY_REACH_KM);
  return city && `this site is ${formatDistance(city.km)} from ${city.name}, with only the file's word for its area`;
}

function fromRegister(
  { registeredSite, position }: Proposal,
  register: Register | undefined,
): Omit<DensityArea, 'density'> {
  if (registeredSite?.density)
    return { registered: registeredSite.density, source: `register site ${registeredSite.id}` };
  const nearest = position && register?.nearestClassifiedSite(position, DENSITY_INFERENCE_KM);
  return {
    registered: nearest?.site.density,
    source: nearest && `inferred from ${nearest.site.name}, ${formatDistance(nearest.distanceKm)} away`,
  };
}
