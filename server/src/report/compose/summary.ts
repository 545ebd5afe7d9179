// The first page: the verdict, the applicant, and what is sought.
import type { Assessment, Verdict } from '../../assessment/assessment';
import type { Finding } from '../../assessment/finding';
import { tally } from '../../assessment/verdict';
import { gravestFirst, badgeOf, VERDICTS } from '../../drawing/badges';
import { RALI_EDITION } from '../../radio/figures';
import { formatFrequency } from '../../radio/format';
import { ageNotice, registerLabel } from '../../register/description';
import type { Proposal } from '../../rules/environment/proposal';
import { counted, listed, sentence, capitalised, firstFew } from '../../text/phrases';
import { describeGaps } from '../gaps';
import type { Block, Callout, Facts, Table } from '../model';
import { clauseOf, nameCell, occurrences, UNKNOWN } from '../wording';
import { assignmentsTable, conditionsOf } from './assignments';

const MEANINGS: Record<Verdict, string> = {
  fail: 'It cannot go ahead as it stands.',
  incomplete: 'Some checks did not run, so this is not a pass.',
  review: 'No rule failed, but the engineer must judge the warnings and departures.',
  pass: 'Every rule that applies was checked, and none failed. The open items remain to be confirmed.',
};
const MOST_NAMED = 4;
const MOST_FINDINGS_WORDED = 12;

export function summaryOf(assessment: Assessment): Block[] {
  const { verdict, findings } = assessment;
  const { text, tone } = VERDICTS[verdict];
  const serious = findings.filter((finding) => badgeOf(finding).tone !== 'quiet');
  const attention = serious.length > MOST_FINDINGS_WORDED ? findingsByRule : eachFinding;
  return [
    {
      kind: 'callout',
      tone,
      title: `Verdict: ${text}`,
      text: `The application has ${tally(findings)}. ${MEANINGS[verdict]}`,
    },
    ...cautions(assessment),
    application(assessment),
    ...assignmentsTable(assessment),
    ...(serious.length > 0 ? [attention(serious, assessment)] : []),
  ];
}

/** What weakens the verdict. */
function cautions({ sources, transmitters, results }: Assessment): Callout[] {
  const gaps = describeGaps(sources, [...results, ...transmitters.flatMap((transmitter) => transmitter.results)]);
  const callouts: Callout[] = gaps ? [{ kind: 'callout', tone: 'unknown', text: gaps }] : [];
  const { register } = sources;
  // With no count of days, the same inputs give the same report from one day to the next.
  const age = register.status === 'ready' ? ageNotice(register.register.about, sources.today) : undefined;
  const text = age?.replace(
    /is [\d,]+ days old(.*)since then/,
    'was over a week old when this report was made$1after its date',
  );
  return text ? [...callouts, { kind: 'callout', tone: 'warning', text }] : callouts;
}

function application({ application: { applicant, service }, environment }: Assessment): Facts {
  const { proposals } = environment.network;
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
      ['Register', environment.register ? registerLabel(environment.register.about) : 'None'],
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
      return [{ ...name, details: [finding.rule] }, sentence(finding.message), badgeOf(finding)];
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
      const where = firstFew(names, MOST_NAMED);
      return [group[0].rule, clauseOf(group[0].clause), String(group.length), where, badgeOf(group[0])];
    }),
  };
}

function gravestFindingsFirst(findings: readonly Finding[]): Finding[] {
  return findings.toSorted((a, b) => gravestFirst(badgeOf(a), badgeOf(b)));
}
