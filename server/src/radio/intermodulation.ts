// Two-signal intermodulation by the method of RALI FX 16 Appendix B, our stand-in for RALI LM 8 §6.5.
import type { IntermodulationCriteria, OrderCriteria } from './criteria';
import { CHANNEL_WIDTH_HZ } from './figures';

export type Order = 3 | 5;
export const ORDERS: readonly Order[] = [3, 5];

/** 2A − B or 3A − 2B. */
export function productHz(order: Order, aHz: number, bHz: number): number {
  return order === 3 ? 2 * aHz - bHz : 3 * aHz - 2 * bHz;
}

export function criteriaFor(order: Order, criteria: IntermodulationCriteria): OrderCriteria {
  return order === 3 ? criteria.third : criteria.fifth;
}

/** How near to a receiver's centre a product must fall to hit it. An unknown width is 25 kHz. */
export function hitWindowHz(
  order: Order,
  widerTransmitterHz: number,
  receiverWidthHz: number | undefined,
  criteria: IntermodulationCriteria,
): number {
  const { narrowWindowsHz, wideWindowsHz } = criteriaFor(order, criteria);
  const windows = widerTransmitterHz > criteria.narrowTransmitterHz ? wideWindowsHz : narrowWindowsHz;
  const widthHz = receiverWidthHz ?? CHANNEL_WIDTH_HZ;
  const column = criteria.receiverWidthsHz.findIndex((headingHz) => headingHz >= widthHz);
  if (column >= 0) return windows[column] ?? 0;
  return (windows.at(-1) ?? 0) + (widthHz - (criteria.receiverWidthsHz.at(-1) ?? 0)) / 2;
}

/** The widest window in the table. Only a receiver wider than its last column has a wider one. */
export function widestWindowHz({ third, fifth }: IntermodulationCriteria): number {
  return Math.max(widestOf(third), widestOf(fifth));
}

function widestOf({ narrowWindowsHz, wideWindowsHz }: OrderCriteria): number {
  const wider = (a: number, b: number): number => Math.max(a, b);
  return wideWindowsHz.reduce(wider, narrowWindowsHz.reduce(wider, 0));
}

export interface Signal {
  readonly frequencyHz: number;
  readonly eirpDbm: number;
  /** From the receiver. */
  readonly distanceKm: number;
}

/** The level of one transmitter's signal after the receiver's RF selectivity. */
export function arrivingDbm(signal: Signal, receiverHz: number, criteria: IntermodulationCriteria): number {
  const distanceKm = Math.max(signal.distanceKm, criteria.leastDistanceKm);
  const rejectionDb = selectivityDb(Math.abs(signal.frequencyHz - receiverHz), criteria);
  return signal.eirpDbm + gainAtKmDb(signal.frequencyHz, criteria) - 20 * Math.log10(distanceKm) - rejectionDb;
}

/** From an EIRP to the input of a receiver 1 km away, before its selectivity. It is negative. */
export function gainAtKmDb(frequencyHz: number, criteria: IntermodulationCriteria): number {
  const freeSpaceLossDb = 32.45 + 20 * Math.log10(frequencyHz / 1e6);
  return criteria.receiverGainDb - freeSpaceLossDb - criteria.extraPathLossDb;
}

export function selectivityDb(offsetHz: number, { selectivity }: IntermodulationCriteria): number {
  const { floorDb, passbandHz, slopeDb, widthHz, exponent, stopbandHz, ultimateDb } = selectivity;
  if (offsetHz <= passbandHz) return floorDb;
  if (offsetHz > stopbandHz) return ultimateDb;
  return floorDb + slopeDb * Math.log10(1 + ((2 * (offsetHz - passbandHz)) / widthHz) ** exponent);
}

const STEP_HZ = 25_000;
const STEPS = 1024;
const selectivityTables = new WeakMap<IntermodulationCriteria, Float64Array>();

/** A quick stand-in for `selectivityDb`, which is never more than it is at that offset or any greater. */
export function leastSelectivity(criteria: IntermodulationCriteria): (offsetHz: number) => number {
  const table =
    selectivityTables.get(criteria) ??
    new Float64Array(STEPS).map((_, step) =>
      Math.min(selectivityDb(step * STEP_HZ, criteria), criteria.selectivity.ultimateDb),
    );
  selectivityTables.set(criteria, table);
  return (offsetHz) => table[Math.max(0, Math.min(STEPS - 1, Math.floor(offsetHz / STEP_HZ)))] ?? 0;
}

/** How many decibels the product moves for each decibel of A, and of B. */
export function coefficients(order: Order): readonly [a: number, b: number] {
  return order === 3 ? [2, 1] : [3, 2];
}

/** The level that is compared with the receiver's usable sensitivity. */
export function productDbm(order: Order, aDbm: number, bDbm: number, criteria: IntermodulationCriteria): number {
  const [a, b] = coefficients(order);
  return criteria.marginDb + a * aDbm + b * bDbm - criteriaFor(order, criteria).conversionLossDb;
}
