// What the rules about the register itself have in common.
import type { ExampleExtract } from '../../register/example-station';
import { notApplicable } from '../rule';

/** `no-register` has the finding. */
export const NO_REGISTER = notApplicable('There is no register.');

/** The day on which a documented example is checked. */
export const EXAMPLE_DAY = '2026-08-20';

/** For an example. */
export function wholeExtractOf(date: string): ExampleExtract {
  return { date, devices: 2_100_000 };
}
