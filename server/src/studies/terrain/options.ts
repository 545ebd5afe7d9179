// How a main's shares change with the two things that the engineer can choose.
import { FAST_MAIN_ABOVE_BAUD, FAST_MAIN_EIRP_LIMIT, MAIN_EIRP_LIMIT, SERVICE_AREA_KM } from '../../radio/figures';
import { toWatts } from '../../radio/power';
import { MODEL_LIMITS } from '../../radio/propagation/figures';
import type { Member } from './plan';
import type { CoverageOptions, Shares } from './results';
import { sharesOf } from './shares';
import { Signal } from './signal';
import { serviceSweep, type Assumptions, type Survey } from './survey';

const HEIGHT_FACTORS = [0.5, 1, 1.5, 2];
const POWER_FACTORS = [0.25, 0.5, 1, 2];

/** Its supplementaries stay as they are. No power is tried above the most that Appendix A allows, but for its own. */
export async function optionsFor(
  main: Member,
  supplementaries: readonly Signal[],
  settings: Assumptions,
  survey: Survey,
): Promise<CoverageOptions> {
  const limitW = toWatts((main.baud ?? 0) > FAST_MAIN_ABOVE_BAUD ? FAST_MAIN_EIRP_LIMIT : MAIN_EIRP_LIMIT);
  const triedM = HEIGHT_FACTORS.map((factor) => (factor === 1 ? main.heightM : Math.round(factor * main.heightM)));
  const heightsM = ascending(triedM.filter((m) => m >= MODEL_LIMITS.leastHeightM && m <= MODEL_LIMITS.mostHeightM));
  const triedW = POWER_FACTORS.map((factor) => factor * main.eirpW);
  // 57 dBm is 500 W as far as the limit goes.
  const isAtLimit = Math.abs(main.eirpW / limitW - 1) < 0.012;
  const eirpsW = ascending([...triedW.filter((w) => w < limitW), main.eirpW, ...(isAtLimit ? [] : [limitW])]);

  const signals = await Promise.all(
    heightsM.map((heightM) => Signal.of(main, serviceSweep({ ...main, heightM }, SERVICE_AREA_KM, settings), survey)),
  );
  const shares: Shares[][] = [];
  for (const signal of signals) {
    await survey.pause();
    const atEachPower = eirpsW.map((eirpW) => signal.at(eirpW));
    shares.push(atEachPower.map((each) => sharesOf(each, [each, ...supplementaries], settings.indoorLossDb)));
  }
  return { heightsM, eirpsW, shares };
}

function ascending(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}
