import { counted } from '../radio/format';

/** What an import did with the rows of an extract. */
export interface ImportCounts {
  devices: number;
  stations: number;
  pagingTransmitters: number;
  sites: number;
  licences: number;
  clients: number;

  ofEndedLicences: number;
  withoutFrequency: number;
  outOfReach: number;
  sitesWithoutPosition: number;
  repeatedRows: number;

  unknownLicensee: number;
  unplaced: number;
  areaWide: number;
  unusualStatus: number;
  assumedEirp: number;
  withoutGain: number;
}

export function noCounts(): ImportCounts {
  return {
    devices: 0,
    stations: 0,
    pagingTransmitters: 0,
    sites: 0,
    licences: 0,
    clients: 0,
    ofEndedLicences: 0,
    withoutFrequency: 0,
    outOfReach: 0,
    sitesWithoutPosition: 0,
    repeatedRows: 0,
    unknownLicensee: 0,
    unplaced: 0,
    areaWide: 0,
    unusualStatus: 0,
    assumedEirp: 0,
    withoutGain: 0,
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
      [counts.stations, 'station', `of ${counted(counts.devices, 'device')}`],
      [counts.pagingTransmitters, 'paging transmitter', 'among them'],
      [counts.sites, 'site'],
      [counts.licences, 'licence'],
      [counts.clients, 'client'],
    ]),
    section('Skipped', [
      [counts.outOfReach, 'device', 'on frequencies that no paging rule can reach'],
      [counts.ofEndedLicences, 'device', 'of licences that are not in force'],
      [counts.withoutFrequency, 'device', 'with no frequency'],
      [counts.sitesWithoutPosition, 'site', 'with no usable position'],
      [counts.repeatedRows, 'row', "whose number is blank or repeats another row's"],
    ]),
    section('Kept with gaps', [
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
