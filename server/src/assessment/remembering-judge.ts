// Hints, lenses, hovers and fixes all ask about the same few transmitters after each edit, so they share the answers.
import type { Proposal } from '../rules/subject/proposal';
import type { Setting } from '../rules/subject/subject';
import type { ChannelJudgement } from './assessment';
import { channelJudge } from './judge-channel';

type Judge = (frequencyHz: number) => ChannelJudgement;

/** Judgements are large, and a client may ask for every lens of a file. */
const GROUPS_KEPT = 16;

const judges = new WeakMap<Setting, Map<Proposal | undefined, Judge>>();

/** Like `channelJudge`, but it judges each frequency once. */
export function rememberingJudge(setting: Setting, group: readonly Proposal[]): Judge {
  const byGroup = judges.get(setting) ?? new Map<Proposal | undefined, Judge>();
  const judge = byGroup.get(group[0]) ?? remembering(channelJudge(setting, group));
  judges.set(setting, byGroup.set(group[0], judge));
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
