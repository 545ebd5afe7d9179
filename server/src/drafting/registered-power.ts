// The power of a registered transmitter, in the keys that say no more than the register does.
import type { TransmitterType } from '../application/model';
import { writePower } from '../application/values/power';
import * as figures from '../radio/figures';
import { decimal } from '../radio/format';
import { exceeds, inDecibels, toDbm, type Power } from '../radio/power';
import type { Station } from '../register/station';

export interface WrittenPower {
  readonly eirp?: string;
  readonly power?: string;
  readonly gain?: string;
  readonly feederLoss?: string;
  readonly remark?: string;
}

const GUESSED = 'assumed: the register gives no power';

/** `main` is a supplementary's own. */
export function writtenPower(row: Station, type: TransmitterType, main: Station | undefined): WrittenPower {
  const { eirp, eirpBasis, power, antenna } = row;
  const leaky = type === 'interior' && antenna?.leakyFeeder;
  // For these the RALI limits the transmitter's output, and not what is radiated.
  const outputLimit = leaky
    ? figures.LEAKY_FEEDER_POWER_LIMIT
    : type === 'talkback' && figures.TALKBACK_VHF_POWER_LIMIT;
  if (eirpBasis === 'registered')
    return { eirp: written(eirp), power: outputLimit && power ? written(power) : undefined };
  if (eirpBasis === 'assumed') {
    if (outputLimit) return { power: written(outputLimit), remark: GUESSED };
    const limit = type === 'interior' ? figures.INTERIOR_EIRP_LIMIT : main?.eirp;
    return { eirp: written(limit && exceeds(eirp, limit) ? limit : eirp), remark: GUESSED };
  }
  // A snapshot of format 1 kept the result of the sum, and not its terms.
  if (!power) return { eirp: written(eirp), remark: 'derived from the registered power' };
  const { gainDbi, feederLossDb } = antenna ?? {};
  if (leaky) return { power: written(power) };
  return {
    power: written(power),
    gain: gainDbi === undefined ? undefined : `${decimal(gainDbi, 6)} dBi`,
    feederLoss: feederLossDb ? `${decimal(feederLossDb, 6)} dB` : undefined,
    remark: gainDbi === undefined ? 'the register gives no EIRP or gain, so a dipole is assumed' : undefined,
  };
}

function written(power: Power): string {
  return inDecibels(power) ? `${decimal(toDbm(power), 1)} dBm` : writePower(power);
}
