// The first page: the verdict, the applicant, and what is sought.
import type { Assessment, Finding, Verdict } from '../../assessment/assessment';
import { tally } from '../../assessment/verdict';
import { RALI_EDITION } from '../../radio/figures';
import { counted, formatFrequency, formatPosition, formatWatts, listed } from '../../radio/format';
import { ageNotice, registerLabel } from '../../register/description';
import { conditionNeeded } from '../../rules/channels/missing-condition';
import type { Proposal } from '../../rules/subject/proposal';
import { describeGaps } from '../gaps';
import type { Block, Callout, Cell, Facts, Table } from '../model';
import { gravestFirst, standingOf, VERDICTS } from '../standing';
import { HOW_TO_GET_ALL, MOST_IN_FULL, type Extent } from './extent';
import { capitalised, clauseOf, frequencyCell, nameCell, occurrences, sentence, UNKNOWN } from './wording';

const MEANINGS: Record<Verdict, string> = {
  fail: 'The application cannot go ahead as it stands.',
  incomplete: 'Some checks did not run, so this is not a pass.',
  review: 'No rule failed, but the engineer must judge the warnings and departures.',
  pass: 'Every rule that applies was checked, and none failed. The open items remain to be confirmed.',
};
const MOST_NAMED = 4;
const MOST_FINDINGS_WORDED = 12;

export function summaryOf(assessment: Assessment, { brief }: Extent, today: Date): Block[] {
  const { verdict, findings, transmitters } = assessment;
  const { text, tone } = VERDICTS[verdict];
  const serious = findings.filter((finding) => standingOf(finding).tone !== 'quiet');
  const attention = serious.length > MOST_FINDINGS_WORDED ? findingsByRule : eachFinding;
  const tables = [
    ...(transmitters.length > 0 ? [assignments(assessment, brief)] : []),
    ...(serious.length > 0 ? [attention(serious, assessment)] : []),
  ];
  return [
    { kind: 'callout', tone, title: `Verdict: ${text}`, text: `${MEANINGS[verdict]} It has ${tally(findings)}.` },
    ...cautions(assessment, today),
    application(assessment),
    // A long list of assignments would push the findings off the first page.
    ...(transmitters.length > MOST_IN_FULL ? tables.reverse() : tables),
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

/** What weakens the verdict. */
function cautions({ surroundings, transmitters, results }: Assessment, today: Date): Callout[] {
  const gaps = describeGaps(surroundings, [...results, ...transmitters.flatMap((transmitter) => transmitter.results)]);
  const callouts: Callout[] = gaps ? [{ kind: 'callout', tone: 'unknown', text: gaps }] : [];
  const { register } = surroundings;
  // With no count of days, the same inputs give the same report from one day to the next.
  const age = register.status === 'ready' ? ageNotice(register.register.about, today) : undefined;
  const text = age?.replace(/is [\d,]+ days old/, 'was over a week old when this report was made');
  return text ? [...callouts, { kind: 'callout', tone: 'warning', text }] : callouts;
}

function application({ application: { applicant, service }, setting }: Assessment): Facts {
  const { proposals } = setting.network;
  const numbers = [
    ...(applicant.clients.length > 0 ? [`ACMA client ${listed(applicant.clients)}`] : []),
    ...(applicant.abn ? [`ABN ${applicant.abn}`] : []),
    ...(applicant.marineRescueLicence ? [`marine rescue licence ${applicant.marineRescueLicence}`] : []),
  ];
  const conditions = occurrences(proposals.flatMap(conditionsOf)).map(
    ([condition, count]) => `${condition}, on ${counted(count, 'transmitter')}`,
  );
  return {
    kind: 'facts',
    rows: [
      ['Applicant', { text: applicant.name ?? UNKNOWN, details: numbers.length > 0 ? [numbers.join('; ')] : [] }],
      ['Service', service ? capitalised(service) : UNKNOWN],
      ['Sought', sought(proposals)],
      ['Licence conditions', conditions.join('; ') || 'None'],
      ['Checked against', RALI_EDITION],
      ['Register', setting.register ? registerLabel(setting.register.about) : 'None'],
    ],
  };
}

function sought(proposals: readonly Proposal[]): string {
  const types = occurrences(proposals.map(({ type }) => type ?? 'of unknown type'));
  const frequencies = [...new Set(proposals.flatMap(({ frequencyHz }) => frequencyHz ?? []))].sort((a, b) => a - b);
  const on =
    frequencies.length > MOST_NAMED
      ? counted(frequencies.length, 'frequency', 'frequencies')
      : listed(frequencies.map(formatFrequency));
  const kinds = types.length > 1 ? listed(types.map(([type, count]) => `${count} ${type}`)) : types[0]?.[0];
  return `${counted(proposals.length, 'transmitter')}${kinds ? ` (${kinds})` : ''}${on && ` on ${on}`}`;
}

function assignments({ transmitters }: Assessment, brief: boolean): Table {
  return {
    kind: 'table',
    title: 'Assignments sought',
    columns: [
      ['Transmitter', 22],
      ['Frequency', 15],
      ['EIRP', 10],
      ['Site', 23],
      ['Conditions', 18],
      ['Verdict', 12],
    ],
    rows: transmitters.map((transmitter): Cell[] => {
      const { proposal, verdict } = transmitter;
      const { type, frequencyHz, eirp, position, entry, registeredSite } = proposal;
      const siteName = entry.site.name ?? registeredSite?.name;
      return [
        {
          ...nameCell(transmitter),
          details: [type ?? 'unknown type', entry.licence && `licence ${entry.licence}`].flatMap((line) => line ?? []),
        },
        frequencyCell(frequencyHz),
        eirp ? formatWatts(eirp.power) : type === 'inductive-loop' ? 'None' : UNKNOWN,
        { text: position ? formatPosition(position) : UNKNOWN, details: siteName ? [siteName] : [] },
        conditionsOf(proposal).join(', ') || 'None',
        VERDICTS[verdict],
      ];
    }),
    note: brief
      ? `With over ${MOST_IN_FULL} transmitters, each has a short section. It gives every rule and the status of every channel, but no chart, and a map only where there is an error against a station. ${HOW_TO_GET_ALL}`
      : undefined,
  };
}

function eachFinding(findings: readonly Finding[], { transmitters }: Assessment): Table {
  return {
    kind: 'table',
    title: 'Findings that need attention',
    columns: [
      ['Transmitter', 22],
      ['Finding', 66],
      ['Severity', 12],
    ],
    rows: gravestFindingsFirst(findings).map((finding) => {
      const transmitter = transmitters[finding.transmitterIndex ?? -1];
      const name = transmitter ? nameCell(transmitter) : { text: 'The application' };
      return [{ ...name, details: [finding.rule] }, sentence(finding.message), standingOf(finding)];
    }),
  };
}

function findingsByRule(findings: readonly Finding[], { transmitters }: Assessment): Table {
  const groups = new Map<string, [Finding, ...Finding[]]>();
  for (const finding of gravestFindingsFirst(findings)) {
    const key = `${finding.rule} ${finding.severity}`;
    if (!groups.get(key)?.push(finding)) groups.set(key, [finding]);
  }
  return {
    kind: 'table',
    title: 'Findings that need attention, by rule',
    columns: [
      ['Rule', 28],
      ['Clause', 11],
      ['Findings', 9],
      ['Where', 40],
      ['Severity', 12],
    ],
    rows: [...groups.values()].map((group) => {
      const names = [
        ...new Set(
          group.map(({ transmitterIndex = -1 }) => transmitters[transmitterIndex]?.proposal.name ?? 'The application'),
        ),
      ];
      const more = names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : [];
      const where = listed([...names.slice(0, MOST_NAMED), ...more]);
      return [group[0].rule, clauseOf(group[0].clause), String(group.length), where, standingOf(group[0])];
    }),
  };
}

function gravestFindingsFirst(findings: readonly Finding[]): Finding[] {
  return findings.toSorted((a, b) => gravestFirst(standingOf(a), standingOf(b)));
}
