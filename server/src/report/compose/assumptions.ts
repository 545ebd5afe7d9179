// What the results rest on that the RALI does not say, or that the file does not give.
import type { Assessment } from '../../assessment/assessment';
import { ASSIGNMENT_MODEL, ASSUMED_EIRP, CHANNEL_WIDTH_HZ, CO_SITED_KM, DIPOLE_GAIN_DBI } from '../../radio/figures';
import { formatDistance, formatFrequency, formatWatts } from '../../radio/format';
import { densityAreaOf } from '../../rules/environment/density';
import type { Proposal } from '../../rules/environment/proposal';
import type { RuleDescription } from '../../rules/rule';
import { listed, sentence, capitalised } from '../../text/phrases';
import type { Facts, Section, Table } from '../model';
import { groupsOf, inSentence, ruleCell, transmittersNamed } from '../wording';
import type { Extent, Plan } from './extent';
import { CLOSE_MEANS } from './margins';

const WIDTH = formatFrequency(CHANNEL_WIDTH_HZ);

const GENERAL: Facts = {
  kind: 'facts',
  title: 'Assumed throughout',
  rows: [
    ['Distance', 'The geodesic on GRS80, with no terrain. GDA2020 and WGS84 are taken as equal to GDA94.'],
    ['Co-sited', `Within ${formatDistance(CO_SITED_KM)}, by distance and not by site id.`],
    ['Co-channel', `Under ${WIDTH} apart.`],
    ['Close', CLOSE_MEANS],
    [
      'Registered stations',
      `One with no EIRP has it derived from its power, with a gain of ${DIPOLE_GAIN_DBI} dBi if it has none. With no ` +
        `power either, it is ${formatWatts(ASSUMED_EIRP)}. An unknown width is ${WIDTH}.`,
    ],
    [
      'Assignment model',
      `RALI LM 2 Appendix A: a bit error rate of 1 in ${1 / ASSIGNMENT_MODEL.bitErrorRate} (10⁻³) for ` +
        `${ASSIGNMENT_MODEL.percentOfAnyHour}% of any hour, at ${ASSIGNMENT_MODEL.percentOfLocations}% of locations; a ` +
        `protection ratio of ${ASSIGNMENT_MODEL.protectionRatioDb} dB; and adjacent channel isolation of ` +
        `${ASSIGNMENT_MODEL.adjacentChannelIsolationDb} dB.`,
    ],
  ],
};

export function assumptionsSection(assessment: Assessment, { extent }: Plan): Section {
  const blocks = [standIns(assessment), assumedValues(assessment), GENERAL, readings(assessment, extent)];
  return {
    id: 'assumptions',
    title: 'Assumptions and stand-ins',
    blocks: blocks.flatMap((block) => (block.rows.length > 0 ? { ...block, folded: true } : [])),
  };
}

/** Each source of figures other than RALI LM 2, with the rules that used it. */
export function basesOf({ transmitters }: Assessment): { basis: string; rules: RuleDescription[] }[] {
  const used = transmitters.flatMap(({ results }) =>
    results.flatMap(({ rule, basis }) => (basis ? { rule, basis } : [])),
  );
  return groupsOf(used, ({ basis }) => basis).map((group) => ({
    basis: group[0].basis,
    rules: [...new Set(group.map(({ rule }) => rule))],
  }));
}

/** The first page gives the tool's own in full, but may shorten the words of a criteria file. */
function standIns(assessment: Assessment): Table {
  return {
    kind: 'table',
    title: 'Figures that are not from RALI LM 2',
    columns: [
      ['Used by', 37],
      ['Basis', 63],
    ],
    rows: (assessment.environment.criteria?.file ? basesOf(assessment) : []).map(({ basis, rules }) => [
      capitalised(listed(rules.map(({ title }) => inSentence(title)))),
      sentence(basis.startsWith('th') ? capitalised(basis) : basis),
    ]),
  };
}

function assumedValues({ transmitters, environment: { register } }: Assessment): Table {
  const assumptions: Record<string, (proposal: Proposal) => boolean | undefined> = {
    [`The antenna's gain is ${DIPOLE_GAIN_DBI} dBi`]: ({ eirp }) => eirp?.gainAssumed && eirp.basis === 'derived',
    'The feeder has no loss': ({ eirp, entry }) => eirp?.basis === 'derived' && entry.feederLossDb === undefined,
    [`The transmission is ${WIDTH} wide`]: ({ entry, type }) =>
      entry.bandwidthHz === undefined && !entry.emission && type !== 'inductive-loop',
    'The density area is that of the nearest register site': (proposal) =>
      proposal.type === 'main' && !proposal.registeredSite?.density && !!densityAreaOf(proposal, register).registered,
  };
  return {
    kind: 'table',
    title: 'Values that the application does not give',
    columns: [
      ['Assumed', 37],
      ['For', 63],
    ],
    rows: Object.entries(assumptions).flatMap(([assumption, holdsFor]) => {
      const some = transmitters.filter(({ proposal }) => holdsFor(proposal));
      const all = some.length > 1 && some.length === transmitters.length;
      return some.length > 0 ? [[assumption, all ? 'Every transmitter' : transmittersNamed(some, 4)]] : [];
    }),
  };
}

/** Unless the report is complete, only of the rules behind an error, a warning or a departure. */
function readings({ transmitters, results }: Assessment, { form }: Extent): Table {
  const isComplete = form === 'complete';
  const applied = [...transmitters.flatMap((transmitter) => transmitter.results), ...results]
    .filter(({ outcome }) =>
      isComplete ? outcome !== 'not-applicable' : ['failed', 'to-review', 'accepted'].includes(outcome),
    )
    .map(({ rule }) => rule);
  const stated = new Set<string>();
  return {
    kind: 'table',
    title: `This tool's reading of the rules ${isComplete ? 'that apply' : 'behind the findings'}, where the RALI is silent or ambiguous`,
    columns: [
      ['Rule', 26],
      ['Reading', 74],
    ],
    rows: [...new Set(applied)].flatMap(({ id, clause, reading = '' }) => {
      // Neighbouring rules share whole paragraphs.
      const paragraphs = proseOf(reading).filter((paragraph) => !stated.has(paragraph) && stated.add(paragraph));

      return paragraphs.length > 0 ? [[ruleCell({ id, clause }), paragraphs.join(' ')]] : [];
    }),
  };
}

/** A table, and the sentence that leads to it, give default figures. The report gives those that were used. */
function proseOf(markdown: string): string[] {
  return markdown
    .split('\n\n')
    .filter((paragraph) => paragraph !== '' && !paragraph.startsWith('|'))
    .map((paragraph) =>
      paragraph
        .replaceAll('\n', ' ')
        .replace(/ [^.]*:$/, ' The section on criteria gives the table of hit windows.')
        .replace(/\*+|`/g, ''),
    );
}
