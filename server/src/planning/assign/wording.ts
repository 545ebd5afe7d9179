// A plan in the words that the editor and the command line both use.
import { tally } from '../../assessment/verdict';
import { channelNumber } from '../../radio/channel-plan';
import { formatFrequency } from '../../radio/format';
import { counted, listed } from '../../text/phrases';
import type { Outcome } from './outcome';
import type { Plan } from './plan';

export interface Section {
  readonly heading: string;
  readonly items: readonly string[];
}

const FREQUENCIES_NAMED = 3;

/** What the plan does, whether it is proven minimal, and what the ordinary check makes of the result. */
export function summarisePlan(plan: Plan): string[] {
  const { outcomes, after } = plan;
  const frequenciesHz = frequenciesOf(plan);
  const left = outcomes.filter(({ status }) => status === 'unassigned');
  const served = outcomes.length - left.length;
  const names = frequenciesHz.length > FREQUENCIES_NAMED ? '' : ` (${listed(frequenciesHz.map(formatFrequency))})`;
  const whom =
    left.length > 0
      ? `${served} of the ${counted(outcomes.length, 'transmitter')}`
      : served === 1
        ? 'the transmitter'
        : `all ${counted(served, 'transmitter')}`;
  const serves = `${counted(frequenciesHz.length, 'channel')}${names} ${frequenciesHz.length === 1 ? 'serves' : 'serve'} ${whom}.`;
  const leftNames =
    left.length > FREQUENCIES_NAMED ? counted(left.length, 'transmitter') : listed(left.map(quotedName));
  return [
    ...(served > 0 ? [serves] : []),
    ...(left.length > 0 ? [`${leftNames} cannot be assigned.`] : []),
    ...(outcomes.some(({ status }) => status === 'assigned') ? [describeProof(plan)] : []),
    `With this plan the verdict is ${after.verdict} (${tally(after.findings)}).`,
  ];
}

/** The transmitters on each frequency, those that are unassigned, and what the check still finds. */
export function detailPlan(plan: Plan, rulesBy: 'id' | 'title'): Section[] {
  const { outcomes, after } = plan;
  const channels = frequenciesOf(plan).map((frequencyHz) => {
    const on = outcomes.filter((outcome) => outcome.status !== 'unassigned' && outcome.frequencyHz === frequencyHz);
    const channel = channelNumber(frequencyHz);
    return {
      heading: `${formatFrequency(frequencyHz)}${channel === undefined ? '' : `, channel ${channel}`}`,
      items: on.map((outcome) => `${outcome.name}: ${describeChange(outcome)}`),
    };
  });
  const unassigned = outcomes.flatMap(({ name, obstacle, plainObstacle }) =>
    obstacle ? `${name}: ${rulesBy === 'id' ? obstacle : plainObstacle}` : [],
  );
  const waysOut = outcomes.flatMap(({ name, waysOut: { ways = [], tried = [] } = {} }) =>
    [...ways.map(({ title, costs }) => `${title}. ${costs.join(' ')}`), ...tried].map((text) => `${name}: ${text}`),
  );
  const remaining = after.findings.flatMap(({ severity, rule, message, transmitterIndex }) => {
    const outcome = outcomes[transmitterIndex ?? -1];
    if (severity === 'info' || outcome?.status === 'unassigned') return [];
    return `${outcome ? `${outcome.name}: ` : ''}${severity} [${rule}] ${message}`;
  });
  return [
    ...channels,
    { heading: 'Not assigned, and left as they are', items: unassigned },
    { heading: 'Ways out, each for its own site with the rest as planned', items: waysOut },
    { heading: `What the check still finds${unassigned.length > 0 ? ' in the rest' : ''}`, items: remaining },
  ].filter(({ items }) => items.length > 0);
}

/** Those of the transmitters that are assigned or kept, the busiest first. */
export function frequenciesOf({ outcomes }: Plan): number[] {
  const counts = new Map<number, number>();
  for (const { status, frequencyHz } of outcomes) {
    if (status !== 'unassigned' && frequencyHz !== undefined)
      counts.set(frequencyHz, (counts.get(frequencyHz) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0]).map(([frequencyHz]) => frequencyHz);
}

function describeProof({ outcomes, fewestChannels, fewestWarnings, avoidsPending }: Plan): string {
  const terms = [
    ...(outcomes.some(({ status }) => status === 'unassigned') ? ['serves as many'] : []),
    ...(avoidsPending ? ['keeps as clear of the pending applications'] : []),
  ];
  const rival = terms.length > 0 ? `none that ${listed(terms)}` : 'none';
  if (fewestWarnings) return `The plan is proven minimal: ${rival} has fewer channels, or as few with fewer warnings.`;
  return fewestChannels
    ? 'The number of channels is proven minimal, but another such plan may have fewer warnings.'
    : 'This is the best plan found; a better one has not been ruled out.';
}

function describeChange({ status, formerHz, frequencyHz, addedConditions }: Outcome): string {
  const stays = status === 'kept' ? 'stays put' : 'unchanged';
  const change = formerHz === frequencyHz ? stays : formerHz ? `moved from ${formatFrequency(formerHz)}` : 'new';
  return [change, ...addedConditions.map((condition) => `with the "${condition}" condition added`)].join(', ');
}

function quotedName({ name }: Outcome): string {
  return `"${name}"`;
}
