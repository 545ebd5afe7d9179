// Ways out as quick fixes, which are offered once no channel is left to offer.
import type { Assessment } from '../../assessment/assessment';
import { textFix, type Finding } from '../../assessment/finding';
import type { TextFix } from '../../dialect/source';
import { usesPagingChannels } from '../../rules/channels/allocations';
import { isCuredByAChannel } from '../channel-offers';
import { rankChannels } from '../rank-channels';
import { waysOutOf } from './ways-out';

export function wayOutFixes(assessment: Assessment, finding: Finding): TextFix[] {
  if (finding.transmitterIndex === undefined || !needsWayOut(assessment, finding)) return [];
  return waysOutOf(assessment, finding.transmitterIndex).ways.flatMap(({ title, drawback, changes }) =>
    textFix(`${title}; ${drawback}`, assessment.document, changes),
  );
}

/** The finding is an error that another channel would mend, but all 50 are blocked. */
export function needsWayOut(assessment: Assessment, finding: Finding): boolean {
  const transmitter = assessment.transmitters[finding.transmitterIndex ?? -1];
  if (!transmitter || finding.severity !== 'error') return false;
  const { index, proposal } = transmitter;
  return (
    usesPagingChannels(proposal.type) &&
    isCuredByAChannel(finding, proposal) &&
    rankChannels(assessment, index)[0]?.status === 'blocked'
  );
}
