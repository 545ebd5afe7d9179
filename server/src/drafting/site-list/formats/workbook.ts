// The sheets of an .xlsx workbook (ECMA-376 part 1, §18), each as its CSV would be but with no digit rounded away.
import path from 'node:path';
import { counted } from '../../../text/phrases';
import { UNCALCULATED } from '../cells';
import { cleaned, columnIndex, overLimit, SITE_LIST_LIMITS, UnreadableList, type Sheet } from '../sheet';
import { numberFormatsIn, numberText } from './workbook-numbers';
import { tagBudget, walkXml, type Attributes } from './xml';
import type { Archive } from './zip';

interface Workbook {
  readonly strings: readonly string[];
  /** By the index of a cell's style. */
  readonly formats: readonly (string | undefined)[];
  /** A script wrote it, with 0 for the result of each formula that it could not work out. */
  readonly awaitsCalculation: boolean;
  cellsLeft: number;
}

interface Cell {
  readonly attributes: Attributes;
  value?: string;
  hasFormula?: boolean;
}

/** A sheet that is past a limit is given with its refusal, since the list may be on another. */
export async function readWorkbook(archive: Archive): Promise<Sheet[]> {
  const withinBudget = tagBudget(SITE_LIST_LIMITS.xmlTags);
  const part = async (name: string): Promise<string> => withinBudget(await archive.text(name));
  const links = elementsIn(await part('xl/_rels/workbook.xml.rels'), 'Relationship');
  const linked = async (link: Attributes | undefined): Promise<string> =>
    link ? part(path.posix.resolve('/xl', link.Target ?? '').slice(1)) : '<none/>';
  const ofType = (type: string): Attributes[] => links.filter(({ Type }) => Type?.endsWith(`/${type}`));
  const contents = await part('xl/workbook.xml');
  const workbook: Workbook = {
    strings: sharedStringsIn(await linked(ofType('sharedStrings')[0])),
    formats: numberFormatsIn(await linked(ofType('styles')[0])),
    awaitsCalculation: elementsIn(contents, 'calcPr').some(({ fullCalcOnLoad }) => isTrue(fullCalcOnLoad)),
    cellsLeft: SITE_LIST_LIMITS.cells,
  };
  const worksheets = new Map(ofType('worksheet').map((link) => [link.Id, link]));
  const sheets: Sheet[] = [];
  for (const { name = '', state = 'visible', ...rest } of elementsIn(contents, 'sheet')) {
    const id = Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1];
    const link = worksheets.get(id);
    if (!worksheets.delete(id)) continue;
    const about = { name, isHidden: state !== 'visible' };
    try {
      sheets.push({ ...about, ...sheetIn(await linked(link), workbook) });
    } catch (error) {
      if (!(error instanceof UnreadableList)) throw error;
      sheets.push({ ...about, rows: [], refusal: error.message });
    }
  }
  return sheets;
}

function elementsIn(xml: string, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walkXml(xml, { open: (name, attributes) => void (name === wanted && found.push(attributes)) });
  return found;
}

/** A string is its runs of text together, without the phonetic guide that may follow them. */
function sharedStringsIn(xml: string): string[] {
  const strings: string[] = [];
  let [runs, isGuide] = ['', false];
  walkXml(xml, {
    open: (name) => void (isGuide ||= name === 'rPh'),
    close(name, text) {
      if (name === 't' && !isGuide) runs += text;
      if (name !== 'si') return;
      strings.push(cellText(runs));
      [runs, isGuide] = ['', false];
    },
  });
  return strings;
}

function sheetIn(xml: string, workbook: Workbook): Pick<Sheet, 'rows' | 'notes'> {
  const rows = new Map<number, string[]>();
  const put = (number: number, column: number, text: string): void => {
    const cells = rows.get(number) ?? [];
    workbook.cellsLeft -= Math.max(1, column + 1 - cells.length);
    if (workbook.cellsLeft < 0) throw overLimit(SITE_LIST_LIMITS.cells, 'cell');
    while (cells.length < column) cells.push('');
    cells[column] = text;
    if (rows.set(number, cells).size > SITE_LIST_LIMITS.lines) throw overLimit(SITE_LIST_LIMITS.lines, 'line');
  };
  const hidden = new Set<number>();
  let [row, column] = [0, -1];
  let cell: Cell = { attributes: {} };
  walkXml(xml, {
    open(name, attributes) {
      if (name === 'row') {
        [row, column] = [Number(attributes.r) || row + 1, -1];
        if (isTrue(attributes.hidden)) hidden.add(row);
      } else if (name === 'c') {
        cell = { attributes };
        column = addressOf(attributes.r)?.column ?? column + 1;
      } else if (name === 'mergeCell') {
        // What is merged down belongs to each of those rows. What is merged across stays in its first column.
        const [first, last] = (attributes.ref ?? '').split(':').map(addressOf);
        const text = first && rows.get(first.row)?.[first.column];
        if (!first || !last || !text) return;
        if ((workbook.cellsLeft -= Math.max(0, last.row - first.row)) < 0)
          throw overLimit(SITE_LIST_LIMITS.cells, 'cell');
        for (let below = first.row + 1; below <= last.row; below++) if (rows.has(below)) put(below, first.column, text);
      }
    },
    close(name, text) {
      if (name === 'f') cell.hasFormula = true;
      else if (name === 'v' || name === 't') cell.value = (cell.value ?? '') + text;
      else if (name === 'c') {
        const shown = lacksResult(cell, workbook) ? UNCALCULATED : textOf(cell.value ?? '', cell.attributes, workbook);
        if (shown !== '') put(row, column, shown);
      }
    },
  });
  const unseen = [...hidden].filter((number) => rows.has(number)).length;
  return {
    rows: [...rows].sort(([a], [b]) => a - b).map(([number, cells]) => ({ number, cells })),
    notes:
      unseen > 0
        ? [
            `${counted(unseen, 'row that is', 'rows that are')} hidden or filtered out ${unseen > 1 ? 'were' : 'was'} read too.`,
          ]
        : [],
  };
}

/** A formula whose result is text may rightly give none. */
function lacksResult({ hasFormula, value, attributes }: Cell, { awaitsCalculation }: Workbook): boolean {
  if (!hasFormula) return false;
  return value === undefined || (value === '' && attributes.t !== 'str') || (value === '0' && awaitsCalculation);
}

function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}

function textOf(value: string, { t: type = 'n', s: style }: Attributes, { strings, formats }: Workbook): string {
  if (value === '') return '';
  if (type === 's') return strings[Number(value)] ?? '#REF!';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  return type === 'n' ? numberText(value, formats[Number(style ?? 0)]) : cellText(value);
}

/** A control character is stored as `_x000D_`. */
function cellText(stored: string): string {
  if (stored.length > SITE_LIST_LIMITS.rowCharacters) throw overLimit(SITE_LIST_LIMITS.rowCharacters, 'character');
  return cleaned(stored.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))));
}

/** "B7" is column 1 of row 7. */
function addressOf(reference = ''): { row: number; column: number } | undefined {
  const [, letters, digits] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference) ?? [];
  return letters ? { row: Number(digits), column: columnIndex(letters) } : undefined;
}
