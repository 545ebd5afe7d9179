// A transmitter as the propagation models take it.
import type { CoverageSettings } from '../../application/coverage-schema';
import { ASSUMED_EIRP, FAST_MAIN_ABOVE_BAUD } from '../../radio/figures';
import { formatWatts } from '../../radio/format';
import type { Position } from '../../radio/geodesy';
import { toWatts } from '../../radio/power';
import { ASSUMED_HEIGHT_M, FAST_THRESHOLD_DBUVM, MODEL_LIMITS, THRESHOLD_DBUVM } from '../../radio/propagation/figures';
import type { Station } from '../../register/station';
import { firstFew } from '../../text/phrases';
import { registeredMainOf } from './mains';
import type { Proposal } from './proposal';

/** Plain data, so that it can be the key of a result that is remembered. */
export interface Emitter {
  readonly name: string;
  readonly position: Position;
  readonly frequencyHz: number;
  readonly eirpW: number;
  /** The register gives it neither an EIRP nor a power. */
  readonly eirpAssumed: boolean;
  readonly heightM: number;
  readonly heightAssumed: boolean;
  /** What its pagers need outdoors. */
  readonly thresholdDbuVm: number;
}

/** Or why it cannot be modelled, as a clause. A value that is unreadable is never replaced by a default. */
export function emitterOf(transmitter: Proposal | Station, settings: CoverageSettings): Emitter | string {
  const isProposed = transmitter.kind === 'proposed';
  const { frequencyHz } = transmitter;
  const position = isProposed ? transmitter.position : transmitter.site?.position;
  const eirp = isProposed ? transmitter.eirp?.power : transmitter.eirp;
  if (!position) return 'it has no position';
  if (frequencyHz === undefined) return 'it has no frequency';
  if (!eirp) return 'it has no EIRP';
  if (frequencyHz < MODEL_LIMITS.leastHz || frequencyHz > MODEL_LIMITS.mostHz)
    return 'its frequency is outside the range of the model, 20 MHz to 20 GHz';
  const unreadable = isProposed && ['antenna.height', 'baud'].find((key) => transmitter.entry.unreadable.includes(key));
  if (unreadable) return `its "${unreadable}" cannot be read`;
  const baud = isProposed ? (transmitter.entry.baud ?? transmitter.main?.entry.baud ?? 0) : 0;
  return {
    name: nameOf(transmitter),
    position,
    frequencyHz,
    eirpW: toWatts(eirp),
    eirpAssumed: !isProposed && transmitter.eirpBasis === 'assumed',
    ...antennaOf(transmitter),
    thresholdDbuVm: settings.thresholdDbuVm ?? (baud > FAST_MAIN_ABOVE_BAUD ? FAST_THRESHOLD_DBUVM : THRESHOLD_DBUVM),
  };
}

export function nameOf(transmitter: Proposal | Station): string {
  if (transmitter.kind === 'proposed')
    return transmitter.name + (transmitter.pendingIn ? ` (pending in ${transmitter.pendingIn.label})` : '');
  return `${transmitter.site?.name ?? 'A station'} (licence ${transmitter.licence})`;
}

export function antennaOf(transmitter: Proposal | Station): Pick<Emitter, 'heightM' | 'heightAssumed'> {
  const heightM = transmitter.kind === 'proposed' ? heightOf(transmitter) : transmitter.heightM;
  if (heightM === undefined) return { heightM: ASSUMED_HEIGHT_M, heightAssumed: true };
  const { leastHeightM, mostHeightM } = MODEL_LIMITS;
  return { heightM: Math.min(mostHeightM, Math.max(leastHeightM, heightM)), heightAssumed: false };
}

/** An unchanged assignment that gives no height keeps the one that is registered. */
function heightOf({ entry, unchanged, assignment }: Proposal): number | undefined {
  return entry.antenna.heightM ?? (unchanged ? assignment.row?.heightM : undefined);
}

/** A supplementary's main, in the file or else in the register. */
export function mainOf(supplementary: Proposal): Proposal | Station | undefined {
  return supplementary.main ?? registeredMainOf(supplementary);
}

/** A sentence for each thing about these that was taken for granted. */
export function assumptionsAbout(emitters: readonly Emitter[]): string[] {
  const named = (wanted: (emitter: Emitter) => boolean): string =>
    firstFew([...new Set(emitters.filter(wanted).map(({ name }) => name))], 5);
  const [heights, powers] = [named((each) => each.heightAssumed), named((each) => each.eirpAssumed)];
  return [
    ...(heights ? [`No antenna height is given for ${heights}, so ${ASSUMED_HEIGHT_M} m is assumed.`] : []),
    ...(powers ? [`The register gives no power for ${powers}, so ${formatWatts(ASSUMED_EIRP)} EIRP is assumed.`] : []),
  ];
}
