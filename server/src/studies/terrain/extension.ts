// Appendix A: a supplementary must not extend the coverage of its main.
import { SERVICE_AREA_KM } from '../../radio/figures';
import { STUDY_REACH_KM } from '../../radio/propagation/figures';
import type { Extension, ExtensionQuestion } from '../../rules/environment/terrain';
import { Bridge, planeAbout } from './plane';
import { eachCell, Signal } from './signal';
import { serviceSweep, type Survey } from './survey';
import { POINT_KM } from './sweep';

/** A main's sweep grows by this much at a time, so that its supplementaries can share one. */
const REACH_STEP_KM = 20;
/** Further than this from its main, a supplementary's service is all its own. */
const MOST_REACH_KM = 2 * STUDY_REACH_KM;

export async function extensionOf(question: ExtensionQuestion, survey: Survey): Promise<Extension> {
  const { main, supplementary, settings } = question;
  const own = await Signal.of(supplementary, serviceSweep(supplementary, STUDY_REACH_KM, settings), survey);
  const toMain = new Bridge(planeAbout(supplementary.position), main.position);
  const eachBeyond = (visit: (margin: number, east: number, north: number, areaKm2: number) => void): void =>
    eachCell(0, STUDY_REACH_KM, (radial, point, x, y, areaKm2) => {
      const margin = own.marginOn(radial, point);
      if (margin < 0) return;
      const east = toMain.east(x, y);
      const north = toMain.north(x, y);
      if (east * east + north * north > SERVICE_AREA_KM ** 2) visit(margin, east, north, areaKm2);
    });

  // The main is followed as far as the supplementary serves, or its own service there would count against it.
  let furthestKm = STUDY_REACH_KM;
  eachBeyond((margin, east, north) => {
    if (margin >= 0) furthestKm = Math.max(furthestKm, Math.sqrt(east * east + north * north) + POINT_KM);
  });
  const reachKm = Math.min(MOST_REACH_KM, Math.ceil(furthestKm / REACH_STEP_KM) * REACH_STEP_KM);
  const mains = await Signal.of(main, serviceSweep(main, reachKm, settings), survey);

  let [beyondKm2, extendsKm2] = [0, 0];
  const uncertain = new Set<Signal>();
  eachBeyond((margin, east, north, areaKm2) => {
    beyondKm2 += margin >= 0 ? areaKm2 : NaN;
    const mainMargin = mains.marginAt(east, north);
    if (mainMargin >= 0) return;
    if (Number.isNaN(margin)) uncertain.add(own);
    else if (Number.isNaN(mainMargin)) uncertain.add(mains);
    else extendsKm2 += areaKm2;
  });
  const missingTiles = [...new Set([...uncertain].flatMap((signal) => signal.lacking()))].sort();
  const problems = missingTiles.length > 0 ? survey.explain(missingTiles) : ['The model gives no result for a path.'];
  return {
    beyondKm2: Number.isNaN(beyondKm2) ? null : beyondKm2,
    extendsKm2,
    missingTiles,
    problems: uncertain.size > 0 ? problems : [],
    fictional: survey.fictional,
  };
}
