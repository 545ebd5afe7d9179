// The pictures of a coverage map.
import { encode } from 'fast-png';
import { leastDistanceKm } from '../../radio/geodesy';
import { STUDY_REACH_KM } from '../../radio/propagation/figures';
import { SERVED_TINTS, SERVER_COLOURS, SERVER_OPACITY, type Tint } from './colours';
import { membersOf, type Member } from './plan';
import { Frame, isGap, isServed, isUnchecked, rasterOf, type Raster } from './raster';
import { LEVEL, SHADES, shadesOf } from './relief';
import type { CoverageMap } from './results';
import type { Served } from './signal';
import { tilesOfSweep, type Survey } from './survey';
import { POINT_KM } from './sweep';

const MOST_CELLS = 1_000_000;

type Ink = Pick<Tint, 'colour' | 'opacity'>;

const CLEAR: Ink = { colour: '#ffffff', opacity: 0 };
const [GAP, UNCHECKED, FIRST_SERVED] = [1, 2, 3];
const UNSERVED_INKS = [CLEAR, SERVED_TINTS.gap, SERVED_TINTS.unchecked];
const RELIEF_INKS = Array.from({ length: SHADES }, (_, shade): Ink => {
  const strength = Math.abs(shade - LEVEL) / LEVEL;
  return shade < LEVEL
    ? { colour: '#10151c', opacity: 0.55 * strength }
    : { colour: '#ffffff', opacity: 0.3 * strength };
});
const HATCH_CELLS = 8;

export async function mapCoverage(
  served: readonly Served[],
  indoorLossDb: number,
  survey: Survey,
  mostCells = MOST_CELLS,
): Promise<CoverageMap | null> {
  const members = served.flatMap(({ system }) => membersOf(system));
  if (members.length === 0) return null;
  const signals = served.flatMap((each) => each.signals);
  const serviceAreas = served.map(({ system }) => system.main.position);
  const places = members.map(({ position }) => position);
  const frame = new Frame(places, STUDY_REACH_KM, {
    leastCellKm: POINT_KM,
    mostCells: Math.min(mostCells, MOST_CELLS),
  });
  const raster = await rasterOf(frame, signals, serviceAreas, survey);
  const picture = async (cells: Uint8Array, inks: readonly Ink[]): Promise<string> => {
    await survey.pause();
    return png(frame, cells, inks);
  };
  const tiles = new Set(signals.flatMap(({ sweep }) => tilesOfSweep(sweep)));
  const colours = coloursOf(members);
  const levels = painted(raster, (cell) => (isServed(raster, cell, indoorLossDb) ? 1 : 0));
  const servers = (): Uint8Array => painted(raster, (cell) => colours[raster.best[cell] ?? 0] ?? 0);
  const serverInks = SERVER_COLOURS.map((colour) => ({ colour, opacity: SERVER_OPACITY }));
  return {
    centre: frame.plane.centre,
    widthKm: frame.width * frame.cellKm,
    heightKm: frame.height * frame.cellKm,
    relief: await picture(await shadesOf(frame, tiles, survey), RELIEF_INKS),
    served: await picture(levels, [...UNSERVED_INKS, SERVED_TINTS.outdoors, SERVED_TINTS.indoors]),
    bestServer: members.length > 1 ? await picture(servers(), [...UNSERVED_INKS, ...serverInks]) : null,
    transmitters: members.map(({ index, name, position }, place) => {
      return { index, name, position, colour: SERVER_COLOURS[colours[place] ?? 0] ?? '' };
    }),
    serviceAreas,
    hasUnchecked: levels.includes(UNCHECKED),
  };
}

function painted(raster: Raster, servedInk: (cell: number) => number): Uint8Array {
  const { width, cells } = raster.frame;
  const inks = new Uint8Array(cells);
  for (let cell = 0; cell < cells; cell++) {
    if (isServed(raster, cell)) inks[cell] = FIRST_SERVED + servedInk(cell);
    else if (isGap(raster, cell)) inks[cell] = GAP;
    else if (isUnchecked(raster, cell) && ((cell % width) + Math.floor(cell / width)) % HATCH_CELLS < 2)
      inks[cell] = UNCHECKED;
  }
  return inks;
}

/** Each takes the colour whose nearest user is furthest away. */
function coloursOf(members: readonly Member[]): number[] {
  const colours: number[] = [];
  for (const { position } of members) {
    const nearestKm = SERVER_COLOURS.map(() => Infinity);
    colours.forEach((colour, place) => {
      const km = leastDistanceKm(position, members[place]?.position ?? position);
      nearestKm[colour] = Math.min(nearestKm[colour] ?? Infinity, km);
    });
    colours.push(nearestKm.indexOf(Math.max(...nearestKm)));
  }
  return colours;
}

/** No ink is wholly opaque: the encoder would leave such an entry out of the table of opacities. */
function png({ width, height }: Frame, data: Uint8Array, inks: readonly Ink[]): string {
  const palette = inks.map(({ colour, opacity }) => [
    ...Buffer.from(colour.slice(1), 'hex'),
    Math.round(254 * opacity),
  ]);
  const bytes = encode({ width, height, data, channels: 1, depth: 8, palette });
  return `data:image/png;base64,${Buffer.from(bytes).toString('base64')}`;
}
