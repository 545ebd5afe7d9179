// Fictional site lists, as the bytes of a workbook or a KMZ.
import { buffer } from 'node:stream/consumers';
import yazl from 'yazl';

export function zipOf(files: Record<string, string | Buffer>): Promise<Buffer> {
  const zip = new yazl.ZipFile();
  for (const [name, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), name);
  zip.end();
  return buffer(zip.outputStream);
}

/** Text is a shared string. `xml` is the cell's content as it is stored, and `attributes` go on its tag. */
type Cell = string | number | null | { xml: string; attributes?: string };

export interface SheetFixture {
  rows: Cell[][];
  merged?: string[];
  hidden?: boolean;
}

/** A cell with the attribute `s="1"` has the first of `formats`, and so on. */
export function workbookOf(
  sheets: Record<string, SheetFixture>,
  formats: string[] = [],
  settings = '',
): Promise<Buffer> {
  const strings: string[] = [];
  const cellOf = (cell: Cell, at: string) => {
    if (cell === null) return '';
    if (typeof cell === 'object') return `<c r="${at}" ${cell.attributes ?? ''}>${cell.xml}</c>`;
    return typeof cell === 'number'
      ? `<c r="${at}"><v>${cell}</v></c>`
      : `<c r="${at}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
  };
  const all = Object.entries(sheets);
  const parts = all.map(([, { rows, merged = [] }], index) => {
    const data = rows.map(
      (cells, row) =>
        `<row r="${row + 1}">${cells.map((cell, at) => cellOf(cell, `${String.fromCharCode(65 + at)}${row + 1}`)).join('')}</row>`,
    );
    const merges = merged.map((ref) => `<mergeCell ref="${ref}"/>`);
    const xml = `<worksheet><sheetData>${data.join('')}</sheetData><mergeCells>${merges.join('')}</mergeCells></worksheet>`;
    return [`xl/worksheets/sheet${index}.xml`, xml];
  });
  const link = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
  const links = [
    ...all.map((_, index) => link(`r${index}`, 'worksheet', `worksheets/sheet${index}.xml`)),
    link('strings', 'sharedStrings', '/xl/sharedStrings.xml'),
    link('styles', 'styles', 'styles.xml'),
  ];
  const listed = all.map(
    ([name, { hidden }], index) => `<sheet name="${name}" r:id="r${index}"${hidden ? ' state="hidden"' : ''}/>`,
  );
  const codes = formats.map((code, index) => `<numFmt numFmtId="${164 + index}" formatCode='${code}'/>`);
  const styles = formats.map((_, index) => `<xf numFmtId="${164 + index}"/>`);
  return zipOf({
    'xl/workbook.xml': `<workbook><sheets>${listed.join('')}</sheets>${settings}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs><xf numFmtId="0"/>${styles.join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(parts),
  });
}

/** Twelve places whose minutes and seconds are all under 60. The first is 33°17'22.8"S 149°06'36"E in DD.MMSS. */
export const PACKED_ROWS = Array.from({ length: 12 }, (_, index) => [
  `Trig ${index + 1}`,
  `-33.${17 + index}228`,
  `149.06${36 + index}`,
]);
