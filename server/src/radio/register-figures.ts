// The figures behind the checks of a site's place and of a register's gaps. Each is our reading unless it has a source.
import type { Band } from './figures';
import type { Position } from './geodesy';

/** The equipment that a study of a shared site takes in. */
export const SITE_EQUIPMENT_BAND: Band = { fromHz: 30_000_000, toHz: 520_000_000 };

/** Radiocommunications Act 1992, s 129(3): renewal may be sought until this long after a licence expires. */
export const RENEWAL_DAYS = 60;

export const STALE_REGISTER_DAYS = 30;
/** A whole extract had 2.1 million in 2026. */
export const LEAST_DEVICES = 100_000;
/** A register that has lost more than this share of something is partial. */
export const TOLERATED_LOSS_PERCENT = 5;
/** So few stations with a row missing are a note, whatever their share. */
export const TOLERATED_STATIONS = 10;

/** A station with no site brings a warning up to this far in frequency from a proposal. */
export const UNSITED_OFFSET_HZ = 100_000;
export const INTERIOR_OVERLAP_KM = 5;

/** A site is at sea when both land and the register's sites are further off than this. */
export const AT_SEA_KM = 5;
export const LEAST_DECIMAL_PLACES = 3;

/** The Australian Radio Quiet Zone Western Australia. RALI MS 32's coordination zones reach furthest. */
export const RADIO_QUIET_ZONE = {
  centre: { latitude: -26.704167, longitude: 116.658889 } satisfies Position,
  innerKm: 70,
  outerKm: 150,
  coordinationKm: 260,
  lowestHz: 70_000_000,
} as const;
