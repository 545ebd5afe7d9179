// The numbers by which a file says who the applicant is, and whether the register bears each one out.
import type { Applicant } from '../../application/model';
import type { Path } from '../../dialect/source';
import type { Register } from '../../register/register';
import type { Licensee } from '../../register/station';
import { Identity } from '../environment/identity';
import { namedBy, namesMatch } from '../environment/names';
import type { Network } from '../environment/network';

/** What stands for the name of a client whose row the register lacks. */
export const UNKNOWN_LICENSEE = 'Unknown licensee';

export interface Claim {
  /** "Client 9000001" or "ABN 11000000001". */
  readonly label: string;
  readonly at: Path;
  /** The applicant, with this number alone. */
  readonly alone: Applicant;
  /** Who that makes the applicant. */
  readonly identity: Identity;
  /** Its own holder first, and then the clients that share an ABN with it. */
  readonly holders: readonly Licensee[];
  /** The register knows one of them by the applicant's name. */
  readonly verified: boolean;
}

export function claimsOf(applicant: Applicant, register: Register, network: Network): Claim[] {
  const { name = '', clients, abn } = applicant;
  const claimOf = (label: string, at: Path, numbers: Pick<Applicant, 'clients' | 'abn'>): Claim => {
    const alone = { ...applicant, ...numbers };
    const identity = new Identity(alone, register);
    const holders = [...identity.clients].flatMap((client) => register.licensee(client) ?? []);
    const isNamed = holders.some(namedBy(name));
    // A file drafted from the register has only its placeholder for a name, but cites that client's own licence.
    const isDrafted =
      namesMatch(name, holders[0]?.name ?? UNKNOWN_LICENSEE) &&
      network.proposals.some(({ replaces }) => replaces.some((row) => identity.holds(row)));
    return { label, at, alone, identity, holders, verified: isNamed || isDrafted };
  };
  return [
    ...clients.map((client, index) => {
      const at = ['applicant', 'client', ...(clients.length > 1 ? [index] : [])];
      return claimOf(`Client ${client}`, at, { clients: [client], abn: undefined });
    }),
    ...(abn === undefined ? [] : [claimOf(`ABN ${abn}`, ['applicant', 'abn'], { clients: [], abn })]),
  ];
}

/** The applicant with the numbers of these claims, and no others. */
export function applicantWith(applicant: Applicant, claims: readonly Claim[]): Applicant {
  const numbers = claims.map(({ alone }) => alone);
  return { ...applicant, clients: numbers.flatMap(({ clients }) => clients), abn: numbers.find(({ abn }) => abn)?.abn };
}
