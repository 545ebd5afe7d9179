// What the rules of §6 have in common.
import type { Severity } from '../../dialect/source';
import { isInteriorPrimary } from '../../radio/channel-plan';
import { notApplicable } from '../rule';

export const INTERIOR_EXAMPLE = { name: 'Hospital', type: 'interior', frequency: '148.3375 MHz', eirp: '5 W' };

export const OUTSIDE_BAND = notApplicable('The frequency is not a channel of the VHF paging band.');

export const GOOD_PRACTICE_READING = `§6 makes this a requirement on the four channels where interior paging is primary, and good practice on the
rest. So it is an error on 148.1625, 148.3375, 149.1125 and 149.1875 MHz, and a warning on the others.`;

export function severityOn(frequencyHz: number): Severity {
  return isInteriorPrimary(frequencyHz) ? 'error' : 'warning';
}
