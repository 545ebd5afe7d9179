// Tells a site list's format from its content, since files are often misnamed. Each reader is loaded only when needed.
import { decodeText } from '../../../files/encoding';
import { formatBytes } from '../../../text/phrases';
import { overLimit, SITE_LIST_LIMITS, UnreadableList, type Sheet } from '../sheet';
import { readCsv } from './csv';
import { readGeoJson } from './geojson';

/** Text is a list that is open in the editor. */
export async function sheetsIn(content: Buffer | string): Promise<Sheet[]> {
  if (typeof content === 'string') return [await sheetOfText(content)];
  const start = content.toString('latin1', 0, 4);
  if (start === '\xd0\xcf\x11\xe0')
    throw new UnreadableList('it is an old .xls workbook, or has a password. Save it as .xlsx with none, or as CSV');
  if (start === '%PDF') throw new UnreadableList('it is a PDF. Ask for the spreadsheet that it was printed from');
  if (!/^PK\p{Cc}{2}/u.test(start)) {
    if (content.length > SITE_LIST_LIMITS.bytes) throw overLimit(SITE_LIST_LIMITS.characters, 'character');
    return [await sheetOfText(decodeText(content).text)];
  }
  if (content.length > SITE_LIST_LIMITS.bytes)
    throw new UnreadableList(`it is larger than the limit of ${formatBytes(SITE_LIST_LIMITS.bytes)}`);

  const archive = await (await import('./zip')).openArchive(content);
  if (archive.names.includes('xl/workbook.xml')) return (await import('./workbook')).readWorkbook(archive);
  const maps = archive.names.filter((name) => name.endsWith('.kml') && !/(^|\/)\._/.test(name));
  if (maps.length === 0) throw new UnreadableList(whatElse(archive.names));
  const texts: string[] = [];
  for (const name of maps) texts.push(await archive.text(name));
  return [(await import('./kml')).readKml(texts)];
}

async function sheetOfText(whole: string): Promise<Sheet> {
  if (whole.length > SITE_LIST_LIMITS.characters) throw overLimit(SITE_LIST_LIMITS.characters, 'character');
  // The fence of a Markdown code block comes along when a list is copied from a page.
  const text = whole.replace(/^```\w*$/gm, '');
  if (/^\s*<[?!a-z]/i.test(text)) return (await import('./kml')).readKml([text]);
  if (/^[\s\p{Cc}]*(\[\s*)?\{\s*"/u.test(text)) return readGeoJson(text);
  // Fixed-width exports pad their text with NULs, but not their first line.
  if (/^[^\r\n]{0,200}[^\P{Cc}\t\r\n]/u.test(text))
    throw new UnreadableList('it is not CSV, .xlsx, KML, KMZ or GeoJSON');
  return readCsv(text);
}

function whatElse(names: readonly string[]): string {
  if (names.some((name) => name.endsWith('.shp'))) return 'it holds a shapefile. Export the layer as GeoJSON or KML';
  if (names.some((name) => /^(content\.xml|xl\/workbook\.bin|index\/document\.iwa)$/.test(name)))
    return 'it is a kind of workbook that is not read. Save it as .xlsx or CSV';
  return 'it is a zip, but not an .xlsx workbook or a KMZ. Unpack it, and use the list inside';
}
