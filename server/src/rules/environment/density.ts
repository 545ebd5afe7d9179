import { DENSITIES, DENSITY_INFERENCE_KM, type Density } from '../../radio/figures';
import { formatDistance } from '../../radio/format';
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
