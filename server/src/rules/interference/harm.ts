// What the interference rules have in common: how serious harm is, and how it is worded.
import type { Severity } from '../../dialect/source';
import { INTERMODULATION_STAND_IN, HARMONIC_STAND_IN, type Criteria } from '../../radio/criteria';
import { CO_SITED_KM, type Band } from '../../radio/figures';
import { formatFrequency, formatKhz, formatMhzDigits } from '../../radio/format';
import type { Position } from '../../radio/geodesy';
import { FORMAT_1_BAND, type Register } from '../../register/register';
import type { Station } from '../../register/station';
import { counted } from '../../text/phrases';
import type { Environment } from '../environment/environment';
import { describeDistance, describeHolder, partiesOf, type Other } from '../environment/party';
import type { Proposal } from '../environment/proposal';
import { errorIfMain, IDENTITY_KEYS, type Faults } from '../rule';
import { describeProduct, type HarmonicWorking, type IntermodulationWorking } from '../working';

/** For `Rule.reads`: the keys that decide which stations are at the site, and whose they are. */
export const SITE_KEYS: readonly string[] = [...IDENTITY_KEYS, 'neighbours'];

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
  const mixedWith = working.kind === 'intermodulation' ? `, with ${describeMixers(working)},` : '';
  const falls = offsetHz === 0 ? 'on' : `${formatKhz(offsetHz)} from`;
  const whose = `${describeHolder(receiver)} ${describeDistance(distanceKm)}`;
  return `${describeProduct(working)}${mixedWith} falls ${falls} the ${formatFrequency(receiver.frequencyHz)} receiver of ${whose}`;
}

function describeMixers({ other, third, otherDistanceKm }: IntermodulationWorking): string {
  return `${describeHolder(other)} ${third ? `and ${describeHolder(third)}` : describeDistance(otherDistanceKm)}`;
}

/** How many more stations the faults cover, and whether they are all the applicant's, which makes them a warning. */
export function whoElse(faults: Faults, what: string, environment: Environment): string {
  const more = partiesOf(faults).length - 1;
  const others = more > 0 ? `; ${counted(more, `more ${what}`)} ${more === 1 ? 'is' : 'are'} affected` : '';
  return `${others}${ifOwn(faults, environment)}`;
}

export function ifOwn(faults: Faults, { applicant }: Environment): string {
  const parties = partiesOf(faults);
  if (!parties.every(({ station }) => applicant.holds(station))) return '';
  return `; ${parties.length > 1 ? 'these are' : 'it is'} the applicant's own`;
}

/** Of products with no level: the lowest order, and then the one that is deepest in its window. */
export function worstOf(faults: Faults): IntermodulationWorking | undefined {
  const mildness = ({ order, offsetHz, windowHz }: IntermodulationWorking): number => order + offsetHz / windowHz;
  return faults
    .flatMap(({ working }) => (working?.kind === 'intermodulation' ? working : []))
    .sort((a, b) => mildness(a) - mildness(b))[0];
}

/** How many products there are in all, and where to see them. Nothing, when the one that was named is all. */
export function describeTotal(faults: Faults, countOn: (receiver: Other) => number): string {
  const receivers = partiesOf(faults);
  const products = receivers.reduce((sum, { station }) => sum + countOn(station), 0);
  if (products < 2) return '';
  return `. It is the worst of ${counted(products, 'product')} on ${counted(receivers.length, 'receiver')}, which the site study lists`;
}

/** A sentence, when the snapshot is too old to show all that may be at the site. */
export function unseenAt(position: Position, register: Register): string | undefined {
  if (register.census.format > 1 || register.clientsNear(position, CO_SITED_KM).size === 0) return undefined;
  return `This snapshot has all stations only ${describeBand(FORMAT_1_BAND)}, so others at the site were not looked at. Import the register again.`;
}

/** "from 144 to 174 MHz". */
export function describeBand({ fromHz, toHz }: Band): string {
  return `from ${formatMhzDigits(fromHz)} to ${formatMhzDigits(toHz)} MHz`;
}
