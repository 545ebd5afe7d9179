// A fictional extract with the size and shape of the national register. Nothing in it is real.
import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import yazl from 'yazl';
import { BANDS, type Assignment, type BandPlan } from './extract-bands';
import { makePlaces, type Places } from './extract-places';
import { Random } from './extract-random';

export interface GeneratorOptions {
  readonly seed?: number;
  /** Multiplies the devices, licences, sites and clients. */
  readonly scale?: number;
}

interface MadeLicence extends Assignment {
  readonly number: string;
  readonly band: BandPlan;
  readonly devices: number;
}

const NATIONAL_CLIENTS = 14_373;
const FIRST_CLIENT = 9_000_000;
const FIRST_LICENCE = 9_000_000;
const FIRST_SITE = 900_000;
const CARRIERS = 5;
const EXPIRED_SHARE = 0.01;

/** Streams the extract into a zip in the ACMA's format. It is marked fictional, so it is used only where it is named. */
export async function generateExtract(zipPath: string, { seed = 1, scale = 1 }: GeneratorOptions = {}): Promise<void> {
  const random = new Random(seed);
  const places = makePlaces(random, scale);
  const licences = makeLicences(random, scale);
  const clientCount = Math.ceil(NATIONAL_CLIENTS * scale);
  const members = {
    'FICTIONAL.txt': ['This register is generated for benchmarks. Nothing in it is real.'],
    'antenna.csv': ['ANTENNA_ID,GAIN', '1,0', '2,2.15', '3,5.15', '4,17'],
    'client.csv': clientRows(clientCount),
    'device_details.csv': deviceRows(licences, places, new Random(seed + 1)),
    'licence.csv': licenceRows(licences, clientCount, new Random(seed + 2)),
    'site.csv': siteRows(places),
  };

  const zip = new yazl.ZipFile();
  for (const [name, rows] of Object.entries(members)) {
    zip.addReadStream(Readable.from(inChunks(rows)), name, { mtime: new Date(2026, 0, 1) });
  }
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(zipPath));
}

function* inChunks(rows: Iterable<string>): Generator<Buffer> {
  let pending = '';
  let lineEnd = '';
  for (const row of rows) {
    pending += lineEnd + row;
    lineEnd = '\r\n';
    if (pending.length < 1 << 20) continue;
    yield Buffer.from(pending);
    pending = '';
  }
  yield Buffer.from(pending);
}

function makeLicences(random: Random, scale: number): MadeLicence[] {
  const licences: MadeLicence[] = [];
  for (const band of BANDS) {
    const count = Math.ceil(band.licences * scale);
    const devicesBefore = (index: number): number => Math.round((index * band.devices * scale) / count);
    for (let index = 0; index < count; index++) {
      const number = `${FIRST_LICENCE + licences.length}${band.isMobileNetwork ? '' : '/1'}`;
      licences.push({ ...band.assign(random), number, band, devices: devicesBefore(index + 1) - devicesBefore(index) });
    }
  }
  return licences;
}

function* clientRows(count: number): Generator<string> {
  yield 'CLIENT_NO,LICENCEE,TRADING_NAME,ACN,ABN,POSTAL_STREET,POSTAL_SUBURB,POSTAL_STATE,POSTAL_POSTCODE,CAT_ID,CLIENT_TYPE_ID,FEE_STATUS_ID';
  for (let index = 0; index < count; index++) {
    const isPerson = index % 6 === 5;
    const who = isPerson ? `Example Person ${index},,,` : `Example Company ${index} Pty Ltd,,,${9e10 + (index >> 1)}`;
    yield `${FIRST_CLIENT + index},${who},"Level 1, ${index} Example Road",EXAMPLETON,NSW,2000,,${isPerson ? 7 : 5},1`;
  }
}

function* licenceRows(licences: readonly MadeLicence[], clientCount: number, random: Random): Generator<string> {
  yield 'LICENCE_NO,CLIENT_NO,SV_ID,SS_ID,LICENCE_TYPE_NAME,LICENCE_CATEGORY_NAME,DATE_ISSUED,DATE_OF_EFFECT,DATE_OF_EXPIRY,STATUS,STATUS_TEXT,AP_ID,AP_PRJ_IDENT,SHIP_NAME,BSL_NO,AWL_TYPE';
  for (const { number, service, band } of licences) {
    const client = FIRST_CLIENT + random.below(band.isMobileNetwork ? Math.min(CARRIERS, clientCount) : clientCount);
    const isExpired = !band.isMobileNetwork && random.fraction() < EXPIRED_SHARE;
    const status = isExpired ? '10,Expired' : '1,Granted';
    const day = `${twoDigits(1 + random.below(12))}-${twoDigits(1 + random.below(28))}`;
    const lastYear = 2027 + random.below(4);
    // The extract is of 1 January 2026, so a sixth of the expired licences can still be renewed.
    const dates = `2024-${day},2024-${day},${isExpired ? 2025 : lastYear}-${day}`;
    yield `${number},${client},${Math.floor(service.id / 100)},${service.id},Apparatus,${service.name},${dates},${status},,,,,`;
  }
}

function twoDigits(value: number): string {
  return String(value).padStart(2, '0');
}

function* siteRows({ all }: Places): Generator<string> {
  yield 'SITE_ID,LATITUDE,LONGITUDE,NAME,STATE,LICENSING_AREA_ID,POSTCODE,SITE_PRECISION,ELEVATION,HCIS_L2';
  for (const [index, { latitude, longitude, state, areaId }] of all.entries()) {
    const id = FIRST_SITE + index;
    const name = index % 10 ? `Example Site ${id} Tower Road EXAMPLETON` : `"Block ${index % 89}, Example Site ${id}"`;
    const precision = index % 4 ? 'Within 10 metres' : 'Unknown';
    yield `${id},${latitude.toFixed(6)},${longitude.toFixed(6)},${name},${state},${areaId},${2000 + (index % 900)},${precision},,`;
  }
}

const DEVICE_HEADER =
  'SDD_ID,LICENCE_NO,DEVICE_REGISTRATION_IDENTIFIER,FORMER_DEVICE_IDENTIFIER,AUTHORISATION_DATE,CERTIFICATION_METHOD,' +
  'GROUP_FLAG,SITE_RADIUS,FREQUENCY,BANDWIDTH,CARRIER_FREQ,EMISSION,DEVICE_TYPE,TRANSMITTER_POWER,' +
  'TRANSMITTER_POWER_UNIT,SITE_ID,ANTENNA_ID,POLARISATION,AZIMUTH,HEIGHT,TILT,FEEDER_LOSS,LEVEL_OF_PROTECTION,EIRP,' +
  'EIRP_UNIT,SV_ID,SS_ID,EFL_ID,EFL_FREQ_IDENT,EFL_SYSTEM,LEQD_MODE,RECEIVER_THRESHOLD,AREA_AREA_ID,CALL_SIGN,' +
  'AREA_DESCRIPTION,AP_ID,CLASS_OF_STATION_CODE,SUPPLIMENTAL_FLAG,EQ_FREQ_RANGE_MIN,EQ_FREQ_RANGE_MAX,' +
  'NATURE_OF_SERVICE_ID,HOURS_OF_OPERATION,SA_ID,RELATED_EFL_ID,EQP_ID,ANTENNA_MULTI_MODE,POWER_IND,' +
  'LPON_CENTER_LONGITUDE,LPON_CENTER_LATITUDE,TCS_ID,TECH_SPEC_ID,DROPTHROUGH_ID,STATION_TYPE,STATION_NAME';

function* deviceRows(licences: readonly MadeLicence[], places: Places, random: Random): Generator<string> {
  yield DEVICE_HEADER;
  let serial = 1_000_000;
  for (const { number, band, service, devices, transmitHz, receiveHz, bandwidthHz } of licences) {
    const { isMobileNetwork } = band;
    // A land mobile licence now and then covers a state, and has no site.
    const areaId = !isMobileNetwork && random.fraction() < 0.005 ? random.pick([17_729, 17_737, 17_747]) : '';
    for (let index = 0; index < devices; index++, serial++) {
      const receives = receiveHz !== undefined && index % 2 === 1;
      const site = areaId ? '' : FIRST_SITE + (isMobileNetwork ? places.forMobileNetwork() : places.forLandMobile());
      const watts = random.pick(isMobileNetwork ? [40, 80] : [5, 25, 50]);
      const antenna = isMobileNetwork ? 4 : 1 + random.below(3);
      const eirp = random.fraction() < 0.2 ? 0 : watts * (isMobileNetwork ? 50 : 1.66);
      const registration = isMobileNetwork ? `${serial + 9e6},,2024-06-03,S145,0,` : `,${serial}-1,2011-06-20,,,`;
      const signal = `${receives ? receiveHz : transmitHz},${bandwidthHz},,${isMobileNetwork ? '20M0W7D' : '16K0F3E  '}`;
      const power = receives ? 'R,,' : `T,${watts},W`;
      const mounting = `${site},${antenna},V,${random.below(36) * 10},${random.below(120) / 2},0,${random.below(4)},`;
      const rest = isMobileNetwork
        ? `,,,,,,,,,,,,,,,,,${serial},,pY Mean Power,,,${serial + 40_000},,,,`
        : `${serial},${serial + 7},,,,${areaId},,Local,,FB,,,,CV,,,,${serial},N,pY,,,${serial + 40_000},,,,`;
      const name = serial % 40 ? '' : '"Sector 1, east"';
      const codes = `${Math.floor(service.id / 100)},${service.id}`;
      yield `${serial + 8e9},${number},${registration},${signal},${power},${mounting},${receives ? ',' : `${eirp.toFixed(1)},W`},${codes},${rest}${name}`;
    }
  }
}
