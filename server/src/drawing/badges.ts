// The word and the tone for each kind of result.
import type { Verdict } from '../assessment/assessment';
import type { Finding } from '../assessment/finding';
import type { Outcome } from '../assessment/rule-result';
import type { SiteProduct } from '../studies/site/model';
import type { Tone } from './scene';

export interface Badge {
  readonly text: string;
  readonly tone: Tone;
}

export const VERDICTS: Record<Verdict, Badge> = {
  fail: { text: 'Fail', tone: 'bad' },
  incomplete: { text: 'Incomplete', tone: 'unknown' },
  review: { text: 'Review', tone: 'warning' },
  pass: { text: 'Pass', tone: 'good' },
};

export const OUTCOMES: Record<Outcome, Badge> = {
  failed: { text: 'Failed', tone: 'bad' },
  'not-checked': { text: 'Not checked', tone: 'unknown' },
  'to-review': { text: 'To review', tone: 'warning' },
  accepted: { text: 'Accepted', tone: 'accepted' },
  passed: { text: 'Passed', tone: 'good' },
  'not-applicable': { text: 'Not applicable', tone: 'quiet' },
};

export const PRODUCT_BADGES: Record<SiteProduct['severity'], Badge> = {
  error: { text: 'Error', tone: 'bad' },
  warning: { text: 'Warning', tone: 'warning' },
  info: { text: 'Note', tone: 'accepted' },
  none: { text: 'No finding', tone: 'quiet' },
};

export function badgeOf({ severity, acceptedBecause }: Finding): Badge {
  if (severity === 'error') return { text: 'Error', tone: 'bad' };
  if (severity === 'warning') return { text: 'Warning', tone: 'warning' };
  return acceptedBecause.length > 0 ? OUTCOMES.accepted : { text: 'Note', tone: 'quiet' };
}

const GRAVEST_FIRST: readonly Tone[] = ['bad', 'unknown', 'warning', 'accepted', 'good', 'quiet'];

export function gravestFirst(a: { readonly tone: Tone }, b: { readonly tone: Tone }): number {
  return GRAVEST_FIRST.indexOf(a.tone) - GRAVEST_FIRST.indexOf(b.tone);
}
