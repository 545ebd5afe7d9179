// The status of all 50 channels at a transmitter's site.
import type { Assessment, TransmitterAssessment } from '../../assessment/assessment';
import { CHART_CAPTION, drawChart } from '../../drawing/chart';
import { chartScene } from '../../drawing/chart-scene';
import { PRINT_PALETTE } from '../../drawing/palette';
import { TONE_OF_STATUS, type ChannelColumn } from '../../drawing/scene';
import { describeBlockage, tallyChannels } from '../../planning/channel-wording';
import { channelJudge, groupOf } from '../../planning/judge-channel';
import type { ChannelJudgement, ChannelStatus } from '../../planning/judgement';
import { bestFirst } from '../../planning/rank-channels';
import { CHANNELS_HZ } from '../../radio/channel-plan';
import { spotFrequenciesHz, usesPagingChannels } from '../../rules/channels/allocations';
import { listed, capitalised } from '../../text/phrases';
import { FIGURE_WIDTH, type Block, type Facts, type Figure, type Table } from '../model';
import { runsOf } from '../wording';
import type { Extent } from './extent';

const TITLE = 'The 50 channels';
const MOST_RECOMMENDED = 3;
const STATUSES: readonly ChannelStatus[] = ['free', 'caution', 'unknown', 'blocked'];

export function channelBlocks(assessment: Assessment, transmitter: TransmitterAssessment, { form }: Extent): Block[] {
  const { type, main, frequencyHz = NaN } = transmitter.proposal;
  if (!type || !usesPagingChannels(type) || spotFrequenciesHz(type).includes(frequencyHz)) return [];
  // Ranking is most of the cost of a section, and a brief one needs it only to show a way out.
  if (form === 'brief' && transmitter.verdict !== 'fail') return [];
  if (main) {
    const text = `A supplementary shares its main's channel, so the channels are judged for both under ${main.name}.`;
    return [{ kind: 'paragraph', title: TITLE, text }];
  }
  // Not `rankChannels`, which would keep every judgement of a large network in memory.
  const { environment } = assessment;
  const ranking = CHANNELS_HZ.map(channelJudge(environment, groupOf(environment, transmitter.index))).sort(bestFirst);
  const scene = chartScene(assessment, transmitter, ranking);
  const summary = summarise(ranking);
  if (form === 'brief') return [byStatus(scene.channels, summary)];
  const chart: Figure = {
    kind: 'figure',
    title: TITLE,
    svg: drawChart(scene, { width: FIGURE_WIDTH, palette: PRINT_PALETTE }),
    caption: `${summary} ${CHART_CAPTION}`,
    folded: transmitter.verdict !== 'fail',
  };
  return form === 'complete' ? [chart, channelTable(scene.channels)] : [chart];
}

/** What blocks them all, where none is free, and which are the best. */
function summarise(ranking: readonly ChannelJudgement[]): string {
  const status = ranking[0]?.status;
  if (status === 'unknown') return 'Not every check could run, so no channel is known to be free.';
  const best = ranking.filter((judgement) => judgement.status === status).slice(0, MOST_RECOMMENDED);
  const lead = status === 'blocked' ? 'Least blocked' : 'Best';
  const channels = `${best.length > 1 ? 'channels' : 'channel'} ${listed(best.map(({ channel }) => String(channel)))}`;
  return `${describeBlockage(ranking) ?? `${tallyChannels(ranking)}.`} ${lead}: ${channels}.`;
}

function channelTable(bars: readonly ChannelColumn[]): Table {
  return {
    kind: 'table',
    title: 'Status of each channel',
    folded: true,
    dense: true,
    columns: [
      ['Channel', 11],
      ['Frequency', 13],
      ['Designation', 23],
      ['Status', 9],
      ['Why', 44],
    ],
    rows: bars.map(({ channel, current, frequency, designation, status, reason }) => [
      `${channel}${current ? ' (sought)' : ''}`,
      frequency,
      designation,
      { text: capitalised(status), tone: TONE_OF_STATUS[status] },
      reason,
    ]),
  };
}

function byStatus(bars: readonly ChannelColumn[], summary: string): Facts {
  const rows = STATUSES.flatMap((status) => {
    const channels = bars.filter((bar) => bar.status === status).map(({ channel }) => channel);
    return channels.length > 0 ? [[capitalised(status), runsOf(channels)] as const] : [];
  });
  return { kind: 'facts', title: TITLE, rows: [...rows, ['In short', summary]] };
}
