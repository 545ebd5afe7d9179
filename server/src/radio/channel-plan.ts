import {
  CHANNEL_COUNT,
  CHANNEL_WIDTH_HZ,
  CHANNEL_ZERO_HZ,
  INTERIOR_PRIMARY_CHANNELS_HZ,
  NATIONWIDE_CHANNELS_HZ,
  WEATHER_CHANNEL_HZ,
  type Band,
} from './figures';

/** The centre frequencies of channels 1 to 50 (§4, Table 1). */
export const CHANNELS_HZ: readonly number[] = Array.from(
  { length: CHANNEL_COUNT },
  (_, index) => CHANNEL_ZERO_HZ + (index + 1) * CHANNEL_WIDTH_HZ,
);

/** Undefined off the raster or outside the band. */
export function channelNumber(frequencyHz: number): number | undefined {
  const channel = (frequencyHz - CHANNEL_ZERO_HZ) / CHANNEL_WIDTH_HZ;
  return Number.isInteger(channel) && channel >= 1 && channel <= CHANNEL_COUNT ? channel : undefined;
}

export function isInteriorPrimary(frequencyHz: number): boolean {
  return INTERIOR_PRIMARY_CHANNELS_HZ.includes(frequencyHz);
}

export function isBandEdge(frequencyHz: number): boolean {
  const channel = channelNumber(frequencyHz);
  return channel === 1 || channel === CHANNEL_COUNT;
}

/** The RALI's three, and any that the criteria add. */
export function nationwideChannelsHz(addedHz: readonly number[]): readonly number[] {
  return addedHz.length === 0 ? NATIONWIDE_CHANNELS_HZ : [...new Set([...NATIONWIDE_CHANNELS_HZ, ...addedHz])];
}

export function nationwideNeighboursHz(frequencyHz: number, addedHz: readonly number[]): number[] {
  return nationwideChannelsHz(addedHz).filter((channelHz) => Math.abs(channelHz - frequencyHz) === CHANNEL_WIDTH_HZ);
}

/** What the RALI sets a channel aside for, such as "nationwide" or "exterior primary, band edge". */
export function designation(frequencyHz: number, addedNationwideHz: readonly number[]): string {
  if (frequencyHz === WEATHER_CHANNEL_HZ) return 'nationwide weather information';
  const parts = [isInteriorPrimary(frequencyHz) ? 'interior primary' : 'exterior primary'];
  if (nationwideChannelsHz(addedNationwideHz).includes(frequencyHz)) parts.push('nationwide');
  if (nationwideNeighboursHz(frequencyHz, addedNationwideHz).length > 0) parts.push('next to a nationwide channel');
  if (isBandEdge(frequencyHz)) parts.push('band edge');
  return parts.join(', ');
}

/** Our reading: co-channel is under 25 kHz apart. */
export function coChannelWith(frequencyHz: number): Band {
  return around(frequencyHz, CHANNEL_WIDTH_HZ - 1);
}

export function around(frequencyHz: number, eitherSideHz: number): Band {
  return { fromHz: frequencyHz - eitherSideHz, toHz: frequencyHz + eitherSideHz };
}

export function widened({ fromHz, toHz }: Band, eitherSideHz: number): Band {
  return { fromHz: fromHz - eitherSideHz, toHz: toHz + eitherSideHz };
}

export function inBand(frequencyHz: number, { fromHz, toHz }: Band): boolean {
  return frequencyHz >= fromHz && frequencyHz <= toHz;
}
