// The served shares, against the target.
import { formatShare } from '../../../../server/src/drawing/coverage';
import type { Tone } from '../../../../server/src/drawing/scene';
import type { CoverageResult } from '../../../../server/src/lsp/protocol/terrain';
import { icon, make } from './page';

export type TransmitterCoverage = CoverageResult['study']['transmitters'][number];
type Shares = Pick<TransmitterCoverage, 'outdoorPercent' | 'indoorPercent'>;

export function gauges({ outdoorPercent, indoorPercent }: Shares, target: number): HTMLElement[] {
  const gauge = (label: string, share: number | null, tone: Tone): HTMLElement[] => {
    if (share === null) return [];
    const [filled, mark] = [make('span', tone), make('span', 'target')];
    filled.style.width = `${share}%`;
    mark.style.left = `${target}%`;
    mark.title = `The target: ${target}%`;
    return [make('div', 'share', label, make('span', 'gauge', filled, mark), make('strong', '', formatShare(share)))];
  };
  // The RALI does not say that its target holds indoors, so that share is set beside it and not judged.
  const tone = (outdoorPercent ?? 0) >= target ? 'good' : 'warning';
  return [...gauge('Outdoors', outdoorPercent, tone), ...gauge('Indoors', indoorPercent, 'quiet')];
}

/** A row for each height, and a column for each power. */
export function optionsTable({ options, heightM, eirpW }: TransmitterCoverage, target: number): HTMLElement[] {
  if (!options) return [];
  const heading = (text: string, scope: 'col' | 'row'): HTMLElement =>
    Object.assign(make('th', 'number whole', text), { scope });
  const cell = ({ outdoorPercent, indoorPercent }: Shares, isCurrent: boolean): HTMLElement => {
    const meets = outdoorPercent !== null && outdoorPercent >= target;
    const outdoors = make('strong', meets ? 'good' : '', ...(meets ? [icon('good')] : []), formatShare(outdoorPercent));
    const made = make(
      'td',
      'number',
      outdoors,
      indoorPercent === null ? '' : make('div', 'quiet', formatShare(indoorPercent)),
    );
    return Object.assign(made, { ariaCurrent: isCurrent ? 'true' : null });
  };
  const rows = options.heightsM.map((height, row) => {
    const cells = (options.shares[row] ?? []).map((shares, column) =>
      cell(shares, height === heightM && options.eirpsW[column] === eirpW),
    );
    return make('tr', '', heading(`${Math.round(height)} m`, 'row'), ...cells);
  });
  const powers = options.eirpsW.map((watts) => heading(`${Number(watts.toPrecision(3))} W`, 'col'));
  const caption = `Outdoors, and indoors beneath, by the antenna's height and the EIRP. A tick meets the ${target}% target outdoors.`;
  return [make('table', '', make('caption', '', caption), make('tr', '', make('td', ''), ...powers), ...rows)];
}
