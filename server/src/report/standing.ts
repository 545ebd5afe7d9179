// The word and the tone for each kind of result.
import type { Finding, Outcome, Verdict } from '../assessment/assessment';
import type { Tone } from './drawing/scene';

export interface Standing {
  readonly text: string;
  readonly tone: Tone;
}

export const VERDICTS: Record<Verdict, Standing> = {
  fail: { text: 'Fail', tone: 'bad' },
  incomplete: { text: 'Incomplete', tone: 'unknown' },
  review: { text: 'Review', tone: 'warning' },
  pass: { text: 'Pass', tone: 'good' },
};

export const OUTCOMES: Record<Outcome, Standing> = {
  failed: { text: 'Failed', tone: 'bad' },
  'not-checked': { text: 'Not checked', tone: 'unknown' },
  'to-review': { text: 'To review', tone: 'warning' },
  accepted: { text: 'Accepted', tone: 'accepted' },
  passed: { text: 'Passed', tone: 'good' },
  'not-applicable': { text: 'Not applicable', tone: 'quiet' },
};

export function standingOf({ severity, acceptedBecause }: Finding): Standing {
  if (severity === 'error') return { text: 'Error', tone: 'bad' };
  if (severity === 'warning') return { text: 'Warning', tone: 'warning' };
  return acceptedBecause.length > 0 ? OUTCOMES.accepted : { text: 'Note', tone: 'quiet' };
}

const GRAVEST_FIRST: readonly Tone[] = ['bad', 'unknown', 'warning', 'accepted', 'good', 'quiet'];

export function gravestFirst(a: { readonly tone: Tone }, b: { readonly tone: Tone }): number {
  return GRAVEST_FIRST.indexOf(a.tone) - GRAVEST_FIRST.indexOf(b.tone);
}
