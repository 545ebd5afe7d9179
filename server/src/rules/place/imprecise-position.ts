import { TRANSMITTER_TYPES } from '../../application/model';
import { decimal, formatDistance } from '../../radio/format';
import { distanceKm, type Position } from '../../radio/geodesy';
import { LEAST_DECIMAL_PLACES } from '../../radio/register-figures';
import type { NearbySite, Register } from '../../register/register';
import { example } from '../example';
import { defineRule, failed, notApplicable, passed, type Remedy } from '../rule';

/** Two decimal places. Whole minutes are coarser, and tenths of a minute finer. The rest allows for binary rounding. */
const COARSE_STEP_DEGREES = 0.999 * 10 ** (1 - LEAST_DECIMAL_PLACES);
/** Beyond this, too many sites fit the position for the nearest few to be likely. */
const MOST_DOUBT_FOR_OFFERS_KM = 2;
const MOST_OFFERED = 3;

export const imprecisePosition = defineRule({
  id: 'imprecise-position',
  title: 'Imprecise position',
  clause: '',
  summary: 'The position has too few digits to show what is at the site.',
  checks: `A warning, when there is no \`site.id\`, if both coordinates have under three decimal places, or are in whole minutes
with no seconds. Such a position can be 700 m or more from the antenna, and a station is co-sited only within 200 m.`,
  reading: `Zeros that are typed count, so \`-33.2800\` has four places. The fixes offer the register's sites that the
position could have been rounded from.`,
  examples: {
    failing: example({ site: '{ latitude: -33.28, longitude: 149.1 }' }),
    passing: example({ site: '{ latitude: -33.2833, longitude: 149.1 }' }),
  },
  appliesTo: TRANSMITTER_TYPES,
  needs: ['position'],
  reads: ['site.id'],
  kind: 'paperwork',
  check({ entry: { site }, position }, { register }) {
    const stepDegrees = site.typedStepDegrees;
    if (site.id !== undefined) return notApplicable("The site is named by the register's id.");
    if (stepDegrees === undefined) return notApplicable('The position is from a grid reference.');
    if (stepDegrees < COARSE_STEP_DEGREES) return passed(() => 'The position has enough digits.');

    const doubtKm = doubtOf(position, stepDegrees);
    // The register's coordinates would be converted again if they stood beside an older datum.
    const offered = register && site.datum !== 'AGD66' && doubtKm <= MOST_DOUBT_FOR_OFFERS_KM;
    return failed({
      severity: 'warning',
      at: ['site'],
      message: `With so few digits the antenna could be ${formatDistance(doubtKm)} from here, and stations at its site would be missed; give four decimal places, or seconds, or the register's site id`,
      remedies: () => (offered ? sitesRoundingTo(position, stepDegrees, register).map(remedyOf) : []),
    });
  },
});

/** From the middle of what rounds to the position, to its corner. */
function doubtOf(position: Position, stepDegrees: number): number {
  const { latitude, longitude } = position;
  return distanceKm(position, { latitude: latitude + stepDegrees / 2, longitude: longitude + stepDegrees / 2 });
}

/** People cut digits off as often as they round them, so a whole step is allowed. */
function sitesRoundingTo(position: Position, stepDegrees: number, register: Register): NearbySite[] {
  return register.sitesNear(position, 2 * doubtOf(position, stepDegrees), MOST_OFFERED);
}

function remedyOf({ site: { id, name, position }, distanceKm }: NearbySite): Remedy {
  return {
    title: `Use register site ${id}, ${name}, ${formatDistance(distanceKm)} away`,
    changes: [
      { set: ['site', 'latitude'], to: decimal(position.latitude, 7) },
      { set: ['site', 'longitude'], to: decimal(position.longitude, 7) },
      { set: ['site', 'id'], to: id },
    ],
  };
}
