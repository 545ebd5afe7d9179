// The words that every output of a site study uses.
import type { Equipment, SiteProduct, SiteStudy } from './model';

export const STANDINGS: Record<SiteProduct['severity'], string> = {
  error: 'Error',
  warning: 'Warning',
  info: 'Note',
  none: 'No finding',
};

/** "Example Water (9000123/1)", or a name alone for equipment with no licence. */
export function nameOf({ holder, licence }: Equipment): string {
  return licence === undefined ? holder : `${holder} (${licence})`;
}

/** The other transmitters of a product, in the order of its sum. */
export function describeMixers({ terms }: SiteProduct, { equipment }: SiteStudy): string {
  const others = terms.flatMap((term) => term.equipment.flatMap((place) => equipment[place] ?? []));
  return [...new Set(others.filter(({ source }) => source !== 'proposal').map(nameOf))].join('; ');
}

export function directionOf({ transmits, receives }: Equipment): string {
  return transmits && receives ? 'both' : transmits ? 'transmits' : 'receives';
}
