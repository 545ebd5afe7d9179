import type { Assessment, TransmitterAssessment } from '../assessment/assessment';
import type { Path } from '../dialect/source';
import { reasonFor } from '../planning/channel-wording';
import type { ChannelJudgement } from '../planning/judgement';
import { channelNumber } from '../radio/channel-plan';
import { SERVICE_AREA_KM } from '../radio/figures';
import { formatDistance, formatWatts } from '../radio/format';
import { describeDerivation } from '../rules/environment/eirp';
import { distanceFromMainKm } from '../rules/siting/supplementary-outside-service-area';
import { plainText } from '../text/plain-text';
import { judgementOf } from './channels';
import { whyUnknown } from './wording';

export interface Hint {
  /** The end of the value that it follows. */
  readonly offset: number;
  readonly label: string;
  readonly tooltip: string | undefined;
}

/** What follows from a transmitter's values but is not written. It judges one channel at most. */
export function hintsFor(assessment: Assessment, index: number): Hint[] {
  const { document, environment } = assessment;
  const transmitter = assessment.transmitters[index];
  if (!transmitter) return [];
  const { proposal } = transmitter;
  const { entry, eirp, registeredSite } = proposal;
  const hints: Hint[] = [];
  const add = (at: Path, label: string, tooltip?: string): void => {
    hints.push({ offset: document.spanAt(['transmitters', index, ...at]).end, label: plainText(label), tooltip });
  };

  if (entry.frequencyHz !== undefined && channelNumber(entry.frequencyHz) !== undefined) {
    const judgement = judgementOf(assessment, index, entry.frequencyHz);
    const { channel, status } = judgement;
    const label = `channel ${channel} · ${status}${isAccepted(judgement, transmitter) ? ', accepted' : ''}`;
    add(['frequency'], label, status === 'unknown' ? whyUnknown(proposal, environment) : reasonFor(judgement));
  }
  if (eirp?.basis === 'derived') add(['power'], `EIRP ${formatWatts(eirp.power)}`, describeDerivation(entry, eirp));
  const awayKm = distanceFromMainKm(proposal);
  if (awayKm !== undefined) {
    const tooltip = `The service area reaches ${SERVICE_AREA_KM} km from the main transmitter.`;
    add(['main'], `${formatDistance(awayKm, SERVICE_AREA_KM)} away`, tooltip);
  }
  if (registeredSite && entry.site.name === undefined) add(['site', 'id'], registeredSite.name);
  return hints;
}

/** Ranking ignores `accept`, but "blocked" alone would look like an error that has lost its underline. */
function isAccepted({ objections }: ChannelJudgement, { proposal, results }: TransmitterAssessment): boolean {
  const errors = objections.filter(({ severity }) => severity === 'error');
  const accepted = results.filter(({ outcome }) => outcome === 'accepted').map(({ rule }) => rule.id);
  return errors.length > 0 && errors.every((one) => one.transmitter === proposal.name && accepted.includes(one.rule));
}
