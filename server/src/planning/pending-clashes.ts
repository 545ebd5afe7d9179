// A clash with a pending application is only a warning today, but whichever is granted second cannot have it.
import { isPending } from '../rules/environment/party';
import type { Fault } from '../rules/rule';
import { mixersOf } from '../rules/working';
import type { ChannelJudgement } from './judgement';

/** More than a file can have of the lesser kind. */
const WOULD_BE_ERROR = 2 ** 20;

/** 0 for a channel that has none. A clash that would be an error against a licence outweighs any number of others. */
export function pendingClashes({ objections }: ChannelJudgement): number {
  return objections.reduce((weight, { faults }) => {
    const clashes = faults.filter(needsPending);
    return weight + (clashes.some(({ severity }) => severity === 'error') ? WOULD_BE_ERROR : Math.sign(clashes.length));
  }, 0);
}

function needsPending({ party, working }: Fault): boolean {
  return (
    (party !== undefined && isPending(party.station)) ||
    (working?.kind === 'intermodulation' && mixersOf(working).some(isPending))
  );
}
