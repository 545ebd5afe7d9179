// What a register can be seen to have lost.
import { decimalBeside, formatMhzDigits } from '../radio/format';
import { LEAST_DEVICES, TOLERATED_LOSS_PERCENT, TOLERATED_STATIONS } from '../radio/register-figures';
import { counted, listed } from '../text/phrases';
import { ageNotice } from './description';
import { FORMAT_1_BAND, type Census, type Register } from './register';

type Described = Pick<Register, 'about' | 'census'>;

export interface Loss {
  /** Too much is gone for the register to be relied on. */
  readonly isSerious: boolean;
  /** A clause about "the register". */
  readonly text: string;
}

export function lossesOf({ about, census }: Described): Loss[] {
  const losses: Loss[] = [];
  if (!about.fictional && census.devices < LEAST_DEVICES) {
    const text = `has only ${counted(census.devices, 'device')}, where a whole extract has about 2.1 million`;
    losses.push({ isSerious: true, text });
  }
  const ofLicences = (lost: number, all: number, kind: string): string =>
    `has no device for ${lost.toLocaleString('en-AU')} of its ${counted(all, `${kind} licence`)} in force (${percentOf(lost, all)}%)`;
  const { pagingLicences, pagingLicencesWithoutDevice, landMobileLicences, landMobileWithoutDevice } = census;
  if (pagingLicencesWithoutDevice > 0) {
    const text = ofLicences(pagingLicencesWithoutDevice, pagingLicences, 'paging');
    losses.push({ isSerious: isMuch(pagingLicencesWithoutDevice, pagingLicences), text });
  }
  // How many of these a whole extract has is not known, so a few are not mentioned, and none changes a verdict.
  if (isMuch(landMobileWithoutDevice, landMobileLicences)) {
    losses.push({ isSerious: false, text: ofLicences(landMobileWithoutDevice, landMobileLicences, 'land mobile') });
  }
  const rows = { site: census.withoutSite, licence: census.withoutLicence, antenna: census.withoutAntenna };
  for (const [row, lost] of Object.entries(rows)) {
    const isSerious = isSeriousLoss(lost, census.stations);
    if (lost > 0) losses.push({ isSerious, text: `lacks the ${row} of ${counted(lost, 'station')}` });
  }
  return losses;
}

/** "The register has only 455 devices, … and lacks the site of 3 stations". */
export function describeLosses(losses: readonly Loss[]): string {
  return `The register ${listed(losses.map(({ text }) => text))}`;
}

/** Sentences for beside the register's name, wherever a result rests on it: its age, and any serious loss. */
export function registerNotice(register: Described, today: string): string | undefined {
  const serious = lossesOf(register).filter(({ isSerious }) => isSerious);
  const partial = serious.length > 0 && `${describeLosses(serious)}, so conflicts may be missed.`;
  return [ageNotice(register.about, today), partial].filter(Boolean).join(' ') || undefined;
}

/** For a snapshot that an earlier release made. */
export function formatNotice({ format }: Census): string | undefined {
  if (format > 1) return undefined;
  const band = `${formatMhzDigits(FORMAT_1_BAND.fromHz)} to ${formatMhzDigits(FORMAT_1_BAND.toHz)} MHz`;
  return `This snapshot has format 1, so it lacks lapsed licences, powers, antennas and most stations outside ${band}. Import the extract again to check against those.`;
}

/** For stations that lack a row of another table. */
export function isSeriousLoss(lost: number, stations: number): boolean {
  return lost > TOLERATED_STATIONS && isMuch(lost, stations);
}

function isMuch(lost: number, all: number): boolean {
  return 100 * lost > TOLERATED_LOSS_PERCENT * all;
}

function percentOf(lost: number, all: number): string {
  return decimalBeside((100 * lost) / all, [0, TOLERATED_LOSS_PERCENT, 100], 0);
}
