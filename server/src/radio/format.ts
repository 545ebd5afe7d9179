// How quantities are printed, in every output. The application's value parsers read all of these back.
import type { Position } from './geodesy';
import { toDbm, toWatts, type Power } from './power';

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

/** "40 m", "0.5 km" or "312 km". Given the limit, it adds digits until a near miss no longer reads as the limit. */
export function formatDistance(km: number, limitKm?: number): string {
  if (limitKm !== undefined && km !== limitKm && formatDistance(km) === formatDistance(limitKm)) {
    return `${decimalApartFrom(km, limitKm, 2)} km`;
  }
  if (km < 0.3) return `${Math.round(km * 1000)} m`;
  return `${decimal(km, km < 100 ? 1 : 0)} km`;
}

/** "420 m" or "2.83 km", for distances that are subtracted from one another in the same sentence. */
export function formatFineDistance(km: number): string {
  if (km > 0 && km < 0.0005) return 'under 1 m';
  return km < 0.9995 ? `${Math.round(km * 1000)} m` : `${decimal(km, 2)} km`;
}

/** "250 W", "8.3 W" or "250 mW". */
export function formatWatts(power: Power): string {
  const value = toWatts(power);
  const figures = power.unit.startsWith('dB') ? (value >= 1000 ? 4 : 3) : 7;
  return value < 1
    ? `${decimal(Number((value * 1000).toPrecision(figures)), 12)} mW`
    : `${decimal(Number(value.toPrecision(figures)), 9)} W`;
}

export function formatDbm(power: Power): string {
  return `${decimal(toDbm(power), 1)} dBm`;
}

/** "250 W (54 dBm)". */
export function formatPower(power: Power): string {
  return `${formatWatts(power)} (${formatDbm(power)})`;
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

function decimalApartFrom(value: number, other: number, places: number): string {
  const text = decimal(value, places);
  return places < 6 && text === decimal(other, places) ? decimalApartFrom(value, other, places + 1) : text;
}
