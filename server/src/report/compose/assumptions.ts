// What the results rest on that the RALI does not say, or that the file does not give.
import type { Assessment } from '../../assessment/assessment';
import { ASSIGNMENT_MODEL, ASSUMED_EIRP, CHANNEL_WIDTH_HZ, CO_SITED_KM, DIPOLE_GAIN_DBI } from '../../radio/figures';
import { formatDistance, formatFrequency, formatWatts } from '../../radio/format';
import { densityAreaOf } from '../../rules/environment/density';
import type { Proposal } from '../../rules/environment/proposal';
import { listed, sentence, capitalised } from '../../text/phrases';
import type { Facts, Section, Table } from '../model';
import { clauseOf } from '../wording';

const WIDTH = formatFrequency(CHANNEL_WIDTH_HZ);

const GENERAL: Facts = {
  kind: 'facts',
  title: 'Assumed throughout',
  rows: [
    ['Distance', 'The geodesic on GRS80, with no terrain. GDA2020 and WGS84 are taken as equal to GDA94.'],
    ['Co-sited', `Within ${formatDistance(CO_SITED_KM)}, by distance and not by site id.`],
    ['Co-channel', `Under ${WIDTH} apart.`],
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

export function assumptionsSection(assessment: Assessment): Section {
  const blocks = [standIns(assessment), assumedValues(assessment), GENERAL, readings(assessment)];
  return {
    id: 'assumptions',
    title: 'Assumptions and stand-ins',
    blocks: blocks.filter(({ rows }) => rows.length > 0),
  };
}

function standIns({ transmitters }: Assessment): Table {
  const rulesByBasis = new Map<string, Set<string>>();
  for (const { rule, basis } of transmitters.flatMap(({ results }) => results))
    if (basis) rulesByBasis.set(basis, (rulesByBasis.get(basis) ?? new Set<string>()).add(rule.id));
  return {
    kind: 'table',
    title: 'Figures that are not from RALI LM 2',
    columns: [
      ['Used by', 37],
      ['Basis', 63],
    ],
    rows: [...rulesByBasis].map(([basis, rules]) => [
      listed([...rules]),
      sentence(basis.startsWith('th') ? capitalised(basis) : basis),
    ]),
  };
}

function assumedValues({ environment: { network, register } }: Assessment): Table {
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
      const names = network.proposals.filter(holdsFor).map(({ name }) => name);
      const all = names.length > 1 && names.length === network.proposals.length;
      return names.length > 0 ? [[assumption, all ? 'Every transmitter' : names.join('; ')]] : [];
    }),
  };
}

function readings({ transmitters, results }: Assessment): Table {
  const applied = [...transmitters.flatMap((transmitter) => transmitter.results), ...results]
    .filter(({ outcome }) => outcome !== 'not-applicable')
    .map(({ rule }) => rule);
  const stated = new Set<string>();
  return {
    kind: 'table',
    title: "This tool's reading of the rules that apply, where the RALI is silent or ambiguous",
    columns: [
      ['Rule', 26],
      ['Reading', 74],
    ],
    rows: [...new Set(applied)].flatMap(({ id, clause, reading = '' }) => {
      // Neighbouring rules share whole paragraphs.
      const paragraphs = proseOf(reading).filter((paragraph) => !stated.has(paragraph) && stated.add(paragraph));
      const rule = { text: id, details: clause ? [clauseOf(clause)] : [] };
      return paragraphs.length > 0 ? [[rule, paragraphs.join(' ')]] : [];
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
