// What is sought: the new, the varied and the continuing, each with its site in words.
import type { TransmitterAssessment } from '../../assessment/assessment';
import { gravestFirst, VERDICTS } from '../../drawing/badges';
import { localityOf } from '../../geography/locality';
import { channelNumber } from '../../radio/channel-plan';
import { formatFrequency, formatPosition } from '../../radio/format';
import type { Environment } from '../../rules/environment/environment';
import { capitalised, counted, listed } from '../../text/phrases';
import { isContinuing, nameCell, type Plan } from '../compose/extent';
import { describePower } from '../compose/technical-details';
import type { Block, Cell } from '../model';
import { hasRealEirp } from '../schedule';
import { groupsOf, inSentence, occurrences, statusOf, typeName, UNKNOWN, type Status } from '../wording';
import { clipped, type Matter, type Room } from './room';

const STATUSES: readonly Status[] = ['new', 'varied', 'unverified', 'continuing'];

type Group = readonly [TransmitterAssessment, ...TransmitterAssessment[]];

export function soughtTable({ assessment, plan }: Matter): (room: Room) => Block[] {
  const { transmitters, environment, application } = assessment;
  const status = ({ proposal }: TransmitterAssessment): Status => statusOf(proposal, environment);
  const rank = (each: TransmitterAssessment): number => STATUSES.indexOf(status(each));
  const ordered = transmitters.toSorted((a, b) => rank(a) - rank(b));
  const counts = occurrences(ordered.map(status)).map(([word, count]) => `${count} ${word}`);
  const service = application.service ? `, for a ${application.service} service` : '';
  const isAudit = transmitters.every(isContinuing);
  const title = isAudit
    ? `Nothing new is sought: ${counted(transmitters.length, 'continuing assignment')}${service}`
    : `Assignments: ${listed(counts)}${service}`;
  return (room) => {
    if (transmitters.length === 0) return [{ kind: 'paragraph', title: 'Assignments', text: 'The file lists none.' }];
    const named = namedOf(ordered, room);
    const rest = groupsOf(
      ordered.filter((each) => !named.has(each)),
      status,
    );
    const rows = [
      ...ordered.filter((each) => named.has(each)).map((each) => rowOf(each, environment, plan, room)),
      ...rest.map((group) =>
        restRow(
          group,
          environment,
          ordered.some((each) => named.has(each) && status(each) === status(group[0])),
        ),
      ),
    ];
    const columns = [
      ['Transmitter', 22],
      ['Sought', 18],
      ['Frequency', 13.5],
      ['Power', 12],
      ['Site', 26],
      ['Verdict', 10.5],
    ] as const;
    return [{ kind: 'table', title, columns, rows }];
  };
}

/** Where there are too many, what continues gives way first, and then what passes. */
function namedOf(all: readonly TransmitterAssessment[], { items }: Room): Set<TransmitterAssessment> {
  if (all.length <= items) return new Set(all);
  const sought = all.filter((each) => !isContinuing(each));
  if (sought.length <= items) return new Set(sought);
  return new Set(
    sought.sort((a, b) => gravestFirst(VERDICTS[a.ownVerdict], VERDICTS[b.ownVerdict])).slice(0, items - 1),
  );
}

function rowOf(transmitter: TransmitterAssessment, environment: Environment, plan: Plan, room: Room): Cell[] {
  const { proposal, verdict } = transmitter;
  const { name, type, frequencyHz, eirp, position, entry, assignment } = proposal;
  const channel = channelNumber(frequencyHz ?? NaN);
  const changes = assignment.changes.map(({ field, label, registered, sought }) =>
    field === 'site' ? 'a new position' : `${label} from ${registered.replace(/ \(.*/, '')} to ${sought}`,
  );
  const basis =
    eirp?.basis === 'derived' && hasRealEirp(proposal) ? [eirp.gainAssumed ? 'gain assumed' : 'derived'] : [];
  const status = statusOf(proposal, environment);
  return [
    {
      ...nameCell(transmitter, plan),
      text: clipped(name, room),
      details: entry.licence ? [`licence ${entry.licence}`] : [],
    },
    {
      text: `${capitalised(status)} ${type ? inSentence(typeName(type)) : 'transmitter'}`,
      details: status === 'unverified' ? ['judged as new'] : changes,
    },
    {
      text: frequencyHz === undefined ? UNKNOWN : formatFrequency(frequencyHz),
      details: channel ? [`channel ${channel}`] : [],
    },
    { text: describePower(proposal) ?? (type === 'inductive-loop' ? 'None' : UNKNOWN), details: basis },
    position ? { text: capitalised(localityOf(position)), details: [formatPosition(position)] } : UNKNOWN,
    VERDICTS[verdict],
  ];
}

function restRow(group: Group, environment: Environment, isMore: boolean): Cell[] {
  const proposals = group.map(({ proposal }) => proposal);
  const types = occurrences(proposals.map(({ type }) => inSentence(typeName(type))));
  const frequencies = [...new Set(proposals.flatMap(({ frequencyHz }) => frequencyHz ?? []))];
  const powers = [...new Set(proposals.map(describePower))];
  const states = new Set(
    proposals.flatMap(({ position }) => (position && localityOf(position).split(', ').at(-1)) ?? []),
  );
  const verdicts = occurrences(group.map(({ verdict }) => VERDICTS[verdict]).sort(gravestFirst));
  const [[gravest] = [VERDICTS.pass]] = verdicts;
  const counts = verdicts.map(([{ text }, count]) => `${count} ${text.toLowerCase()}`);
  return [
    { text: counted(group.length, isMore ? 'more transmitter' : 'transmitter'), see: 'schedule' },
    {
      text: capitalised(statusOf(group[0].proposal, environment)),
      details: [listed(types.map(([type, count]) => `${count} ${type}`))],
    },
    frequencies.length > 1 ? `${frequencies.length} frequencies` : (frequencies.map(formatFrequency)[0] ?? UNKNOWN),
    powers.length > 1 ? 'Various' : (powers[0] ?? UNKNOWN),
    states.size > 0 ? { text: `Near towns in ${listed([...states])}`, details: ['the schedule gives each'] } : UNKNOWN,
    verdicts.length > 1 ? { text: counts[0] ?? '', tone: gravest.tone, details: counts.slice(1) } : gravest,
  ];
}
