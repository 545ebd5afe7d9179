import type { Transmitter } from '../../application/model';
import { powerValue } from '../../application/values/power';
import type { Change } from '../../dialect/change';
import { DIPOLE_GAIN_DBI } from '../../radio/figures';
import { decimal, formatDbm, formatEirp, formatPower, formatWatts } from '../../radio/format';
import { dbm, exceeds, roundedDown, tidy, toDbm, type Power } from '../../radio/power';
import type { Remedy } from '../remedy';
import type { Eirp } from './proposal';

/** The higher of the stated and the derived. Undefined with no power, or when a value that decides it is unreadable. */
export function eirpOfEntry(entry: Transmitter): Eirp | undefined {
  if (entry.unreadable.includes('eirp')) return undefined;
  const derivable = !entry.unreadable.includes('antenna.gain') && !entry.unreadable.includes('feeder-loss');
  const derived = entry.power && derivable ? dbm(tidy(toDbm(entry.power) + systemGainDb(entry))) : undefined;
  const gainAssumed = derived !== undefined && entry.antenna.gainDbi === undefined;
  if (!entry.eirp) return derived && { power: derived, basis: 'derived', derived, gainAssumed };
  if (derived && !gainAssumed && exceeds(derived, entry.eirp)) {
    return { power: derived, basis: 'derived', derived, gainAssumed };
  }
  return { power: entry.eirp, basis: 'stated', derived, gainAssumed };
}

/** "25 W + 2.15 dBi (assumed) − 1.5 dB = 29 W (44.6 dBm)", when the file gives `power`. */
export function describeDerivation(
  entry: Transmitter,
  { derived, gainAssumed }: Eirp,
  result?: string,
): string | undefined {
  if (!entry.power || !derived) return undefined;
  const gainDbi = entry.antenna.gainDbi ?? DIPOLE_GAIN_DBI;
  const gain = `${gainDbi < 0 ? '−' : '+'} ${decimal(Math.abs(gainDbi), 2)} dBi${gainAssumed ? ' (assumed)' : ''}`;
  const loss = entry.feederLossDb ? ` − ${decimal(entry.feederLossDb, 2)} dB` : '';
  return `${formatWatts(entry.power)} ${gain}${loss} = ${result ?? describePower(derived)}`;
}

/** As `formatPower`, but in decibels alone where the watts would seem to be over a limit that it meets. */
export function describePower(power: Power): string {
  return formatEirp(power) === formatDbm(power) ? formatDbm(power) : formatPower(power);
}

export function decibelsAbove(power: Power, other: Power): number {
  return Number((toDbm(power) - toDbm(other)).toFixed(9));
}

/** Lowers `eirp` and `power` together, each in its own unit, so that they stay in step. */
export function lowerEirpTo(target: Power, entry: Transmitter, current: Eirp, why: string): Remedy {
  const changes: Change[] = [];
  if (entry.eirp && decibelsAbove(entry.eirp, target) > 0) {
    changes.push({ set: ['eirp'], to: powerValue(roundedDown(target, entry.eirp.unit)) });
  }
  if (entry.power) {
    const lowered = dbm(toDbm(entry.power) - decibelsAbove(current.power, target));
    changes.push({ set: ['power'], to: powerValue(roundedDown(lowered, entry.power.unit)) });
  }
  return { title: `Lower the EIRP to ${formatWatts(target)}: ${why}`, changes };
}

function systemGainDb({ antenna, feederLossDb }: Transmitter): number {
  return (antenna.gainDbi ?? DIPOLE_GAIN_DBI) - (feederLossDb ?? 0);
}
