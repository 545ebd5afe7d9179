// `filtering` is a commitment, which turns the warnings that it answers into notes. It never softens an error.
import type { Filter } from '../../application/shared-site';
import { listed } from '../../text/phrases';
import type { Proposal } from '../environment/proposal';
import type { Remedy } from '../rule';

export const AGAINST_MIXING: readonly Filter[] = ['isolator', 'cavity'];
export const AGAINST_HARMONICS: readonly Filter[] = ['low-pass'];

const NAMES: Record<Filter, string> = {
  isolator: 'an isolator',
  cavity: 'a cavity filter',
  'low-pass': 'a low-pass filter',
};

/** "an isolator and a cavity filter". */
export function describeFilters(filters: readonly Filter[]): string {
  return listed(filters.map((filter) => NAMES[filter]));
}

export function commitsTo({ entry }: Proposal, filters: readonly Filter[]): boolean {
  return filters.every((filter) => entry.filtering.includes(filter));
}

export function commitTo({ entry }: Proposal, filters: readonly Filter[]): Remedy[] {
  const lacking = filters.filter((filter) => !entry.filtering.includes(filter));
  const changes = lacking.map((item) => ({ append: ['filtering'], item }));
  return lacking.length > 0 ? [{ title: `Commit to fitting ${describeFilters(lacking)}`, changes }] : [];
}
