/** The loss between isotropic antennas. */
export function freeSpaceDb(frequencyHz: number, distanceM: number): number {
  return 32.45 + 20 * Math.log10((frequencyHz / 1e6) * (distanceM / 1000));
}

/** The field strength that a loss between isotropic antennas leaves (ITU-R P.525). */
export function fieldDbuVm(eirpW: number, frequencyHz: number, lossDb: number): number {
  return 10 * Math.log10(eirpW) + 107.2 + 20 * Math.log10(frequencyHz / 1e6) - lossDb;
}

export function wavelengthM(frequencyHz: number): number {
  return 299_792_458 / frequencyHz;
}

/** The radius of the first Fresnel zone, at these distances from the two ends (ITU-R P.526, equation 2). */
export function fresnelRadiusM(frequencyHz: number, fromM: number, toM: number): number {
  return Math.sqrt((wavelengthM(frequencyHz) * fromM * toM) / (fromM + toM));
}

const EARTH_RADIUS_M = 6_371_000;

export function effectiveEarthRadiusM(factor: number): number {
  return factor * EARTH_RADIUS_M;
}

/** How far the earth stands above the chord between two ends, at these distances from them. */
export function bulgeM(earthRadiusM: number, fromM: number, toM: number): number {
  return (fromM * toM) / (2 * earthRadiusM);
}
