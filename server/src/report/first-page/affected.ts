// Each licensee who is affected, and how.
import { affectedBy, type Affected, type Effect } from '../../assessment/affected';
import type { Assessment, TransmitterAssessment } from '../../assessment/assessment';
import { formatDistance } from '../../radio/format';
import { titleOf } from '../../rules/catalogue';
import { holderName, nearestFirst, type Other } from '../../rules/environment/party';
import { capitalised, counted, firstFew, listed } from '../../text/phrases';
import { leftOut } from '../compose/extent';
import type { Block, Fact } from '../model';
import { groupsOf, inSentence, occurrences, transmittersNamed } from '../wording';
import { clipped, divided, type Matter, type Room } from './room';

/** A warning is told apart from an error, and a station in any other note is counted too. */
type How = Effect | 'possible' | 'noted';

/** Those whom the application would put out come first. */
const EFFECTS: Record<How, { words: string; count: string }> = {
  conflict: { words: 'is in conflict', count: 'in conflict' },
  stranded: { words: 'is left with a supplementary that has no main', count: 'left with no main' },
  displaced: { words: 'has a secondary interior service, and may be asked to move', count: 'who may be asked to move' },
  departure: { words: 'is in an accepted departure', count: 'in an accepted departure' },
  possible: { words: 'may be in conflict', count: 'who may be in conflict' },
  noted: { words: 'is named in a note', count: 'named in a note' },
  existing: { words: 'is affected only as it is already', count: 'affected only as they are already' },
};
const MOST_LICENCES = 2;
const MOST_ALREADY_AFFECTED = 12;

type Item = Omit<Affected, 'how'> & { readonly how: How; readonly transmitter: TransmitterAssessment };
/** One licensee's stations that are affected in one way, nearest first. */
type Group = readonly [Item, ...Item[]];

export interface AffectedParts {
  fact: (room: Room) => Fact[];
  /** None if the first page had room for them all. */
  table: (room: Room) => Block[];
}

export function affectedParts({ assessment, plan }: Matter): AffectedParts {
  const groups = groupsIn(assessment);
  const { environment, transmitters } = assessment;
  const isWhole = !transmitters.some(({ results }) => results.some(({ lacks }) => lacks));
  const none = !environment.register
    ? 'Not known, with no register.'
    : isWhole
      ? 'None that a rule found.'
      : 'None found, but not every rule ran.';
  const dividedIn = (room: Room): [Group[], Group[]] => {
    const anew = groups.filter(([{ how }]) => how !== 'existing');
    if (groups.length <= room.items) return [groups, []];
    const [shown] = divided(anew, room);
    return [shown, groups.slice(shown.length)];
  };
  const isCut = (room: Room): boolean =>
    dividedIn(room)[1].length > 0 || groups.some((group) => lineOf(group).length > room.characters);
  return {
    fact(room) {
      const [shown, rest] = dividedIn(room);
      const counts = occurrences(rest.map(([{ how }]) => how)).map(
        ([how, count]) => `${counted(count, 'licensee')} ${EFFECTS[how].count}`,
      );
      const more =
        rest.length > 0 ? [{ text: `${shown.length > 0 ? 'And ' : ''}${listed(counts)}.`, see: 'application' }] : [];
      const lines = [...shown.map((group) => clipped(lineOf(group), room)), ...more];
      return [['Licensees affected', ...(lines.length > 0 ? lines : [none])]];
    },
    table: (room) => (isCut(room) ? [tableOf(groups, plan.extent.form === 'complete')] : []),
  };
}

function groupsIn({ transmitters }: Assessment): Group[] {
  const order = Object.keys(EFFECTS);
  const items = transmitters
    .flatMap(itemsOf)
    .sort((a, b) => order.indexOf(a.how) - order.indexOf(b.how) || nearestFirst(a.party, b.party));
  return groupsOf(items, ({ how, party }) => `${how} ${holderKey(party.station)}`);
}

function itemsOf(transmitter: TransmitterAssessment): Item[] {
  const { findings, proposal } = transmitter;
  const inErrors = new Set(
    findings.flatMap(({ severity, parties }) => (severity === 'error' ? parties.map(({ station }) => station) : [])),
  );
  const items = affectedBy(transmitter).map(({ how, ...affected }): Item => ({
    ...affected,
    transmitter,
    how: how === 'conflict' && !inErrors.has(affected.party.station) ? 'possible' : how,
  }));
  const known = new Set([...proposal.replaces, ...items.map(({ party }) => party.station)]);
  const how = proposal.unchanged ? 'existing' : 'noted';
  const noted = findings.flatMap(({ rule, parties }) =>
    parties.flatMap((party): Item[] => (known.has(party.station) ? [] : [{ party, how, rules: [rule], transmitter }])),
  );
  return [...items, ...noted];
}

/** Every individual has the same name. */
function holderKey(station: Other): string {
  if (station.kind === 'proposed') return station.pendingIn?.source ?? '';
  return `${station.licensee?.client ?? station.licence} ${holderName(station)}`;
}

function lineOf(group: Group): string {
  const [{ party, how }] = group;
  const why = how === 'displaced' || how === 'stranded' ? '' : `: ${rulesOf(group)}`;
  const where = [licencesOf(group, MOST_LICENCES), distanceOf(group)].filter(Boolean).join('; ');
  return `${capitalised(holderName(party.station))} (${where}) ${EFFECTS[how].words}${why}.`;
}

function tableOf(groups: readonly Group[], isComplete: boolean): Block {
  const anew = groups.filter(([{ how }]) => how !== 'existing');
  const shown = isComplete ? groups : groups.slice(0, anew.length + MOST_ALREADY_AFFECTED);
  return {
    kind: 'table',
    title: 'Licensees affected',
    dense: true,
    columns: [
      ['Licensee', 36],
      ['How', 36],
      ['By', 28],
    ],
    rows: shown.map((group) => [
      {
        text: capitalised(holderName(group[0].party.station)),
        details: [licencesOf(group, isComplete ? Infinity : 3)],
      },
      { text: capitalised(EFFECTS[group[0].how].words), details: [`${rulesOf(group)}; ${distanceOf(group)}`] },
      transmittersNamed(group.map(({ transmitter }) => transmitter)),
    ]),
    note: leftOut(shown.length, groups.length, 'who are affected only as they are already'),
  };
}

function rulesOf(group: Group): string {
  return listed([...new Set(group.flatMap(({ rules }) => rules))].map((id) => inSentence(titleOf(id))));
}

function licencesOf(group: Group, most: number): string {
  const { station } = group[0].party;
  if (station.kind === 'proposed')
    return station.pendingIn ? `pending in ${station.pendingIn.label}` : 'in this application';
  const licences = [
    ...new Set(group.flatMap(({ party }) => (party.station.kind === 'registered' ? party.station.licence : []))),
  ];
  return `${licences.length > 1 ? 'licences' : 'licence'} ${firstFew(licences, most)}`;
}

function distanceOf([{ party }, ...others]: Group): string {
  if (party.distanceKm === undefined) return 'no site';
  if (party.distanceKm < 0.0005) return 'at the site';
  const distance = `${formatDistance(party.distanceKm)} away`;
  return others.some((other) => other.party.distanceKm !== party.distanceKm) ? `nearest ${distance}` : distance;
}
