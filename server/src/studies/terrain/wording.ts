// Estimates in words. Areas and whole decibels are all that the models support.
import { ASSIGNMENT_MODEL } from '../../radio/figures';
import { decimal, decimalBeside } from '../../radio/format';
import { counted } from '../../text/phrases';
import type { Harm, Shares } from './results';

export const TARGET_PERCENT = ASSIGNMENT_MODEL.percentOfLocations;
export const NOT_CHECKED = 'not checked';

/** Whole, unless that would reach the target, none or all. */
export function formatShare(percent: number | null): string {
  return percent === null ? NOT_CHECKED : `${decimalBeside(roundedShare(percent), [0, TARGET_PERCENT, 100], 0)}%`;
}

/** To a tenth, unless that would reach the target. */
export function roundedShare(percent: number): number {
  return Number(decimalBeside(percent, TARGET_PERCENT, 1));
}

/** The share that is harmed and its reference: whole, unless one is under 1% or only tenths tell them apart. */
export function formatHarm({ harmedPercent, referencePercent }: Harm): [harmed: string, reference: string] {
  const isClose = harmedPercent !== null && Math.round(harmedPercent) === Math.round(referencePercent);
  const format = (percent: number): string => `${decimal(percent, isClose || percent < 1 ? 1 : 0)}%`;
  return [harmedPercent === null ? NOT_CHECKED : format(harmedPercent), format(referencePercent)];
}

export function formatArea(km2: number | null): string {
  return km2 === null ? NOT_CHECKED : counted(Math.round(km2), 'km²', 'km²');
}

export function describeShares({ outdoorPercent, indoorPercent }: Shares, withTarget = true): string {
  if (outdoorPercent === null) return 'Not checked: terrain is missing';
  const target = `, ${outdoorPercent < TARGET_PERCENT ? 'under' : 'which meets'} the ${TARGET_PERCENT}% target`;
  const indoors = indoorPercent === null ? `${NOT_CHECKED} indoors` : `${formatShare(indoorPercent)} indoors`;
  return `${formatShare(outdoorPercent)} outdoors${withTarget ? target : ''}; ${indoors}`;
}
