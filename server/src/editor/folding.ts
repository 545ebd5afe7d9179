import type { TextDocument } from 'vscode-languageserver-textdocument';
import { FoldingRangeKind, type FoldingRange } from 'vscode-languageserver-types';
import type { ApplicationDocument } from '../application/document';
import type { Node } from '../dialect/syntax/tree';

/** Every key and list item that takes more than a line, runs of comments, and `# region` to `# endregion`. */
export function foldsOf({ root, text }: ApplicationDocument, textDocument: TextDocument): FoldingRange[] {
  // Editors keep one fold for each first line, so the outermost is the one given.
  const folds = new Map<number, FoldingRange>();
  const add = (startLine: number, endLine: number, kind?: FoldingRangeKind): void => {
    if (endLine > startLine && !folds.has(startLine)) folds.set(startLine, { startLine, endLine, kind });
  };
  const visit = (node: Node): void => {
    const inner =
      node.kind === 'map'
        ? node.entries.map(({ key, value }) => ({ start: key.start, value }))
        : node.kind === 'list'
          ? node.items.map((value) => ({ start: value.start, value }))
          : [];
    for (const { start, value } of inner) {
      add(textDocument.positionAt(start).line, textDocument.positionAt(value.end).line);
      visit(value);
    }
  };
  visit(root.written);

  const regions: number[] = [];
  let comments: number | undefined;
  [...text.split(/\r\n?|\n/), ''].forEach((line, number) => {
    const [comment, marker] = /^\s*#\s*(region\b|endregion\b)?/.exec(line) ?? [];
    if (comment !== undefined && !marker) return void (comments ??= number);
    add(comments ?? number, number - 1, FoldingRangeKind.Comment);
    comments = undefined;
    if (marker === 'region') regions.push(number);
    else if (marker) add(regions.pop() ?? number, number, FoldingRangeKind.Region);
  });
  return [...folds.values()].sort((a, b) => a.startLine - b.startLine);
}
