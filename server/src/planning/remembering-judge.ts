// Hints, lenses, hovers and fixes all ask about the same few transmitters after each edit, so they share the answers.
import type { Environment } from '../rules/environment/environment';
import type { Proposal } from '../rules/environment/proposal';
import { channelJudge } from './judge-channel';
import type { ChannelJudgement } from './judgement';

type Judge = (frequencyHz: number) => ChannelJudgement;

/** Judgements are large, and a client may ask for every lens of a file. */
const GROUPS_KEPT = 16;

const judges = new WeakMap<Environment, Map<Proposal | undefined, Judge>>();

/** Like `channelJudge`, but it judges each frequency once. */
export function rememberingJudge(environment: Environment, group: readonly Proposal[]): Judge {
  const byGroup = judges.get(environment) ?? new Map<Proposal | undefined, Judge>();
  const judge = byGroup.get(group[0]) ?? remembering(channelJudge(environment, group));
  judges.set(environment, byGroup.set(group[0], judge));
  if (byGroup.size > GROUPS_KEPT) byGroup.delete(byGroup.keys().next().value);
  return judge;
}

function remembering(judge: Judge): Judge {
  const known = new Map<number, ChannelJudgement>();
  return (frequencyHz) => {
    const judgement = known.get(frequencyHz) ?? judge(frequencyHz);
    known.set(frequencyHz, judgement);
    return judgement;
  };
}
