// Rows that were pasted from a spreadsheet into an application, read as a site list is.
import { readApplication, type ApplicationDocument } from '../../application/document';
import { applyEdits } from '../../dialect/edits';
import type { Span, TextEdit, TextFix } from '../../dialect/source';
import { isPastedRows } from '../../dialect/syntax/pasted';
import { lineEnding, lineStart } from '../../dialect/syntax/text-layout';
import { counted, firstFew } from '../../text/phrases';
import { addSites } from './add';
import type { Angles, Understanding } from './choices';
import { readSheets } from './read-sheets';
import { cleaned } from './sheet';
import type { SiteList } from './sites';

const WAYS: Readonly<Record<Angles, string>> = { 'dd.mmss': 'DD.MMSS', decimal: 'decimal degrees' };

/** For the fault at this span. Coordinates that can be read two ways get a fix for each. */
export function pastedRowFixes({ text, faults }: ApplicationDocument, at: Span): TextFix[] {
  if (!faults.some((fault) => fault.span.start === at.start && isPastedRows(fault))) return [];
  const newline = lineEnding(text);
  const span = {
    start: lineStart(text, at.start),
    end: at.end + (/^[ \t]*(\r\n?|\n)?/.exec(text.slice(at.end))?.[0].length ?? 0),
  };
  const lines = text.slice(span.start, at.end).split(/\r\n?|\n/);
  const rows = lines.map((line, index) => ({
    number: index + 1,
    cells: isComment(line)
      ? []
      : line
          .replace(/^ *(- )?/, '')
          .split('\t')
          .map(cleaned),
  }));
  const without = readApplication(applyEdits(text, [{ span, text: '' }]));
  const { angles } = readSheets([{ rows }], {}).understood ?? {};
  const ways = angles && !angles.taken ? (Object.keys(WAYS) as Angles[]) : [undefined];
  return ways.flatMap((way) => {
    const reading = readSheets([{ rows }], { angles: way });
    const addition = 'refusal' in reading ? reading : addSites(reading, without);
    if ('refusal' in addition || addition.list.sites.length === 0) return [];
    const kept = linesKept(lines, addition.list).map((line) => line + newline);
    const edits = around({ span, text: kept.join('') }, addition.edits);
    return edits ? [{ title: titleOf(addition.list, reading.understood, way), edits }] : [];
  });
}

/** A row that gives no transmitter stays, and so stays an error, with its header and a comment that says why. */
function linesKept(lines: readonly string[], { sites, unread }: SiteList): string[] {
  const problems = new Map(unread.map(({ row, problem }) => [row, problem]));
  const firstRow = Math.min(sites[0]?.row ?? Infinity, unread[0]?.row ?? Infinity);
  return lines.flatMap((line, index) => {
    const problem = problems.get(index + 1);
    if (problem !== undefined) return [`# ${problem.replace(/\s+/g, ' ')}`, line];
    return isComment(line) || (problems.size > 0 && index + 1 < firstRow) ? line : [];
  });
}

function titleOf({ sites }: SiteList, understood: Understanding | undefined, way: Angles | undefined): string {
  const ignored = (understood?.columns ?? []).filter(({ meaning }) => !meaning);
  const names = ignored.map(({ heading, number }) => (heading ? `"${heading}"` : `column ${number}`));
  return [
    `Turn ${counted(sites.length, 'row into a transmitter', 'rows into transmitters')}`,
    ...(way ? [`reading the coordinates as ${WAYS[way]}`] : []),
    ...(names.length > 0 ? [`leaving out ${firstFew(names, 3)}`] : []),
  ].join(', ');
}

function isComment(line: string): boolean {
  return /^\s*#/.test(line);
}

/** Edits of the text that lacks the rows, moved to their places in the text that has them. */
function around(rows: TextEdit, edits: readonly TextEdit[]): TextEdit[] | undefined {
  const { start, end } = rows.span;
  if (edits.some(({ span }) => span.start < start && span.end > start)) return undefined;
  const moved = edits.map(({ span, text }) => {
    const shift = span.start >= start ? end - start : 0;
    return { span: { start: span.start + shift, end: span.end + shift }, text };
  });
  return [rows, ...moved];
}
