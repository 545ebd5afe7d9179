// Which of the 50 channels would put no product or harmonic on a receiver at the site.
import { attempt } from '../../assessment/attempt';
import { groupOf, movesOf } from '../../planning/judge-channel';
import { CHANNELS_HZ } from '../../radio/channel-plan';
import type { Environment } from '../../rules/environment/environment';
import type { Other } from '../../rules/environment/party';
import { isExterior, type Proposal } from '../../rules/environment/proposal';
import { harmonic } from '../../rules/interference/harmonic';
import { siteIntermodulation } from '../../rules/interference/site-intermodulation';
import { transmitterIntermodulation } from '../../rules/interference/transmitter-intermodulation';
import type { SiteChannel } from './model';

export const SITE_RULES = [transmitterIntermodulation, siteIntermodulation, harmonic];

export function isInSiteStudy(rule: string): boolean {
  return SITE_RULES.some(({ id }) => id === rule);
}

interface Channels {
  readonly channels: readonly SiteChannel[];
  /** How many receivers get the same warning on all 50, which says nothing of which to choose. */
  readonly alwaysHit: number;
}

interface Hit {
  readonly rule: string;
  readonly receiver: Other | undefined;
  readonly isError: boolean;
}

/** Hits count whatever the file commits to or accepts, since the products are there all the same. */
export function channelsAt(environment: Environment, index: number, isWhole: boolean): Channels {
  const proposal = environment.network.proposals[index];
  const group = groupOf(environment, index);
  const tried = CHANNELS_HZ.map((frequencyHz) => {
    const moves = movesOf(environment, group, frequencyHz);
    const moved = proposal && moves.get(proposal);
    const after = { ...environment, network: environment.network.with(moves) };
    return { frequencyHz, hits: moved && hitsOf(moved, after) };
  });
  const warnedOn = new Map(SITE_RULES.map(({ id }) => [id, new Map<Hit['receiver'], Set<number>>()]));
  for (const { frequencyHz, hits = [] } of tried) {
    for (const { rule, receiver, isError } of hits) {
      const byReceiver = warnedOn.get(rule);
      if (!isError) byReceiver?.set(receiver, (byReceiver.get(receiver) ?? new Set<number>()).add(frequencyHz));
    }
  }
  const isShared = ({ rule, receiver, isError }: Hit): boolean =>
    !isError && warnedOn.get(rule)?.get(receiver)?.size === tried.length;
  const channels = tried.map(({ frequencyHz, hits }, place) => {
    const own = hits?.filter((hit) => !isShared(hit));
    return {
      channel: place + 1,
      frequencyHz,
      clean: isWhole && own?.length === 0,
      receiversHit: new Set(own?.map(({ receiver }) => receiver)).size,
      rules: [...new Set(own?.map(({ rule }) => rule))],
    };
  });
  return { channels, alwaysHit: new Set(tried[0]?.hits?.filter(isShared).map(({ receiver }) => receiver)).size };
}

/** Undefined if a rule could not run. */
function hitsOf(proposal: Proposal, environment: Environment): Hit[] | undefined {
  // The rules do not bind an interior transmitter, but its signal mixes as any other does.
  const exterior: Proposal = isExterior(proposal) ? proposal : { ...proposal, type: 'main' };
  const checks = SITE_RULES.map((rule) => ({ rule: rule.id, ...attempt(rule, exterior, environment) }));
  if (checks.some(({ lacks }) => lacks === 'value' || lacks === 'crash')) return undefined;
  return checks.flatMap(({ rule, faults }) =>
    faults.map(({ party, severity }) => ({ rule, receiver: party?.station, isError: severity === 'error' })),
  );
}
