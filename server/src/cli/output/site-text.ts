import { decimal, formatDistance, formatFrequency, formatKhz, formatMhzDigits, formatWatts } from '../../radio/format';
import { watts } from '../../radio/power';
import type { Equipment, SiteProduct, SiteStudy } from '../../studies/site/model';
import { directionOf, nameOf, STANDINGS } from '../../studies/site/wording';
import { plainText } from '../../text/plain-text';
import { COLOUR_OF, colours } from './terminal';

const CHANNELS_A_LINE = 8;

/** The tables of a busy site are long, so its conclusions come last, where they stay on the screen. */
export function siteText(study: SiteStudy, products: readonly SiteProduct[]): string {
  const { transmitter, radiusKm, equipment, summary, gaps, basis } = study;
  const receivers = equipment.map((one) => `${formatFrequency(one.frequencyHz)}, ${plainText(nameOf(one))}`);
  const productRows = products.map(({ severity, sum, offsetHz, windowHz, receiver }) => [
    STANDINGS[severity],
    sum,
    formatKhz(offsetHz),
    formatKhz(windowHz),
    receivers[receiver] ?? '',
  ]);
  const tinted = (line: string, row: number): string => {
    const severity = products[row]?.severity ?? 'none';
    return severity === 'none' ? line : line.replace(STANDINGS[severity], COLOUR_OF[severity]);
  };
  return [
    colours.bold(plainText(`Site study for ${transmitter}`)),
    section(
      `Equipment within ${formatDistance(radiusKm)}`,
      table(['Frequency', 'Direction', 'Width', 'EIRP', 'Height', 'Distance', 'Licensee'], equipment.map(equipmentRow)),
    ),
    section(
      'Products that hit a receiver',
      table(['Finding', 'Product', 'Offset', 'Window', 'Receiver'], productRows, tinted),
    ),
    section('Clean channels, in MHz', cleanChannels(study)),
    [
      ...summary.map((sentence) => colours.bold(plainText(sentence))),
      ...gaps.map((gap) => colours.yellow(plainText(gap))),
      colours.dim(plainText(`Basis: ${basis}.`)),
    ].join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function equipmentRow(equipment: Equipment): string[] {
  const { source, frequencyHz, bandwidthHz, eirpW, eirpBasis, heightM, distanceKm, service } = equipment;
  const guessed = eirpBasis === 'assumed' || eirpBasis === 'derived' ? ` (${eirpBasis})` : '';
  return [
    formatFrequency(frequencyHz),
    directionOf(equipment),
    bandwidthHz === undefined ? '-' : formatFrequency(bandwidthHz),
    eirpW === undefined ? '-' : `${formatWatts(watts(eirpW))}${guessed}`,
    heightM ? `${decimal(heightM, 1)} m` : '-',
    formatDistance(distanceKm),
    plainText(`${nameOf(equipment)}: ${source === 'proposal' ? 'the transmitter studied' : service}`),
  ];
}

function cleanChannels({ channels }: SiteStudy): string[] {
  const clean = channels.filter((channel) => channel.clean).map(({ frequencyHz }) => formatMhzDigits(frequencyHz));
  return Array.from({ length: Math.ceil(clean.length / CHANNELS_A_LINE) }, (_, line) =>
    clean.slice(line * CHANNELS_A_LINE, (line + 1) * CHANNELS_A_LINE).join('  '),
  );
}

function section(heading: string, lines: readonly string[]): string {
  return lines.length === 0 ? '' : `${colours.bold(heading)}\n  ${lines.join('\n  ')}`;
}

/** Names go in the last column, which is not padded. */
function table(
  headings: readonly string[],
  rows: readonly (readonly string[])[],
  finish: (line: string, row: number) => string = (line) => line,
): string[] {
  if (rows.length === 0) return [];
  const widths = headings
    .slice(0, -1)
    .map((heading, column) => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), heading.length));
  const lineOf = (row: readonly string[]): string =>
    row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ');
  return [colours.dim(lineOf(headings)), ...rows.map((row, place) => finish(lineOf(row), place))];
}
