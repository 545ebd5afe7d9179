// Where the transmitter is: a position in any form, or one of the register's sites, found by its name, id or town.
import { isPlaceName, parseTypedPosition } from '../../application/values/position';
import type { Assessment } from '../../assessment/assessment';
import type { Finding } from '../../assessment/finding';
import type { Value } from '../../dialect/change';
import { quoted } from '../../dialect/parsed';
import { pagingTransmittersOf } from '../../drafting/holdings';
import { landmarkFor, localityOf } from '../../geography/locality';
import type { Town } from '../../geography/town';
import { findTowns, townLabel, townsNamed } from '../../geography/towns';
import { CO_SITED_KM, type City } from '../../radio/figures';
import { formatDistance, formatPosition } from '../../radio/format';
import type { Position } from '../../radio/geodesy';
import type { Register } from '../../register/register';
import type { Site } from '../../register/station';
import { capitalised } from '../../text/phrases';
import { objection, readings } from './choices';
import type { Answer, Asked, Choice } from './question';

const MOST_SITES = 30;
const MOST_TOWNS = 3;
const AROUND_TOWN_KM = 25;
/** A site's name in the register may be a whole address, which is no name for a transmitter. */
const LONGEST_NAME = 30;

export interface SiteQuestion {
  /** Of the answers so far. */
  readonly assessment: Assessment;
  /** What the ordinary rules would say of the site itself, were this the answer. */
  readonly findingsFor: (answer: Answer) => readonly Finding[];
  /** The capital that the transmitter must cover. */
  readonly city?: City;
}

export function askSite(typed: string, question: SiteQuestion): Asked {
  const { assessment, city } = question;
  return {
    title: city ? `Where is the transmitter for ${city.name}?` : 'Where is the transmitter?',
    placeholder: assessment.environment.register
      ? 'Paste coordinates, a grid reference or a map link; or type a town or a site'
      : 'Paste coordinates, a grid reference or a map link',
    choices: choicesFor(typed, question),
  };
}

/** The value of `site`, and a name for its transmitter. */
export function siteOf(
  answer: Answer | undefined,
  register: Register | undefined,
): { name: string; value: Value } | undefined {
  if (!answer) return undefined;
  if (answer.number !== undefined) {
    const wordy = answer.text.length > LONGEST_NAME ? register?.site(answer.number) : undefined;
    return {
      name: wordy ? landmarkFor(wordy.position).name : answer.text,
      value: { map: { name: answer.text, id: answer.number } },
    };
  }
  const parsed = parseTypedPosition(answer.text);
  if (!('value' in parsed)) return undefined;
  return { name: landmarkFor(parsed.value.position).name, value: { map: parsed.value.keys } };
}

function choicesFor(typed: string, question: SiteQuestion): Choice[] {
  const { register } = question.assessment.environment;
  if (typed === '') return likelySites(question);
  const id = /^(?:site )?(\d+)$/i.exec(typed)?.[1];
  const byId = id === undefined ? undefined : register?.site(id);
  if (byId) return [siteChoice(byId)];
  if (isPlaceName(typed) || /^\p{L}+$/u.test(typed))
    return register ? sitesNamed(typed, register) : [notAPosition(typed, 'with no register')];
  const read = readings(typed, parseTypedPosition, ({ position }, text) => positionChoices(position, text, question));
  if (read.some(({ answer }) => answer)) return read;
  // A site's name may have figures in it, such as "Lot 12 DP 123456".
  const named = register?.searchSites(typed, MOST_SITES) ?? [];
  return [...(/\p{L}{3}/u.test(typed) && named.length > 0 ? [] : read), ...named.map(siteChoice)];
}

/** One that the rules doubt is not taken until it has been seen. */
function positionChoices(position: Position, text: string, { assessment, findingsFor }: SiteQuestion): Choice[] {
  const answer = { text };
  const [doubt] = findingsFor(answer).filter(({ severity }) => severity !== 'info');
  const here = assessment.environment.register?.nearestSite(position, CO_SITED_KM);
  const choice: Choice = { label: capitalised(localityOf(position)), description: formatPosition(position), answer };
  return [
    { ...choice, mark: doubt ? 'caution' : 'place', detail: doubt?.message },
    ...(here
      ? [{ ...siteChoice(here.site), detail: `In the register, ${formatDistance(here.distanceKm)} from there` }]
      : []),
  ];
}

/** A town is not a position, so it stands for the sites around it. */
function sitesNamed(typed: string, register: Register): Choice[] {
  const named = register.searchSites(typed, MOST_SITES);
  const exact = townsNamed(typed).slice(0, MOST_TOWNS);
  const towns = exact.length > 0 ? exact : findTowns(typed, 1);
  const around = towns.flatMap((town) => sitesAround(town, register, Math.floor(MOST_SITES / towns.length)));
  const whole = named.filter(({ name }) => name.toLowerCase() === typed.toLowerCase());
  const sites = distinct(exact.length > 0 ? [...whole, ...around, ...named] : [...whole, ...named, ...around]);
  if (sites.length > 0) return sites.map(siteChoice);
  return [notAPosition(typed, 'in the register')];
}

function sitesAround({ position }: Town | City, register: Register, limit: number): Site[] {
  return register.sitesNear(position, AROUND_TOWN_KM, limit).map(({ site }) => site);
}

function notAPosition(typed: string, where: 'in the register' | 'with no register'): Choice {
  const [town] = townsNamed(typed);
  const remedy = "paste the antenna's coordinates from a map";
  if (where === 'with no register') return objection(`No site can be looked up with no register; ${remedy}`);
  if (town) return objection(`The register has no site within ${AROUND_TOWN_KM} km of ${townLabel(town)}; ${remedy}`);
  return objection(`No town or site of the register matches ${quoted(typed)}; ${remedy}`);
}

/** Before anything is typed: the sites in the capital; or else those of the file, and then the applicant's. */
function likelySites({ assessment: { transmitters, environment }, city }: SiteQuestion): Choice[] {
  const { register, applicant } = environment;
  if (city) return register ? sitesAround(city, register, MOST_SITES).map(siteChoice) : [];
  const inFile = transmitters.flatMap(({ proposal: { name, position, registeredSite } }): Choice | [] => {
    if (!position) return [];
    const answer = registeredSite ? siteChoice(registeredSite).answer : { text: pairOf(position) };
    return { label: `The same site as ${name}`, description: localityOf(position), mark: 'place', answer };
  });
  const own = register ? [...applicant.clients].flatMap((client) => pagingTransmittersOf(client, register)) : [];
  const held = distinct(own.flatMap(({ site }) => site ?? []));
  return [...inFile.slice(0, MOST_SITES), ...held.slice(0, MOST_SITES).map(siteChoice)];
}

function pairOf({ latitude, longitude }: Position): string {
  return `${latitude.toFixed(6)}, ${longitude.toFixed(6)}`;
}

function distinct(sites: readonly Site[]): Site[] {
  return [...new Map(sites.map((site) => [site.id, site])).values()];
}

function siteChoice({ id, name, position }: Site): Choice {
  const text = name.trim() || `Site ${id}`;
  return {
    label: text,
    description: `${localityOf(position)} · site ${id}`,
    mark: 'site',
    answer: { text, number: id },
  };
}
