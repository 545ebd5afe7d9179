// Grid references and AGD66. Only three small parts of proj4 are imported, since loading all of it slows every start.
import { PJD_7PARAM, SEC_TO_RAD } from 'proj4/lib/constants/values.js';
import { geocentricToGeodetic, geocentricToWgs84, geodeticToGeocentric } from 'proj4/lib/datumUtils.js';
import { init, inverse } from 'proj4/lib/projections/etmerc.js';
import type { Position } from './geodesy';

export interface GridReference {
  readonly zone: number;
  readonly eastingM: number;
  readonly northingM: number;
}

/** From the Map Grid of Australia. */
export function fromMga(reference: GridReference): Position {
  return unproject(reference, GRS80);
}

/** From the Australian Map Grid, which is on AGD66, to GDA94. */
export function fromAmg(reference: GridReference): Position {
  return fromAgd66(unproject(reference, AUSTRALIAN_NATIONAL_SPHEROID));
}

/** To GDA94, within a few metres. */
export function fromAgd66({ latitude, longitude }: Position): Position {
  const { a, es } = AUSTRALIAN_NATIONAL_SPHEROID;
  const old = geodeticToGeocentric({ x: longitude * RADIANS, y: latitude * RADIANS }, es, a);
  const shifted = geocentricToWgs84(old, PJD_7PARAM, AGD66_TO_GDA94);
  return inDegrees(geocentricToGeodetic(shifted, GRS80.es, GRS80.a, GRS80.b));
}

interface Ellipsoid {
  readonly a: number;
  readonly b: number;
  readonly es: number;
}

const RADIANS = Math.PI / 180;
const GRS80 = ellipsoid(6_378_137, 298.257222101);
const AUSTRALIAN_NATIONAL_SPHEROID = ellipsoid(6_378_160, 298.25);

// The national similarity transformation, as in Geoscience Australia's GeodePy: shifts, rotations and scale.
// proj4 rotates the point and not the axes, so the rotations have the opposite sign to those published.
const AGD66_TO_GDA94 = [
  -117.808,
  -51.536,
  137.784,
  ...[0.303, 0.446, 0.234].map((seconds) => seconds * SEC_TO_RAD),
  1 - 0.29e-6,
];

function ellipsoid(a: number, inverseFlattening: number): Ellipsoid {
  const b = a * (1 - 1 / inverseFlattening);
  return { a, b, es: 1 - (b / a) ** 2 };
}

/** Both grids are UTM's southern zones. */
function unproject({ zone, eastingM, northingM }: GridReference, { a, es }: Ellipsoid): Position {
  const projection = { a, es, k0: 0.9996, lat0: 0, long0: (6 * zone - 183) * RADIANS, x0: 500_000, y0: 10_000_000 };
  init.call(projection);
  return inDegrees(inverse.call(projection, { x: eastingM, y: northingM }));
}

function inDegrees({ x, y }: { x: number; y: number }): Position {
  return { latitude: y / RADIANS, longitude: x / RADIANS };
}
