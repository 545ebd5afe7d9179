// Matching entries with the rows of the register that they continue or replace.
import type { Transmitter, TransmitterType } from '../../application/model';
import { inBand } from '../../radio/channel-plan';
import { CO_SITED_KM, INDUCTIVE_LOOP_BAND, INTERIOR_40_MHZ_CHANNELS_HZ, TALKBACK_VHF_HZ } from '../../radio/figures';
import { distanceKm, isWithinKm, type Position } from '../../radio/geodesy';
import type { Register } from '../../register/register';
import type { Station } from '../../register/station';
import type { Identity } from './identity';
import { licenceMeant } from './licences';
import type { Network } from './network';
import type { Proposal } from './proposal';
import { changesFrom } from './variation';

/** As much of a transmitter as decides which row is its own. */
export interface Claimant {
  readonly entry: Transmitter;
  readonly position: Position | undefined;
  readonly frequencyHz: number | undefined;
  /** The mains that a supplementary names, which it cannot also replace. */
  readonly registeredMains: readonly Station[];
}

interface Bid {
  readonly claimant: Claimant;
  readonly row: Station;
}

/** None unless the licence is the applicant's, and in force. */
export function transmittersUnder(
  number: string | undefined,
  applicant: Identity,
  register: Register | undefined,
): Station[] {
  const licence = number === undefined ? undefined : register && licenceMeant(number, register);
  if (!register || !licence || !applicant.holdsInForce(licence)) return [];
  return register.stationsOf(licence.number).filter((row) => row.transmits);
}

/**
 * For an entry that was given no row: those of its type under its licence that no entry has, nearest first. It may be
 * meant to replace any of them, or none.
 */
export function rowsInDoubt(
  proposal: Proposal,
  { applicant, register, network }: { applicant: Identity; register: Register | undefined; network: Network },
): Station[] {
  const { entry, assignment, position, registeredMains } = proposal;
  if (assignment.row || entry.licence === undefined || !position || !canReplace(proposal)) return [];
  return transmittersUnder(entry.licence, applicant, register)
    .filter((row) => row.service !== 'other' && isOfType(row, proposal) && !row.provisional)
    .filter((row) => !network.replaces(row) && !registeredMains.includes(row))
    .map((row) => ({ row, km: awayKm(position, row) }))
    .sort((a, b) => a.km - b.km)
    .map(({ row }) => row);
}

export function isMain({ service, supplementary }: Station): boolean {
  return service === 'exterior' && !supplementary;
}

export function nearestOf(stations: readonly Station[], position: Position | undefined): Station | undefined {
  if (stations.length < 2) return stations[0];
  return stations.map((row) => ({ row, km: awayKm(position, row) })).reduce((a, b) => (b.km < a.km ? b : a)).row;
}

/**
 * Shares out the rows of the licences that a file names. Each goes to one entry at most. A row is set aside only when
 * it is plain which one is meant; any other stays in the register as a station.
 */
export class Claims {
  private readonly won = new Map<Claimant, Station[]>();
  private readonly taken = new Set<Station>();
  private readonly byLicence = new Map<string | undefined, readonly Station[]>();

  constructor(
    private readonly applicant: Identity,
    private readonly register: Register | undefined,
    private readonly isTakenElsewhere: (row: Station) => boolean = () => false,
  ) {}

  /** Its own row first, and then any repeats of that row. */
  rowsOf(claimant: Claimant): readonly Station[] {
    return this.won.get(claimant) ?? [];
  }

  isFree(row: Station): boolean {
    return !this.taken.has(row) && !this.isTakenElsewhere(row);
  }

  under(licence: string | undefined): readonly Station[] {
    const rows = this.byLicence.get(licence) ?? transmittersUnder(licence, this.applicant, this.register);
    this.byLicence.set(licence, rows);
    return rows;
  }

  /** An entry continues a row of its type and frequency, within 200 m. */
  continueRows(claimants: readonly Claimant[]): void {
    const bids = this.waiting(claimants).flatMap((claimant) =>
      this.here(claimant)
        .filter((row) => row.frequencyHz === claimant.frequencyHz && isOfType(row, claimant))
        .map((row) => ({ claimant, row })),
    );
    this.award(bids);
  }

  /** The rest may replace a row of their type: one at the site that is retuned, or one elsewhere that is moved. */
  replaceRows(claimants: readonly Claimant[]): void {
    this.awardIfPlain(claimants, (claimant) => {
      const here = this.here(claimant);
      return (here.length > 0 ? here : this.candidates(claimant)).filter((row) => isOfType(row, claimant));
    });
  }

  /** Last, a main may take the place of a supplementary at its site, or the reverse. */
  retypeRows(claimants: readonly Claimant[]): void {
    this.awardIfPlain(claimants, (claimant) => {
      const here = this.here(claimant).filter(
        (row) => this.isFree(row) && row.service === 'exterior' && !isOfType(row, claimant),
      );
      const onChannel = here.filter((row) => row.frequencyHz === claimant.frequencyHz);
      return onChannel.length > 0 ? onChannel : here;
    });
    // One that has moved to where its licence has only rows of the other type, which other entries keep.
    this.awardIfPlain(claimants, (claimant) =>
      this.here(claimant).some((row) => isOfType(row, claimant) || this.isFree(row))
        ? []
        : this.candidates(claimant).filter((row) => isOfType(row, claimant)),
    );
  }

  /** It is plain that a row is meant when there are no more rows to choose from than entries to take them. */
  private awardIfPlain(claimants: readonly Claimant[], choices: (claimant: Claimant) => Station[]): void {
    const wishes = this.waiting(claimants)
      .filter(canReplace)
      .map((claimant) => ({
        claimant,
        rows: choices(claimant).filter((row) => this.isFree(row)),
      }));
    const rivals = new Map<Station | undefined, number>();
    for (const { rows } of wishes) rivals.set(rows[0], (rivals.get(rows[0]) ?? 0) + 1);
    const plain = wishes.filter(({ rows }) => new Set(rows.map(identityOf)).size <= (rivals.get(rows[0]) ?? 0));
    this.award(plain.flatMap(({ claimant, rows }) => rows.map((row) => ({ claimant, row }))));
  }

  /** The nearest entry wins a row. Between equals, it is the one that differs least from it. */
  private award(bids: readonly Bid[]): void {
    const ranked = bids
      .map((bid) => ({ ...bid, km: awayKm(bid.claimant.position, bid.row), unlike: unlikeness(bid) }))
      .sort((a, b) => a.km - b.km || a.unlike - b.unlike);
    for (const { claimant, row } of ranked) {
      if (this.won.has(claimant) || !this.isFree(row)) continue;
      this.won.set(claimant, [row]);
      this.taken.add(row);
    }
    // The register often repeats a row, as for a standby transmitter.
    for (const { claimant, row } of ranked) {
      const rows = this.won.get(claimant);
      if (!rows?.[0] || !this.isFree(row) || identityOf(rows[0]) !== identityOf(row)) continue;
      rows.push(row);
      this.taken.add(row);
    }
  }

  private waiting(claimants: readonly Claimant[]): Claimant[] {
    return claimants.filter((claimant) => claimant.entry.licence !== undefined && !this.won.has(claimant));
  }

  private candidates({ entry, registeredMains }: Claimant): Station[] {
    const service = entry.type === 'main' || entry.type === 'supplementary' ? 'exterior' : 'interior';
    return this.under(entry.licence).filter((row) => row.service === service && !registeredMains.includes(row));
  }

  private here(claimant: Claimant): Station[] {
    const { position } = claimant;
    return this.candidates(claimant).filter(
      ({ site }) => site && position && isWithinKm(position, site.position, CO_SITED_KM),
    );
  }
}

/** Talkback or a loop is added to an interior system, and never takes the place of its transmitter. */
function canReplace({ entry: { type } }: Claimant): boolean {
  return type !== 'talkback' && type !== 'inductive-loop';
}

/** The register calls talkback and loops interior paging, so only their frequencies tell them apart. */
export function typeOfRow({ service, supplementary, frequencyHz }: Station): TransmitterType {
  if (service === 'exterior') return supplementary ? 'supplementary' : 'main';
  if (inBand(frequencyHz, INDUCTIVE_LOOP_BAND)) return 'inductive-loop';
  return frequencyHz === TALKBACK_VHF_HZ ? 'talkback' : 'interior';
}

function isOfType(row: Station, { entry: { type } }: Claimant): boolean {
  if (type === 'talkback' && INTERIOR_40_MHZ_CHANNELS_HZ.includes(row.frequencyHz)) return true;
  return type === undefined || type === typeOfRow(row);
}

function identityOf({ frequencyHz, supplementary, site, area }: Station): string {
  return `${frequencyHz} ${supplementary} ${site?.id ?? area}`;
}

function awayKm(position: Position | undefined, { site }: Station): number {
  return site && position ? distanceKm(position, site.position) : Number.MAX_VALUE;
}

function unlikeness({ claimant, row }: Bid): number {
  return changesFrom(row, claimant).reduce((sum, { exceeds }) => sum + (exceeds ? 10 : 1), 0);
}
