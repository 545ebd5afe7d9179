// Finds the paging transmitters that a licence or client number stands for.
import { parseLicenceNumber } from '../application/values/text';
import { coChannelWith } from '../radio/channel-plan';
import { COORDINATED_BAND } from '../radio/criteria';
import { INDUCTIVE_LOOP_BAND } from '../radio/figures';
import { identifierKey } from '../register/identifiers';
import type { Register } from '../register/register';
import type { Licence, Licensee, Station } from '../register/station';
import { spotFrequenciesHz } from '../rules/channels/allocations';
import { listed } from '../text/phrases';

export interface Holding {
  readonly kind: 'licence' | 'client';
  /** "licence 9000123/1" or "client 9000001". */
  readonly subject: string;
  readonly client: string | undefined;
  readonly licensee: Licensee | undefined;
  /** At least one has a site. */
  readonly stations: readonly Station[];
}

/** The text may start with "licence" or "client", and must when the number is both. A refusal is whole sentences. */
export function findHolding(text: string, register: Register): Holding | { refusal: string } {
  const [, word, typed = ''] = /^\s*(licen[cs]e|client)?[\s:#]*(.*)$/is.exec(text) ?? [];
  const parsed = parseLicenceNumber(typed);
  if (!('value' in parsed))
    return { refusal: `${parsed.problem.replace('a licence number', 'a licence or client number')}.` };
  const number = identifierKey(parsed.value);
  const kind = word === undefined ? undefined : /^c/i.test(word) ? 'client' : 'licence';
  const found = [
    ...(kind === 'client' ? [] : ofLicence(number, register)),
    ...(kind === 'licence' ? [] : ofClient(number, register)),
  ];
  const usable = found.filter(({ stations }) => stations.some(({ site }) => site));
  if (usable.length > 1) return { refusal: `Say which is meant: ${listed(usable.map(quotedSubject), 'or')}.` };
  if (usable[0]) return usable[0];
  if (found[0]) return { refusal: whyEmpty(found[0], register.licence(number)) };
  return { refusal: `The register has no ${kind ?? 'licence or client'} numbered ${number}.` };
}

export function pagingTransmittersOf(client: string, register: Register): Station[] {
  return register.licencesOf(client).flatMap(({ number }) => register.stationsOf(number).filter(isPaging));
}

const PAGING_BANDS = [
  COORDINATED_BAND,
  INDUCTIVE_LOOP_BAND,
  ...[...spotFrequenciesHz('interior'), ...spotFrequenciesHz('talkback')].map(coChannelWith),
];

/** Each client's paging transmitters that have a site. Going by frequency spares reading every licence. */
export function pagingClients(register: Register): Map<Licensee, Station[]> {
  const stations = PAGING_BANDS.flatMap((band) => register.stationsIn(band));
  const clients = new Map<Licensee, Station[]>();
  for (const station of new Set(stations)) {
    const { licensee, site } = station;
    if (licensee && site && isPaging(station)) clients.set(licensee, [...(clients.get(licensee) ?? []), station]);
  }
  return clients;
}

/** People often leave off the part after the slash. */
function ofLicence(number: string, register: Register): Holding[] {
  const suffixed = number.includes('/') ? [] : Array.from({ length: 99 }, (_, index) => `${number}/${index + 1}`);
  return [number, ...suffixed].flatMap((each): Holding | [] => {
    const licence = register.licence(each);
    const stations = register.stationsOf(each).filter(isPaging);
    if (!licence && stations.length === 0) return [];
    const subject = `licence ${licence?.number ?? each}`;
    return { kind: 'licence', subject, client: licence?.client, licensee: licence?.licensee, stations };
  });
}

function ofClient(client: string, register: Register): Holding[] {
  const licensee = register.licensee(client);
  if (!licensee && register.licencesOf(client).length === 0) return [];
  return [
    { kind: 'client', subject: `client ${client}`, client, licensee, stations: pagingTransmittersOf(client, register) },
  ];
}

function whyEmpty({ kind, subject, licensee, stations }: Holding, licence: Licence | undefined): string {
  const who = `In the register, ${subject}${licensee ? ` (${licensee.name})` : ''}`;
  if (kind === 'licence' && licence && !licence.inForce) return `${who} is not in force: it is ${licence.status}.`;
  if (stations.length === 0) return `${who} has no paging transmitter in force.`;
  return `${who} has no paging transmitter with a site, only ${listed([...new Set(stations.map(({ area }) => area ?? 'unplaced ones'))])}.`;
}

function isPaging({ transmits, service }: Station): boolean {
  return transmits && service !== 'other';
}

function quotedSubject({ subject, licensee }: Holding): string {
  return `"${subject}"${licensee ? ` (${licensee.name})` : ''}`;
}
