import { RENEWAL_DAYS } from '../../radio/register-figures';
import { daysBetween } from '../../register/description';
import type { Register } from '../../register/register';
import type { Licence } from '../../register/station';

/** It expired within 60 days of the extract's date, and no later issue of it is in force. */
export function isRenewable({ number, expires }: Licence, register: Register, today: string): boolean {
  if (expires === undefined || daysBetween(expires, register.about.extractDate ?? today) > RENEWAL_DAYS) return false;
  return register.currentLicence(number)?.inForce !== true;
}
