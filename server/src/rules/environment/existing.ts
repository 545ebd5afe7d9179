// Matching an entry with the assignment that it continues or varies.
import { CO_SITED_KM } from '../../radio/figures';
import { isWithinKm } from '../../radio/geodesy';
import { exceeds } from '../../radio/power';
import type { Register } from '../../register/register';
import type { Station } from '../../register/station';
import type { Identity } from './identity';
import { isExterior, type Proposal } from './proposal';

export type Continuation = Pick<Proposal, 'replaces' | 'unchanged'>;

/** A row is set aside only when it is plain which one is meant; any other stays in the register as a station. */
export function continuationOf(proposal: Proposal, applicant: Identity, register: Register | undefined): Continuation {
  const { position, frequencyHz, eirp } = proposal;
  const rows = transmittersUnder(proposal.entry.licence, applicant, register).filter(
    (row) => row.service === (isExterior(proposal) ? 'exterior' : 'interior'),
  );
  const here = rows.filter((row) => row.site && position && isWithinKm(position, row.site.position, CO_SITED_KM));
  const same = here.filter((row) => row.frequencyHz === frequencyHz);
  if (same.length > 0) return { replaces: same, unchanged: same.some((row) => eirp && !exceeds(eirp.power, row.eirp)) };

  const ofItsKind = rows.filter((row) => row.supplementary === (proposal.type === 'supplementary'));
  if (here.length > 0) return { replaces: allAlike(here, (row) => row.frequencyHz) ? here : [], unchanged: false };
  const moved = allAlike(ofItsKind, (row) => `${row.frequencyHz} ${row.site?.id}`);
  return { replaces: moved ? ofItsKind : [], unchanged: false };
}

/** None unless the licence is the applicant's, and in force. */
export function transmittersUnder(
  licence: string | undefined,
  applicant: Identity,
  register: Register | undefined,
): Station[] {
  if (licence === undefined || !register || !applicant.holdsInForce(register.licence(licence))) return [];
  return register.stationsOf(licence).filter((row) => row.transmits);
}

function allAlike(rows: readonly Station[], keyOf: (row: Station) => string | number): boolean {
  return new Set(rows.map(keyOf)).size === 1;
}
