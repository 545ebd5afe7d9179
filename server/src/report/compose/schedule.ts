// The technical schedule: a column for each of a few assignments, or a row for each of many.
import type { Assessment, TransmitterAssessment } from '../../assessment/assessment';
import { VERDICTS } from '../../drawing/badges';
import { localityOf } from '../../geography/locality';
import type { Environment } from '../../rules/environment/environment';
import { capitalised, listed } from '../../text/phrases';
import type { Block, Cell, RichCell, Section, Table } from '../model';
import { FIELD_IDS, FIELD_LABELS, fieldText, scheduleOf, type Field, type FieldId, type Schedule } from '../schedule';
import { conditionsOf, inSentence, numberOf, statusOf, typeName } from '../wording';
import { nameCell, type Plan } from './extent';

const MOST_COLUMNS = 4;
const TITLE = 'Each assignment, in the fields that the register records';
const NOT_GIVEN: RichCell = { text: 'Not given', tone: 'quiet' };
const MARKS: Record<Field['source'], string> = { file: '', derived: '*', register: '†' };
const MEANINGS = { derived: 'Derived from the power.', register: 'From the register: the file lacks it.' };

/** The fields that share a column in a long schedule, a line for each inner list. */
const COLUMNS: readonly { share: number; lines: readonly (readonly FieldId[])[] }[] = [
  { share: 11, lines: [['frequency'], ['bandwidth', 'emission']] },
  { share: 9, lines: [['constancy'], ['coverage']] },
  { share: 8.5, lines: [['eirp'], ['power']] },
  {
    share: 18,
    lines: [
      ['latitude', 'longitude'],
      ['siteId', 'siteName'],
    ],
  },
  { share: 7.5, lines: [['height'], ['azimuth']] },
  { share: 9, lines: [['gain'], ['feederLoss']] },
  { share: 11, lines: [['antenna'], ['polarisation']] },
];

interface Entry {
  readonly transmitter: TransmitterAssessment;
  readonly schedule: Schedule;
}

export function scheduleSection({ transmitters, environment }: Assessment, plan: Plan): Section[] {
  if (transmitters.length === 0) return [];
  const entries = transmitters.map((transmitter) => ({ transmitter, schedule: scheduleOf(transmitter.proposal) }));
  const blocks = entries.length > MOST_COLUMNS ? inRows(entries, environment, plan) : [inColumns(entries, environment)];
  return [{ id: 'schedule', title: 'Technical schedule', blocks }];
}

function inColumns(entries: readonly Entry[], environment: Environment): Table {
  const row = (label: string, cell: (entry: Entry) => Cell): Cell[] => [label, ...entries.map(cell)];
  const rows = [
    row('Assignment', ({ transmitter }) => describeAssignment(transmitter, environment).join('; ')),
    row('Conditions', ({ transmitter }) => conditionsOf(transmitter.proposal).join(', ') || 'None'),
    ...FIELD_IDS.map((id) => row(FIELD_LABELS[id], ({ schedule }) => marked(schedule[id]) ?? NOT_GIVEN)),
  ];
  const table = { kind: 'table', title: TITLE, note: keyTo(entries) } as const;
  if (entries.length > 1) {
    const names = entries.map(({ transmitter }) => [numbered(transmitter), 82 / entries.length] as const);
    return { ...table, columns: [['Field', 18], ...names], rows };
  }
  // One assignment leaves room for its fields to stand two abreast.
  const all = [row('Transmitter', ({ transmitter }) => transmitter.proposal.name), ...rows];
  const half = Math.ceil(all.length / 2);
  const pair = [
    ['Field', 14],
    ['Value', 36],
  ] as const;
  return {
    ...table,
    columns: [...pair, ...pair],
    rows: all.slice(0, half).map((left, at) => [...left, ...(all[half + at] ?? ['', ''])]),
  };
}

/** A field that is the same for all is given once, and so is one that all lack. */
function inRows(entries: readonly Entry[], environment: Environment, plan: Plan): Block[] {
  const varies = (id: FieldId): boolean =>
    id === 'latitude' || id === 'longitude' || new Set(entries.map(({ schedule }) => marked(schedule[id]))).size > 1;
  const isShown = new Set(FIELD_IDS.filter(varies));
  const columns = COLUMNS.map(({ share, lines }) => ({
    share,
    lines: lines.map((ids) => ids.filter((id) => isShown.has(id))).filter((ids) => ids.length > 0),
  })).filter(({ lines }) => lines.length > 0);
  const cellsOf = ({ transmitter, schedule }: Entry): Cell[] => {
    const { proposal, verdict } = transmitter;
    const [status = '', ...licence] = describeAssignment(transmitter, environment);
    const { see } = nameCell(transmitter, plan);
    const fields = columns.map(({ lines }) => {
      const [text = '', ...details] = lines.map((ids) =>
        ids.map((id) => lineText(id, schedule, proposal.name)).join(', '),
      );
      return { text, details };
    });
    return [
      { text: numbered(transmitter), see, details: proposal.position ? [localityOf(proposal.position)] : [] },
      { text: status, details: [...licence, ...conditionsOf(proposal)] },
      ...fields,
      VERDICTS[verdict],
    ];
  };
  const table: Table = {
    kind: 'table',
    title: TITLE,
    dense: true,
    folded: true,
    columns: [
      ['Transmitter, locality', 36],
      ['Assignment', 14],
      ...columns.map(({ lines, share }) => [labelsOf(lines.flat()), share] as const),
      ['Verdict', entries.some(({ transmitter }) => transmitter.verdict === 'incomplete') ? 9.5 : 6.5],
    ],
    rows: entries.map(cellsOf),
  };
  const rest = FIELD_IDS.filter((id) => !isShown.has(id));
  const first = (id: FieldId): string | undefined => marked(entries[0]?.schedule[id]);
  const common = rest.flatMap((id) => (first(id) ? `${inSentence(FIELD_LABELS[id])} ${first(id)}` : []));
  const lacking = rest.flatMap((id) => (first(id) ? [] : inSentence(FIELD_LABELS[id])));
  const rows = Object.entries({
    'The same for all': capitalised(common.join('; ')),
    'Not given for any': capitalised(listed(lacking)),
    Key: `A dash marks a field that is not given. ${keyTo(entries)}`,
  });
  return [{ kind: 'facts', rows: rows.filter(([, text]) => text !== '') }, table];
}

/** A network that is drafted from the register names each transmitter after its site. */
function lineText(id: FieldId, schedule: Schedule, name: string): string {
  const field = schedule[id];
  return id === 'siteName' && field?.text === name ? `as named${MARKS[field.source]}` : (marked(field) ?? '–');
}

function labelsOf(ids: readonly FieldId[]): string {
  return capitalised(ids.map((id) => inSentence(FIELD_LABELS[id])).join(', '));
}

function numbered(transmitter: TransmitterAssessment): string {
  return `${numberOf(transmitter)}. ${transmitter.proposal.name}`;
}

function describeAssignment({ proposal }: TransmitterAssessment, environment: Environment): string[] {
  const { type, entry } = proposal;
  if (type === 'inductive-loop') return ['Inductive loop', 'it needs no assignment'];
  const kind = `${capitalised(statusOf(proposal, environment))} ${type ? inSentence(typeName(type)) : 'transmitter'}`;
  return [kind, ...(entry.licence ? [`licence ${entry.licence}`] : [])];
}

function marked(field: Field | undefined): string | undefined {
  return field && fieldText(field) + MARKS[field.source];
}

function keyTo(entries: readonly Entry[]): string {
  const sources = new Set(entries.flatMap(({ schedule }) => FIELD_IDS.map((id) => schedule[id]?.source)));
  return [
    'Positions are on GDA94.',
    ...(['derived', 'register'] as const).flatMap((source) =>
      sources.has(source) ? `${MARKS[source]} ${MEANINGS[source]}` : [],
    ),
    'The schedule can be exported as CSV.',
  ].join(' ');
}
