// Works out an application's transmitters: defaults, references, and what the register says of them.
import type { Transmitter } from '../../application/model';
import { CHANNEL_WIDTH_HZ } from '../../radio/figures';
import { distanceKm, type Position } from '../../radio/geodesy';
import { identifierKey } from '../../register/identifiers';
import type { Register } from '../../register/register';
import type { Station } from '../../register/station';
import { eirpOfEntry } from './eirp';
import { continuationOf, transmittersUnder } from './existing';
import type { Identity } from './identity';
import type { PendingSource, Proposal } from './proposal';

export interface Resolving {
  readonly applicant: Identity;
  readonly register: Register | undefined;
  readonly pendingIn?: PendingSource;
}

/** Proposals by a key of all that they were made from. */
export type ProposalsByKey = ReadonlyMap<string, Proposal>;

/** One for each entry. An entry that is the same as in `earlier` gives the same object as it did then. */
export function resolve(
  entries: readonly Transmitter[],
  resolving: Resolving,
  earlier?: ProposalsByKey,
): { proposals: Proposal[]; byKey: ProposalsByKey } {
  const byKey = new Map<string, Proposal>();
  const made = new Map<number, { key: string; proposal: Proposal }>();
  const mains = mainsByReference(entries);

  const proposalAt = (entry: Transmitter, index: number): { key: string; proposal: Proposal } => {
    const done = made.get(index);
    if (done) return done;
    const reference = entry.type === 'supplementary' ? entry.main : undefined;
    const found = reference === undefined ? undefined : lookUp(mains, reference);
    const main = found && proposalAt(...found);
    const name = entry.name ?? `Transmitter ${index + 1}`;
    let key = `${name}\n${JSON.stringify(entry)}\n${main?.key ?? ''}`;
    if (byKey.has(key)) key += `\n${index}`;
    const result = { key, proposal: earlier?.get(key) ?? propose(entry, name, main?.proposal, resolving) };
    byKey.set(key, result.proposal);
    made.set(index, result);
    return result;
  };
  return { proposals: entries.map((entry, index) => proposalAt(entry, index).proposal), byKey };
}

/** The same transmitter on another frequency. */
export function retuned(
  proposal: Proposal,
  frequencyHz: number,
  main: Proposal | undefined,
  resolving: Resolving,
): Proposal {
  const unreadable = proposal.entry.unreadable.filter((key) => key !== 'frequency');
  return propose({ ...proposal.entry, frequencyHz, unreadable }, proposal.name, main, resolving);
}

function propose(entry: Transmitter, name: string, main: Proposal | undefined, resolving: Resolving): Proposal {
  const { applicant, register, pendingIn } = resolving;
  const registeredSite = entry.site.id === undefined ? undefined : register?.site(entry.site.id);
  const position = entry.site.position ?? registeredSite?.position;
  const registeredMains =
    entry.type === 'supplementary' && !main
      ? transmittersUnder(entry.main, applicant, register).filter(
          (row) => row.service === 'exterior' && !row.supplementary,
        )
      : [];
  const inherits = entry.frequencyHz === undefined && !entry.unreadable.includes('frequency');
  const proposal: Proposal = {
    kind: 'proposed',
    name,
    entry,
    type: entry.type,
    frequencyHz: inherits ? (main ?? nearestOf(registeredMains, position))?.frequencyHz : entry.frequencyHz,
    position,
    registeredSite,
    eirp: eirpOfEntry(entry),
    bandwidthHz: Math.max(entry.bandwidthHz ?? 0, entry.emission?.bandwidthHz ?? 0) || CHANNEL_WIDTH_HZ,
    main,
    registeredMains,
    replaces: [],
    unchanged: false,
    pendingIn,
  };
  return entry.licence === undefined ? proposal : { ...proposal, ...continuationOf(proposal, applicant, register) };
}

export function nearestOf(stations: readonly Station[], position: Position | undefined): Station | undefined {
  const away = ({ site }: Station): number =>
    site && position ? distanceKm(position, site.position) : Number.MAX_VALUE;
  return stations.toSorted((a, b) => away(a) - away(b))[0];
}

type Mains = ReadonlyMap<string, readonly [entry: Transmitter, index: number]>;

/** An entry whose type is unreadable may be a main, so a reference to it is not reported as a second fault. */
function mainsByReference(entries: readonly Transmitter[]): Mains {
  const mains = new Map<string, readonly [Transmitter, number]>();
  entries.forEach((entry, index) => {
    if (entry.type !== 'main' && entry.type !== undefined) return;
    const byName = entry.name === undefined ? [] : referenceKeys(entry.name).slice(0, 2);
    const byLicence = entry.licence === undefined ? [] : referenceKeys(entry.licence).slice(2);
    for (const key of [...byName, ...byLicence]) if (!mains.has(key)) mains.set(key, [entry, index]);
  });
  return mains;
}

function lookUp(mains: Mains, reference: string): readonly [Transmitter, number] | undefined {
  return referenceKeys(reference)
    .map((key) => mains.get(key))
    .find((found) => found !== undefined);
}

function referenceKeys(text: string): [exact: string, anyCase: string, licence: string] {
  return [`name ${text}`, `folded ${text.toLowerCase()}`, `licence ${identifierKey(text)}`];
}
