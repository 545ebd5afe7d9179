import type { Licence } from '../../register/station';
import type { Identity } from '../environment/identity';

/** Why the register does not show a licence as the applicant's and in force, if it does not. */
export function whyNotApplicants(
  number: string,
  licence: Licence | undefined,
  applicant: Identity,
): string | undefined {
  if (!licence) return `Licence ${number} is not in the register`;
  if (!licence.inForce) return `Licence ${number} is not in force (${licence.status})`;
  if (applicant.holdsInForce(licence)) return undefined;
  const holder = `${licence.licensee?.name ?? 'an unknown licensee'}${licence.client ? ` (client ${licence.client})` : ''}`;
  return `Licence ${number} is held by ${holder}, ${applicant.isKnown ? 'not by the applicant' : 'and "applicant.client" is not given'}`;
}
