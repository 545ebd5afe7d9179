// Reads client.csv and licence.csv.
import { SERVICES } from '../services';
import { GRANTED } from '../tables/records';
import { hasLostDigits } from './csv/numbers';
import type { Column, Row } from './csv/row';
import { readTable } from './csv/table';
import type { ExtractFile } from './extract';
import type { Reading } from './reading';

const PERSON = 7;
const STATUS_GRANTED = 1;
const STATUS_EXPIRED = 10;

export async function readClients(file: ExtractFile, { builder, counts }: Reading): Promise<void> {
  const shape = { required: ['CLIENT_NO', 'LICENCEE', 'ABN', 'CLIENT_TYPE_ID'], optional: ['TRADING_NAME'] } as const;
  await readTable(file, shape, (row, columns) => {
    const client = row.identifier(columns.CLIENT_NO);
    const isAdded =
      client !== '' &&
      builder.addClient({
        client,
        name: row.text(columns.LICENCEE) || `Client ${client}`,
        tradingName: row.text(columns.TRADING_NAME),
        abn: readAbn(row, columns.ABN),
        isPerson: row.number(columns.CLIENT_TYPE_ID, 'whole') === PERSON,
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
    const isAdded =
      number !== '' &&
      builder.addLicence({
        number,
        client: row.identifier(columns.CLIENT_NO) || undefined,
        // An unknown status counts as granted: a station wrongly kept is seen, and one wrongly dropped is not.
        inForce: !(status <= 0 || status === STATUS_EXPIRED),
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
    const isPaging = category === SERVICES.exterior.name || category === SERVICES.interior.name;
    if (isAdded && isPaging && status === STATUS_GRANTED) awaitedLicences.add(builder.licenceRow(number));
  });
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
