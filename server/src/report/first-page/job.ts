// Whose application it is, and who prepared it.
import type { Application } from '../../application/model';
import { listed } from '../../text/phrases';
import { richCell, type Block, type Cell, type Fact } from '../model';
import { linesOf, UNKNOWN } from '../wording';
import { clipped, type Matter, type Room } from './room';

export function jobFacts({ assessment: { application } }: Matter): (room: Room) => Block[] {
  const rows = rowsOf(application);
  return (room) => [{ kind: 'facts', rows: rows.map((row) => abridged(row, room)) }];
}

/** None if the first page had room for it all. */
export function jobInFull({ assessment: { application } }: Matter, room: Room): Block[] {
  const rows = rowsOf(application).filter((row) => isCut(row, room));
  return rows.length > 0 ? [{ kind: 'facts', title: 'The job', rows }] : [];
}

function rowsOf({ applicant, job }: Application): Fact[] {
  const { contact, phone, email, address } = job.contact;
  const { name, accreditation } = job.preparedBy;
  const numbers = joined(
    applicant.clients.length > 0 && `ACMA client ${listed(applicant.clients)}`,
    applicant.abn && `ABN ${applicant.abn}`,
    applicant.marineRescueLicence && `marine rescue licence ${applicant.marineRescueLicence}`,
  );
  const rows: Fact[] = [
    ['Reference', job.reference ?? ''],
    ['Applicant', joined(applicant.name ?? UNKNOWN, numbers)],
    ['Contact', joined(contact, phone, email, address)],
    ['Prepared by', joined(name, accreditation && `accreditation ${accreditation}`)],
    ['Notes', ...linesOf(job.notes)],
  ];
  return rows.filter(([, value]) => value);
}

function abridged(row: Fact, room: Room): Fact {
  const [label, ...values] = row;
  return isCut(row, room) ? [label, { text: clipped(textOf(values), room), see: 'application' }] : row;
}

function isCut([, ...values]: Fact, room: Room): boolean {
  return values.length > room.items || textOf(values).length > room.characters;
}

function textOf(values: readonly Cell[]): string {
  return values.map((value) => richCell(value).text).join(' ');
}

function joined(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' · ');
}
