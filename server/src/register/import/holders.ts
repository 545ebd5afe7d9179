// Reads client.csv and licence.csv.
import { marksOrganisation, publicTradingName, withoutAddressee } from '../personal-names';
import { pagingServiceOfCategory, SERVICES } from '../services';
import { GRANTED } from '../tables/records';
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
  const { builder, counts, lookups, awaitedLicences } = reading;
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
        expires: readDate(row.text(columns.DATE_OF_EXPIRY)),
      });
    counts[isAdded ? 'licences' : 'repeatedRows']++;
    const isPaging = pagingServiceOfCategory(category) !== 'other';
    if (number !== '' && isPaging && inForce) awaitedLicences.add(builder.licenceRow(number));
  });
  counts.pagingLicences = awaitedLicences.size;
}

/** No finding depends on the date, so one such as 01/02/2031, which could be either of two, is left unknown. */
function readDate(text: string): string | undefined {
  if (text === '' || /^\d{4}-\d\d-\d\d$/.test(text)) return text || undefined;
  const [, first = '', second = '', third = ''] = /^(\d+)[-/.](\d\d?)[-/.](\d+)\b/.exec(text) ?? [];
  const iso = (year: string, month: string, day: string): string | undefined =>
    year.length === 4 && Number(month) <= 12 ? `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}` : undefined;
  if (first.length === 4) return iso(first, second, third);
  if (Number(first) > 12 || Number(first) === Number(second)) return iso(third, second, first);
  return Number(second) > 12 ? iso(third, first, second) : undefined;
}
