// Phrases that several of the editor's features share.
import type { ChannelJudgement } from '../planning/judgement';
import { formatBearing, formatDistance, formatMhzDigits } from '../radio/format';
import { bearingDeg, type Position } from '../radio/geodesy';
import type { Environment } from '../rules/environment/environment';
import { describeDistance, positionOf, type Party } from '../rules/environment/party';
import type { Proposal } from '../rules/environment/proposal';
import { listed } from '../text/phrases';

/** "0.5 km NE (047°)", "at this site" or "no site". */
export function describeWhere({ station, distanceKm }: Party, from: Position | undefined): string {
  const to = positionOf(station);
  if (distanceKm === undefined || !from || !to) return 'no site';
  if (distanceKm < 0.0005) return describeDistance(distanceKm);
  return `${formatDistance(distanceKm)} ${formatBearing(bearingDeg(from, to))}`;
}

/** "Least blocked: 148.2125, 148.2375 and 149.0125 MHz". Where some are not blocked, it names only those. */
export function leastBlocked(ranking: readonly ChannelJudgement[]): string {
  const usable = ranking.filter(({ status }) => status !== 'blocked');
  const best = (usable.length > 0 ? usable : ranking)
    .slice(0, 3)
    .map(({ frequencyHz }) => formatMhzDigits(frequencyHz));
  return `${usable.length > 0 ? 'Best' : 'Least blocked'}: ${listed(best)} MHz`;
}

/** What stands between a channel that is not blocked and being called free. */
export function whyUnknown({ type, position, eirp }: Proposal, { register }: Environment): string {
  if (!register) return 'there is no register';
  const wanted = [...(type ? [] : ['type']), ...(position ? [] : ['site']), ...(eirp ? [] : ['power'])];
  return wanted.length > 0 ? `give the ${listed(wanted)} first` : 'not every rule could run';
}
