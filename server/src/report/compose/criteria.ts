// The interference figures that were used, whether they are the defaults or a criteria file's.
import type { Assessment } from '../../assessment/assessment';
import type { Criteria, HarmonicCriteria, IntermodulationCriteria, SeparationTable } from '../../radio/criteria';
import { ADJACENT_BAND, CO_SITED_KM } from '../../radio/figures';
import { formatDistance, formatFineDistance, formatFrequency, formatKhz, formatWatts } from '../../radio/format';
import { SITE_EQUIPMENT_BAND } from '../../radio/register-figures';
import { FURTHEST_SPACING_HZ, SITE_MIXING_BAND, WIDEST_SITE_RECEIVER_HZ } from '../../radio/site-figures';
import { isExterior } from '../../rules/environment/proposal';
import { describeBand } from '../../rules/interference/harm';
import { sentence } from '../../text/phrases';
import type { Block, Facts, Section, Table } from '../model';
import type { Plan } from './extent';

/** None where they decide nothing: they apply only to exterior transmitters. */
export function criteriaSection(
  { sources: { criteria }, environment, transmitters }: Assessment,
  { extent }: Plan,
): Section[] {
  const section = (...blocks: Block[]): Section[] =>
    blocks.length > 0 ? [{ id: 'criteria', title: 'Interference criteria', blocks }] : [];
  if (criteria.status === 'broken')
    return section({ kind: 'callout', tone: 'unknown', text: `None were used. ${sentence(criteria.problem)}` });
  if (!environment.network.proposals.some(isExterior)) return section(...overrides(criteria.criteria));
  const { intermodulation, harmonics, separationTables, file } = criteria.criteria;
  const showsWindows =
    extent.form === 'complete' ||
    file !== undefined ||
    transmitters.some(({ findings }) => findings.some(({ workings }) => workings[0]?.kind === 'intermodulation'));
  const detail = [
    method(intermodulation, harmonics),
    ...(showsWindows ? [hitWindows(intermodulation)] : []),
    ...separationTables.map(separationTable),
  ];
  return section(...overrides(criteria.criteria), ...detail.map((block) => ({ ...block, folded: true })));
}

function overrides({ file }: Criteria): Table[] {
  if (!file || file.overrides.length === 0) return [];
  return [
    {
      kind: 'table',
      title: `Figures set by ${file.name}`,
      columns: [
        ['Figure', 45],
        ['Value', 55],
      ],
      rows: file.overrides.map(({ key, value }) => [key, value]),
      note: file.basis && `Its stated basis: ${sentence(file.basis)}`,
    },
  ];
}

function method(figures: IntermodulationCriteria, harmonics: HarmonicCriteria): Facts {
  const { third, fifth, selectivity, marginDb } = figures;
  const { floorDb, slopeDb, exponent, ultimateDb } = selectivity;
  const [passband, width, stopband] = [selectivity.passbandHz, selectivity.widthHz, selectivity.stopbandHz].map(
    (hz) => hz / 1e6,
  );
  const { formulaAbove, closeOffsetHz, closeDistanceKm, allowanceKm, greatestOffsetHz } = ADJACENT_BAND;
  return {
    kind: 'facts',
    title: 'Method',
    rows: [
      [
        'Adjacent band',
        `Above ${formatWatts(formulaAbove)} EIRP, at an offset f: ${closeDistanceKm} km under ${formatKhz(closeOffsetHz)}, ` +
          `1/f(MHz) − ${allowanceKm} km up to ${formatKhz(greatestOffsetHz)}, and nothing beyond (RALI LM 2 §5.2.1).`,
      ],
      [
        'Transmitter intermodulation',
        `Any hit by 2A − B or 3A − 2B, where the other transmitter and the receiver are within ` +
          `${formatDistance(CO_SITED_KM)} and ${formatFrequency(figures.coSiteSpanHz)}.`,
      ],
      [
        'Site intermodulation',
        `A warning for any other hit by 2A ± B or A + B ± C, made with co-sited transmitters ${describeBand(SITE_MIXING_BAND)}, ` +
          `on a co-sited receiver ${describeBand(SITE_EQUIPMENT_BAND)} and up to ${formatKhz(WIDEST_SITE_RECEIVER_HZ)} wide.`,
      ],
      [
        'Receiver intermodulation',
        `A hit that reaches ${figures.sensitivityDbm} dBm, on a receiver within ${formatDistance(figures.receiverRadiusKm)}. ` +
          `The other transmitter is within ${formatDistance(figures.transmitterRadiusKm)}, and at most ` +
          `${formatFrequency(third.greatestSpacingHz)} away for third order or ${formatFrequency(fifth.greatestSpacingHz)} for fifth. ` +
          `Beyond that, as far as ${formatFrequency(FURTHEST_SPACING_HZ)}, it is a warning.`,
      ],
      [
        'Level of a signal',
        `P = EIRP(dBm) − (32.45 + 20 log f(MHz) + 20 log d(km) + ${figures.extraPathLossDb}) + ${figures.receiverGainDb} − RF, ` +
          `where d is at least ${formatFineDistance(figures.leastDistanceKm)}.`,
      ],
      [
        'Selectivity',
        `At x MHz from the receiver, RF = ${floorDb} for x ≤ ${passband}; ${floorDb} + ${slopeDb} log(1 + (2 (x − ${passband}) / ` +
          `${width})^${exponent}) for x ≤ ${stopband}; and otherwise ${ultimateDb}.`,
      ],
      [
        'Level of a product',
        `Third order: ${marginDb} + 2 P(A) + P(B) − ${third.conversionLossDb}. ` +
          `Fifth order: ${marginDb} + 3 P(A) + 2 P(B) − ${fifth.conversionLossDb}.`,
      ],
      [
        'Harmonics',
        `Harmonic n, from 2 to ${harmonics.highestOrder}, hits a co-sited receiver within n × ${formatKhz(harmonics.spreadHz)} plus ` +
          `half of its width. Up to harmonic ${harmonics.highestErrorOrder}, a hit on a receiver up to ` +
          `${formatFrequency(harmonics.widestErrorReceiverHz)} wide is an error. Any other is a warning.`,
      ],
    ],
  };
}

function hitWindows({ receiverWidthsHz, narrowTransmitterHz, third, fifth }: IntermodulationCriteria): Table {
  const narrow = formatKhz(narrowTransmitterHz);
  return {
    kind: 'table',
    title: "Hit windows: how near to a receiver's centre a product must fall",
    columns: [
      ['Order', 10],
      ['Wider transmitter', 18],
      ...receiverWidthsHz.map((widthHz) => [`Receiver ${formatKhz(widthHz)}`, 18] as const),
    ],
    rows: Object.entries({ Third: third, Fifth: fifth }).flatMap(([order, { narrowWindowsHz, wideWindowsHz }]) => [
      [order, `Up to ${narrow}`, ...narrowWindowsHz.map(formatKhz)],
      [order, `Over ${narrow}`, ...wideWindowsHz.map(formatKhz)],
    ]),
  };
}

function separationTable({ bandwidthHz, rows }: SeparationTable): Table {
  return {
    kind: 'table',
    title: `Separation at low power, for stations up to ${formatFrequency(bandwidthHz)} wide, as supplied`,
    columns: [
      ['From an offset of', 45],
      ['Least distance', 55],
    ],
    rows: rows.map(({ offsetHz, distanceKm }) => [formatKhz(offsetHz), `${distanceKm} km`]),
  };
}
