import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import yazl from 'yazl';
import { withDefaults } from '../../server/src/register/example-register';
import type { ExampleStation } from '../../server/src/register/example-station';
import { DENSITY_OF_AREA } from '../../server/src/register/import/sites';
import { SERVICES } from '../../server/src/register/services';
import { temporaryFolder, type Files } from './temporary-folder';

export interface ExtractOptions {
  /** Adds FICTIONAL.txt. Without it, the product takes these made-up rows for a real extract. */
  fictional?: boolean;
  /** For `extractFiles`: leaves out the blank devices that make an unmarked extract large enough to count as whole. */
  partial?: boolean;
  /** Put before each file's name, such as `register/`. */
  prefix?: string;
}

export type CsvRow = Record<string, string | number | undefined>;

const COLUMNS = {
  'device_details.csv':
    'SDD_ID,LICENCE_NO,FREQUENCY,BANDWIDTH,EMISSION,DEVICE_TYPE,TRANSMITTER_POWER,TRANSMITTER_POWER_UNIT,SITE_ID,' +
    'ANTENNA_ID,HEIGHT,FEEDER_LOSS,EIRP,EIRP_UNIT,SV_ID,SS_ID,AREA_AREA_ID,SUPPLIMENTAL_FLAG,STATION_NAME',
  'licence.csv': 'LICENCE_NO,CLIENT_NO,SS_ID,LICENCE_CATEGORY_NAME,DATE_OF_EXPIRY,STATUS,STATUS_TEXT',
  'site.csv': 'SITE_ID,LATITUDE,LONGITUDE,NAME,STATE,LICENSING_AREA_ID,POSTCODE,SITE_PRECISION,ELEVATION',
  'client.csv': 'CLIENT_NO,LICENCEE,TRADING_NAME,ACN,ABN,POSTAL_STREET,CLIENT_TYPE_ID,FEE_STATUS_ID',
  'antenna.csv': 'ANTENNA_ID,GAIN,ANTENNA_TYPE,MODEL',
  'access_area.csv': 'AREA_ID,AREA_CODE,AREA_NAME',
};
const BLANK_DEVICES = `\r\n,1${','.repeat(17)}`.repeat(100_000);

export type ExtractRows = Record<keyof typeof COLUMNS, CsvRow[]>;

/** The files of an extract that gives the same register as `exampleRegister(stations)`. */
export function extractFiles(stations: readonly ExampleStation[], options: ExtractOptions = {}): Files {
  const files = filesOfRows(extractRows(stations), options);
  if (!options.fictional && !options.partial) files[`${options.prefix ?? ''}device_details.csv`] += BLANK_DEVICES;
  return files;
}

/** The path of a new folder that holds the extract. */
export function extractFolder(stations: readonly ExampleStation[], options: ExtractOptions = {}): string {
  return temporaryFolder(extractFiles(stations, options));
}

/** The path of a new spectra_rrl.zip. */
export async function extractZip(stations: readonly ExampleStation[], options: ExtractOptions & { date?: Date } = {}) {
  const file = path.join(temporaryFolder(), 'spectra_rrl.zip');
  writeFileSync(file, await zipOf(extractFiles(stations, options), options.date));
  return file;
}

/** Zips files as the ACMA does, with no sizes in the local headers. */
export function zipOf(files: Files, date = new Date()): Promise<Buffer> {
  const zip = new yazl.ZipFile();
  for (const [name, content] of Object.entries(files)) {
    zip.addReadStream(Readable.from([Buffer.from(content)]), name, { mtime: date });
  }
  zip.end();
  return buffer(zip.outputStream);
}

/** The rows of each table, for a test to alter before `filesOfRows` writes them. */
export function extractRows(stations: readonly ExampleStation[]): ExtractRows {
  const examples = stations.map(withDefaults);
  const areas = [...new Set(examples.flatMap(({ area }) => area ?? []))];
  const firstOfEach = (items, key) => items.filter((item, at) => items.findIndex((x) => x[key] === item[key]) === at);
  const sited = examples.filter(({ position }) => position);
  return {
    'device_details.csv': examples.map((example, index) => ({
      SDD_ID: 5_000_000_000 + index,
      LICENCE_NO: example.licence,
      FREQUENCY: example.frequencyHz,
      BANDWIDTH: example.bandwidthHz,
      DEVICE_TYPE: example.receives ? 'R' : 'T',
      SITE_ID: example.area && !example.position ? '' : example.siteId,
      ...(example.receives
        ? {}
        : { EIRP: (example.eirpBasis ?? 'registered') === 'registered' ? example.eirpW : 0, EIRP_UNIT: 'W' }),
      ...(example.powerW && { TRANSMITTER_POWER: example.powerW, TRANSMITTER_POWER_UNIT: 'W' }),
      EMISSION: example.emission,
      HEIGHT: example.heightM,
      ANTENNA_ID: example.antennaType && index + 1,
      SS_ID: SERVICES[example.service].id,
      AREA_AREA_ID: example.area ? areas.indexOf(example.area) + 1 : '',
      SUPPLIMENTAL_FLAG: example.supplementary ? 'S' : '',
    })),
    'licence.csv': firstOfEach(examples, 'licence').map(
      ({ licence, client, service, expired, expires, provisional }) => ({
        LICENCE_NO: licence,
        CLIENT_NO: client,
        SS_ID: SERVICES[service].id,
        LICENCE_CATEGORY_NAME: SERVICES[service].name,
        DATE_OF_EXPIRY: expires,
        STATUS: expired ? 10 : provisional ? 4 : 1,
        STATUS_TEXT: expired ? 'Expired' : 'Granted',
      }),
    ),
    'site.csv': firstOfEach(sited, 'siteId').map(({ siteId, position, siteName, state, density }) => ({
      SITE_ID: siteId,
      LATITUDE: position.latitude,
      LONGITUDE: position.longitude,
      NAME: siteName,
      STATE: state,
      LICENSING_AREA_ID: [...DENSITY_OF_AREA].find(([, each]) => each === density)?.[0],
    })),
    'client.csv': firstOfEach(examples, 'client').map(({ client, licensee, tradingName, abn, isPerson }) => ({
      CLIENT_NO: client,
      LICENCEE: licensee,
      TRADING_NAME: tradingName,
      ABN: abn,
      CLIENT_TYPE_ID: isPerson ? 7 : 5,
    })),
    'antenna.csv': examples.flatMap(({ antennaType }, index) =>
      antennaType ? { ANTENNA_ID: index + 1, ANTENNA_TYPE: antennaType } : [],
    ),
    'access_area.csv': areas.map((name, index) => ({ AREA_ID: index + 1, AREA_NAME: name })),
  };
}

/** In the ACMA's style: CRLF, quotes only where needed, and no final line end. */
export function filesOfRows(rows: ExtractRows, { fictional = false, prefix = '' }: ExtractOptions = {}) {
  const cell = (value = '') => (/[",\r\n]/.test(String(value)) ? `"${String(value).replaceAll('"', '""')}"` : value);
  const files: Record<string, string> = fictional ? { [`${prefix}FICTIONAL.txt`]: 'This register is made up.' } : {};
  for (const [name, header] of Object.entries(COLUMNS)) {
    const lines = rows[name].map((row) => header.split(',').map((column) => cell(row[column])));
    files[prefix + name] = [header, ...lines.map((cells) => cells.join(','))].join('\r\n');
  }
  return files;
}
