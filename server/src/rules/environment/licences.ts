// A licence keeps its number when it is renewed or varied, and the suffix after the slash goes up.
import { identifierKey } from '../../register/identifiers';
import type { Register } from '../../register/register';
import type { Licence } from '../../register/station';

/** A number with no suffix means the current licence. */
export function licenceMeant(number: string, register: Register): Licence | undefined {
  return number.includes('/') ? register.licence(number) : register.currentLicence(number);
}

/** Whether a number as typed stands for that licence. */
export function namesLicence(typed: string, licence: string): boolean {
  return typed.includes('/') ? identifierKey(typed) === identifierKey(licence) : stemOf(typed) === stemOf(licence);
}

/** The number without its suffix. */
export function stemOf(number: string): string {
  return identifierKey(number).replace(/\/.*/, '');
}
