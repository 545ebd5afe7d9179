import { describeBlockage, reasonFor, tallyChannels } from '../../planning/channel-wording';
import type { ChannelJudgement, ChannelStatus } from '../../planning/judgement';
import type { Place } from '../../planning/place';
import { formatFrequency } from '../../radio/format';
import { holderName, type Other } from '../../rules/environment/party';
import { markdownText } from '../../text/markdown-text';
import { page, registerNote, table, unbroken, type Page } from './page';

const MARKS: Record<ChannelStatus, string> = { free: '✓', caution: '△', unknown: '?', blocked: '✗' };

export function placePage({ heading, assumptions, assessment }: Place, ranking: readonly ChannelJudgement[]): Page {
  const rows = ranking.map((judgement) => {
    const { channel = '', frequencyHz, status, nearestUser } = judgement;
    const cells = [`${formatFrequency(frequencyHz)} (${channel})`, `${MARKS[status]} ${status}`].map(unbroken);
    return [...cells, reasonFor(judgement), nearestUser ? briefly(nearestUser.station) : ''];
  });
  const { criteria } = assessment.sources;
  return page(heading, [
    `**${tallyChannels(ranking)}.** ${markdownText(assumptions)}`,
    ...[describeBlockage(ranking), criteria.status === 'broken' ? criteria.problem : undefined].flatMap((text) =>
      text ? markdownText(text) : [],
    ),
    ...registerNote(assessment.environment.register),
    table(['Channel', 'Status', 'Why', 'Nearest other user'], rows),
  ]);
}

function briefly(user: Other): string {
  return `${holderName(user)}, ${user.kind === 'registered' ? user.licence : `pending in ${user.pendingIn?.label}`}`;
}
