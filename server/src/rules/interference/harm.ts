// What the interference rules have in common: how serious harm is, and how it is worded.
import type { Severity } from '../../dialect/source';
import { INTERMODULATION_STAND_IN, HARMONIC_STAND_IN, type Criteria } from '../../radio/criteria';
import { formatFrequency, formatKhz } from '../../radio/format';
import type { Station } from '../../register/station';
import { counted } from '../../text/phrases';
import type { Environment } from '../environment/environment';
import { describeDistance, describeHolder, isPending, type Other } from '../environment/party';
import type { Proposal } from '../environment/proposal';
import { errorIfMain, type Faults } from '../rule';
import { describeProduct, type HarmonicWorking, type IntermodulationWorking } from '../working';

export const HARM_READING = `Harm to the applicant's own stations is a warning, and so is harm from a supplementary transmitter, since §5.1
binds main transmitters.`;

export const INTERMODULATION_READING = `The RALI points to RALI LM 8 §6.5, which this tool does not have. **The figures are a stand-in**: the ACMA's own
method as printed in RALI FX 16 (25 March 2025), Appendix B. A criteria file can override each of them.

The products of the transmitter and one other, on a different frequency, are 2A − B and 3A − 2B, with each of the two
as A in turn. The file's other transmitters count. A product hits a receiver within this many kHz of its centre, for
third / fifth order:

| Wider of the two transmitters | Receiver 6.25 kHz | 12.5 kHz | 25 kHz | 50 kHz |
|---|---|---|---|---|
| Up to 25 kHz | 28 / 40 | 30.5 / 43 | 37 / 49 | 49 / 60 |
| Wider | 53 / 75 | 56 / 80 | 62 / 90 | 74 / 95 |

A receiver takes the first column that is at least its width. Above 50 kHz, half of the excess is added to the last.
An unknown width is 25 kHz. ${HARM_READING}`;

export function severityOfHarm(transmitter: Proposal, harmed: Station, { applicant }: Environment): Severity {
  return applicant.holds(harmed) ? 'warning' : errorIfMain(transmitter);
}

/** The source of the figures that a result rests on. */
export function basisOf(figures: 'intermodulation' | 'harmonics', { file }: Criteria): string {
  const standIn = figures === 'intermodulation' ? INTERMODULATION_STAND_IN : HARMONIC_STAND_IN;
  if (!file?.overrides.some(({ key }) => key.startsWith(figures))) return standIn;
  return `${file.name}${file.basis ? ` (${file.basis})` : ''}, and otherwise ${standIn}`;
}

/** The product, its other transmitter, and the receiver that it falls on. */
export function describeHit(working: IntermodulationWorking | HarmonicWorking): string {
  const { receiver, offsetHz, distanceKm } = working;
  const mixedWith =
    working.kind === 'intermodulation'
      ? `, with ${describeHolder(working.other)} ${describeDistance(working.otherDistanceKm)},`
      : '';
  const falls = offsetHz === 0 ? 'on' : `${formatKhz(offsetHz)} from`;
  const whose = `${describeHolder(receiver)} ${describeDistance(distanceKm)}`;
  return `${describeProduct(working)}${mixedWith} falls ${falls} the ${formatFrequency(receiver.frequencyHz)} receiver of ${whose}`;
}

/** How many more stations the faults cover, and whether they are all the applicant's, which makes them a warning. */
export function whoElse(faults: Faults, what: string, { applicant }: Environment): string {
  const stations = [...new Set(faults.flatMap(({ party }) => party?.station ?? []))];
  const more = stations.length - 1;
  const others = more > 0 ? `; ${counted(more, `more ${what}`)} ${more === 1 ? 'is' : 'are'} affected` : '';
  const own = stations.every((station) => applicant.holds(station));
  return own ? `${others}; ${more > 0 ? 'these are' : 'it is'} the applicant's own` : others;
}

/**
 * Keeps the worst hit on each receiver, so that a crowded site makes few faults. A hit that needs a pending
 * application is only a warning, so it is kept only for a receiver that nothing else hits.
 */
export class WorstHits<Kept extends { readonly other: Other }> {
  private readonly kept = new Map<Station, { hit: Kept; badness: number }>();

  offer(receiver: Station, hit: Kept, badness: number): void {
    const known = this.kept.get(receiver);
    const certainty = known ? Number(isPending(known.hit.other)) - Number(isPending(hit.other)) : 1;
    if (certainty > 0 || (certainty === 0 && known && badness > known.badness))
      this.kept.set(receiver, { hit, badness });
  }

  get hits(): Kept[] {
    return [...this.kept.values()].map(({ hit }) => hit);
  }
}
