// How quantities are printed, in every output. The application's value parsers read all of these back.
import * as figures from './figures';
import type { Position } from './geodesy';
import { exceeds, inDecibels, tidy, toDbm, toWatts, watts, type Power } from './power';

/** "148.2125 MHz", "40.68 MHz" or "31.25 kHz", exact to the hertz. */
export function formatFrequency(hz: number): string {
  return Math.abs(hz) < 1e6 ? formatKhz(hz) : `${formatMhzDigits(hz)} MHz`;
}

export function formatMhzDigits(hz: number): string {
  return decimal(hz / 1e6, 6);
}

export function formatKhz(hz: number): string {
  return `${decimal(hz / 1e3, 3)} kHz`;
}

const RALI_DISTANCES_KM = [
  figures.REUSE_DISTANCE_KM,
  figures.CAPITAL_PROTECTION_KM,
  figures.RECEIVER_INTERMODULATION_KM,
  figures.INTERIOR_TO_EXTERIOR_KM,
  figures.INTERIOR_TO_INTERIOR_KM,
  figures.SERVICE_AREA_KM,
];
const RALI_DISTANCES_M = RALI_DISTANCES_KM.map((km) => tidy(km * 1000));

/**
 * "40 m", "0.5 km" or "312 km", with more digits where fewer would reach or pass a limit: "99.96 km". The RALI's fixed
 * distances always count as limits, since a reader knows them.
 */
export function formatDistance(km: number, limitKm?: number): string {
  const limitsKm = limitKm === undefined ? RALI_DISTANCES_KM : [limitKm, ...RALI_DISTANCES_KM];
  if (km >= 0.3) return `${decimalBeside(km, limitsKm, km < 100 ? 1 : 0)} km`;
  const limitsM = limitKm === undefined ? RALI_DISTANCES_M : [tidy(limitKm * 1000), ...RALI_DISTANCES_M];
  return `${decimalBeside(km * 1000, limitsM, 0)} m`;
}

/** The gap between a distance and its limit, such that the printed figures add up: 139 km is "39 km" beyond 100 km. */
export function formatDistanceMargin(km: number, limitKm: number): string {
  const [digits = '', unit] = formatDistance(km, limitKm).split(' ');
  const gapKm = Math.abs(Number(digits) / (unit === 'm' ? 1000 : 1) - limitKm);
  return gapKm < 0.3 ? `${decimalBeside(gapKm * 1000, 0, 1)} m` : `${decimal(gapKm, 3)} km`;
}

/** A distance in km for JSON or CSV: to the metre, or finer where that would reach a limit. */
export function roundedKm(km: number): number {
  return Number(decimalBeside(km, RALI_DISTANCES_KM, 3));
}

/** "420 m" or "2.83 km", for distances that are subtracted from one another in the same sentence. */
export function formatFineDistance(km: number, limitKm?: number): string {
  if (km > 0 && km < 0.0005) return 'under 1 m';
  if (km >= 0.9995) return `${decimalBeside(km, limitKm ?? [], 2)} km`;
  return `${decimalBeside(km * 1000, limitKm === undefined ? [] : tidy(limitKm * 1000), 0)} m`;
}

const RALI_POWERS_W = [
  figures.FAST_MAIN_EIRP_LIMIT,
  figures.MAIN_EIRP_LIMIT,
  figures.SUPPLEMENTARY_EIRP_LIMIT,
  figures.LEAKY_FEEDER_POWER_LIMIT,
  figures.INTERIOR_EIRP_LIMIT,
  figures.CLASS_LICENCE_EIRP_LIMIT,
  figures.TALKBACK_VHF_POWER_LIMIT,
].map(toWatts);

/**
 * "250 W", "818 W" or "250 mW": three figures, or the four that were typed. It takes more to stay apart from the
 * other power, and a value in watts stays apart from the RALI's limits. Beside a limit, use `formatPowerAndLimit`.
 */
export function formatWatts(power: Power, other?: Power): string {
  const value = toWatts(power);
  const limitsW = [...(other ? [toWatts(other)] : []), ...(inDecibels(power) ? [] : RALI_POWERS_W)];
  const [scale, unit] = value < 1 ? [1000, 'mW'] : [1, 'W'];
  const amount = tidy(value * scale);
  const significant = !inDecibels(power) && Number(amount.toPrecision(4)) === amount ? 4 : 3;
  const places = amount > 0 ? Math.min(24, Math.max(0, significant - 1 - Math.floor(Math.log10(amount)))) : 0;
  const limits = limitsW.map((limit) => tidy(limit * scale));
  return `${decimalBeside(amount, limits, places)} ${unit}`;
}

/** A power in watts for JSON: to four figures, or more where those would reach a limit. */
export function roundedWatts(power: Power): number {
  const value = tidy(toWatts(power));
  const places = value > 0 ? Math.min(24, Math.max(0, 3 - Math.floor(Math.log10(value)))) : 0;
  return Number(decimalBeside(value, RALI_POWERS_W, places));
}

export function formatDbm(power: Power): string {
  // Rounded as `exceeds` rounds it, so that the figure printed is the figure compared.
  return `${decimal(Math.round(tidy(toDbm(power) * 10)) / 10, 1)} dBm`;
}

/** "250 W (54 dBm)". */
export function formatPower(power: Power): string {
  return `${formatWatts(power)} (${formatDbm(power)})`;
}

/**
 * A power and its limit, in words that agree with `exceeds`: "250 W (54 dBm)" and "500 W". Decibels are compared to
 * 0.1 dB, so a power can meet a limit that its watts are over. That pair is "57 dBm" and "57 dBm (500 W)".
 */
export function formatPowerAndLimit(power: Power, limit: Power): { power: string; limit: string } {
  if (meetsOnlyInDecibels(power, limit)) {
    return { power: formatDbm(power), limit: `${formatDbm(limit)} (${formatWatts(limit)})` };
  }
  return { power: `${formatWatts(power, limit)} (${formatDbm(power)})`, limit: formatWatts(limit) };
}

/** As `formatWatts`, but "57 dBm" for a power that meets one of the RALI's limits and would read as over it. */
export function formatEirp(power: Power, other?: Power): string {
  const misleads = RALI_POWERS_W.some((limitW) => meetsOnlyInDecibels(power, watts(limitW)));
  return misleads ? formatDbm(power) : formatWatts(power, other);
}

function meetsOnlyInDecibels(power: Power, limit: Power): boolean {
  return !exceeds(power, limit) && tidy(toWatts(power)) > tidy(toWatts(limit));
}

const COMPASS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];

/** "NE (047°)". */
export function formatBearing(degrees: number): string {
  const whole = String(Math.round(degrees) % 360).padStart(3, '0');
  return `${COMPASS[Math.round(degrees / 45) % 8] ?? ''} (${whole}°)`;
}

export function formatPosition({ latitude, longitude }: Position): string {
  return `${decimal(latitude, 6)}, ${decimal(longitude, 6)}`;
}

/** At most this many decimal places, with no trailing zeros. */
export function decimal(value: number, places: number): string {
  const text = value.toFixed(places);
  const trimmed = /^-?\d+\.\d+$/.test(text) ? text.replace(/\.?0+$/, '') : text;
  return trimmed === '-0' ? '0' : trimmed;
}

/** A difference that needs more places than this is binary rounding error. */
const MOST_PLACES = 9;

/**
 * As `decimal`, with as many more places as keep the figure on its own side of each limit: 10.004 beside 10 is "10.004".
 * A margin's limit is 0.
 */
export function decimalBeside(value: number, limits: number | readonly number[], places: number): string {
  const each = typeof limits === 'number' ? [limits] : limits;
  for (let tried = places; tried <= MOST_PLACES; tried++) {
    const text = decimal(value, tried);
    const printed = Number(text);
    if (each.every((limit) => Math.sign(printed - limit) === Math.sign(value - limit))) return text;
  }
  return decimal(value, places);
}

/** Two figures that are compared, such as a level and a sensitivity, to the places that show which is greater. */
export function decimalsApart(first: number, second: number, places: number): [string, string] {
  for (let tried = places; tried <= MOST_PLACES; tried++) {
    const pair: [string, string] = [decimal(first, tried), decimal(second, tried)];
    if (first === second || pair[0] !== pair[1]) return pair;
  }
  return [decimal(first, places), decimal(second, places)];
}
