import { counted } from '../text/phrases';
import type { Census } from './register';

const COUNTS = [
  'devices',
  'stations',
  'pagingTransmitters',
  'lapsed',
  'sites',
  'licences',
  'clients',
  'ofEndedLicences',
  'withoutFrequency',
  'outOfReach',
  'sitesWithoutPosition',
  'repeatedRows',
  'licencesWithoutStation',
  'pagingLicences',
  'unknownLicensee',
  'withoutLicence',
  'withoutSite',
  'landMobileLicences',
  'landMobileWithoutDevice',
  'unplaced',
  'areaWide',
  'unusualStatus',
  'assumedEirp',
  'withoutGain',
  'withoutAntenna',
] as const;

/** What an import did with the rows of an extract. `summarise` says what each count means. */
export type ImportCounts = Record<(typeof COUNTS)[number], number>;

export function noCounts(): ImportCounts {
  return Object.fromEntries(COUNTS.map((name) => [name, 0])) as ImportCounts;
}

export function censusOf(counts: ImportCounts, format: number): Census {
  return {
    format,
    devices: counts.devices,
    stations: counts.stations,
    pagingLicences: counts.pagingLicences,
    pagingLicencesWithoutDevice: counts.licencesWithoutStation,
    landMobileLicences: counts.landMobileLicences,
    landMobileWithoutDevice: counts.landMobileWithoutDevice,
    withoutSite: counts.withoutSite,
    withoutLicence: counts.withoutLicence,
    withoutAntenna: counts.withoutAntenna,
  };
}

export interface SummarySection {
  readonly heading: string;
  readonly items: readonly string[];
}

type Item = [count: number, noun: string, detail?: string];

/** What was kept, what was skipped and why, and what was kept with gaps. Anything with a count of zero is left out. */
export function summarise(counts: ImportCounts): SummarySection[] {
  return [
    section('Kept', [
      [counts.stations, 'station', `out of ${counted(counts.devices, 'device')}`],
      [counts.pagingTransmitters, 'paging transmitter', 'among them'],
      [counts.lapsed, 'paging station', 'whose licence has expired, in case it is renewed'],
      [counts.sites, 'site'],
      [counts.licences, 'licence'],
      [counts.clients, 'client'],
    ]),
    section('Skipped', [
      [counts.outOfReach, 'device', 'on frequencies that no paging rule can reach'],
      [counts.ofEndedLicences, 'device', 'whose licence is not in force'],
      [counts.withoutFrequency, 'device', 'with no frequency'],
      [counts.sitesWithoutPosition, 'site', 'with no usable position'],
      [counts.repeatedRows, 'row', "whose number is blank or repeats another row's"],
    ]),
    section('Kept with gaps', [
      [counts.licencesWithoutStation, 'paging licence', 'in force with no station, so the extract may be incomplete'],
      [counts.landMobileWithoutDevice, 'land mobile licence', 'in force with no device'],
      [counts.unknownLicensee, 'station', 'with an unknown licensee: the extract lacks the licence or its client'],
      [counts.unplaced, 'station', 'left unplaced: the extract lacks the site or its position'],
      [counts.areaWide, 'station', 'with an area and no site'],
      [counts.unusualStatus, 'station', 'counted as granted, though the licence has another status'],
      [counts.assumedEirp, 'transmitter', 'with no EIRP or power, taken as 83 W'],
      [counts.withoutGain, 'transmitter', 'with no EIRP or antenna gain, taken to use a dipole'],
    ]),
  ].filter(({ items }) => items.length > 0);
}

function section(heading: string, items: readonly Item[]): SummarySection {
  const present = items.filter(([count]) => count > 0);
  return { heading, items: present.map(([count, noun, detail = '']) => `${counted(count, noun)} ${detail}`.trim()) };
}
