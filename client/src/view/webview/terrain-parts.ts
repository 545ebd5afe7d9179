// What every terrain result is shown with: what it lacked, and what it assumed.
import type { CoverageResult } from '../../../../server/src/lsp/protocol/terrain';
import { counted } from '../../../../server/src/text/phrases';
import { send } from './host';
import { button, make, notice } from './page';

type CoverageStudy = CoverageResult['study'];
type Caveats = Pick<CoverageStudy, 'missingTiles' | 'notes'>;

const MOST_NOTES = 3;

/** The download states its size, and asks, before it starts. Real tiles are never offered to go with fictional ones. */
export function caveatsOf(uri: string, all: readonly Caveats[], { fictional }: CoverageStudy['basis']): HTMLElement[] {
  const tiles = [...new Set(all.flatMap(({ missingTiles }) => missingTiles))];
  const tone = tiles.length > 0 ? 'unknown' : 'warning';
  const notes = [...new Set(all.flatMap((one) => one.notes))].map((text) => notice({ tone, text }));
  const rest = notes.length > MOST_NOTES + 1 ? notes.splice(MOST_NOTES) : [];
  const download = `Download ${counted(tiles.length, 'terrain tile')}…`;
  const offer = make(
    'div',
    'bar',
    button('primary', () => send({ kind: 'downloadTerrain', uri, tiles }), download),
    button('', () => send({ kind: 'importTerrain' }), 'Import tiles…'),
  );
  return [
    ...notes,
    ...(rest.length > 0 ? [make('details', 'small', make('summary', '', `${rest.length} more notes`), ...rest)] : []),
    ...(tiles.length > 0 && !fictional ? [offer] : []),
  ];
}

/** The list of assumptions stays open, or shut, from one result to the next. */
export function showBasis(holder: HTMLElement, { summary, assumptions, credit }: CoverageStudy['basis']): void {
  const details = make('details', '', make('summary', '', 'Model and assumptions'), factList(assumptions));
  details.toggleAttribute('open', holder.querySelector('details')?.open ?? false);
  holder.replaceChildren(make('p', '', summary), details, make('p', 'small', credit));
}

export function factList(facts: CoverageStudy['basis']['assumptions']): HTMLElement {
  return make('dl', '', ...facts.flatMap(([label, value]) => [make('dt', '', label), make('dd', '', value)]));
}
