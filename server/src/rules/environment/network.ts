import KDBush from 'kdbush';
import { boxAround, isWithinKm, type Position } from '../../radio/geodesy';
import type { Station } from '../../register/station';
import type { Known, Proposal } from './proposal';

/** A set of proposed transmitters, searchable by place. */
export class Network {
  private allProposals: readonly Proposal[] | undefined;
  private replacedRows: ReadonlyMap<Station, readonly Proposal[]> | undefined;
  private movedRows: ReadonlySet<Station> | undefined;

  private constructor(
    private readonly places: Places,
    private readonly moves: ReadonlyMap<Proposal, Proposal>,
    private readonly beforeMoves?: Network,
  ) {}

  static of(proposals: readonly Proposal[]): Network {
    return new Network(new Places(proposals), new Map());
  }

  /** The network as it would be with some transmitters on other frequencies. It costs no more than the moves do. */
  with(moves: ReadonlyMap<Proposal, Proposal>): Network {
    const original = this.beforeMoves ?? this;
    return new Network(this.places, this.beforeMoves ? new Map([...this.moves, ...moves]) : moves, original);
  }

  /** The network with those transmitters off the air. The rows that they replace stay replaced. */
  silencing(silenced: ReadonlySet<Proposal>): Network {
    const originals = new Map([...this.moves].map(([before, moved]) => [moved, before]));
    return this.with(
      new Map([...silenced].map((one) => [originals.get(one) ?? one, { ...one, frequencyHz: undefined }])),
    );
  }

  get proposals(): readonly Proposal[] {
    return (this.allProposals ??= this.places.proposals.map((proposal) => this.moves.get(proposal) ?? proposal));
  }

  /** Those within the radius, with or without a frequency, in the file's order. */
  placedNear(position: Position, radiusKm: number): readonly Proposal[] {
    const found = this.places.near(position, radiusKm);
    return this.moves.size === 0 ? found : found.map((proposal) => this.moves.get(proposal) ?? proposal);
  }

  near(position: Position, radiusKm: number): Known<'frequencyHz' | 'position'>[] {
    return this.placedNear(position, radiusKm).filter(isOnAir);
  }

  /** Whether a transmitter here takes the place of that row of the register. */
  replaces(station: Station): boolean {
    if (station.service === 'other') return false;
    const replacedBy = (this.beforeMoves ?? this).rows().get(station) ?? [];
    if (replacedBy.some((proposal) => !this.moves.has(proposal))) return true;
    return (this.movedRows ??= new Set([...this.moves.values()].flatMap(({ replaces }) => replaces))).has(station);
  }

  private rows(): ReadonlyMap<Station, readonly Proposal[]> {
    if (this.replacedRows) return this.replacedRows;
    const rows = new Map<Station, Proposal[]>();
    for (const proposal of this.places.proposals) {
      for (const row of proposal.replaces) rows.set(row, [...(rows.get(row) ?? []), proposal]);
    }
    return (this.replacedRows = rows);
  }
}

export function isOnAir(proposal: Proposal): proposal is Known<'frequencyHz' | 'position'> {
  return proposal.frequencyHz !== undefined && proposal.position !== undefined;
}

const WORTH_INDEXING = 8;

class Places {
  private index: KDBush | undefined;
  /** Channel ranking asks the same few questions fifty times over. */
  private readonly answers = new WeakMap<Position, Map<number, readonly Proposal[]>>();

  constructor(readonly proposals: readonly Proposal[]) {}

  near(position: Position, radiusKm: number): readonly Proposal[] {
    const isNear = (proposal: Proposal): boolean =>
      !!proposal.position && isWithinKm(position, proposal.position, radiusKm);
    if (this.proposals.length < WORTH_INDEXING) return this.proposals.filter(isNear);
    const answers = this.answers.get(position) ?? new Map<number, readonly Proposal[]>();
    const known = answers.get(radiusKm);
    if (known) return known;
    const { west, south, east, north } = boxAround(position, radiusKm);
    const found: Proposal[] = [];
    for (const index of Uint32Array.from((this.index ??= this.build()).range(west, south, east, north)).sort()) {
      const proposal = this.proposals[index];
      if (proposal && isNear(proposal)) found.push(proposal);
    }
    this.answers.set(position, answers.set(radiusKm, found));
    return found;
  }

  private build(): KDBush {
    const index = new KDBush(this.proposals.length);
    // One with no position goes where no search reaches, so that the index keeps the file's numbering.
    for (const { position } of this.proposals) index.add(position?.longitude ?? 1e6, position?.latitude ?? 1e6);
    index.finish();
    return index;
  }
}
