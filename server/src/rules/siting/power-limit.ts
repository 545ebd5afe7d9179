// The power limit of each type of transmitter (Appendices A and B).
import {
  FAST_MAIN_ABOVE_BAUD,
  FAST_MAIN_EIRP_LIMIT,
  INTERIOR_EIRP_LIMIT,
  LEAKY_FEEDER_POWER_LIMIT,
  MAIN_EIRP_LIMIT,
  SUPPLEMENTARY_EIRP_LIMIT,
  TALKBACK_VHF_HZ,
  TALKBACK_VHF_POWER_LIMIT,
} from '../../radio/figures';
import type { Power } from '../../radio/power';
import type { Register } from '../../register/register';
import { densityAreaOf, describeDensity } from '../environment/density';
import type { Proposal } from '../environment/proposal';

export interface PowerLimit {
  readonly limit: Power;
  /** Radiated power, or the transmitter's output. */
  readonly on: 'eirp' | 'power';
  /** Whom it binds, such as "a supplementary transmitter". */
  readonly binds: string;
  /** The higher limit for fast signalling rests on the site's density area, which may be unknown. */
  readonly density?: 'known' | 'unknown';
}

export function powerLimitOf(proposal: Proposal, register: Register | undefined): PowerLimit | undefined {
  switch (proposal.type) {
    case 'main':
      return mainLimit(proposal, register);
    case 'supplementary':
      return { limit: SUPPLEMENTARY_EIRP_LIMIT, on: 'eirp', binds: 'a supplementary transmitter' };
    case 'interior':
      return isLeakyFeeder(proposal)
        ? { limit: LEAKY_FEEDER_POWER_LIMIT, on: 'power', binds: 'a leaky feeder' }
        : { limit: INTERIOR_EIRP_LIMIT, on: 'eirp', binds: 'an interior transmitter' };
    case 'talkback':
      if (proposal.frequencyHz !== TALKBACK_VHF_HZ) return undefined;
      return { limit: TALKBACK_VHF_POWER_LIMIT, on: 'power', binds: 'talkback on 153.8 MHz' };
    default:
      return undefined;
  }
}

export function isLeakyFeeder({ type, entry }: Proposal): boolean {
  return type === 'interior' && entry.antenna.type === 'leaky-feeder';
}

function mainLimit(proposal: Proposal, register: Register | undefined): PowerLimit {
  const { baud } = proposal.entry;
  if (baud === undefined)
    return { limit: MAIN_EIRP_LIMIT, on: 'eirp', binds: 'a main transmitter with no "baud" given' };
  const binds = `a main transmitter at ${baud} baud`;
  if (baud <= FAST_MAIN_ABOVE_BAUD) return { limit: MAIN_EIRP_LIMIT, on: 'eirp', binds };
  const area = densityAreaOf(proposal, register);
  return {
    limit: area.density === 'high' ? MAIN_EIRP_LIMIT : FAST_MAIN_EIRP_LIMIT,
    on: 'eirp',
    binds: `${binds} in an area of ${describeDensity(area)}`,
    density: area.density ? 'known' : 'unknown',
  };
}
