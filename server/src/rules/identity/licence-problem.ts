import type { Path } from '../../dialect/source';
import type { Register } from '../../register/register';
import type { Licence } from '../../register/station';
import type { Environment } from '../environment/environment';
import type { Identity } from '../environment/identity';
import { licenceMeant } from '../environment/licences';
import type { Remedy } from '../rule';

/** Why the register does not show a licence as the applicant's and in force, if it does not. */
export function whyNotApplicants(number: string, register: Register, applicant: Identity): string | undefined {
  const licence = licenceMeant(number, register);
  const current = reissueOf(number, register);
  if (current) return `Licence ${number} is now issued as ${current.number}`;
  if (!licence) return `Licence ${number} is not in the register`;
  if (!licence.inForce) return `Licence ${number} is not in force (${licence.status})`;
  if (applicant.holdsInForce(licence)) return undefined;
  const holder = `${licence.licensee?.name ?? 'an unknown licensee'}${licence.client ? ` (client ${licence.client})` : ''}`;
  return `Licence ${number} is held by ${holder}, ${applicant.isKnown ? 'not by the applicant' : 'and "applicant.client" is not given'}`;
}

/** The fix for a number with a suffix that is no longer the licence's. */
export function useCurrentIssue(number: string, at: Path, { register, applicant }: Environment): Remedy[] {
  const current = register && reissueOf(number, register);
  if (!current || !applicant.holdsInForce(current)) return [];
  return [{ title: `Use the current licence, ${current.number}`, changes: [{ set: at, to: current.number }] }];
}

function reissueOf(number: string, register: Register): Licence | undefined {
  if (licenceMeant(number, register)?.inForce) return undefined;
  const current = register.currentLicence(number);
  return current?.inForce ? current : undefined;
}
