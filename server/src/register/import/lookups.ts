// The extract's small tables. Where one is absent, the ACMA's codes of September 2026 stand in.
import { identifierKey } from '../identifiers';
import { isLeakyFeeder, SERVICES } from '../services';
import type { RegisteredAntenna } from '../station';
import { readTable } from './csv/table';
import type { Extract, ExtractFile } from './extract';

export interface Lookups {
  readonly areas: ReadonlyMap<number, string>;
  readonly statuses: ReadonlyMap<number, string>;
  readonly services: ReadonlyMap<number, string>;
  /** By the `identifierKey` of the antenna's id. */
  readonly antennas: ReadonlyMap<string, AntennaModel>;
}

export type AntennaModel = Pick<RegisteredAntenna, 'type' | 'leakyFeeder' | 'gainDbi'>;

const AREAS = {
  17720: 'Australian Waters',
  17721: 'Heard Island',
  17722: 'Low Density Areas',
  17723: 'Cocos/Keeling Islands',
  17724: 'Perth MD',
  17725: 'Northern Territory',
  17726: 'Sydney/Wollongong HD',
  17727: 'South Australia',
  17728: 'Australian Aero',
  17729: 'New South Wales',
  17730: 'Coastal Areas',
  17731: 'Macquarie Island',
  17732: 'Remote Density Area',
  17733: 'Norfolk Island',
  17734: 'Adelaide MD',
  17735: 'Tasmania',
  17736: 'Newcastle MD',
  17737: 'Queensland',
  17738: 'Lord Howe Island',
  17739: 'Australia-wide',
  17740: 'Australian Capital Territory',
  17741: 'Christmas Island',
  17742: 'Low and Remote Density Areas',
  17743: 'Antarctica',
  17744: 'Melbourne/Geelong HD',
  17745: 'Western Australia',
  17746: 'Brisbane/Gold Coast HD',
  17747: 'Victoria',
};

const STATUSES = {
  '-8': 'Surrendered',
  '-7': 'Not Granted (Modified)',
  '-6': 'Prelim. Modified',
  '-5': 'Prelim. Rejected',
  '-4': 'Surrendered',
  '-3': 'Modified',
  '-2': 'Cancelled',
  '-1': 'Revoked',
  0: 'Not Granted',
  2: 'Prelim. Granted',
  3: 'Granted (Under modification)',
  4: 'Prov. Assigned',
  10: 'Expired',
  11: 'Transferred',
  12: 'Completed',
  13: 'On Hold',
  14: 'Suspended',
  15: 'Varied',
};

export async function readLookups({ files }: Extract): Promise<Lookups> {
  const services = Object.fromEntries(Object.values(SERVICES).map(({ id, name }) => [id, name]));
  return {
    areas: await readNames(files['access_area.csv'], 'AREA_ID', 'AREA_NAME', AREAS),
    statuses: await readNames(files['licence_status.csv'], 'STATUS', 'STATUS_TEXT', STATUSES),
    services: await readNames(files['licence_subservice.csv'], 'SS_ID', 'SS_NAME', services),
    antennas: await readAntennas(files['antenna.csv']),
  };
}

async function readNames<Name extends string>(
  file: ExtractFile | undefined,
  codeColumn: Name,
  nameColumn: Name,
  known: Record<string, string>,
): Promise<Map<number, string>> {
  const names = new Map(Object.entries(known).map(([code, name]) => [Number(code), name]));
  if (!file) return names;
  await readTable(file, { required: [codeColumn, nameColumn] }, (row, columns) => {
    const code = row.number(columns[codeColumn], 'whole');
    const name = row.text(columns[nameColumn]);
    if (code !== undefined && name !== '') names.set(code, name);
  });
  return names;
}

async function readAntennas(file: ExtractFile | undefined): Promise<Map<string, AntennaModel>> {
  const antennas = new Map<string, AntennaModel>();
  if (!file) return antennas;
  await readTable(file, { required: ['ANTENNA_ID', 'GAIN'], optional: ['ANTENNA_TYPE', 'MODEL'] }, (row, columns) => {
    const type = row.text(columns.ANTENNA_TYPE);
    antennas.set(identifierKey(row.identifier(columns.ANTENNA_ID)), {
      type: type || undefined,
      leakyFeeder: isLeakyFeeder(`${type} ${row.text(columns.MODEL)}`),
      // The register shows an unknown gain as 0.
      gainDbi: row.number(columns.GAIN) || undefined,
    });
  });
  return antennas;
}
