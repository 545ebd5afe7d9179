import { SERVICE_AREA_KM } from '../../radio/figures';
import { formatDistance, formatDistanceMargin } from '../../radio/format';
import { distanceKm } from '../../radio/geodesy';
import { tooGreat } from '../../radio/measure';
import { registeredMainOf } from '../environment/mains';
import type { Proposal } from '../environment/proposal';
import { defineRule, failed, lacking, notApplicable, passed } from '../rule';
import { supplementaryExample } from './supplementary-example';

export const supplementaryOutsideServiceArea = defineRule({
  id: 'supplementary-outside-service-area',
  title: 'Outside the service area',
  clause: 'App. A',
  summary: 'A supplementary transmitter is over 40 km from its main.',
  checks: 'An error beyond 40 km from its main transmitter. A warning if the register gives that main no site.',
  reading: `If the licence in \`main\` has several main transmitters on the frequency, the nearest counts. That a supplementary
does not extend the coverage is for the engineer to confirm.`,
  examples: { failing: supplementaryExample(45), passing: supplementaryExample(35) },
  appliesTo: ['supplementary'],
  needs: ['position'],
  kind: 'station',
  check(transmitter) {
    const awayKm = distanceFromMainKm(transmitter);
    const requirement = `a supplementary must be inside the ${SERVICE_AREA_KM} km service area`;
    if (awayKm === undefined) {
      if (transmitter.main) return lacking('value');
      if (transmitter.registeredMains.length === 0) return notApplicable('It has no known main to measure from.');
      return failed({
        severity: 'warning',
        at: ['main'],
        message: `The register gives its main no site to measure from; ${requirement}`,
      });
    }
    const found = `The site is ${formatDistance(awayKm, SERVICE_AREA_KM)} from its main`;
    if (awayKm > SERVICE_AREA_KM)
      return failed({
        severity: 'error',
        at: ['site'],
        found: [tooGreat('distance', awayKm)],
        message: `${found}; ${requirement}`,
      });
    const inside = `${formatDistanceMargin(awayKm, SERVICE_AREA_KM)} inside the edge of the ${SERVICE_AREA_KM} km service area`;
    return { ...passed(() => `${found}, ${inside}.`), leeway: () => 1 - awayKm / SERVICE_AREA_KM };
  },
});

export function distanceFromMainKm(transmitter: Proposal): number | undefined {
  const { main, position } = transmitter;
  const mainPosition = main?.position ?? registeredMainOf(transmitter)?.site?.position;
  return position && mainPosition && distanceKm(position, mainPosition);
}
