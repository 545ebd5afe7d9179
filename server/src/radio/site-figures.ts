// How far the search for intermodulation goes beyond the stand-in's method. These are our readings of §5.1.
import type { Band } from './figures';

/** VHF high band, whose transmitters couple into a paging transmitter's antenna and output stage. */
export const SITE_MIXING_BAND: Band = { fromHz: 144_000_000, toHz: 174_000_000 };
export const WIDEST_SITE_RECEIVER_HZ = 200_000;
/** Receiver intermodulation beyond the stand-in's greatest spacing is looked for this far. */
export const FURTHEST_SPACING_HZ = 15_000_000;
