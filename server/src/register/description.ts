// The one wording of a register's name and age, for the editor, the command line and reports.
import { counted } from '../text/phrases';
import { ACMA_CREDIT, type RegisterDescription } from './register';

/** The ACMA rebuilds its extract daily. */
const FRESH_DAYS = 7;
const DAY_MS = 86_400_000;
const MONTHS = 'January February March April May June July August September October November December'.split(' ');

/** "spectra_rrl.zip, extract of 15 August 2026", or "register (FICTIONAL)". The name is a user's text: escape it. */
export function registerLabel({ name, fictional, extractDate }: RegisterDescription): string {
  // A fictional register's date is only that of the checkout.
  if (fictional) return `${name} (FICTIONAL)`;
  return `${name}, extract of ${extractDate === undefined ? 'unknown date' : formatDate(extractDate)}`;
}

/** The label, and after it the credit that anything drawn from a real register must carry. It has no full stop. */
export function creditedLabel(about: RegisterDescription): string {
  return about.fictional ? registerLabel(about) : `${registerLabel(about)}. ${ACMA_CREDIT}`;
}

/** The whole days from one YYYY-MM-DD to another. */
export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

export function daysAfter(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** A sentence once the extract is over a week old, by the local calendar, or when its age is unknown. */
export function ageNotice({ fictional, extractDate }: RegisterDescription, today: string): string | undefined {
  if (fictional) return undefined;
  const risk = 'licences granted since then are not checked';
  if (extractDate === undefined) return `The date of the register extract is unknown; ${risk}.`;
  const days = daysBetween(extractDate, today);
  return days > FRESH_DAYS ? `The register extract is ${counted(days, 'day')} old; ${risk}.` : undefined;
}

/** "15 August 2026", from YYYY-MM-DD. */
export function formatDate(date: string): string {
  const [year = 0, month = 0, day = 0] = date.split('-').map(Number);
  return `${day} ${MONTHS[month - 1] ?? ''} ${year}`;
}

/** The local date as YYYY-MM-DD. */
export function calendarDate(moment: Date): string {
  return new Date(Date.UTC(moment.getFullYear(), moment.getMonth(), moment.getDate())).toISOString().slice(0, 10);
}
