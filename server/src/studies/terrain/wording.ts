// Estimates in words. Areas and whole decibels are all that the models support.
import { ASSIGNMENT_MODEL } from '../../radio/figures';
import { decimal, decimalBeside, decimalsApart } from '../../radio/format';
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

/** The share that is harmed and its reference: whole, unless only tenths tell them apart. */
export function formatHarm({ harmedPercent, referencePercent }: Harm): [harmed: string, reference: string] {
  if (harmedPercent === null) return [NOT_CHECKED, `${decimal(referencePercent, 0)}%`];
  const tenths = (percent: number): number => Number(percent.toFixed(1));
  const [harmed, reference] = decimalsApart(tenths(harmedPercent), tenths(referencePercent), 0);
  return [`${harmed}%`, `${reference}%`];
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
