import { TRANSMITTER_TYPES } from '../../application/model';
import { example, north } from '../example';
import { defineRule, failed, lacking, notApplicable, passed } from '../rule';

const stations = [{ frequencyHz: 148_987_500, position: north(0), siteId: '900001', siteName: 'Example Hill' }];

export const unknownSite = defineRule({
  id: 'unknown-site',
  title: 'Site not in the register',
  clause: '',
  summary: 'The register has no site with this id.',
  checks:
    'An error for a `site.id` that the register lacks. Unless coordinates stand beside it, no rule that needs a position can run.',
  examples: {
    failing: example({ site: '{ id: 900002 }' }, { stations }),
    passing: example({ site: '{ id: 900001 }' }, { stations }),
  },
  appliesTo: TRANSMITTER_TYPES,
  needs: [],
  reads: ['site.id'],
  kind: 'form',
  check({ entry, registeredSite }, { register }) {
    if (entry.site.id === undefined) return notApplicable('The file gives no site id.');
    if (!register) return lacking('register');
    if (registeredSite) return passed(() => `Site ${registeredSite.id} is ${registeredSite.name}.`);
    return failed({
      severity: 'error',
      at: ['site', 'id'],
      message: `The register has no site ${entry.site.id} with a position`,
    });
  },
});
