import { example, siteNorth, type Keys } from '../example';
import type { Example } from '../rule';

/** A main transmitter, and a supplementary this far north of it. */
export function supplementaryExample(km: number, keys: Keys = {}): Example {
  const supplementary = {
    name: 'Valley',
    type: 'supplementary',
    frequency: undefined,
    eirp: '50 W',
    site: siteNorth(km),
  };
  return example([{}, { ...supplementary, main: 'Hilltop', ...keys }]);
}
