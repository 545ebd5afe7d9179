// The register's sites for a name that stands where a position belongs.
import { isPlaceName } from '../application/values/position';
import type { Assessment } from '../assessment/assessment';
import { textFix, type Finding } from '../assessment/finding';
import { quoted } from '../dialect/parsed';
import { placeAt } from '../dialect/reading/place';
import type { TextFix } from '../dialect/source';
import { localityOf } from '../geography/locality';
import { townsNamed } from '../geography/towns';
import type { Register } from '../register/register';
import type { Site } from '../register/station';

const MOST_SITES = 8;
const MOST_TOWNS = 2;
const AROUND_TOWN_KM = 25;

/** For `site: Orange`, or a site that has only its `name`. */
export function namedSiteFixes({ document, environment: { register } }: Assessment, finding: Finding): TextFix[] {
  if (finding.rule !== 'invalid-value' && finding.rule !== 'missing-key') return [];
  const path = ['transmitters', finding.transmitterIndex ?? -1, 'site'];
  const site = placeAt(document.root, path);
  if (!site || !register || document.spanAt(path).start !== finding.span.start) return [];
  const { node } = site.children?.get('name') ?? site;
  if (node.kind !== 'scalar') return [];
  return sitesMeantBy(node.text.trim(), register).flatMap(({ id, name, position }) =>
    textFix(
      `Use site ${id}: ${quoted(name)}, ${localityOf(position)}`,
      document,
      node === site.node ? [{ set: path, to: { map: { name, id } } }] : [{ set: [...path, 'id'], to: id }],
    ),
  );
}

/** A town is not a position, so it stands for the sites around it. */
function sitesMeantBy(text: string, register: Register): Site[] {
  if (!/\p{L}{3}/u.test(text) || text.length > 200) return [];
  const named = register.searchSites(text, MOST_SITES);
  const exact = named.filter(
    ({ name }) => name.toLowerCase().replace(/\s+/g, ' ') === text.toLowerCase().replace(/\s+/g, ' '),
  );
  const towns = isPlaceName(text) ? townsNamed(text).slice(0, MOST_TOWNS) : [];
  if (exact.length > 0 && towns.length === 0) return exact;
  const around = towns.flatMap(({ position }) =>
    register.sitesNear(position, AROUND_TOWN_KM, MOST_SITES / towns.length),
  );
  const sites = [...exact, ...around.map(({ site }) => site), ...named];
  return [...new Map(sites.map((site) => [site.id, site])).values()].slice(0, MOST_SITES);
}
