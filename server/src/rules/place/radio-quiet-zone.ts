import { TRANSMITTER_TYPES } from '../../application/model';
import { formatDistance, formatFrequency } from '../../radio/format';
import { distanceKm, leastDistanceKm } from '../../radio/geodesy';
import { tooNear, tooStrong } from '../../radio/measure';
import { RADIO_QUIET_ZONE } from '../../radio/register-figures';
import { example } from '../example';
import { defineRule, failed, notApplicable, passed } from '../rule';

const { centre, innerKm, outerKm, coordinationKm, lowestHz } = RADIO_QUIET_ZONE;
const NAME = 'the Australian Radio Quiet Zone Western Australia';

export const radioQuietZone = defineRule({
  id: 'radio-quiet-zone',
  title: 'Radio quiet zone',
  clause: '',
  summary: 'The site is in or near the radio quiet zone of the Murchison observatory.',
  checks: `A warning within 260 km of 26.704167° S, 116.658889° E, on 70 MHz or above. That is the centre of ${NAME},
where an applicant must consult the observatory's operator. Once you have, accept the finding, with the outcome as its
reason.`,
  reading: `The zone is outside RALI LM 2. Its inner zone reaches 70 km and its outer zone 150 km, and the coordination zones of
RALI MS 32 reach at most 260 km. **This tool lacks the threshold of RALI MS 32**, so the rule is a screen: it does not
say whether the transmitter would do harm.`,
  examples: {
    failing: example({ site: '{ latitude: -26.5931, longitude: 118.4953 }' }),
    passing: example({ site: '{ latitude: -26.5947, longitude: 120.2256 }' }),
  },
  appliesTo: TRANSMITTER_TYPES,
  needs: ['frequencyHz', 'position'],
  kind: 'station',
  check({ frequencyHz, position, eirp }) {
    if (frequencyHz < lowestHz) return notApplicable(`The zone protects ${formatFrequency(lowestHz)} and above.`);
    const km = leastDistanceKm(position, centre) > coordinationKm ? Infinity : distanceKm(position, centre);
    if (km > coordinationKm) {
      const away = (): string => formatDistance(distanceKm(position, centre), coordinationKm);
      return passed(() => `The site is ${away()} from the centre of ${NAME}; the screen reaches ${coordinationKm} km.`);
    }
    const limitKm = [innerKm, outerKm].find((limit) => km <= limit) ?? coordinationKm;
    const zone =
      limitKm === innerKm ? 'its inner zone' : limitKm === outerKm ? 'its outer zone' : 'a coordination zone';
    const nearestLimitKm = [innerKm, outerKm, coordinationKm].reduce((a, b) =>
      Math.abs(km - b) < Math.abs(km - a) ? b : a,
    );
    return failed({
      severity: 'warning',
      at: ['site'],
      found: [tooNear(km), ...(eirp ? [tooStrong(eirp.power)] : [])],
      message: `The site is ${formatDistance(km, nearestLimitKm)} from the centre of ${NAME}, within the ${limitKm} km of ${zone}; consult the observatory's operator under RALI MS 32, and record the outcome with "accept"`,
    });
  },
});
