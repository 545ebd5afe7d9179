// Reads client.csv and licence.csv.
import { marksOrganisation, publicTradingName, withoutAddressee } from '../personal-names';
import { pagingServiceOfCategory, SERVICES } from '../services';
import { GRANTED } from '../tables/records';
import { isoDates } from './csv/dates';
import { hasLostDigits } from './csv/numbers';
import type { Column, Row } from './csv/row';
import { readTable } from './csv/table';
import type { ExtractFile } from './extract';
import type { Reading } from './reading';

const PERSON = 7;
/** Governments, their agencies and companies. */
const ORGANISATION_TYPES = [1, 2, 3, 4, 5];
const STATUS_GRANTED = 1;
const STATUSES_PROVISIONAL = [2, 4];
const STATUS_EXPIRED = 10;

export async function readClients(file: ExtractFile, { builder, counts }: Reading): Promise<void> {
  const shape = {
    required: ['CLIENT_NO', 'LICENCEE', 'ABN', 'CLIENT_TYPE_ID'],
    optional: ['TRADING_NAME', 'ACN'],
  } as const;
  await readTable(file, shape, (row, columns) => {
    const client = row.identifier(columns.CLIENT_NO);
    const name = withoutAddressee(row.text(columns.LICENCEE));
    const type = row.number(columns.CLIENT_TYPE_ID, 'whole') ?? NaN;
    const mayBePersonal = !ORGANISATION_TYPES.includes(type) && !/[1-9]/.test(row.text(columns.ACN));
    const isAdded =
      client !== '' &&
      builder.addClient({
        client,
        name: name || `Client ${client}`,
        tradingName: publicTradingName(row.text(columns.TRADING_NAME), mayBePersonal),
        abn: readAbn(row, columns.ABN),
        isPerson: type === PERSON || (mayBePersonal && !marksOrganisation(name)),
      });
    counts[isAdded ? 'clients' : 'repeatedRows']++;
  });
}

/** Strangers would share an ABN that is shortened to `1.23E+10`, and would count as one licensee. */
function readAbn(row: Row, column: Column): string | undefined {
  if (hasLostDigits(row.text(column))) return undefined;
  const abn = row.identifier(column);
  return /^[\d -]+$/.test(abn) ? abn : undefined;
}

export async function readLicences(file: ExtractFile, reading: Reading): Promise<void> {
  const { builder, counts, lookups, awaitedLicences, landMobileLicences } = reading;
  const shape = {
    required: ['LICENCE_NO', 'CLIENT_NO', 'STATUS', 'LICENCE_CATEGORY_NAME'],
    optional: ['SS_ID', 'DATE_OF_EXPIRY'],
  } as const;
  await readTable(file, shape, (row, columns) => {
    const number = row.identifier(columns.LICENCE_NO);
    const status = row.numberOrNaN(columns.STATUS, 'whole') ?? NaN;
    const category = row.text(columns.LICENCE_CATEGORY_NAME);
    // An unknown status counts as granted: a station wrongly kept is seen, and one wrongly dropped is not.
    const inForce = !(status <= 0 || status === STATUS_EXPIRED);
    const isAdded =
      number !== '' &&
      builder.addLicence({
        number,
        client: row.identifier(columns.CLIENT_NO) || undefined,
        inForce,
        provisional: STATUSES_PROVISIONAL.includes(status),
        expired: status === STATUS_EXPIRED,
        status:
          status === STATUS_GRANTED
            ? GRANTED
            : (lookups.statuses.get(status) ?? `Unknown status ${row.text(columns.STATUS)}`.trim()),
        category,
        isMarineRescue:
          row.numberOrNaN(columns.SS_ID, 'whole') === SERVICES['marine-rescue'].id || /marine rescue/i.test(category),
        expires: row.text(columns.DATE_OF_EXPIRY) || undefined,
      });
    counts[isAdded ? 'licences' : 'repeatedRows']++;
    if (number === '' || !inForce) return;
    if (pagingServiceOfCategory(category) !== 'other') awaitedLicences.add(builder.licenceRow(number));
    else if (category === SERVICES['land-mobile'].name) landMobileLicences.add(builder.licenceRow(number));
  });
  builder.rereadExpiries(isoDates);
  counts.landMobileLicences = landMobileLicences.size;
  counts.pagingLicences = awaitedLicences.size;
}
