import { TRANSMITTER_TYPES } from '../../application/model';
import { densityAreaOf } from '../environment/density';
import { example, north, siteNorth } from '../example';
import { defineRule, failed, lacking, notApplicable, passed } from '../rule';

const stations = [{ frequencyHz: 148_987_500, position: north(2), density: 'low' }] as const;

export const densityMismatch = defineRule({
  id: 'density-mismatch',
  title: 'Density area disagrees',
  clause: 'App. A',
  summary: 'The stated density area is not the one that the register gives.',
  checks: `A warning when \`site.density\` differs from the area of the register site that \`site.id\` names, or else of the
nearest register site within 5 km. The denser of the two counts.`,
  reading: 'The register holds no boundaries, so an area that is taken from a nearby site is shown as inferred.',
  examples: {
    failing: example({ site: siteNorth(0, 'density: remote') }, { stations }),
    passing: example({ site: siteNorth(0, 'density: low') }, { stations }),
  },
  appliesTo: TRANSMITTER_TYPES,
  needs: ['position'],
  reads: ['site.density'],
  kind: 'paperwork',
  check(transmitter, { register }) {
    const stated = transmitter.entry.site.density;
    if (!stated) return notApplicable('The file states no density area.');
    if (!register) return lacking('register');
    const { density, registered, source } = densityAreaOf(transmitter, register);
    if (!registered) return notApplicable('The register has no site near enough to compare with.');
    const found = `The file gives ${stated} density and the register ${registered} (${source})`;
    if (registered === stated) return passed(() => `${found}.`);
    const at = ['site', 'density'];
    return failed({
      severity: 'warning',
      at,
      message: `${found}; the denser, ${density}, counts`,
      remedies: () => [
        { title: `Use the register's density area, ${registered}`, changes: [{ set: at, to: registered }] },
      ],
    });
  },
});
