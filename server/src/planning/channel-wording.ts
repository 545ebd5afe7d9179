// Why a channel has its status, in the words that every output uses.
import { CHANNEL_COUNT } from '../radio/figures';
import { formatDistance } from '../radio/format';
import { titleOf } from '../rules/catalogue';
import { nearestFirst } from '../rules/environment/party';
import { counted, listed } from '../text/phrases';
import type { ChannelJudgement, ChannelStatus } from './judgement';
import { blockingRules } from './rank-channels';

/** How a rule is spoken of. People read its title, but JSON and the command line keep its id, which `explain` takes. */
export type Naming = (rule: string) => string;
export const BY_ID: Naming = (rule) => rule;

/** "nearest other user 312 km", or the rules in the way. */
export function reasonFor(judgement: ChannelJudgement, nameOf: Naming = titleOf): string {
  const { status, secondary, usedByApplicant, nearestUser } = judgement;
  if (status === 'blocked')
    return listed(blockingRules(judgement).map((rule) => `${nameOf(rule)}${stationsOf(rule, judgement)}`));
  const distanceKm = nearestUser?.distanceKm;
  const margin = distanceKm === undefined ? 'no other user' : `nearest other user ${formatDistance(distanceKm)}`;
  const warned = (rules: readonly string[], ending = ''): string[] =>
    rules.length > 0 ? [`${rules.length > 1 ? 'warnings' : 'a warning'} of ${listed(rules.map(nameOf))}${ending}`] : [];
  return [
    ...(usedByApplicant ? ['the applicant uses it already'] : []),
    status === 'unknown' ? 'not fully checked' : margin,
    ...(secondary ? ['secondary status'] : []),
    ...warned(countingRules(judgement)),
    ...warned(sharedRules(judgement), ', as on every channel'),
  ].join('; ');
}

/** The ids of the rules that count in the status, errors first. */
export function countingRules({ objections }: ChannelJudgement): string[] {
  return [...new Set(objections.flatMap(({ rule, shared }) => (shared ? [] : rule)))];
}

/** The ids of the rules whose only warnings are those that all 50 channels share. */
export function sharedRules(judgement: ChannelJudgement): string[] {
  const counting = countingRules(judgement);
  return rulesOf(judgement).filter((rule) => !counting.includes(rule));
}

/** The ids of the rules that object, errors first. */
export function rulesOf({ objections }: ChannelJudgement): string[] {
  return [...new Set(objections.map(({ rule }) => rule))];
}

export function countOf(status: ChannelStatus, ranking: readonly ChannelJudgement[]): number {
  return ranking.filter((judgement) => judgement.status === status).length;
}

/** "38 free, 5 caution and 7 blocked". */
export function tallyChannels(ranking: readonly ChannelJudgement[]): string {
  const statuses = [...new Set(ranking.map(({ status }) => status))];
  return listed(statuses.map((status) => `${countOf(status, ranking)} ${status}`));
}

/** When no channel is free: what stands in the way of them all. Undefined if one is free, or might be. */
export function describeBlockage(
  ranking: readonly ChannelJudgement[],
  mostRules = Infinity,
  nameOf: Naming = titleOf,
): string | undefined {
  if (ranking.length === 0 || ranking.some(({ status }) => status === 'free' || status === 'unknown')) return undefined;
  const blocked = commonestFirst(ranking.flatMap(blockingRules)).map(
    ([rule, count]) => `${nameOf(rule)} blocks ${share(count)}`,
  );
  if (blocked.length > mostRules + 1)
    blocked.splice(mostRules, Infinity, `${blocked.length - mostRules} more rules object`);
  const cautions = commonestFirst(
    ranking
      .filter(({ status }) => status === 'caution')
      .flatMap((one) => [...countingRules(one).map(nameOf), ...(one.secondary ? ['secondary status'] : [])]),
  ).map(([cause, count]) => `${cause} (${count})`);
  const usable = countOf('caution', ranking);
  return [
    `No channel is free here${blocked.length > 0 ? `: ${listed(blocked)}` : ''}.`,
    ...(usable > 0 ? [`${counted(usable, 'channel')} can be used with caution, for ${listed(cautions)}.`] : []),
  ].join(' ');
}

function share(count: number): string {
  return count === CHANNEL_COUNT ? `all ${count}` : String(count);
}

function commonestFirst(causes: readonly string[]): [cause: string, count: number][] {
  const counts = new Map<string, number>();
  for (const cause of causes) counts.set(cause, (counts.get(cause) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

function stationsOf(rule: string, judgement: ChannelJudgement): string {
  const errors = judgement.errors.filter((error) => error.rule === rule);
  const parties = errors.flatMap((error) => error.parties).sort(nearestFirst);
  const stations = new Set(parties.map(({ station }) => station)).size;
  const nearestKm = parties[0]?.distanceKm;
  const distance = nearestKm === undefined ? '' : `, ${stations > 1 ? 'nearest ' : ''}${formatDistance(nearestKm)}`;
  return stations > 0 ? ` (${counted(stations, 'station')}${distance})` : '';
}
