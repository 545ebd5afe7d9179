import { RENEWAL_DAYS } from '../../radio/register-figures';
import { daysBetween } from '../../register/description';
import type { Register } from '../../register/register';
import type { Licence } from '../../register/station';

/** It expired within 60 days of the extract's date, and no later issue of it is in force. */
export function isRenewable({ number, expires }: Licence, register: Register, today: string): boolean {
  const extractDate = register.about.extractDate ?? today;
  if (expires === undefined || daysBetween(expires, extractDate) > RENEWAL_DAYS) return false;
  // An extract's date is that of its oldest file, so it may show an expiry that is later, though not one still to come.
  if (expires > extractDate && expires > today) return false;
  return register.currentLicence(number)?.inForce !== true;
}
