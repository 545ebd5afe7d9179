import type { Path } from '../../dialect/source';
import type { Licensee } from '../../register/station';
import { plainlyDifferent } from '../environment/names';
import { APPLICANTS, example, north } from '../example';
import { lacking, notApplicable, type ApplicationRule, type Fault } from '../rule';

const stations = [
  { frequencyHz: 148_987_500, position: north(20), ...APPLICANTS },
  { frequencyHz: 148_212_500, position: north(150), client: '9000002', licensee: 'Example Fire Service' },
];

export const applicantMismatch: ApplicationRule = {
  id: 'applicant-mismatch',
  title: "Applicant's identity",
  clause: '',
  summary: "A client number or ABN is registered under someone else's name.",
  checks: `A warning when the register's name for a number in \`applicant.client\`, or for \`applicant.abn\`, is plainly not the
applicant's. That client's stations count as the applicant's own, so a wrong number would hide conflicts.`,
  reading: `Names differ plainly when they share at most half of their telling words, allowing for spelling, initials, legal
form and trading names. A person's name is never kept, so it cannot be compared.`,
  examples: {
    failing: example({}, { applicant: { client: '9000002' }, stations }),
    passing: example({}, { applicant: { client: '9000001' }, stations }),
  },
  check({ application, register }) {
    const { name, clients, abn } = application.applicant;
    if (clients.length === 0 && abn === undefined) return notApplicable('The file gives no client number or ABN.');
    if (!register) return lacking('register');
    if (name === undefined) return lacking('value');

    const isSomeoneElse = (licensee: Licensee): boolean =>
      !licensee.isPerson &&
      [licensee.name, licensee.tradingName].every((other) => !other || plainlyDifferent(name, other));
    const warn = (at: Path, number: string, holder: Licensee): Fault => ({
      severity: 'warning',
      at,
      inApplication: true,
      message: `${number} is registered to ${holder.name}, not ${name}; its stations are being counted as the applicant's own`,
    });
    const holders = clients.map((client) => register.licensee(client));
    const faults = holders.flatMap((holder, index) => {
      const at = clients.length > 1 ? ['applicant', 'client', index] : ['applicant', 'client'];
      return holder && isSomeoneElse(holder) ? warn(at, `Client ${holder.client}`, holder) : [];
    });
    const byAbn =
      abn === undefined ? [] : register.clientsWithAbn(abn).flatMap((client) => register.licensee(client) ?? []);
    if (byAbn[0] && byAbn.every(isSomeoneElse)) faults.push(warn(['applicant', 'abn'], `ABN ${abn}`, byAbn[0]));

    const evidence = (): string =>
      [
        ...clients.map((client, index) => `Client ${client} is ${holders[index]?.name ?? 'not in the register'}.`),
        ...(abn === undefined ? [] : [`ABN ${abn} is ${byAbn[0]?.name ?? 'not in the register'}.`]),
      ].join(' ');
    return { applies: true, faults, evidence };
  },
};
