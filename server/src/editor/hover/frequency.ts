// What a frequency's hover says: its channel, its status at this site, and who else uses it.
import type { Location } from 'vscode-languageserver-types';
import type { Assessment, ChannelJudgement } from '../../assessment/assessment';
import { countOf, describeBlockage, reasonFor, rulesOf } from '../../assessment/channel-wording';
import { blockingRules } from '../../assessment/rank-channels';
import { CHANNELS_HZ, designation } from '../../radio/channel-plan';
import { CHANNEL_COUNT } from '../../radio/figures';
import { formatFrequency, listed } from '../../radio/format';
import { markdownText } from '../../report/markdown-text';
import { usesPagingChannels } from '../../rules/channels/allocations';
import { nearestUsers, type OnAir } from '../../rules/subject/channel-users';
import { isOnAir } from '../../rules/subject/network';
import { holderName, placeName, serviceOf } from '../../rules/subject/party';
import type { Setting } from '../../rules/subject/subject';
import { judgementOf, rankWithPauses, type Pause } from '../channels';
import { licenceLocation } from '../licence-page';
import { describeWhere, leastBlocked, whyUnknown } from '../wording';
import { lines, paragraphs, phrases, registerCredit } from './markdown';

const USERS_SHOWN = 3;

/** The address of a link that opens a licence's page, if the client has one. */
export type PageLinker = (page: Location) => string | undefined;

/** Undefined for a transmitter with no readable frequency. */
export async function frequencyHover(
  assessment: Assessment,
  transmitterIndex: number,
  linkTo: PageLinker,
  pause: Pause,
): Promise<string | undefined> {
  const { setting } = assessment;
  const proposal = assessment.transmitters[transmitterIndex]?.proposal;
  if (proposal?.frequencyHz === undefined) return undefined;
  const judgement = judgementOf(assessment, transmitterIndex, proposal.frequencyHz);
  const { channel, frequencyHz, status } = judgement;
  const heading = phrases(
    channel === undefined ? `**${formatFrequency(frequencyHz)}**` : `**Channel ${channel}**`,
    channel !== undefined && designation(frequencyHz, setting.criteria?.addedNationwideHz ?? []),
    describeStatus(judgement, whyUnknown(proposal, setting)),
  );
  const couldDoBetter = usesPagingChannels(proposal.type) && (status === 'blocked' || status === 'caution');
  const ranking = couldDoBetter ? await rankWithPauses(assessment, transmitterIndex, CHANNELS_HZ, pause) : [];
  return paragraphs(
    lines(heading, alternatives(ranking)),
    lines(setting.register && isOnAir(proposal) && users(proposal, setting, linkTo), registerCredit(setting.register)),
  );
}

function describeStatus(judgement: ChannelJudgement, unknownBecause: string): string {
  switch (judgement.status) {
    case 'blocked':
      return `**blocked** here by ${listed(blockingRules(judgement))}`;
    case 'caution':
      return `**caution** here: ${listed([...rulesOf(judgement), ...(judgement.secondary ? ['secondary status'] : [])])}`;
    case 'unknown':
      return `**unknown** here: ${unknownBecause}`;
    case 'free':
      return '**free** here';
  }
}

function users(transmitter: OnAir, setting: Setting, linkTo: PageLinker): string {
  const { applicant, register } = setting;
  const others = nearestUsers(USERS_SHOWN, transmitter, setting, (other) => !applicant.holds(other));
  const own =
    others.length < USERS_SHOWN ? nearestUsers(1, transmitter, setting, (other) => applicant.holds(other)) : [];
  const rows = [...others, ...own].map((party) => {
    const { station } = party;
    const isLicensed = station.kind === 'registered';
    const source = markdownText(isLicensed ? station.licence : `pending in ${station.pendingIn?.label}`);
    const link = isLicensed && register && linkTo(licenceLocation(register, station.licence, station));
    const notes = [
      link ? `[${source}](${link} "Show this licence's stations")` : source,
      ...(applicant.holds(station) ? ['the applicant'] : []),
      ...(serviceOf(station) === 'interior' ? ['interior'] : []),
    ];
    const who = `${markdownText(holderName(station))} (${notes.join(', ')})`;
    return phrases(`**${describeWhere(party, transmitter.position)}**`, who, markdownText(placeName(station)));
  });
  return rows.length > 0 ? lines(...rows) : 'The register shows no transmitter with a site on this frequency.';
}

function alternatives(ranking: readonly ChannelJudgement[]): string | undefined {
  const blockage = describeBlockage(ranking, 3);
  if (blockage) return lines(blockage, `${leastBlocked(ranking)}.`);
  const [best] = ranking;
  if (best?.status !== 'free') return undefined;
  return `${countOf('free', ranking)} of ${CHANNEL_COUNT} are free. Best: ${formatFrequency(best.frequencyHz)}, ${reasonFor(best)}.`;
}
