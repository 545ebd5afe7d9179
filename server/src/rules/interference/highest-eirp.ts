import { coefficients } from '../../radio/intermodulation';
import { dbm, exceeds, roundedDown, toDbm } from '../../radio/power';
import { lowerEirpTo } from '../environment/eirp';
import type { Environment } from '../environment/environment';
import { isPending } from '../environment/party';
import type { Faults, Remedy } from '../rule';
import { powerLimitOf } from '../siting/power-limit';
import type { IntermodulationWorking } from '../working';
import type { Radiator } from './loud-hits';

/** The fix that lowers the power until no product reaches those receivers' sensitivity. */
export function highestPassingEirp(
  transmitter: Radiator,
  faults: Faults,
  rows: readonly IntermodulationWorking[],
  environment: Environment,
): Remedy[] {
  const receivers = new Set(faults.map(({ party }) => party?.station));
  const withPending = faults.some(({ working }) => working?.kind === 'intermodulation' && isPending(working.other));
  const changeDb = rows
    .filter(({ receiver, other }) => receivers.has(receiver) && (withPending || !isPending(other)))
    .map(({ order, proposalIsA, levels }) => (levels?.marginDb ?? 0) / coefficients(order)[proposalIsA ? 0 : 1])
    .reduce((least, each) => Math.min(least, each), 0);
  // A product that only just reaches the sensitivity still fails.
  const highest = dbm(toDbm(transmitter.eirp.power) + changeDb - 1e-6);
  if (toDbm(highest) < 0) return [];
  const limit = powerLimitOf(transmitter, environment.register)?.limit;
  const target = limit && exceeds(highest, limit) ? limit : roundedDown(highest, transmitter.entry.eirp?.unit ?? 'W');
  return [lowerEirpTo(target, transmitter.entry, transmitter.eirp, 'the highest that clears the intermodulation')];
}
