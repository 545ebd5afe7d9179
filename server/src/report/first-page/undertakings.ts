// What the applicant takes on: licence conditions, filtering and departures. And what only a licence excuses.
import type { TransmitterAssessment } from '../../assessment/assessment';
import { formatDistance } from '../../radio/format';
import { titleOf } from '../../rules/catalogue';
import { describeHolder } from '../../rules/environment/party';
import { describeFilters } from '../../rules/interference/filtering';
import { unwantedEmissions } from '../../rules/siting/unwanted-emissions';
import type { DepartureEvidence } from '../../studies/terrain/results';
import { formatHarm } from '../../studies/terrain/wording';
import { capitalised, counted, firstFew, sentence } from '../../text/phrases';
import { departuresOf, type Departure } from '../compose/departures';
import { isClose } from '../compose/margins';
import { isExcused } from '../compose/rule-table';
import type { Cell, Fact } from '../model';
import { conditionsOf, groupsOf, inSentence, occurrences, withoutReasons } from '../wording';
import { clipped, divided, type Matter, type Room } from './room';

const MOST_NAMED = 3;

export function undertakings(matter: Matter): (room: Room) => Fact[] {
  const { assessment } = matter;
  const { transmitters } = assessment;
  const departures = departuresOf(assessment);
  const titlesOf = (wanted: typeof isClose): string[] =>
    occurrences(transmitters.flatMap(({ results }) => results.filter(wanted).map(({ rule }) => rule.title))).map(
      ([title, count]) => `${inSentence(title)}${transmitters.length > 1 ? ` (${count})` : ''}`,
    );
  const [excused, close] = [titlesOf(isExcused), titlesOf(isClose)];
  const mayNeedFilters = transmitters.filter(
    ({ proposal, findings }) =>
      !proposal.entry.filtering.includes('cavity') &&
      findings.some(({ rule, message }) => rule === unwantedEmissions.id && message.includes('cavity')),
  );
  return (room) => {
    const each = (wordsOf: (transmitter: TransmitterAssessment) => string[]): string[] =>
      groupsOf(
        transmitters.flatMap((transmitter) => wordsOf(transmitter).map((words) => ({ words, transmitter }))),
        ({ words }) => words,
      ).map(
        (group) =>
          capitalised(group[0].words) +
          whose(
            group.map(({ transmitter }) => transmitter),
            transmitters,
            room,
          ),
      );
    const conditions = each(({ proposal }) => conditionsOf(proposal));
    const filters = each(({ proposal: { entry } }) =>
      entry.filtering.length > 0 ? [describeFilters(entry.filtering.toSorted())] : [],
    );
    const advice =
      mayNeedFilters.length > 0
        ? ` A cavity filter may be needed at a shared site${whose(mayNeedFilters, transmitters, room)}.`
        : '';
    const rows: Fact[] = [
      ['Licence conditions', sentence(conditions.join('; ') || 'None')],
      ['Filtering promised', sentence(filters.join('; ') || 'None') + advice],
      ['Departures', ...departureLines(departures, matter, room)],
      [
        'Excused as existing',
        excused.length > 0 ? `These would count against a new assignment: ${excused.join('; ')}.` : '',
      ],
      ['Close to a limit', close.length > 0 ? sentence(capitalised(close.join('; '))) : ''],
    ];
    return rows.filter(([, value]) => value);
  };
}

/** Nothing, where the file has one transmitter. */
function whose(some: readonly TransmitterAssessment[], all: readonly TransmitterAssessment[], room: Room): string {
  if (all.length === 1) return '';
  if (some.length === all.length) return ', for every transmitter';
  const names = firstFew(
    some.map(({ proposal }) => proposal.name),
    MOST_NAMED,
  );
  return `, for ${some.length > MOST_NAMED || names.length > room.characters / 2 ? counted(some.length, 'transmitter') : names}`;
}

function departureLines(departures: readonly Departure[], { assessment, terrain }: Matter, room: Room): Cell[] {
  const isNamed = assessment.transmitters.length > 1;
  if (departures.length === 0) return ['None.'];
  const [shown, rest] = divided(departures, room);
  const lines = shown.map(({ transmitter, finding }) => {
    const [party, ...others] = finding.parties;
    const away = party?.distanceKm === undefined ? '' : `, ${formatDistance(party.distanceKm)} away`;
    const more = others.length > 0 ? `, and ${counted(others.length, 'more station')}` : '';
    const what = party ? `${describeHolder(party.station)}${away}${more}` : withoutReasons(finding);
    const title = `${titleOf(finding.rule)}${isNamed && transmitter ? `, at ${transmitter.proposal.name}` : ''}`;
    const evidence =
      terrain?.departures.filter(({ index, rule }) => index === transmitter?.index && rule === finding.rule) ?? [];
    const reason = clipped(finding.acceptedBecause.map(sentence).join(' '), room);
    return `${sentence(clipped(`${title}: ${what}`, room))} Reason: ${reason}${describeHarm(evidence)}`;
  });
  const titles = occurrences(rest.map(({ finding }) => inSentence(titleOf(finding.rule))));
  const counts = titles.map(([title, count]) => `${title} (${count})`).join('; ');
  const more =
    rest.length > 0 ? [`${counted(rest.length, shown.length > 0 ? 'more departure' : 'departure')}: ${counts}.`] : [];
  return [...lines, ...more].map((text) => ({ text, see: 'departures' }));
}

/** The terrain may not bear the reason out, and so the worst of it stands beside the reason. */
function describeHarm(evidence: readonly DepartureEvidence[]): string {
  const harms = evidence.map(({ ways: [toOther] }) => toOther);
  const [worst] = harms.toSorted((a, b) => (b.harmedPercent ?? Infinity) - (a.harmedPercent ?? Infinity));
  if (!worst) return '';
  if (worst.harmedPercent === null) return ' The terrain was not checked.';
  const [harmed, reference] = formatHarm(worst);
  return ` By the terrain, it harms about ${harmed} of the other's area, against ${reference} at the reuse distance.`;
}
