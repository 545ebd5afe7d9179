import { TRANSMITTER_TYPES } from '../../application/model';
import { distanceToLandKm } from '../../geography/land';
import { localityOf } from '../../geography/locality';
import { formatDistance } from '../../radio/format';
import { tooGreat } from '../../radio/measure';
import { AT_SEA_KM } from '../../radio/register-figures';
import { example } from '../example';
import { defineRule, failed, givenRegister, passed } from '../rule';

/** The coast is not sought further off than this. */
const FURTHEST_KM = 100;

export const siteAtSea = defineRule({
  id: 'site-at-sea',
  title: 'Site at sea',
  clause: '',
  summary: 'The position is at sea, so a digit may be wrong.',
  checks: `A warning when the position is over 5 km from land, and no site of the register is within 5 km. One wrong digit
can move a site away from all of its conflicts.`,
  reading: `The coast is drawn to about 100 m, and leaves out the smallest cays and rocks. The 5 km allows for jetties, and a
register site stands for an islet, a beacon or a platform. For a new one of those, accept the finding. A wrong digit
that leaves the site on land is not caught, so read the place in words that is shown beside each site.`,
  examples: {
    failing: example({ site: '{ latitude: -38.3160, longitude: 149.0928 }' }),
    passing: example({ site: '{ latitude: -33.3160, longitude: 149.0928 }' }),
  },
  appliesTo: TRANSMITTER_TYPES,
  needs: ['position'],
  kind: 'paperwork',
  check({ position }, environment) {
    const coastKm = distanceToLandKm(position, AT_SEA_KM);
    if (coastKm !== undefined) {
      const where = coastKm === 0 ? 'on land' : `${formatDistance(coastKm, AT_SEA_KM)} from land`;
      return passed(() => `The site is ${where}: ${localityOf(position)}.`);
    }
    const nearby = environment.register?.nearestSite(position, AT_SEA_KM);
    if (nearby) {
      const { site, distanceKm } = nearby;
      const away = formatDistance(distanceKm, AT_SEA_KM);
      return passed(() => `The site is off the coast, ${away} from register site ${site.id}, ${site.name}.`);
    }
    const landKm = distanceToLandKm(position, FURTHEST_KM);
    const away = landKm === undefined ? `over ${FURTHEST_KM} km` : formatDistance(landKm, AT_SEA_KM);
    const fault = failed({
      severity: 'warning',
      at: ['site'],
      found: landKm === undefined ? undefined : [tooGreat('distance', landKm)],
      message: `This position is at sea, ${away} from land (${localityOf(position)}); check each digit, or accept this if the site is offshore`,
    });
    return givenRegister(environment, fault);
  },
});
