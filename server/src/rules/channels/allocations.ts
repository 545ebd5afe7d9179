// The frequencies that each type of transmitter may use (§4 and Appendix B).
import type { TransmitterType } from '../../application/model';
import { CHANNELS_HZ, channelNumber, inBand } from '../../radio/channel-plan';
import {
  INDUCTIVE_LOOP_BAND,
  INTERIOR_27_MHZ_CHANNELS_HZ,
  INTERIOR_40_MHZ_CHANNELS_HZ,
  INTERIOR_UHF_CHANNELS_HZ,
  TALKBACK_VHF_HZ,
} from '../../radio/figures';
import { formatFrequency, formatMhzDigits } from '../../radio/format';
import { listed } from '../../text/phrases';

/** The frequencies outside the 50 channels that a type may use. */
export function spotFrequenciesHz(type: TransmitterType): readonly number[] {
  if (type === 'talkback') return [...INTERIOR_40_MHZ_CHANNELS_HZ, TALKBACK_VHF_HZ];
  if (type !== 'interior') return [];
  return [...INTERIOR_27_MHZ_CHANNELS_HZ, ...INTERIOR_40_MHZ_CHANNELS_HZ, ...INTERIOR_UHF_CHANNELS_HZ];
}

export function usesPagingChannels(type: TransmitterType | undefined): boolean {
  return type === 'main' || type === 'supplementary' || type === 'interior';
}

export function isAllocated(frequencyHz: number, type: TransmitterType): boolean {
  if (type === 'inductive-loop') return inBand(frequencyHz, INDUCTIVE_LOOP_BAND);
  if (usesPagingChannels(type) && channelNumber(frequencyHz) !== undefined) return true;
  return spotFrequenciesHz(type).includes(frequencyHz);
}

/** The allocated frequency that has the same digits in another unit, as when hertz are typed with no unit. */
export function inAnotherUnitHz(frequencyHz: number, type: TransmitterType): number | undefined {
  return [frequencyHz / 1e6, frequencyHz / 1e3, frequencyHz * 1e3].find(
    (otherHz) => Number.isInteger(otherHz) && isAllocated(otherHz, type),
  );
}

export function describeAllocation(type: TransmitterType): string {
  const { fromHz, toHz } = INDUCTIVE_LOOP_BAND;
  if (type === 'inductive-loop') return `an inductive loop uses ${formatFrequency(fromHz)} to ${formatFrequency(toHz)}`;
  const spots = `${listed(spotFrequenciesHz(type).map(formatMhzDigits), 'or')} MHz`;
  if (type === 'talkback') return `talkback uses ${spots}`;
  const channels = `the 25 kHz channels from ${formatMhzDigits(Math.min(...CHANNELS_HZ))} to ${formatFrequency(Math.max(...CHANNELS_HZ))}`;
  return type === 'interior' ? `interior paging uses ${channels}, or ${spots}` : `exterior paging uses ${channels}`;
}
