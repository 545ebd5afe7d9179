import { tooNear, tooStrong } from '../../radio/measure';
import { example, north } from '../example';
import { defineRule, lacking, type Faults } from '../rule';
import { SITE_KEYS } from './harm';
import { basisOfSeparation, describeBreach, describeSeparations, tightestSeparations } from './separation-wording';
import { breachesOf, isInsideBand } from './separations';

const landMobile = { frequencyHz: 149_287_500, service: 'land-mobile' } as const;

export const adjacentBandSeparation = defineRule({
  id: 'adjacent-band-separation',
  title: 'Adjacent band separation',
  clause: '5.2',
  summary: 'A station beyond the edge of the band is too near for its frequency offset.',
  checks: `It applies to each registered transmitter or receiver at or below 148 MHz, or at or above 149.25 MHz. With f the
offset between centre frequencies, the least distance is 160 km under 6.25 kHz, 1/f(MHz) − 0.5 km from there to
2000 kHz, and nothing beyond. So 25 kHz needs 39.5 km, 100 kHz needs 9.5 km and 1 MHz needs 0.5 km.

Above 83 W EIRP, a nearer station is an error.`,
  reading: `Up to 83 W, §5.2.2 points to the tables of RALI LM 8 Annex C2, **which this tool does not include**. It screens with
the formula instead: a nearer station is a warning that asks for the LM 8 check, and the report lists that check as an
open item either way. So dropping to 83 W does not clear a conflict. If you supply the tables in a criteria file they
decide, and a breach is an error.

The register also holds non-paging stations inside the band. The RALI is silent on them, so they get the same test as
a warning. Harm to the applicant's own stations is a warning too. A station with no site cannot be measured to; the
report counts them.`,
  examples: {
    failing: example({ frequency: '149.2125 MHz' }, { stations: [{ ...landMobile, position: north(10) }] }),
    passing: example({ frequency: '149.2125 MHz' }, { stations: [{ ...landMobile, position: north(15) }] }),
  },
  appliesTo: ['main', 'supplementary'],
  needs: ['frequencyHz', 'position', 'eirp'],
  reads: SITE_KEYS,
  kind: 'channel',
  check(transmitter, environment) {
    const { register, criteria, applicant } = environment;
    if (!register || !criteria) return lacking(register ? 'criteria' : 'register');
    const breaches = breachesOf(transmitter, environment, register, criteria);
    const message = (faults: Faults): string => describeBreach(faults, environment);
    return {
      applies: true,
      basis: basisOfSeparation(transmitter, criteria),
      faults: breaches.map((working) => {
        const { station, distanceKm, basis } = working;
        const advisory = basis === 'screening' || isInsideBand(station) || applicant.holds(station);
        return {
          severity: advisory ? 'warning' : 'error',
          at: ['frequency'],
          party: { station, distanceKm },
          working,
          found: [
            tooNear(distanceKm),
            { of: 'frequency', value: working.offsetHz, worse: 'lower' },
            // More power would turn this warning into an error.
            ...(basis === 'screening' ? [tooStrong(transmitter.eirp.power)] : []),
          ],
          message,
        };
      }),
      evidence: () => describeSeparations(transmitter, environment, register, criteria),
      workings: () => tightestSeparations(transmitter, environment, register, criteria),
    };
  },
});
