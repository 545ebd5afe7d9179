import { problem, quoted, type Parsed } from '../../dialect/parsed';

/** Degrees from true north, from 0 to under 360. */
export type Azimuth = number | 'omnidirectional';

export function parseAzimuth(text: string): Parsed<Azimuth> {
  // The ACMA writes ND, for non-directional.
  if (/^(omni(-?directional)?|nd|non-?directional)$/i.test(text.trim())) return { value: 'omnidirectional' };
  const [, digits] = /^(\d{1,3}(?:\.\d+)?) ?(?:[°º˚]|deg|degrees)? ?(?:t|true)?$/i.exec(text.trim()) ?? [];
  if (digits !== undefined && Number(digits) <= 360) return { value: Number(digits) % 360 };
  return problem(`${quoted(text)} is not an azimuth; give degrees from true north, 0 to 360, or "omnidirectional"`);
}
