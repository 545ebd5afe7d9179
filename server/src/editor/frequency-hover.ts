// What a frequency's hover says: its channel, its status at this site, and who else uses it.
import type { Assessment, ChannelJudgement } from '../assessment/assessment';
import { countOf, describeBlockage, reasonFor, rulesOf } from '../assessment/channel-wording';
import { judgeChannel } from '../assessment/judge-channel';
import { rankChannels } from '../assessment/rank-channels';
import { designation } from '../radio/channel-plan';
import { CHANNEL_COUNT } from '../radio/figures';
import { formatBearing, formatDistance, formatFrequency, listed } from '../radio/format';
import { bearingDeg } from '../radio/geodesy';
import { registerLabel } from '../register/description';
import { ACMA_CREDIT } from '../register/register';
import { markdownText } from '../report/markdown-text';
import { usesPagingChannels } from '../rules/channels/allocations';
import { nearestUsers, type OnAir } from '../rules/subject/channel-users';
import { isOnAir } from '../rules/subject/network';
import { holderName, placeName, positionOf, serviceOf } from '../rules/subject/party';
import type { Setting } from '../rules/subject/subject';

const USERS_SHOWN = 3;

/** Markdown, or undefined for a transmitter with no readable frequency. */
export function frequencyHover(assessment: Assessment, transmitterIndex: number): string | undefined {
  const { setting } = assessment;
  const proposal = assessment.transmitters[transmitterIndex]?.proposal;
  if (proposal?.frequencyHz === undefined) return undefined;
  const judgement = judgeChannel(assessment, transmitterIndex, proposal.frequencyHz);
  const { register } = setting;
  return [
    heading(judgement, setting),
    statusLine(judgement, setting),
    register && isOnAir(proposal) ? users(proposal, setting) : undefined,
    usesPagingChannels(proposal.type) ? alternatives(assessment, transmitterIndex, judgement) : undefined,
    register &&
      `_Register: ${markdownText(registerLabel(register.about))}${register.about.fictional ? '' : `. ${ACMA_CREDIT}`}._`,
  ]
    .filter((part) => part !== undefined)
    .join('\n\n');
}

function heading({ channel, frequencyHz }: ChannelJudgement, { criteria }: Setting): string {
  const frequency = formatFrequency(frequencyHz);
  if (channel === undefined) return `**${frequency}** · not one of the ${CHANNEL_COUNT} VHF paging channels`;
  return `**Channel ${channel}** · ${frequency} · ${designation(frequencyHz, criteria?.addedNationwideHz ?? [])}`;
}

function statusLine(judgement: ChannelJudgement, { register }: Setting): string {
  switch (judgement.status) {
    case 'blocked':
      return `**Blocked** at this site by ${reasonFor(judgement)}.`;
    case 'caution':
      return `**Caution** at this site: ${listed([...rulesOf(judgement), ...(judgement.secondary ? ['secondary status'] : [])])}.`;
    case 'unknown':
      return `**Unknown** at this site: ${register ? 'not every rule could run' : 'there is no register to check against'}.`;
    case 'free':
      return '**Free** at this site.';
  }
}

function users(transmitter: OnAir, setting: Setting): string {
  const others = nearestUsers(USERS_SHOWN, transmitter, setting, (other) => !setting.applicant.holds(other));
  const own =
    others.length < USERS_SHOWN ? nearestUsers(1, transmitter, setting, (other) => setting.applicant.holds(other)) : [];
  const rows = [...others, ...own].map(({ station, distanceKm }) => {
    const bearing =
      distanceKm < 0.0005
        ? ''
        : formatBearing(bearingDeg(transmitter.position, positionOf(station) ?? transmitter.position));
    const licence = station.kind === 'registered' ? station.licence : `pending in ${station.pendingIn?.label}`;
    const notes = [
      ...(setting.applicant.holds(station) ? ['the applicant'] : []),
      ...(serviceOf(station) === 'interior' ? ['interior'] : []),
    ];
    const who = `${holderName(station)}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}`;
    return `| ${[who, placeName(station), formatDistance(distanceKm), bearing, licence].map(markdownText).join(' | ')} |`;
  });
  if (rows.length === 0) return 'The register shows no transmitter with a site on this frequency.';
  return ['| Nearest users | Site | Distance | Bearing | Licence |', '|:--|:--|--:|:--|:--|', ...rows].join('\n');
}

function alternatives(
  assessment: Assessment,
  transmitterIndex: number,
  { status }: ChannelJudgement,
): string | undefined {
  if (status === 'free' || status === 'unknown') return undefined;
  const ranking = rankChannels(assessment, transmitterIndex);
  const blockage = describeBlockage(ranking);
  const [best] = ranking;
  if (!best || best.status === 'unknown') return undefined;
  if (!blockage)
    return `${countOf('free', ranking)} of ${CHANNEL_COUNT} channels are free here. The best is ${formatFrequency(best.frequencyHz)}: ${reasonFor(best)}.`;
  const least = ranking
    .slice(0, USERS_SHOWN)
    .map((one) => `- ${formatFrequency(one.frequencyHz)} (${one.status}): ${reasonFor(one)}`);
  return `${blockage} The least blocked:\n\n${least.join('\n')}`;
}
