// What the coordination view shows, as plain data with its text unescaped.
import type { Assessment, TransmitterAssessment } from '../assessment/assessment';
import { tally } from '../assessment/verdict';
import { CHANNELS_HZ } from '../radio/channel-plan';
import { sentence } from '../radio/format';
import { ageNotice, registerLabel } from '../register/description';
import { ACMA_CREDIT } from '../register/register';
import { chartScene } from '../report/chart-scene';
import type { ChartScene, MapScene } from '../report/drawing/scene';
import { describeGaps } from '../report/gaps';
import { missingFromMap, networkScene, transmitterScene } from '../report/map-scene';
import { plainText } from '../report/plain-text';
import { VERDICTS, type Standing } from '../report/standing';
import { describeAllocation, usesPagingChannels } from '../rules/channels/allocations';
import { rankWithPauses, summariseChannels, type Pause } from './channels';
import { transmitterSpans } from './transmitters';

const MOST_RULES_NAMED = 3;

export interface Coordination {
  /** The one at the cursor. */
  readonly transmitter: number;
  /** The name and the verdict of each. */
  readonly transmitters: readonly string[];
  /** Such as "Fail, with 1 error". */
  readonly verdict: Standing;
  /** What was not checked, and why. */
  readonly notices: readonly Standing[];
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
  /** The map has every transmitter's conflicts, and not only those of the one at the cursor. */
  readonly wholeNetwork: boolean;
}

/** Undefined for a file with no transmitter. A cursor between two transmitters belongs to the one above it. */
export async function coordinationAt(
  assessment: Assessment,
  { lineEnd, wholeNetwork }: Viewpoint,
  pause: Pause,
): Promise<Coordination | undefined> {
  const { document, transmitters, setting } = assessment;
  const above = transmitterSpans(document).findLastIndex(({ start }) => start <= lineEnd);
  const focus = transmitters[Math.max(0, above)];
  if (!focus) return undefined;
  const { text, tone } = VERDICTS[focus.verdict];
  const about = setting.register?.about;
  const register = about ? [`Register: ${plainText(registerLabel(about))}.`] : [];
  if (about && !about.fictional) register.push(`${ACMA_CREDIT}.`);
  return {
    transmitter: focus.index,
    transmitters: transmitters.map(({ proposal, verdict }) => `${plainText(proposal.name)} (${verdict})`),
    verdict: { tone, text: `${text}, with ${tally(focus.findings)}` },
    notices: noticesFor(assessment, focus),
    map: wholeNetwork ? networkScene(assessment) : transmitterScene(assessment, focus),
    mapNote: [...register, ...missingFromMap(assessment, wholeNetwork ? transmitters : [focus])].join(' '),
    ...(await chartFor(assessment, focus, pause)),
  };
}

function noticesFor(
  { surroundings, setting, verdict, findings }: Assessment,
  focus: TransmitterAssessment,
): Standing[] {
  const gaps = describeGaps(surroundings, focus.results);
  const age = setting.register && ageNotice(setting.register.about, new Date());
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
    summariseChannels(ranking, proposal, assessment.setting, MOST_RULES_NAMED),
    best?.status === 'free' && `The best is channel ${best.channel}`,
    proposal.main && `This supplementary moves with its main, ${plainText(proposal.main.name)}`,
  ];
  return {
    chart: chartScene(assessment, focus, ranking),
    chartNote: notes.flatMap((note) => (note ? sentence(note) : [])).join(' '),
  };
}
