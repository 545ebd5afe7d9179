// The placemarks of KML, as Google Earth, My Maps and GIS programs save them.
import { kml } from '@tmcw/togeojson';
import { DOMParser } from '@xmldom/xmldom';
import { quoted } from '../../../dialect/parsed';
import { overLimit, SITE_LIST_LIMITS, UnreadableList, type Sheet } from '../sheet';
import { sheetOfFeatures } from './geojson';
import { tagBudget, walkXml } from './xml';

/** How a place is drawn, which togeojson gives among its attributes. */
const STYLE = /^(styleUrl|styleHash|visibility|open|@geometry-type|(icon|label|stroke|fill)(-[\w-]+)?)$/;

/** A KMZ may hold several documents. */
export function readKml(documents: readonly string[]): Sheet {
  const counted = tagBudget(SITE_LIST_LIMITS.kmlTags);
  const features = documents.map(counted).flatMap((xml) => kml(documentOf(xml)).features);
  const isLink = ({ properties }: (typeof features)[number]): boolean =>
    properties?.['@geometry-type'] === 'networklink';
  const places = features.filter((feature) => !feature.properties?.['@geometry-type']);
  const links = features.filter((feature) => isLink(feature) && /^\w+:/.test(String(feature.properties?.href)));
  if (places.length === 0 && links.length > 0)
    throw new UnreadableList(
      'it only links to a map on the network. Export the map again with its data, not as a link',
    );
  const sheet = sheetOfFeatures(places, undefined, (name) => !STYLE.test(name));
  const linkNote = links.length > 0 ? ['It also links to a map on the network, which was not fetched.'] : [];
  return { ...sheet, notes: [...(sheet.notes ?? []), ...linkNote] };
}

function documentOf(typed: string): Parameters<typeof kml>[0] {
  // Google Earth forgives a bare ampersand and a prefix that is not declared, so files with them are about.
  const xml = typed
    .trimStart()
    .replace(/<!\[CDATA\[[^]*?(?:\]\]>|$)|&(?!#?\w+;)/g, (text) => (text === '&' ? '&amp;' : text))
    .replace(/(<\/?)(?:kml|ns\d+):/g, '$1');
  let root: string | undefined;
  let placemarks = 0;
  walkXml(xml, {
    open(name) {
      root ??= name;
      if (!/^(kml|Document|Folder|Placemark)$/.test(root))
        throw new UnreadableList(
          `it is XML that starts with ${quoted(root)}, and not KML. Save it as .xlsx, CSV or KML`,
        );
      if (name === 'Placemark' && ++placemarks > SITE_LIST_LIMITS.sites)
        throw overLimit(SITE_LIST_LIMITS.sites, 'site');
    },
  });
  const xmlns = Object.fromEntries(['gx', 'atom', 'xsi', 'xal'].map((prefix) => [prefix, `urn:${prefix}`]));
  try {
    return new DOMParser({ xmlns, onError: () => undefined }).parseFromString(xml, 'text/xml');
  } catch (error) {
    throw new UnreadableList(`its XML is broken: ${quoted(error instanceof Error ? error.message : String(error))}`);
  }
}
