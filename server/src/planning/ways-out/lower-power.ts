// The highest power that opens a channel.
import type { Transmitter } from '../../application/model';
import { parsePower } from '../../application/values/power';
import type { Change } from '../../dialect/change';
import { ADJACENT_BAND } from '../../radio/figures';
import { decimal, formatEirp, formatWatts } from '../../radio/format';
import { dbm, exceeds, inDecibels, tidy, toDbm, toWatts, watts, type Power } from '../../radio/power';
import { RULES } from '../../rules/catalogue';
import { decibelsAbove, eirpOfEntry, lowerEirpTo } from '../../rules/environment/eirp';
import { isExterior } from '../../rules/environment/proposal';
import { powerLimitOf } from '../../rules/siting/power-limit';
import type { Objection } from '../judgement';
import type { Costs, Found, LowerPower } from './model';
import { Trial, type Predicament } from './trial';

/** Below this an exterior transmitter serves little more than its own site. */
const LEAST_EIRP = watts(1);

const POWER_RULES = RULES.flatMap(({ id, needs }) => (needs.includes('eirp') ? id : []));

interface Lowered {
  readonly eirp: Power;
  readonly changes: readonly Change[];
  readonly trial: Trial;
}

/** §5.2 changes its test at 83 W, so each side is searched by itself. Within each, less power never closes a channel. */
export function* lowerPowers(predicament: Predicament): Generator<void, Found<LowerPower>> {
  const { head, assessment } = predicament;
  if (!isExterior(head))
    return none("Less power opens nothing, since an interior transmitter's channels go by distance alone.");
  const limit = powerLimitOf(head, assessment.environment.register)?.limit;
  const steps = stepsBelow(head.eirp.power, head.entry.eirp ?? head.entry.power).filter(
    (step) => !limit || !exceeds(step, limit),
  );
  const isHigh = (step: Power): boolean => exceeds(step, ADJACENT_BAND.formulaAbove);
  // Decibels are compared to 0.1 dB, so a derived 84 W would pass as 83 W. That is no power to recommend.
  const high = yield* highestAmong(steps.filter(isHigh), predicament, isHigh);
  const low = yield* highestAmong(
    steps.filter((step) => !isHigh(step)),
    predicament,
  );
  const ways = [high, low && low.usable > (high?.usable ?? 0) ? low : undefined].filter((way) => way !== undefined);
  if (ways.length > 0) return { ways, tried: [] };
  return none(`No EIRP from ${formatEirp(head.eirp.power)} down to ${formatWatts(LEAST_EIRP)} opens a channel.`);
}

function none(tried: string): Found<LowerPower> {
  return { ways: [], tried: [tried] };
}

/** Highest first, as finely as a power is typed: to 0.1 dB, or to three figures. */
function stepsBelow(eirp: Power, typed: Power | undefined): Power[] {
  const steps: Power[] = [];
  if (typed && inDecibels(typed)) {
    for (let tenths = toDbm(LEAST_EIRP) * 10; tenths / 10 < tidy(toDbm(eirp)); tenths++) steps.push(dbm(tenths / 10));
  } else {
    const topHundredths = tidy(toWatts(eirp) * 100);
    for (let hundredths = toWatts(LEAST_EIRP) * 100, step = 1; hundredths < topHundredths; hundredths += step) {
      if (hundredths === 1000 * step) step *= 10;
      steps.push(watts(hundredths / 100));
    }
  }
  return steps.reverse();
}

function* highestAmong(
  steps: readonly Power[],
  predicament: Predicament,
  isWanted?: (eirp: Power) => boolean,
): Generator<void, LowerPower | undefined> {
  let openHz = hopefulHz(predicament);
  let best: Lowered | undefined;
  // The lowest step shows which channels any could open. The highest is next, since at 83 W it is the usual answer.
  let [shut, open] = [-1, steps.length];
  for (let place = steps.length - 1; open - shut > 1; place = shut < 0 ? 0 : (shut + open) >> 1) {
    const tried = lowered(steps[place] ?? LEAST_EIRP, predicament);
    const openedHz = openHz.filter((frequencyHz) => tried.trial.isUsable(frequencyHz));
    if (openedHz.length > 0) [best, open, openHz] = [tried, place, openedHz];
    else shut = place;
    yield;
  }
  if (!best || isWanted?.(best.eirp) === false) return undefined;
  const { eirp, changes, trial } = best;
  const usableHz = predicament.ranking.flatMap(({ status, frequencyHz }) => (status === 'blocked' ? [] : frequencyHz));
  const action = `Lower the EIRP to ${formatEirp(eirp)}`;
  const opening = trial.opening([...openHz, ...usableHz], action, changes, costsOf(eirp, predicament));
  return opening && { kind: 'power', eirpW: Number(toWatts(eirp).toPrecision(4)), ...opening };
}

/** An error that does not rest on the power stays at any, unless less would make the entry its licence's again. */
function hopefulHz({ head, blocked }: Predicament): number[] {
  const couldGo = ({ rule }: Objection): boolean => head.entry.licence !== undefined || POWER_RULES.includes(rule);
  return blocked.flatMap(({ errors, frequencyHz }) => (errors.every(couldGo) ? frequencyHz : []));
}

function lowered(target: Power, predicament: Predicament): Lowered {
  const { head, index } = predicament;
  let entry: Transmitter = head.entry;
  const changes = lowerEirpTo(target, head.entry, head.eirp, '').changes.flatMap((change): Change | [] => {
    if (!('set' in change) || typeof change.to !== 'object' || !('write' in change.to)) return [];
    // What is judged is what the edit will write, rounding and all.
    const written = parsePower(change.to.write());
    if ('value' in written) entry = { ...entry, [change.set[0] === 'eirp' ? 'eirp' : 'power']: written.value };
    return { ...change, set: ['transmitters', index, ...change.set] };
  });
  return { eirp: eirpOfEntry(entry)?.power ?? target, changes, trial: new Trial(predicament, entry) };
}

function costsOf(eirp: Power, { head, assessment }: Predicament): Costs {
  const { formulaAbove } = ADJACENT_BAND;
  const lossDb = decibelsAbove(head.eirp.power, eirp);
  const leavesCheck =
    exceeds(head.eirp.power, formulaAbove) &&
    !exceeds(eirp, formulaAbove) &&
    assessment.environment.criteria?.separationTables.length === 0;
  const weaker = `${lossDb < 0.05 ? 'under 0.1' : decimal(lossDb, 1)} dB weaker`;
  const check = `It leaves the RALI LM 8 Annex C2 check to do: at ${formatWatts(formulaAbove)} or less, those tables decide the adjacent-band separation.`;
  return {
    drawback: leavesCheck ? `${weaker}, and leaves the RALI LM 8 check to do` : weaker,
    costs: [
      ...(leavesCheck ? [check] : []),
      `The signal is ${weaker} than at ${formatEirp(head.eirp.power)}, so coverage shrinks.`,
    ],
  };
}
