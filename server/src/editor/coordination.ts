// What the coordination view shows, as plain data with its text unescaped.
import type { Assessment, TransmitterAssessment } from '../assessment/assessment';
import { tally, tallyOf } from '../assessment/verdict';
import { VERDICTS, type Badge } from '../drawing/badges';
import { chartScene } from '../drawing/chart-scene';
import { missingFromMap, networkScene, transmitterScene } from '../drawing/map-scene';
import { MAP_CREDIT, type ChartScene, type MapScene } from '../drawing/scene';
import { countOf } from '../planning/channel-wording';
import type { ChannelJudgement } from '../planning/judgement';
import { CHANNELS_HZ } from '../radio/channel-plan';
import { creditedLabel } from '../register/description';
import { registerNotice } from '../register/losses';
import { describeGaps } from '../report/gaps';
import { describeAllocation, usesPagingChannels } from '../rules/channels/allocations';
import { sentence } from '../text/phrases';
import { plainText } from '../text/plain-text';
import { rankWithPauses, summariseChannels, type Pause } from './channels';
import { findingRows, networkRows, type FindingRow, type NetworkRow } from './coordination-rows';
import { transmitterSpans } from './transmitters';
import { leastBlocked } from './wording';

export interface Coordination {
  /** The one at the cursor. */
  readonly transmitter: number;
  /** Its main, for a supplementary whose main is in the file. Otherwise it is the same one. */
  readonly main: number;
  /** In the file's order. */
  readonly transmitters: readonly NetworkRow[];
  /** Such as "Fail, with 1 error". */
  readonly verdict: Badge;
  /** What was not checked, and why. */
  readonly notices: readonly Badge[];
  /** The transmitter's, and those of the application as a whole. The gravest are first. */
  readonly findings: readonly FindingRow[];
  readonly wholeNetwork: boolean;
  readonly map: MapScene;
  /** The register, and what the map cannot show. */
  readonly mapNote: string;
  /** Undefined for a transmitter that cannot use the 50 channels. */
  readonly chart: ChartScene | undefined;
  readonly chartNote: string;
}

export interface Viewpoint {
  /** The cursor's line. It ends at this offset. */
  readonly lineEnd: number;
  /** It takes the place of the one at the cursor. */
  readonly transmitter?: number;
  /** The map has every transmitter's conflicts, and not only those of the one at the cursor. */
  readonly wholeNetwork: boolean;
}

/** Undefined for a file with no transmitter. A cursor between two transmitters belongs to the one above it. */
export async function coordinationAt(
  assessment: Assessment,
  { lineEnd, transmitter = -1, wholeNetwork: isWholeWanted }: Viewpoint,
  pause: Pause,
): Promise<Coordination | undefined> {
  const { document, transmitters, environment } = assessment;
  const above = transmitterSpans(document).findLastIndex(({ start }) => start <= lineEnd);
  const focus = transmitters[transmitter] ?? transmitters[Math.max(0, above)];
  if (!focus) return undefined;
  // The view offers no such choice for one transmitter, so it could not be undone.
  const wholeNetwork = isWholeWanted && transmitters.length > 1;
  const { text, tone } = VERDICTS[focus.verdict];
  const about = environment.register?.about;
  const register = about ? [`Register: ${plainText(creditedLabel(about))}.`] : [];
  return {
    transmitter: focus.index,
    main: transmitters.find(({ proposal }) => proposal === focus.proposal.main)?.index ?? focus.index,
    transmitters: networkRows(assessment),
    verdict: { tone, text: `${text}, with ${tallyOf(focus)}` },
    notices: noticesFor(assessment, focus),
    findings: findingRows(assessment, focus),
    wholeNetwork,
    map: wholeNetwork ? networkScene(assessment) : transmitterScene(assessment, focus),
    mapNote: [...register, ...missingFromMap(assessment, wholeNetwork ? transmitters : [focus]), MAP_CREDIT].join(' '),
    ...(await chartFor(assessment, focus, pause)),
  };
}

function noticesFor({ sources, environment, verdict, findings }: Assessment, focus: TransmitterAssessment): Badge[] {
  const gaps = describeGaps(sources, focus.results);
  const age = environment.register && registerNotice(environment.register, environment.today);
  const whole = `The application as a whole: ${verdict}, with ${tally(findings)}.`;
  return [
    ...(verdict === focus.verdict ? [] : [{ tone: VERDICTS[verdict].tone, text: whole }]),
    ...(gaps ? [{ tone: 'unknown', text: plainText(gaps) } as const] : []),
    ...(age ? [{ tone: 'warning', text: age } as const] : []),
  ];
}

async function chartFor(
  assessment: Assessment,
  focus: TransmitterAssessment,
  pause: Pause,
): Promise<Pick<Coordination, 'chart' | 'chartNote'>> {
  const { index, proposal } = focus;
  if (proposal.type && !usesPagingChannels(proposal.type))
    return { chart: undefined, chartNote: `The 50 channels do not apply: ${describeAllocation(proposal.type)}.` };
  const ranking = await rankWithPauses(assessment, index, CHANNELS_HZ, pause);
  const [best] = ranking;
  const notes = [
    describeShortage(ranking) ?? summariseChannels(ranking, proposal, assessment.environment),
    best?.status === 'free' && `The best is channel ${best.channel}`,
    proposal.main && `This supplementary moves with its main, ${plainText(proposal.main.name)}`,
  ];
  return {
    chart: chartScene(assessment, focus, ranking),
    chartNote: notes.flatMap((note) => (note ? sentence(note) : [])).join(' '),
  };
}

/** When no channel is free. It names no cause, since the grid shows them all. */
function describeShortage(ranking: readonly ChannelJudgement[]): string | undefined {
  const usable = countOf('caution', ranking);
  if (usable + countOf('blocked', ranking) < ranking.length) return undefined;
  const standing =
    usable > 0 ? `No channel is free here, but ${usable} can be used with caution` : 'Every channel is blocked here';
  return `${standing}. ${leastBlocked(ranking)}`;
}
