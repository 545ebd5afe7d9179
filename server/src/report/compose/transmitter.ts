import type { Assessment, TransmitterAssessment } from '../../assessment/assessment';
import type { RuleResult } from '../../assessment/rule-result';
import { tallyOf } from '../../assessment/verdict';
import { VERDICTS } from '../../drawing/badges';
import type { Lines } from '../../text/lines';
import { capitalised, counted, listed } from '../../text/phrases';
import type { Callout, Paragraph, Section } from '../model';
import { inSentence, numberOf, statusOf, typeName } from '../wording';
import { channelBlocks } from './channels';
import { MOST_IN_FULL, sectionIdOf, type Extent, type Plan } from './extent';
import { transmitterMap } from './maps';
import { isClose } from './margins';
import { otherFindings, ruleTable } from './rule-table';
import { siteStudyBlocks } from './site-study';
import { stationTable } from './stations';
import { technicalDetails } from './technical-details';
import { workingBlocks } from './workings';

export interface Setting {
  readonly assessment: Assessment;
  readonly plan: Plan;
  readonly lines: Lines;
  /** The passes that the network's section gives, once for all the transmitters that have them. */
  readonly saidOnce: ReadonlySet<RuleResult>;
}

export function transmitterSection(transmitter: TransmitterAssessment, extent: Extent, setting: Setting): Section {
  const { assessment, plan, lines, saidOnce } = setting;
  const { proposal, results, findings } = transmitter;
  const inapplicable = results.filter(({ outcome }) => outcome === 'not-applicable');
  const applied = results.filter((result) => !inapplicable.includes(result) && !saidOnce.has(result));
  const plain = applied.filter((each) => each.outcome === 'passed' && each.findings.length === 0 && !isClose(each));
  const notable = applied.filter((result) => !plain.includes(result));
  // A plain pass of a rule that is not the RALI's is only named.
  const named = extent.form === 'complete' ? [] : plain.filter(({ rule }) => rule.clause === '');
  // With no station to show, the map is background, and the evidence comes first.
  const hasStations = findings.some(({ parties }) => parties.length > 0);
  const map = transmitterMap(assessment, transmitter, extent);
  const workings = workingBlocks(transmitter, extent);
  const detail = [
    ...ruleTable(
      'Rules passed',
      plain.filter((result) => !named.includes(result)),
      [],
    ),
    ...(extent.form === 'complete' ? ruleTable('Rules that do not apply', inapplicable, []) : []),
  ];
  return {
    id: sectionIdOf(transmitter),
    title: `Transmitter ${numberOf(transmitter)}: ${proposal.name}`,
    startsPage: extent.form === 'complete',
    unlisted: plan.sections.size > MOST_IN_FULL,
    blocks: [
      verdict(transmitter, setting),
      technicalDetails(proposal, assessment.environment),
      ...otherFindings(results, findings, lines),
      ...ruleTable('Findings, and close passes', notable, findings),
      ...(hasStations ? map : []),
      ...stationTable(transmitter, extent),
      ...workings.filter(({ folded }) => !folded),
      ...siteStudyBlocks(assessment, transmitter, extent),
      ...detail.map((table) => ({ ...table, folded: true })),
      ...alsoPassed(extent.form === 'brief' ? [] : named),
      ...workings.filter(({ folded }) => folded),
      ...(hasStations ? [] : map),
      ...channelBlocks(assessment, transmitter, extent),
    ],
  };
}

function alsoPassed(results: readonly RuleResult[]): Paragraph[] {
  const titles = results.map(({ rule }) => inSentence(rule.title));
  const text = `Also checked for, outside the RALI, with nothing found: ${titles.join('; ')}.`;
  return results.length > 0 ? [{ kind: 'paragraph', text, minor: true }] : [];
}

function verdict(transmitter: TransmitterAssessment, setting: Setting): Callout {
  const { verdict, results, proposal } = transmitter;
  const { text, tone } = VERDICTS[verdict];
  const count = (wanted: (result: RuleResult) => boolean): number => results.filter(wanted).length;
  const unchecked = count(({ outcome }) => outcome === 'not-checked');
  const inapplicable = count(({ outcome }) => outcome === 'not-applicable');
  const shared = count((result) => setting.saidOnce.has(result));
  const rules = [
    `${results.length - unchecked - inapplicable} were applied`,
    ...(unchecked > 0 ? [`${unchecked} could not be checked`] : []),
    `${inapplicable} do not apply`,
  ];
  const kind = `${capitalised(statusOf(proposal, setting.assessment.environment))} ${inSentence(proposal.type ? typeName(proposal.type) : 'transmitter')}`;
  const elsewhere =
    shared > 0 ? ` The evidence for ${counted(shared, 'pass', 'passes')} is given once, for the network.` : '';
  return {
    kind: 'callout',
    tone,
    text: `${kind}. ${text}, with ${tallyOf(transmitter)}. Of ${counted(results.length, 'rule')}, ${listed(rules)}.${elsewhere}`,
  };
}
