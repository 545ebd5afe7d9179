import type { Assessment, TransmitterAssessment } from '../../assessment/assessment';
import { tally } from '../../assessment/verdict';
import { gravestFirst, OUTCOMES, VERDICTS } from '../../drawing/badges';
import type { Lines } from '../../text/lines';
import { counted, listed } from '../../text/phrases';
import type { Callout, Section } from '../model';
import { occurrences, sectionIdOf } from '../wording';
import { channelBlocks } from './channels';
import { MOST_IN_FULL, type Extent } from './extent';
import { transmitterMap } from './maps';
import { inapplicableNote, inapplicableTable, otherFindings, ruleTable } from './rule-table';
import { stationTable } from './stations';
import { technicalDetails } from './technical-details';
import { workingBlocks } from './workings';

export function transmitterSection(
  assessment: Assessment,
  transmitter: TransmitterAssessment,
  extent: Extent,
  lines: Lines,
): Section {
  const { index, proposal, results, findings } = transmitter;
  const inapplicable = results.filter(({ outcome }) => outcome === 'not-applicable');
  return {
    id: sectionIdOf(transmitter),
    title: `Transmitter ${index + 1}: ${proposal.name}`,
    startsPage: true,
    unlisted: assessment.transmitters.length > MOST_IN_FULL,
    blocks: [
      verdict(transmitter),
      technicalDetails(proposal, assessment.environment),
      ...transmitterMap(assessment, transmitter, extent),
      ...otherFindings(results, findings, lines),
      ruleTable(
        results.filter((result) => !inapplicable.includes(result)),
        findings,
      ),
      ...(extent.brief ? inapplicableNote(inapplicable) : []),
      ...stationTable(transmitter, extent),
      ...workingBlocks(transmitter, extent),
      ...channelBlocks(assessment, transmitter, extent),
      ...(extent.brief ? [] : inapplicableTable(inapplicable)),
    ],
  };
}

function verdict({ verdict, findings, results }: TransmitterAssessment): Callout {
  const { text, tone } = VERDICTS[verdict];
  const outcomes = occurrences(results.map(({ outcome }) => OUTCOMES[outcome]).sort(gravestFirst)).map(
    ([outcome, count]) => `${count} ${outcome.text.toLowerCase()}`,
  );
  return {
    kind: 'callout',
    tone,
    text: `${text}, with ${tally(findings)}. Of ${counted(results.length, 'rule')}: ${listed(outcomes)}.`,
  };
}
