// How near a pass came to its limit. It decides only how much room the report gives it.
import type { RuleResult } from '../../assessment/rule-result';
import type { Working } from '../../rules/working';

/** Our own measures of a narrow pass. */
const CLOSE_SHARE = 0.1;
const CLOSE_DB = 3;

export const CLOSE_MEANS = `A pass is close when it is within ${100 * CLOSE_SHARE}% of a distance, or ${CLOSE_DB} dB of a receiver's sensitivity.`;

const known = new WeakMap<RuleResult, number>();

/** Under 1 for a pass that is close, and greater the more room it has. Infinite where nothing was measured. */
export function clearanceOf(result: RuleResult): number {
  if (result.outcome !== 'passed' || result.faults.length > 0) return Infinity;
  const clearance =
    known.get(result) ??
    result.workings().reduce((least, working) => Math.min(least, ofWorking(working)), ofDistance(result));
  known.set(result, clearance);
  return clearance;
}

export function isClose(result: RuleResult): boolean {
  return clearanceOf(result) < 1;
}

function ofDistance(result: RuleResult): number {
  return (result.leeway() ?? Infinity) / CLOSE_SHARE;
}

function ofWorking(working: Working): number {
  if (working.kind === 'separation')
    return working.requiredKm > 0 ? working.marginKm / working.requiredKm / CLOSE_SHARE : Infinity;
  return working.kind === 'intermodulation' && working.levels ? working.levels.marginDb / CLOSE_DB : Infinity;
}
