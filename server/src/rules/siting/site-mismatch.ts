import { TRANSMITTER_TYPES } from '../../application/model';
import { CO_SITED_KM } from '../../radio/figures';
import { formatDistance, formatPosition } from '../../radio/format';
import { distanceKm } from '../../radio/geodesy';
import { example, north, siteNorth } from '../example';
import { defineRule, failed, lacking, notApplicable, passed } from '../rule';

const stations = [{ frequencyHz: 148_987_500, position: north(0), siteId: '900001', siteName: 'Example Hill' }];

export const siteMismatch = defineRule({
  id: 'site-mismatch',
  title: 'Site and position disagree',
  clause: '',
  summary: 'The site id and the coordinates beside it are different places.',
  checks: 'An error when the register site that `site.id` names is over 200 m from the position given beside it.',
  reading: 'The other rules use the position that the file gives.',
  examples: {
    failing: example({ site: siteNorth(1, 'id: 900001') }, { stations }),
    passing: example({ site: siteNorth(0.1, 'id: 900001') }, { stations }),
  },
  appliesTo: TRANSMITTER_TYPES,
  needs: [],
  reads: ['site.id'],
  kind: 'form',
  check({ entry, registeredSite }, { register }) {
    const { id, position } = entry.site;
    if (id === undefined || !position) return notApplicable('The file does not give both a site id and a position.');
    if (!registeredSite) return lacking(register ? 'value' : 'register');
    const apartKm = distanceKm(position, registeredSite.position);
    const found = `Site ${id}, ${registeredSite.name}, is at ${formatPosition(registeredSite.position)}, ${formatDistance(apartKm, CO_SITED_KM)} from the position given`;
    if (apartKm <= CO_SITED_KM) return passed(() => `${found}.`);
    return failed({
      severity: 'error',
      at: ['site', 'id'],
      message: `${found}; they must agree within ${formatDistance(CO_SITED_KM)}`,
    });
  },
});
