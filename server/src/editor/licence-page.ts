// A read-only page of a licence's stations. It is plain text, so no name in it can become markup.
import { Range, type Location } from 'vscode-languageserver-types';
import { formatFrequency, formatPosition, formatWatts } from '../radio/format';
import { formatDate, registerLabel } from '../register/description';
import { ACMA_CREDIT, type Register } from '../register/register';
import type { Station } from '../register/station';
import { placeName } from '../rules/environment/party';
import { counted } from '../text/phrases';
import { plainText } from '../text/plain-text';

export const LICENCE_SCHEME = 'paging-licence';

/** What a page shows. It names the register by its content, so a page never goes out of date. */
export interface LicenceQuery {
  readonly licence: string;
  readonly registerHash: string;
  /** The station that is listed first. */
  readonly siteId?: string;
  readonly frequencyHz?: number;
}

const FIRST_STATION_LINE = 8;
const MOST_STATIONS = 1000;
const HASH_DIGITS = 12;

/** With a station, the place is its row. */
export function licenceLocation({ about }: Register, licence: string, station?: Station): Location {
  const query = [about.hash.slice(0, HASH_DIGITS), station?.frequencyHz, station?.site?.id, licence];
  // An editor shows the last part of the path as the page's name, so the number's own slash cannot be in it.
  const name = encodeURIComponent(`Licence ${licence.replace(/\W/g, '-')}`);
  const line = station ? FIRST_STATION_LINE : 0;
  return {
    uri: `${LICENCE_SCHEME}:/${name}?${encodeURIComponent(query.join(' '))}`,
    range: Range.create(line, 0, line, 0),
  };
}

/** From the decoded query of a page's URI. */
export function readLicenceQuery(query: string): LicenceQuery {
  const [registerHash = '', frequencyHz, siteId, ...licence] = query.split(' ');
  return { registerHash, frequencyHz: Number(frequencyHz), siteId: siteId || undefined, licence: licence.join(' ') };
}

export function licencePage(register: Register, { licence: number, siteId, frequencyHz }: LicenceQuery): string {
  const licence = register.licence(number);
  const nearness = (station: Station): number =>
    (station.site?.id === siteId ? 0 : 2) + (station.frequencyHz === frequencyHz ? 0 : 1);
  const stations = register.stationsOf(number).toSorted((a, b) => nearness(a) - nearness(b));
  const more = stations.length - MOST_STATIONS;
  const client = licence?.client ? ` (client ${licence.client})` : '';
  const expiry = licence?.expires ? `, expiry ${formatDate(licence.expires)}` : '';
  return [
    `Licence ${licence?.number ?? number}`,
    '',
    `Licensee   ${licence?.licensee?.name ?? 'unknown'}${client}`,
    `Category   ${licence?.category || 'unknown'}`,
    `Status     ${licence?.status ?? 'unknown'}${expiry}`,
    `Register   ${registerLabel(register.about)}`,
    '',
    ...inColumns([
      ['Frequency', 'Station', 'Site', 'Site id', 'Position'],
      ...stations.slice(0, MOST_STATIONS).map(row),
    ]),
    ...(more > 0 ? [`and ${counted(more, 'more station')}`] : []),
    '',
    'Stations on frequencies that paging cannot affect are not listed.',
    register.about.fictional ? 'This register is made up.' : `${ACMA_CREDIT}.`,
    '',
  ]
    .map(plainText)
    .join('\n');
}

/** "100 W transmitter" or "receiver". */
export function describeRole({ transmits, supplementary, eirp, eirpBasis }: Station): string {
  if (!transmits) return 'receiver';
  const power = `${formatWatts(eirp)}${eirpBasis === 'assumed' ? ' (assumed)' : ''}`;
  return `${power} ${supplementary ? 'supplementary' : 'transmitter'}`;
}

function row(station: Station): string[] {
  const { frequencyHz, site } = station;
  const place = [placeName(station), site?.id ?? '', site ? formatPosition(site.position) : ''];
  return [formatFrequency(frequencyHz), describeRole(station), ...place];
}

function inColumns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((cells) => cells[column]?.length ?? 0))) ?? [];
  return rows.map((cells) =>
    cells
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('   ')
      .trimEnd(),
  );
}
