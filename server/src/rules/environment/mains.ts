// Which main transmitter a supplementary's `main` means.
import { distanceKm, type Position } from '../../radio/geodesy';
import type { Station } from '../../register/station';
import { isMain, nearestOf, type Claimant, type Claims } from './existing';
import { namesLicence, stemOf } from './licences';
import type { Proposal } from './proposal';

/** A main in the file, or else the registered mains of a licence. */
export interface MainFound<Main> {
  readonly main: Main | undefined;
  readonly registeredMains: readonly Station[];
}

export class Mains<Main extends Claimant> {
  private readonly byName = new Map<string, Main>();
  private readonly byFoldedName = new Map<string, Main>();
  private readonly byStem = new Map<string, Main[]>();

  /** An entry whose type is unreadable may be a main, so a reference to it is not reported as a second fault. */
  constructor(
    transmitters: readonly Main[],
    private readonly claims: Claims,
  ) {
    for (const main of transmitters.toReversed()) {
      const { type, name, licence } = main.entry;
      if (type !== 'main' && type !== undefined) continue;
      if (name !== undefined) this.byName.set(name, main);
      if (name !== undefined) this.byFoldedName.set(name.toLowerCase(), main);
      if (licence !== undefined) this.byStem.set(stemOf(licence), [main, ...(this.byStem.get(stemOf(licence)) ?? [])]);
    }
  }

  /** A licence number means its nearest main, in the file as in the register: on this frequency, if it has one there. */
  of({ entry: { main: reference, frequencyHz }, position }: Claimant): MainFound<Main> {
    const named = reference && (this.byName.get(reference) ?? this.byFoldedName.get(reference.toLowerCase()));
    if (!reference || named) return { main: named || undefined, registeredMains: [] };

    const inFile = (this.byStem.get(stemOf(reference)) ?? []).filter(
      ({ entry: { licence = '' } }) => namesLicence(reference, licence) || namesLicence(licence, reference),
    );
    const registeredMains = this.claims.under(reference).filter((row) => isMain(row) && this.claims.isFree(row));
    if (inFile.length === 0) return { main: undefined, registeredMains };

    const rank = (hz: number | undefined, at: Position | undefined): number =>
      (frequencyHz === undefined || hz === frequencyHz ? 0 : OFF_CHANNEL_KM) +
      (at && position ? distanceKm(position, at) : UNPLACED_KM);
    const best = inFile
      .map((main) => ({ main, rank: rank(main.frequencyHz, main.position) }))
      .reduce((a, b) => (b.rank < a.rank ? b : a));
    return registeredMains.some((row) => rank(row.frequencyHz, row.site?.position) < best.rank)
      ? { main: undefined, registeredMains }
      : { main: best.main, registeredMains: [] };
  }
}

/** Of the registered mains that a supplementary names, the nearest: on its frequency, if there is one there. */
export function registeredMainOf({ registeredMains, position, frequencyHz }: Proposal): Station | undefined {
  const onChannel = registeredMains.filter((station) => station.frequencyHz === frequencyHz);
  return nearestOf(onChannel.length > 0 ? onChannel : registeredMains, position);
}

/** Further than any two places on earth, so that these rank last. */
const UNPLACED_KM = 1e5;
const OFF_CHANNEL_KM = 1e6;
