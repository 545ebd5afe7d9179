import type { Station } from './station';

/** The ACMA's `SS_ID` and name for each service that matters around the paging band. */
export const SERVICES = {
  exterior: { id: 307, name: 'Paging System - Exterior' },
  interior: { id: 308, name: 'Paging System - Interior' },
  'land-mobile': { id: 304, name: 'Land Mobile System - > 30MHz' },
  'marine-rescue': { id: 502, name: 'Limited Coast Marine Rescue' },
  'amateur-beacon': { id: 601, name: 'Amateur Beacon' },
  amateur: { id: 602, name: 'Amateur Repeater' },
} as const;

export function pagingServiceOf(serviceId: number | undefined): Station['service'] {
  if (serviceId === SERVICES.exterior.id) return 'exterior';
  return serviceId === SERVICES.interior.id ? 'interior' : 'other';
}

export function pagingServiceOfCategory(category: string | undefined): Station['service'] {
  if (category === undefined || !/paging/i.test(category)) return 'other';
  return /interior/i.test(category) ? 'interior' : 'exterior';
}

export function isLeakyFeeder(antennaType: string): boolean {
  return /radiax|leaky/i.test(antennaType);
}
