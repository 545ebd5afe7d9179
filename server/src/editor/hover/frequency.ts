// What a frequency's hover says: its channel, its status at this site, and who else uses it.
import type { Location } from 'vscode-languageserver-types';
import type { Assessment } from '../../assessment/assessment';
import { countingRules, countOf, describeBlockage, reasonFor, sharedRules } from '../../planning/channel-wording';
import type { ChannelJudgement } from '../../planning/judgement';
import { blockingRules } from '../../planning/rank-channels';
import { CHANNELS_HZ, designation } from '../../radio/channel-plan';
import { CHANNEL_COUNT } from '../../radio/figures';
import { formatFrequency } from '../../radio/format';
import { titleOf } from '../../rules/catalogue';
import { usesPagingChannels } from '../../rules/channels/allocations';
import { nearestUsers, type OnAir } from '../../rules/environment/channel-users';
import type { Environment } from '../../rules/environment/environment';
import { isOnAir } from '../../rules/environment/network';
import { holderName, placeName, serviceOf } from '../../rules/environment/party';
import { isInSiteStudy } from '../../studies/site/channels';
import { markdownText } from '../../text/markdown-text';
import { listed } from '../../text/phrases';
import { judgementOf, rankWithPauses, type Pause } from '../channels';
import { licenceLocation } from '../licence-page';
import { describeWhere, leastBlocked, whyUnknown } from '../wording';
import { lines, paragraphs, phrases, registerCredit } from './markdown';

const USERS_SHOWN = 3;

/** The address of a link that opens a licence's page or a transmitter's site study, if the client has one. */
export type PageLinker = (page: Location | { readonly siteOf: number }) => string | undefined;

/** Undefined for a transmitter with no readable frequency. */
export async function frequencyHover(
  assessment: Assessment,
  transmitterIndex: number,
  linkTo: PageLinker,
  pause: Pause,
): Promise<string | undefined> {
  const { environment } = assessment;
  const proposal = assessment.transmitters[transmitterIndex]?.proposal;
  if (proposal?.frequencyHz === undefined) return undefined;
  const judgement = judgementOf(assessment, transmitterIndex, proposal.frequencyHz);
  const { channel, frequencyHz, status } = judgement;
  const heading = phrases(
    channel === undefined ? `**${formatFrequency(frequencyHz)}**` : `**Channel ${channel}**`,
    channel !== undefined && designation(frequencyHz, environment.criteria?.addedNationwideHz ?? []),
    describeStatus(judgement, whyUnknown(proposal, environment)),
  );
  const couldDoBetter = usesPagingChannels(proposal.type) && (status === 'blocked' || status === 'caution');
  const ranking = couldDoBetter ? await rankWithPauses(assessment, transmitterIndex, CHANNELS_HZ, pause) : [];
  const isHit = assessment.transmitters[transmitterIndex]?.findings.some(({ rule }) => isInSiteStudy(rule));
  const study = isHit && linkTo({ siteOf: transmitterIndex });
  return paragraphs(
    lines(phrases(heading, study && `[Site study](${study} "Show every product at this site")`), alternatives(ranking)),
    lines(
      environment.register && isOnAir(proposal) && users(proposal, environment, linkTo),
      registerCredit(environment.register),
    ),
  );
}

function describeStatus(judgement: ChannelJudgement, unknownBecause: string): string {
  switch (judgement.status) {
    case 'blocked':
      return `**blocked** here by ${listed(blockingRules(judgement).map(titleOf))}`;
    case 'caution':
      return `**caution** here: ${listed([...countingRules(judgement).map(titleOf), ...(judgement.secondary ? ['secondary status'] : [])])}`;
    case 'unknown':
      return `**unknown** here: ${unknownBecause}`;
    case 'free': {
      const shared = sharedRules(judgement).map(titleOf);
      return `**free** here${shared.length > 0 ? `, though every channel has a warning of ${listed(shared)}` : ''}`;
    }
  }
}

function users(transmitter: OnAir, environment: Environment, linkTo: PageLinker): string {
  const { applicant, register } = environment;
  const others = nearestUsers(USERS_SHOWN, transmitter, environment, (other) => !applicant.holds(other));
  const own =
    others.length < USERS_SHOWN ? nearestUsers(1, transmitter, environment, (other) => applicant.holds(other)) : [];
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
