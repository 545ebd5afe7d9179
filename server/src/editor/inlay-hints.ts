import type { ApplicationDocument } from '../application/document';
import type { Assessment, TransmitterAssessment } from '../assessment/assessment';
import { placeAt } from '../dialect/reading/place';
import type { Path } from '../dialect/source';
import { localityOf } from '../geography/locality';
import { reasonFor } from '../planning/channel-wording';
import type { ChannelJudgement } from '../planning/judgement';
import { channelNumber } from '../radio/channel-plan';
import { SERVICE_AREA_KM } from '../radio/figures';
import { formatDistance, formatEirp } from '../radio/format';
import { describeDerivation } from '../rules/environment/eirp';
import type { Proposal } from '../rules/environment/proposal';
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
  const { entry, eirp, position, registeredSite } = proposal;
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
  if (eirp?.basis === 'derived') add(['power'], `EIRP ${formatEirp(eirp.power)}`, describeDerivation(entry, eirp));
  const awayKm = distanceFromMainKm(proposal);
  if (awayKm !== undefined) {
    const tooltip = `The service area reaches ${SERVICE_AREA_KM} km from the main transmitter.`;
    add(['main'], `${formatDistance(awayKm, SERVICE_AREA_KM)} away`, tooltip);
  }
  if (proposal.assignment.row) add(['licence'], ...describeAssignment(proposal));
  const siteName = entry.site.name === undefined && registeredSite?.name;
  if (siteName) add(['site', 'id'], siteName);
  if (position) {
    // An editor cuts a line's hints short at about 40 characters, so the two do not share one.
    const at = siteName && !entry.site.position ? ['name'] : lastOfSite(document, index);
    add(at, localityOf(position), 'Where this position is, from the nearest town.');
  }
  return hints;
}

function describeAssignment({
  assignment: { status, changes },
  unchanged,
}: Proposal): [label: string, tooltip: string] {
  if (status === 'new') return ['not yet granted', 'A preliminary or provisional licence has no row to continue.'];
  if (status === 'continuing') return ['as registered', 'It continues its row of the register unchanged.'];
  const fields = changes.map(({ label, registered, sought }) => `${label} from ${registered} to ${sought}`);
  return [unchanged ? 'varied' : 'varied, so judged as new', plainText(fields.join('; '))];
}

/** A site that is written as a block has no end of its own but that of its last value. */
function lastOfSite(document: ApplicationDocument, index: number): Path {
  const endOf = (at: Path): number => document.spanAt(['transmitters', index, ...at]).end;
  const keys = placeAt(document.root, ['transmitters', index, 'site'])?.children?.keys() ?? [];
  return [...keys].map((key): Path => ['site', key]).reduce((a, b) => (endOf(b) > endOf(a) ? b : a), ['site']);
}

/** Ranking ignores `accept`, but "blocked" alone would look like an error that has lost its underline. */
function isAccepted({ errors }: ChannelJudgement, { proposal, results }: TransmitterAssessment): boolean {
  const accepted = results.filter(({ outcome }) => outcome === 'accepted').map(({ rule }) => rule.id);
  return errors.length > 0 && errors.every((one) => one.transmitter === proposal.name && accepted.includes(one.rule));
}
