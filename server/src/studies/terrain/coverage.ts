// The served share of each service area, beside Appendix A's target.
import { SERVICE_AREA_KM } from '../../radio/figures';
import { STUDY_REACH_KM } from '../../radio/propagation/figures';
import { counted } from '../../text/phrases';
import { basisOf } from './basis';
import { extensionOf } from './extension';
import { networkCoverage } from './network';
import { optionsFor } from './options';
import { membersOf, type CoveragePlan, type Member, type System } from './plan';
import type { CoverageStudy, TransmitterCoverage } from './results';
import { servedBeyondKm2, sharesOf } from './shares';
import { Signal, type Served } from './signal';
import { serviceSweep, type Survey } from './survey';
import { describeShares, TARGET_PERCENT } from './wording';

const BAND_DEGREES = 3;

export async function signalsOf({ systems, settings }: CoveragePlan, survey: Survey): Promise<Served[]> {
  const signalOf = (member: Member): Promise<Signal> =>
    Signal.of(member, serviceSweep(member, STUDY_REACH_KM, settings), survey);
  // Neighbours share their tiles, so they are asked for together, whatever the file's order.
  const band = ({ main }: System): number => Math.floor(main.position.latitude / BAND_DEGREES);
  const byPlace = systems.toSorted(
    (a, b) => band(a) - band(b) || a.main.position.longitude - b.main.position.longitude,
  );
  const served = await Promise.all(
    byPlace.map(async (system) => {
      const [main, ...rest] = await Promise.all([signalOf(system.main), ...system.supplementaries.map(signalOf)]);
      return { system, main, signals: [main, ...rest] };
    }),
  );
  return served.sort((a, b) => systems.indexOf(a.system) - systems.indexOf(b.system));
}

/** With `options`, also how each main's shares change with its height and power. */
export async function studyCoverage(
  plan: CoveragePlan,
  served: readonly Served[],
  survey: Survey,
  { options = false } = {},
): Promise<CoverageStudy> {
  const transmitters: TransmitterCoverage[] = [];
  const missing = new Set(served.flatMap(({ signals }) => signals.flatMap((signal) => signal.lacking())));
  for (const each of served) {
    await survey.pause();
    transmitters.push(...(await ofMain(each, plan, survey, options)));
    for (const place of each.system.supplementaries.keys())
      transmitters.push(...(await ofSupplementary(each, place, plan, survey, missing)));
  }
  const missingTiles = [...missing].sort();
  const channels = new Set(plan.systems.flatMap(membersOf).map(({ frequencyHz }) => frequencyHz)).size;
  const mixed = `These transmitters are on ${counted(channels, 'frequency', 'frequencies')}, and are counted together. A pager hears only its own.`;
  return {
    basis: basisOf('coverage', plan.settings, survey.fictional),
    targetPercent: TARGET_PERCENT,
    transmitters: transmitters.sort((a, b) => a.index - b.index),
    network: served.length > 1 ? await networkCoverage(served, plan.settings.indoorLossDb, survey) : null,
    missingTiles,
    notes: [...plan.leftOut, ...survey.explain(missingTiles), ...plan.assumed, ...(channels > 1 ? [mixed] : [])],
  };
}

async function ofMain(
  served: Served,
  { settings }: CoveragePlan,
  survey: Survey,
  options: boolean,
): Promise<TransmitterCoverage[]> {
  const { system, main, signals } = served;
  const { index } = system.main;
  if (index === null) return [];
  const shares = sharesOf(main, signals, settings.indoorLossDb);
  return [
    {
      ...particularsOf(system.main, index),
      type: 'main',
      main: null,
      ...shares,
      beyondKm2: servedBeyondKm2(main, signals),
      extendsKm2: null,
      alone: signals.length > 1 ? sharesOf(main, [main], settings.indoorLossDb) : null,
      summary: describeShares(shares),
      options: options ? await optionsFor(system.main, signals.slice(1), settings, survey) : null,
    },
  ];
}

async function ofSupplementary(
  { system, main, signals }: Served,
  place: number,
  { settings }: CoveragePlan,
  survey: Survey,
  missing: Set<string>,
): Promise<TransmitterCoverage[]> {
  const [supplementary, signal] = [system.supplementaries[place], signals[place + 1]];
  if (!supplementary || !signal || supplementary.index === null) return [];
  const extension = await extensionOf({ main: system.main, supplementary, settings }, survey);
  for (const tile of extension.missingTiles) missing.add(tile);
  const shares = sharesOf(main, [signal], settings.indoorLossDb);
  const own = `By itself, of its main's ${SERVICE_AREA_KM} km: ${describeShares(shares, false)}`;
  // A licensed main has no entry of its own to give the whole system's share.
  const whole =
    system.main.index === null
      ? `. With its main: ${describeShares(sharesOf(main, signals, settings.indoorLossDb))}`
      : '';
  return [
    {
      ...particularsOf(supplementary, supplementary.index),
      type: 'supplementary',
      main: system.main.name,
      ...shares,
      beyondKm2: extension.beyondKm2,
      extendsKm2: extension.problems.length > 0 ? null : extension.extendsKm2,
      alone: null,
      summary: shares.outdoorPercent === null ? describeShares(shares) : own + whole,
      options: null,
    },
  ];
}

function particularsOf(
  { name, heightM, heightAssumed, eirpW, thresholdDbuVm }: Member,
  index: number,
): Pick<TransmitterCoverage, 'index' | 'name' | 'heightM' | 'heightAssumed' | 'eirpW' | 'thresholdDbuVm'> {
  return { index, name, heightM, heightAssumed, eirpW, thresholdDbuVm };
}
