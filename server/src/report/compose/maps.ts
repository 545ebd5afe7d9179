import type { Assessment, TransmitterAssessment } from '../../assessment/assessment';
import { drawMapsWithKey, PANEL_GAP } from '../../drawing/map';
import { missingFromMap, networkScene, transmitterScene } from '../../drawing/map-scene';
import { PRINT_PALETTE } from '../../drawing/palette';
import { viewAround, viewOf } from '../../drawing/viewport';
import { RECEIVER_INTERMODULATION_KM, REUSE_DISTANCE_KM, SERVICE_AREA_KM } from '../../radio/figures';
import { formatDistance } from '../../radio/format';
import { distanceKm } from '../../radio/geodesy';
import { isExterior } from '../../rules/environment/proposal';
import { FIGURE_WIDTH, type Figure } from '../model';
import { MOST_IN_FULL, type Extent } from './extent';

/** No close-up can tell these apart. */
const SAME_SPOT_KM = 0.01;
const EXTERIOR_RINGS = `The rings are at ${RECEIVER_INTERMODULATION_KM} km (receiver intermodulation), ${SERVICE_AREA_KM} km (service area) and ${REUSE_DISTANCE_KM} km (reuse).`;
const INDICATIVE = 'The coast and borders are only indicative.';

/** Its surroundings, and beside them a close-up if anything is too near to tell apart. */
export function transmitterMap(assessment: Assessment, transmitter: TransmitterAssessment, { form }: Extent): Figure[] {
  const brief = form === 'brief';
  const { findings, proposal } = transmitter;
  const { position } = proposal;
  const hasConflict = findings.some(({ severity, parties }) => severity === 'error' && parties.length > 0);
  if (!position || (brief && !hasConflict)) return [];
  const scene = transmitterScene(assessment, transmitter);
  const awayKm = scene.stations.map((station) => ({ km: distanceKm(position, station.position), tone: station.tone }));
  const radiusKm = Math.max(REUSE_DISTANCE_KM, ...awayKm.flatMap(({ km, tone }) => (tone === 'quiet' ? [] : km)));
  const closeUp = awayKm.some(({ km }) => km > SAME_SPOT_KM && km <= scene.closeUpKm);
  const size = {
    width: closeUp ? (FIGURE_WIDTH - PANEL_GAP) / 2 : FIGURE_WIDTH,
    height: brief || scene.stations.every(({ tone }) => tone === 'quiet') ? 230 : 290,
  };
  const views = [radiusKm, ...(closeUp ? [scene.closeUpKm] : [])].map((km) => viewAround(position, km, size));
  const caption = [
    isExterior(proposal) ? EXTERIOR_RINGS : 'The rings give the distance from the transmitter.',
    ...(closeUp ? [`The second map is a close-up of the nearest ${formatDistance(scene.closeUpKm)}.`] : []),
    ...missingFromMap(assessment, [transmitter]),
    INDICATIVE,
  ];
  return [
    { kind: 'figure', title: 'Map', svg: drawMapsWithKey(scene, views, PRINT_PALETTE), caption: caption.join(' ') },
  ];
}

/** None for a single site, which has its own. */
export function networkMap(assessment: Assessment): Figure[] {
  const scene = networkScene(assessment);
  const [first] = scene.transmitters;
  if (!first || scene.transmitters.every(({ position }) => distanceKm(position, first.position) === 0)) return [];
  const view = viewOf(scene, { width: FIGURE_WIDTH, height: scene.transmitters.length > MOST_IN_FULL ? 400 : 260 });
  const caption = [
    ...(scene.rings.length > 0 ? [`A ring is a main transmitter's ${SERVICE_AREA_KM} km service area.`] : []),
    ...missingFromMap(assessment, assessment.transmitters),
    INDICATIVE,
  ];
  const svg = drawMapsWithKey(scene, [view], PRINT_PALETTE);
  return [{ kind: 'figure', title: 'Map of the network', svg, caption: caption.join(' ') }];
}
