// The estimates from terrain: coverage, and the evidence for a departure.
import { drawCoverage } from '../../drawing/coverage';
import { PRINT_PALETTE } from '../../drawing/palette';
import { drawProfile, PROFILE_CAPTION } from '../../drawing/profile';
import { SERVICE_AREA_KM } from '../../radio/figures';
import { decimal } from '../../radio/format';
import type {
  Basis,
  CoverageMap,
  CoverageStudy,
  DepartureEvidence,
  NetworkCoverage,
  TerrainStudies,
} from '../../studies/terrain/results';
import { formatArea, formatShare } from '../../studies/terrain/wording';
import { capitalised, counted, firstFew, sentence } from '../../text/phrases';
import { FIGURE_WIDTH, type Block, type Cell, type Fact, type Figure, type Section, type Table } from '../model';
import { MOST_IN_FULL, type Plan } from './extent';

const NOT_CHECKED: Cell = { text: 'Not checked', tone: 'unknown' };
const MAP = { width: FIGURE_WIDTH, height: 400, palette: PRINT_PALETTE };

export function coverageSection(terrain: TerrainStudies | undefined, { extent }: Plan): Section[] {
  if (!terrain) return [];
  const { coverage, maps, networkMap } = terrain;
  const shown = extent.form === 'complete' || maps.length <= MOST_IN_FULL ? maps : [];
  const nameOf = (index: number): string[] =>
    coverage.transmitters.flatMap((each) => (each.index === index ? each.name : []));
  const blocks: Block[] = [
    { kind: 'paragraph', text: coverage.basis.summary },
    ...notesOf(coverage),
    ...(coverage.transmitters.length > 0 ? [sharesTable(coverage)] : []),
    ...(coverage.network ? [networkFacts(coverage.network)] : []),
    ...(networkMap ? [mapFigure('Coverage of the network', networkMap, coverage.basis)] : []),
    ...(networkMap?.bestServer ? [mapFigure('The best server', networkMap, coverage.basis, 'bestServer')] : []),
    ...shown.map(({ indices, map }) =>
      mapFigure(`Coverage of ${firstFew(indices.flatMap(nameOf), 3)}`, map, coverage.basis),
    ),
    ...(shown.length < maps.length
      ? [
          {
            kind: 'paragraph',
            minor: true,
            text: `Left out: ${counted(maps.length, 'map')}, one for each main. A complete report has them.`,
          } as const,
        ]
      : []),
    basisFacts(coverage.basis),
  ];
  return [{ id: 'coverage', title: 'Coverage', blocks }];
}

export function departureEvidence(terrain: TerrainStudies | undefined): Block[] {
  const [first] = terrain?.departures ?? [];
  if (!terrain || !first) return [];
  const ofCoverage = new Set(terrain.coverage.basis.assumptions.map(String));
  const rows = first.basis.assumptions.filter((fact) => !ofCoverage.has(String(fact)));
  const title = 'Assumptions of the evidence, beyond those of the coverage';
  return [...terrain.departures.flatMap(evidenceBlocks), { kind: 'facts', title, folded: true, rows }];
}

function evidenceBlocks(evidence: DepartureEvidence): Block[] {
  const { title, summary, path, basis } = evidence;
  const svg = drawProfile(path, { width: FIGURE_WIDTH, palette: PRINT_PALETTE });
  return [
    { kind: 'paragraph', title: `What the terrain says: ${title}`, text: summary },
    ...notesOf(evidence),
    { kind: 'paragraph', minor: true, text: basis.summary },
    ...(svg ? [{ kind: 'figure', title: 'The path between them', svg, caption: PROFILE_CAPTION } as const] : []),
    { kind: 'facts', title: 'Losses on the path', folded: true, rows: path.facts },
  ];
}

function notesOf({ notes }: { notes: readonly string[] }): Block[] {
  return notes.length > 0 ? [{ kind: 'paragraph', text: notes.join(' ') }] : [];
}

function sharesTable({ transmitters, targetPercent }: CoverageStudy): Table {
  return {
    kind: 'table',
    title: `The served share of each ${SERVICE_AREA_KM} km service area, against the target of ${targetPercent}%`,
    columns: [
      ['Transmitter', 30],
      ['Antenna', 16],
      ['Threshold', 13],
      ['Outdoors', 17],
      ['Indoors', 11],
      ['Served beyond', 13],
    ],
    rows: transmitters.map((each): Cell[] => {
      const { name, main, type, heightM, outdoorPercent, indoorPercent, beyondKm2, alone } = each;
      const isShort = type === 'main' && outdoorPercent !== null && outdoorPercent < targetPercent;
      const details = [
        ...(isShort ? ['under the target'] : []),
        ...(typeof alone?.outdoorPercent === 'number' ? [`${formatShare(alone.outdoorPercent)} alone`] : []),
      ];
      return [
        { text: name, details: main ? [`supplementary to ${main}`] : [] },
        `${decimal(heightM, 1)} m${each.heightAssumed ? ', assumed' : ''}`,
        `${decimal(each.thresholdDbuVm, 1)} dBµV/m`,
        outdoorPercent === null
          ? NOT_CHECKED
          : { text: formatShare(outdoorPercent), details, tone: isShort ? 'warning' : undefined },
        indoorPercent === null ? NOT_CHECKED : formatShare(indoorPercent),
        beyondKm2 === null ? NOT_CHECKED : formatArea(beyondKm2),
      ];
    }),
    note: transmitters.some(({ type }) => type === 'supplementary')
      ? "A main's shares count its supplementaries. A supplementary's are what it alone serves of its main's service area."
      : undefined,
  };
}

function networkFacts({ summary, gaps, bestServers }: NetworkCoverage): Block {
  const rows: Fact[] = [
    ['In all', sentence(capitalised(summary))],
    ['Largest gaps', ...gaps.map(({ areaKm2, where }) => `${formatArea(areaKm2)}, at ${where}`)],
    ['Best server', bestServers.map(({ name, areaKm2 }) => `${name}: ${formatArea(areaKm2)}`).join('; ')],
  ];
  return { kind: 'facts', title: 'The network as one', rows: rows.filter(([, value]) => value) };
}

function mapFigure(title: string, map: CoverageMap, { fictional }: Basis, layer?: 'bestServer'): Figure {
  const caption = `An estimate from ${fictional ? 'FICTIONAL ' : ''}terrain. A ring is a ${SERVICE_AREA_KM} km service area.`;
  return { kind: 'figure', title, svg: drawCoverage(map, { ...MAP, layer }), caption };
}

function basisFacts({ assumptions, credit }: Basis): Block {
  return {
    kind: 'facts',
    title: 'Assumptions of the estimate',
    folded: true,
    rows: [...assumptions, ['Credit', credit]],
  };
}
