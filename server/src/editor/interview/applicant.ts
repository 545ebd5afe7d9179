// Who is applying, and what they already hold.
import { parseLicenceNumber, parseName } from '../../application/values/text';
import type { Assessment } from '../../assessment/assessment';
import { quoted } from '../../dialect/parsed';
import { pagingTransmittersOf } from '../../drafting/holdings';
import { formatFrequency } from '../../radio/format';
import type { Register } from '../../register/register';
import type { Licensee } from '../../register/station';
import type { Environment } from '../../rules/environment/environment';
import { namesMatch } from '../../rules/environment/names';
import { counted } from '../../text/phrases';
import { ownLicences } from '../completion/register';
import { matching, objection, readings } from './choices';
import type { Asked, Choice } from './question';

const MOST_CLIENTS = 30;

/** A client number makes stations the applicant's own, so one comes first only when its name or number is typed whole. */
export function askApplicant(typed: string, register: Register | undefined): Asked {
  const asked = {
    title: 'Who is applying?',
    placeholder: register ? "The organisation's name, client number or ABN" : "The organisation's name",
  };
  if (typed === '') return { ...asked, choices: [] };
  const digits = /^[\d ]+$/.test(typed) ? typed.replaceAll(' ', '') : undefined;
  const choiceOf = (licensee: Licensee): Choice => clientChoice(licensee, register);
  if (digits !== undefined) {
    const holders = [digits, ...(register?.clientsWithAbn(digits) ?? [])].flatMap(
      (each) => register?.licensee(each) ?? [],
    );
    const named = holders.filter(({ isPerson }) => !isPerson).map(choiceOf);
    const refusal = `No organisation is known by the number ${quoted(typed)}; type the applicant's name`;
    return { ...asked, choices: named.length > 0 ? named : [objection(refusal)] };
  }
  const found = register ? clientsNamed(typed, register) : [];
  const isWhole = (licensee: Licensee): boolean => namesOf(licensee).some((name) => namesMatch(typed, name));
  const asTyped = readings(typed, parseName, (name) => [
    { label: name, description: 'as typed, with no client number', mark: 'typed', answer: { text: name } },
  ]);
  const rest = found.filter((each) => !isWhole(each)).slice(0, MOST_CLIENTS);
  return { ...asked, choices: [...found.filter(isWhole).map(choiceOf), ...asTyped, ...rest.map(choiceOf)] };
}

/** A person's name is never kept, so none is found. */
function clientsNamed(typed: string, register: Register): Licensee[] {
  const words = typed.toLowerCase().split(/\s+/);
  const telling = words.filter((word) => !/^(the|pty|ltd|limited|inc)\.?$/.test(word));
  const wanted = telling.length > 0 ? telling : words;
  return register
    .licensees()
    .filter((licensee) => {
      const names = namesOf(licensee).join(' ').toLowerCase();
      return !licensee.isPerson && wanted.every((word) => names.includes(word));
    })
    .sort((a, b) => a.name.length - b.name.length)
    .slice(0, 2 * MOST_CLIENTS);
}

function namesOf({ name, tradingName }: Licensee): string[] {
  return tradingName ? [name, tradingName] : [name];
}

function clientChoice({ client, name, tradingName }: Licensee, register: Register | undefined): Choice {
  const held = register ? pagingTransmittersOf(client, register).length : 0;
  const facts = [
    `client ${client}`,
    held > 0 && counted(held, 'paging transmitter'),
    tradingName && `trading as ${tradingName}`,
  ];
  return {
    label: name,
    description: facts.filter(Boolean).join(' · '),
    mark: 'organisation',
    answer: { text: name, number: client },
  };
}

export function askMarineRescueLicence(typed: string, environment: Environment): Asked {
  const own = ownLicences(environment, ({ isMarineRescue }) => isMarineRescue).map(licenceChoice);
  const listed = matching(own, typed);
  const other = (number: string): Choice[] => [
    {
      label: number,
      description: environment.register
        ? "not one of the applicant's marine rescue licences in the register"
        : undefined,
      mark: 'caution',
      answer: { text: number },
    },
  ];
  return {
    title: 'Which marine rescue licence does the applicant hold?',
    placeholder: 'Its number, such as 9000123/1',
    choices: listed.length > 0 || typed === '' ? listed : readings(typed, parseLicenceNumber, other),
  };
}

/** The mains that a supplementary could follow: those of the file, and the applicant's in the register. */
export function mainsOf({ transmitters, environment }: Assessment): Choice[] {
  const inFile = transmitters.flatMap(({ proposal: { type, entry, frequencyHz } }): Choice | [] => {
    if (type !== 'main' || entry.name === undefined) return [];
    const description = frequencyHz === undefined ? undefined : formatFrequency(frequencyHz);
    return { label: entry.name, description, answer: { text: entry.name } };
  });
  return [
    ...inFile,
    ...ownLicences(environment, ({ category }) => /paging.*exterior/i.test(category)).map(licenceChoice),
  ];
}

function licenceChoice({ label, description }: Pick<Choice, 'label' | 'description'>): Choice {
  return { label: `Licence ${label}`, description, answer: { text: label } };
}
