import { ASSUMED_EIRP, DIPOLE_GAIN_DBI } from '../../radio/figures';
import { dbm, inDecibels, toDbm, type Power, type PowerUnit } from '../../radio/power';
import { identifierKey } from '../identifiers';
import { isSeriousLoss } from '../losses';
import { RegisterProblem } from '../problem';
import { pagingServiceOf, pagingServiceOfCategory, SERVICES } from '../services';
import type { RegisteredAntenna, Station } from '../station';
import { noCounts } from '../summary';
import { NO_ROW } from '../tables/columns';
import { GRANTED } from '../tables/records';
import type { StationDetails } from '../tables/station-writer';
import type { LicenceTerms } from '../tables/tables';
import { hasLostDigits } from './csv/numbers';
import type { Column, Row } from './csv/row';
import { readTable, type Columns } from './csv/table';
import type { ExtractFile } from './extract';
import { IMPORT_LIMITS } from './limits';
import { isWithinReach } from './reach';
import type { Reading } from './reading';

const SHAPE = {
  required: [
    'LICENCE_NO',
    'FREQUENCY',
    'BANDWIDTH',
    'DEVICE_TYPE',
    'EIRP',
    'EIRP_UNIT',
    'TRANSMITTER_POWER',
    'TRANSMITTER_POWER_UNIT',
    'FEEDER_LOSS',
    'ANTENNA_ID',
    'SITE_ID',
    'AREA_AREA_ID',
    'SS_ID',
    'SUPPLIMENTAL_FLAG',
  ],
  optional: ['EMISSION', 'HEIGHT', 'AZIMUTH', 'POLARISATION'],
  mostRows: IMPORT_LIMITS.deviceRows,
} as const;
type DeviceColumns = Columns<(typeof SHAPE)['required' | 'optional'][number]>;

/** The radio spectrum is allocated from 8.3 kHz, so a smaller figure is not in hertz. */
const LOWEST_FREQUENCY_HZ = 8300;
/** Spreadsheets shorten every number from here up, and no rule reaches so high. */
const TWELVE_DIGITS = 1e11;

const POWER_UNITS = new Map<string, PowerUnit>([
  ['', 'W'],
  ...(['mW', 'W', 'kW', 'dBm', 'dBW'] as const).map((unit) => [unit.toLowerCase(), unit] as const),
]);

export async function readDevices(file: ExtractFile, reading: Reading): Promise<void> {
  const { counts } = reading;
  const reader = new DeviceReader(reading);
  counts.devices = await readTable(file, SHAPE, (row, columns) => reader.read(row, columns));
  counts.licencesWithoutStation = reading.awaitedLicences.size;
  counts.landMobileWithoutDevice = [...reading.landMobileLicences].filter((row) => !reader.hasDevice[row]).length;
  // A few devices may never have had a site or an area. Many have lost theirs.
  if (isSeriousLoss(counts.unplaced, counts.stations)) counts.withoutSite = counts.unplaced;
  if (counts.devices === 0) throw new RegisterProblem(`${file.name} is empty: it has a header and no devices`);
  if (counts.withoutFrequency === counts.devices) throw new RegisterProblem(`no row of ${file.name} has a FREQUENCY`);
}

class DeviceReader {
  private readonly serviceOfTerms = new Map<LicenceTerms | null, Station['service']>();

  private lastTerms: LicenceTerms | null | undefined;
  private lastService: Station['service'] = 'other';

  /** By the row of each licence that the extract lists. */
  readonly hasDevice: Uint8Array;

  constructor(private readonly reading: Reading) {
    this.hasDevice = new Uint8Array(reading.counts.licences);
  }

  read(row: Row, columns: DeviceColumns): void {
    const { builder, counts } = this.reading;
    const knownRow = row.lookUp(columns.LICENCE_NO, builder.licencesByFingerprint);
    if (knownRow === undefined && isTotal(row, columns)) return;
    const frequencyHz = readFrequency(row, columns.FREQUENCY);
    const licenceRow = knownRow ?? builder.licenceRow(row.identifier(columns.LICENCE_NO) || 'unknown');
    this.hasDevice[licenceRow] = 1;
    const terms = builder.termsOf(licenceRow);
    const hasEnded = terms?.inForce === false;
    const serviceId = row.number(columns.SS_ID, 'whole') ?? this.serviceOfLicence(licenceRow);
    const service = this.pagingService(serviceId, terms);
    if (hasEnded && !(terms.expired && service !== 'other' && frequencyHz !== undefined)) {
      counts.ofEndedLicences++;
      return;
    }
    const siteRow =
      row.lookUp(columns.SITE_ID, builder.sitesByFingerprint) ?? builder.siteRow(row.identifier(columns.SITE_ID));
    if (!hasEnded) builder.addOccupant(licenceRow, siteRow);
    if (frequencyHz === undefined) {
      counts.withoutFrequency++;
      return;
    }

    const type = row.text(columns.DEVICE_TYPE);
    const receives = type !== 'T' && type !== 't';
    const statedWidthHz = row.number(columns.BANDWIDTH, 'whole') ?? 0;
    const bandwidthHz = statedWidthHz > 0 ? Math.round(statedWidthHz) : undefined;
    const isAlwaysKept = service !== 'other' || serviceId === SERVICES['marine-rescue'].id;
    if (!isAlwaysKept && !isWithinReach(frequencyHz, bandwidthHz, receives)) {
      counts.outOfReach++;
      return;
    }

    const transmits = type !== 'R' && type !== 'r';
    const power = transmits ? readPower(row, columns.TRANSMITTER_POWER, columns.TRANSMITTER_POWER_UNIT) : undefined;
    const { eirp, eirpBasis } = transmits ? this.readEirp(row, columns, power, hasEnded) : UNKNOWN_EIRP;
    const details: StationDetails = {
      frequencyHz,
      bandwidthHz,
      emission: row.text(columns.EMISSION) || undefined,
      transmits,
      receives,
      service,
      serviceName: this.serviceName(service === 'other' ? serviceId : SERVICES[service].id, licenceRow),
      // Other services use this column too, for other things.
      supplementary: service !== 'other' && row.text(columns.SUPPLIMENTAL_FLAG).toUpperCase() === 'S',
      eirp,
      eirpBasis,
      power,
      heightM: row.number(columns.HEIGHT),
      antenna: service === 'other' ? undefined : this.readAntenna(row, columns),
      area: siteRow === NO_ROW ? this.readArea(row, columns.AREA_AREA_ID) : undefined,
    };
    builder[hasEnded ? 'lapsed' : 'stations'].add(licenceRow, siteRow, details);
    if (hasEnded) counts.lapsed++;
    else this.count(details, licenceRow, siteRow);
    if (!hasEnded && siteRow === NO_ROW && /[^0]/.test(row.text(columns.SITE_ID))) counts.withoutSite++;
  }

  private pagingService(serviceId: number | undefined, terms: LicenceTerms | null): Station['service'] {
    const own = pagingServiceOf(serviceId);
    if (own !== 'other') return own;
    if (terms === this.lastTerms) return this.lastService;
    let ofLicence = this.serviceOfTerms.get(terms);
    if (!ofLicence) this.serviceOfTerms.set(terms, (ofLicence = pagingServiceOfCategory(terms?.category)));
    this.lastTerms = terms;
    return (this.lastService = ofLicence);
  }

  private serviceOfLicence(licenceRow: number): number | undefined {
    const category = this.reading.builder.termsOf(licenceRow)?.category;
    return Object.values(SERVICES).find(({ name }) => name === category)?.id;
  }

  private serviceName(serviceId: number | undefined, licenceRow: number): string {
    const { lookups, builder } = this.reading;
    return lookups.services.get(serviceId ?? NaN) ?? (builder.termsOf(licenceRow)?.category || 'Unknown service');
  }

  private readArea(row: Row, column: Column): string | undefined {
    const id = row.number(column, 'whole');
    return id ? (this.reading.lookups.areas.get(id) ?? `Area ${id}`) : undefined;
  }

  private readEirp(
    row: Row,
    columns: DeviceColumns,
    power: Power | undefined,
    hasEnded: boolean,
  ): Pick<StationDetails, 'eirp' | 'eirpBasis'> {
    const eirp = readPower(row, columns.EIRP, columns.EIRP_UNIT);
    if (eirp) return { eirp, eirpBasis: 'registered' };
    // The summary's gaps are those of the stations in force.
    const counts = hasEnded ? noCounts() : this.reading.counts;
    if (!power) {
      counts.assumedEirp++;
      return UNKNOWN_EIRP;
    }
    const id = identifierKey(row.identifier(columns.ANTENNA_ID));
    const antenna = this.reading.lookups.antennas.get(id);
    if (antenna?.gainDbi === undefined) counts.withoutGain++;
    if (!antenna && id !== '' && id !== '0') counts.withoutAntenna++;
    const lossDb = row.number(columns.FEEDER_LOSS) ?? 0;
    return { eirp: dbm(toDbm(power) + (antenna?.gainDbi ?? DIPOLE_GAIN_DBI) - lossDb), eirpBasis: 'derived' };
  }

  private readAntenna(row: Row, columns: DeviceColumns): RegisteredAntenna {
    const model = this.reading.lookups.antennas.get(identifierKey(row.identifier(columns.ANTENNA_ID)));
    const azimuthDeg = row.numberOrNaN(columns.AZIMUTH, 'decimal');
    return {
      leakyFeeder: model?.leakyFeeder ?? false,
      polarisation: row.text(columns.POLARISATION).toUpperCase() || undefined,
      type: model?.type,
      gainDbi: model?.gainDbi,
      feederLossDb: row.number(columns.FEEDER_LOSS),
      // No finding rests on it, so one that cannot be read does not stop an import.
      azimuthDeg: Number.isNaN(azimuthDeg) ? undefined : azimuthDeg,
    };
  }

  private count({ service, transmits, area }: StationDetails, licenceRow: number, siteRow: number): void {
    const { builder, counts, awaitedLicences } = this.reading;
    if (service !== 'other') awaitedLicences.delete(licenceRow);
    counts.stations++;
    if (service !== 'other' && transmits) counts.pagingTransmitters++;
    if (siteRow === NO_ROW) counts[area === undefined ? 'unplaced' : 'areaWide']++;
    if (!builder.hasLicensee(licenceRow)) counts.unknownLicensee++;
    const terms = builder.termsOf(licenceRow);
    if (!terms) counts.withoutLicence++;
    else if (terms.status !== GRANTED) counts.unusualStatus++;
  }
}

const UNKNOWN_EIRP = { eirp: ASSUMED_EIRP, eirpBasis: 'assumed' } as const;

/** A spreadsheet's line of sums, whose frequency would otherwise become a station's. */
function isTotal(row: Row, { LICENCE_NO }: DeviceColumns): boolean {
  return !/\d/.test(row.text(LICENCE_NO)) && /^(grand |sub)?totals?:?$|^sum$/i.test(row.text({ name: '', index: 0 }));
}

function readFrequency(row: Row, column: Column): number | undefined {
  const plainHz = row.plainNumber(column, 'whole');
  if (plainHz !== undefined && plainHz >= LOWEST_FREQUENCY_HZ) return plainHz;
  const hz = row.number(column, 'whole');
  if (!hz) return undefined;
  if (hz < TWELVE_DIGITS && hasLostDigits(row.text(column))) throw row.lostDigits(column);
  if (hz < LOWEST_FREQUENCY_HZ || (hz < 1e6 && !Number.isInteger(hz))) {
    throw row.problem(`has ${row.quoted(column)}, which is not a frequency in hertz`);
  }
  return Math.round(hz);
}

/** The register shows an unknown power as 0. One in a unit that we do not know is unknown too. */
function readPower(row: Row, amountColumn: Column, unitColumn: Column): Power | undefined {
  const amount = row.number(amountColumn);
  const unit = POWER_UNITS.get(row.text(unitColumn).toLowerCase());
  if (!amount || !unit) return undefined;
  const power = { amount, unit };
  return amount > 0 || inDecibels(power) ? power : undefined;
}
