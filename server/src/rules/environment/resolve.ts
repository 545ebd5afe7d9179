// Works out an application's transmitters: defaults, references, and what the register says of them.
import type { Transmitter } from '../../application/model';
import { CHANNEL_WIDTH_HZ } from '../../radio/figures';
import type { Register } from '../../register/register';
import type { Site, Station } from '../../register/station';
import { eirpOfEntry } from './eirp';
import { Claims, nearestOf, type Claimant } from './existing';
import type { Identity } from './identity';
import { Mains } from './mains';
import type { Network } from './network';
import type { PendingSource, Proposal } from './proposal';
import { assignmentOf } from './variation';

export interface Resolving {
  readonly applicant: Identity;
  readonly register: Register | undefined;
  readonly pendingIn?: PendingSource;
}

/** Proposals by a key of their name and entry. */
export type ProposalsByKey = ReadonlyMap<string, Proposal>;

/** An entry, with what has to be known of it before the register's rows can be shared out. */
interface Outline extends Claimant {
  readonly name: string;
  readonly registeredSite: Site | undefined;
  readonly main?: Outline | undefined;
}

/** One for each entry. An entry that comes to the same as in `earlier` gives the same object as it did then. */
export function resolve(
  entries: readonly Transmitter[],
  resolving: Resolving,
  earlier?: ProposalsByKey,
): { proposals: Proposal[]; byKey: ProposalsByKey } {
  const claims = new Claims(resolving.applicant, resolving.register);
  const byKey = new Map<string, Proposal>();
  const made = new Map<Outline, Proposal>();

  const proposalOf = (outline: Outline): Proposal => {
    const done = made.get(outline);
    if (done) return done;
    const main = outline.main && proposalOf(outline.main);
    const replaces = claims.rowsOf(outline);
    // A main's row may since have gone to an entry that makes it a supplementary.
    const registeredMains = outline.registeredMains.filter((row) => claims.isFree(row));
    let key = `${outline.name}\n${JSON.stringify(outline.entry)}`;
    if (byKey.has(key)) key += `\n${made.size}`;
    const known = earlier?.get(key);
    const holds =
      known &&
      known.main === main &&
      areSame(known.replaces, replaces) &&
      areSame(known.registeredMains, registeredMains);
    const proposal = holds ? known : propose({ ...outline, registeredMains }, main, replaces, resolving.pendingIn);
    byKey.set(key, proposal);
    made.set(outline, proposal);
    return proposal;
  };
  return { proposals: outlinesOf(entries, claims, resolving).map(proposalOf), byKey };
}

/** The same transmitter on another frequency. The rows that the network's other transmitters have stay theirs. */
export function retuned(
  proposal: Proposal,
  frequencyHz: number,
  main: Proposal | undefined,
  { applicant, register, network }: Resolving & { readonly network: Network },
): Proposal {
  const unreadable = proposal.entry.unreadable.filter((key) => key !== 'frequency');
  const outline = { ...proposal, entry: { ...proposal.entry, frequencyHz, unreadable }, frequencyHz };
  if (proposal.entry.licence === undefined) return propose(outline, main, [], proposal.pendingIn);
  const claims = new Claims(applicant, register, (row) => network.replaces(row) && !proposal.replaces.includes(row));
  claims.continueRows([outline]);
  claims.replaceRows([outline]);
  claims.retypeRows([outline]);
  return propose(outline, main, claims.rowsOf(outline), proposal.pendingIn);
}

/** Mains take their rows first, since a supplementary's main and frequency depend on which rows are left. */
function outlinesOf(entries: readonly Transmitter[], claims: Claims, { register }: Resolving): Outline[] {
  const alone = entries.map((entry, index): Outline => {
    const registeredSite = entry.site.id === undefined ? undefined : register?.site(entry.site.id);
    return {
      entry,
      name: entry.name ?? `Transmitter ${index + 1}`,
      registeredSite,
      position: entry.site.position ?? registeredSite?.position,
      frequencyHz: entry.frequencyHz,
      registeredMains: [],
    };
  });
  const heads = alone.filter((outline) => !isSupplementary(outline));
  claims.continueRows(heads);
  claims.replaceRows(heads);

  const mains = new Mains(heads, claims);
  const outlines = alone.map((outline): Outline => {
    if (!isSupplementary(outline)) return outline;
    const { entry, position } = outline;
    const { main, registeredMains } = mains.of(outline);
    const inherits = entry.frequencyHz === undefined && !entry.unreadable.includes('frequency');
    const { frequencyHz } = (inherits ? (main ?? nearestOf(registeredMains, position)) : entry) ?? {};
    return { ...outline, main, registeredMains, frequencyHz };
  });
  const supplementaries = outlines.filter(isSupplementary);
  claims.continueRows(supplementaries);
  claims.replaceRows(supplementaries);
  claims.retypeRows(outlines);
  return outlines;
}

function propose(
  outline: Outline,
  main: Proposal | undefined,
  replaces: readonly Station[],
  pendingIn: PendingSource | undefined,
): Proposal {
  const { entry, name, frequencyHz, position, registeredSite, registeredMains } = outline;
  const { assignment, unchanged } = assignmentOf(replaces[0], outline);
  return {
    kind: 'proposed',
    name,
    entry,
    type: entry.type,
    frequencyHz,
    position,
    registeredSite,
    eirp: eirpOfEntry(entry),
    bandwidthHz: Math.max(entry.bandwidthHz ?? 0, entry.emission?.bandwidthHz ?? 0) || CHANNEL_WIDTH_HZ,
    main,
    registeredMains,
    replaces,
    assignment,
    unchanged,
    pendingIn,
  };
}

function isSupplementary({ entry }: Outline): boolean {
  return entry.type === 'supplementary';
}

function areSame(a: readonly Station[], b: readonly Station[]): boolean {
  return a.length === b.length && a.every((row, index) => row === b[index]);
}
