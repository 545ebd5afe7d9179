// The assignments sought, a row for each.
import type { Assessment, TransmitterAssessment } from '../../assessment/assessment';
import { VERDICTS } from '../../drawing/badges';
import { channelNumber } from '../../radio/channel-plan';
import { formatFrequency, formatPosition, formatWatts } from '../../radio/format';
import { conditionNeeded } from '../../rules/channels/missing-condition';
import type { Proposal } from '../../rules/environment/proposal';
import type { Cell, Section, Table } from '../model';
import { nameCell, typeName, UNKNOWN } from '../wording';
import { MOST_IN_FULL, type Extent } from './extent';

const TITLE = 'Assignments sought';

/** For the summary. None where the list is long enough to be a section. */
export function assignmentsTable({ transmitters }: Assessment): Table[] {
  return transmitters.length === 0 || transmitters.length > MOST_IN_FULL ? [] : [table(TITLE, transmitters)];
}

/** A long list would push the findings and the contents off the first page, so it follows them. */
export function assignmentsSection({ transmitters }: Assessment, { brief }: Extent): Section[] {
  if (transmitters.length <= MOST_IN_FULL) return [];
  const note = brief
    ? `With over ${MOST_IN_FULL} transmitters, each has a short section. It gives every rule and the status of every ` +
      'channel, but no chart. It has a map only where there is an error against a station, and working only for a breach.'
    : undefined;
  return [
    {
      id: 'assignments',
      title: TITLE,
      blocks: [{ ...table('Each transmitter, and its verdict', transmitters), note }],
    },
  ];
}

/** The conditions that the file lists, and any that the channel needs and it does not. */
export function conditionsOf(proposal: Proposal): string[] {
  const { entry, frequencyHz } = proposal;
  if (entry.unreadable.includes('conditions')) return ['not known'];
  const needed = frequencyHz === undefined ? undefined : conditionNeeded(proposal, frequencyHz);
  const missing = needed && !entry.conditions.includes(needed) ? [`${needed} (needed, but not listed)`] : [];
  return [...entry.conditions, ...missing];
}

function table(title: string, transmitters: readonly TransmitterAssessment[]): Table {
  return {
    kind: 'table',
    title,
    columns: [
      ['Transmitter', 24],
      ['Type', 12.5],
      ['Frequency', 13],
      ['EIRP', 8],
      ['Site', 19.5],
      ['Conditions', 13],
      ['Verdict', 10],
    ],
    rows: transmitters.map((transmitter) => row(transmitter, transmitters.length > MOST_IN_FULL)),
  };
}

function row(transmitter: TransmitterAssessment, isLong: boolean): Cell[] {
  const { proposal, verdict } = transmitter;
  const { type, frequencyHz, eirp, position, entry, registeredSite } = proposal;
  const details = (line: string | undefined): string[] => (!isLong && line ? [line] : []);
  const channel = channelNumber(frequencyHz ?? NaN);
  return [
    { ...nameCell(transmitter), withPage: isLong, details: details(entry.licence && `licence ${entry.licence}`) },
    typeName(type),
    {
      text: frequencyHz === undefined ? UNKNOWN : formatFrequency(frequencyHz),
      details: details(channel === undefined ? undefined : `channel ${channel}`),
    },
    eirp ? formatWatts(eirp.power) : type === 'inductive-loop' ? 'None' : UNKNOWN,
    { text: position ? formatPosition(position) : UNKNOWN, details: details(entry.site.name ?? registeredSite?.name) },
    conditionsOf(proposal).join(', ') || 'None',
    VERDICTS[verdict],
  ];
}
