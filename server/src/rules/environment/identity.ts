import type { Applicant } from '../../application/model';
import { abnKey, identifierKey } from '../../register/identifiers';
import type { Register } from '../../register/register';
import type { Licence } from '../../register/station';
import { namesMatch } from './names';
import type { Other } from './party';

/** Who the applicant is in the register: its own client numbers, and every client that shares an ABN with them. */
export class Identity {
  readonly clients: ReadonlySet<string>;
  private readonly abns: ReadonlySet<string>;

  constructor(
    private readonly applicant: Applicant,
    private readonly register: Register | undefined,
  ) {
    const own = applicant.clients.map(identifierKey);
    const abns = [applicant.abn, ...own.map((client) => register?.licensee(client)?.abn)];
    this.abns = new Set(abns.flatMap((abn) => abnKey(abn ?? '') ?? []));
    this.clients = new Set([...own, ...[...this.abns].flatMap((abn) => register?.clientsWithAbn(abn) ?? [])]);
  }

  /** False for a new applicant, who can hold nothing in any register. */
  get isKnown(): boolean {
    return this.clients.size > 0 || this.abns.size > 0;
  }

  holds(other: Other): boolean {
    if (other.kind === 'proposed') return other.pendingIn?.isOwn ?? true;
    if (this.clients.size === 0) return false;
    return this.isClient(other.licensee?.client ?? this.register?.licence(other.licence)?.client);
  }

  holdsInForce(licence: Licence | undefined): boolean {
    return licence !== undefined && licence.inForce && this.isClient(licence.client);
  }

  isClient(client: string | undefined): boolean {
    return client !== undefined && this.clients.has(client);
  }

  hasNameOf(other: Identity): boolean {
    return namesMatch(this.applicant.name ?? '', other.applicant.name ?? '');
  }

  /** Between two applications, a name decides only when one of them gives no number to go by. */
  isSameAs(other: Identity): boolean {
    if (!this.isKnown || !other.isKnown) return this.hasNameOf(other);
    return (
      [...other.clients].some((client) => this.clients.has(client)) || [...other.abns].some((abn) => this.abns.has(abn))
    );
  }
}
