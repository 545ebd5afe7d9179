// Suggestions from the register: sites, client numbers and licences.
import { CompletionItemKind } from 'vscode-languageserver-types';
import type { Assessment } from '../../assessment/assessment';
import type { Change, Value } from '../../dialect/change';
import { rewritten } from '../../dialect/edits/writing';
import { CO_SITED_KM } from '../../radio/figures';
import { formatPosition } from '../../radio/format';
import { isWithinKm } from '../../radio/geodesy';
import type { Register } from '../../register/register';
import type { Licence, Licensee, Site } from '../../register/station';
import type { Environment } from '../../rules/environment/environment';
import { namesMatch } from '../../rules/environment/names';
import { holderName } from '../../rules/environment/party';
import { lines, registerCredit } from '../hover/markdown';
import { transmitterIndexOf } from '../transmitters';
import type { Cursor } from './cursor';
import type { Suggestion } from './suggestion';

const MOST_OFFERED = 30;

/** For `site`, `site.id` or `site.name`. Whichever is being typed, the id is filled in. */
export function siteSuggestions({ path, typed, inFlow, scratch }: Cursor, register: Register): Suggestion[] {
  const key = path.at(-1);
  const position = scratch.application.transmitters[transmitterIndexOf(path) ?? -1]?.site.position;
  const here = position && register.nearestClassifiedSite(position, CO_SITED_KM)?.site;
  // Beside coordinates, a name may be the engineer's own, and must not draw in a site that is somewhere else.
  const fits = (site: Site): boolean => key !== 'name' || !position || isWithinKm(position, site.position, CO_SITED_KM);
  const sites = typed.trim() === '' ? (here ? [here] : []) : register.searchSites(typed, MOST_OFFERED).filter(fits);
  return sites.map(({ id, name, state, density, position: at }) => {
    const value: Value = key === 'id' ? id : key === 'name' ? name : { map: { name, id } };
    const changes: Change[] = key === 'name' ? [{ set: [...path.slice(0, -1), 'id'], to: id }] : [];
    return {
      label: name,
      kind: CompletionItemKind.Reference,
      description: [state, `site ${id}`].filter(Boolean).join(', '),
      documentation: lines(formatPosition(at), density && `${density} density`, registerCredit(register)),
      text: rewritten(value, undefined, inFlow),
      changes,
    };
  });
}

/** By the name that is typed, or else by the applicant's. A person's name is never kept, so none is offered. */
export function clientSuggestions({ typed, scratch, inFlow }: Cursor, register: Register): Suggestion[] {
  const { name = '', clients } = scratch.application.applicant;
  const byNumber = /^\d*$/.test(typed.trim());
  const words = (byNumber ? name : typed).toLowerCase().split(/\s+/).filter(Boolean);
  const namesOf = (licensee: Licensee): string[] => [licensee.name, licensee.tradingName ?? ''];
  const holdsWords = (text: string): boolean => words.length > 0 && words.every((word) => text.includes(word));
  const isApplicants = (licensee: Licensee): boolean => namesOf(licensee).some((other) => namesMatch(name, other));
  const candidates = register
    .licensees()
    .filter(({ isPerson, client }) => !isPerson && !clients.includes(client))
    .filter(({ client }) => !byNumber || client.startsWith(typed.trim()))
    .filter((one) => holdsWords(namesOf(one).join(' ').toLowerCase()) || (byNumber && isApplicants(one)))
    .sort((a, b) => a.name.length - b.name.length)
    .slice(0, MOST_OFFERED);
  return candidates
    .sort((a, b) => Number(isApplicants(b)) - Number(isApplicants(a)))
    .map(({ client, name: registered, abn }) => ({
      label: registered,
      kind: CompletionItemKind.Reference,
      description: `client ${client}`,
      documentation: lines(abn && `ABN ${abn}`, registerCredit(register)),
      text: rewritten(client, undefined, inFlow),
    }));
}

/** Under `accept`, those in the findings of that rule. Elsewhere, the applicant's own. */
export function licenceSuggestions({ path, scratch }: Cursor, assessment: Assessment): Suggestion[] {
  if (path[2] !== 'accept') {
    const forMarineRescue = path[1] === 'marine-rescue-licence';
    return ownLicences(assessment.environment, ({ isMarineRescue, category }) =>
      forMarineRescue ? isMarineRescue : /paging/i.test(category),
    );
  }
  const index = transmitterIndexOf(path) ?? -1;
  const acceptance = scratch.application.transmitters[index]?.accept[Number(path[3])];
  const stations = (assessment.transmitters[index]?.findings ?? [])
    .filter(({ rule, severity }) => severity !== 'info' && rule === (acceptance?.rule ?? rule))
    .flatMap(({ parties }) => parties.flatMap(({ station }) => (station.kind === 'registered' ? station : [])))
    .filter(({ licence }) => !acceptance?.licences.includes(licence));
  return [...new Map(stations.map((station) => [station.licence, holderName(station)]))].map((each) =>
    licenceSuggestion(...each),
  );
}

/** A supplementary's main may be one of these. */
export function exteriorLicenceSuggestions(environment: Environment): Suggestion[] {
  return ownLicences(environment, ({ category }) => /paging.*exterior/i.test(category));
}

export function ownLicences({ applicant, register }: Environment, wanted: (licence: Licence) => boolean): Suggestion[] {
  if (!register) return [];
  return [...applicant.clients]
    .flatMap((client) => register.licencesOf(client))
    .filter((licence) => licence.inForce && wanted(licence))
    .map(({ number, category }) => licenceSuggestion(number, register.stationsOf(number)[0]?.site?.name ?? category));
}

function licenceSuggestion(number: string, description: string): Suggestion {
  return { label: number, kind: CompletionItemKind.Reference, description, text: rewritten(number, undefined, true) };
}
