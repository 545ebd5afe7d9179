import assert from 'node:assert/strict';
import type {
  CodeAction,
  CodeLens,
  Diagnostic,
  Hover,
  InlayHint,
  Position,
  Range,
  TextEdit,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { LanguageServer } from './lsp';

/** A document that is open in the test client. A place in it is a position, or text that starts there. */
export class OpenDocument {
  constructor(
    private readonly server: LanguageServer,
    private content: TextDocument,
  ) {}

  get uri() {
    return this.content.uri;
  }

  get version() {
    return this.content.version;
  }

  get text() {
    return this.content.getText();
  }

  textIn(range: Range): string {
    return this.content.getText(range);
  }

  /** The first place where `needle` occurs. */
  rangeOf(needle: string): Range {
    const offset = this.text.indexOf(needle);
    assert.notEqual(offset, -1, `The document does not hold ${JSON.stringify(needle)}`);
    return { start: this.content.positionAt(offset), end: this.content.positionAt(offset + needle.length) };
  }

  positionAt(offset: number): Position {
    return this.content.positionAt(offset);
  }

  /** Replaces the whole text. */
  change(text: string) {
    return this.send([{ text }]);
  }

  /** Replaces the first occurrence of `needle`, as an incremental change. */
  replace(needle: string, text: string) {
    return this.send([{ range: this.rangeOf(needle), text }]);
  }

  edit(edits: TextEdit[]) {
    return this.change(TextDocument.applyEdits(this.content, edits));
  }

  close() {
    this.server.documents.delete(this.uri);
    return this.server.notify('textDocument/didClose', { textDocument: { uri: this.uri } });
  }

  /** Sends a request about this document, such as `textDocument/documentSymbol`. */
  request<Result>(method: string, params = {}): Promise<Result> {
    return this.server.request(method, { textDocument: { uri: this.uri }, ...params });
  }

  requestAt<Result>(method: string, place: string | Position, params = {}): Promise<Result> {
    return this.request(method, { position: this.positionOf(place), ...params });
  }

  /** The findings for the present text: pulled, or the latest pushed for this version. */
  async diagnostics(): Promise<Diagnostic[]> {
    if (this.server.pulls) return (await this.request<{ items: Diagnostic[] }>('textDocument/diagnostic')).items;
    const method = 'textDocument/publishDiagnostics';
    const isCurrent = ({ uri, version }) => uri === this.uri && version === this.version;
    await this.server.waitFor(method, isCurrent);
    return this.server.received(method).findLast(isCurrent).diagnostics;
  }

  /** The hover's text, or undefined where there is none. */
  async hover(place: string | Position): Promise<string | undefined> {
    const hover = await this.requestAt<Hover | null>('textDocument/hover', place);
    if (!hover) return undefined;
    const parts = [hover.contents].flat();
    return parts.map((part) => (typeof part === 'string' ? part : part.value)).join('\n');
  }

  /** The actions offered with the cursor at a place, given the findings there as an editor would. */
  async codeActions(place: string | Position): Promise<CodeAction[]> {
    const position = this.positionOf(place);
    const offset = (at: Position) => this.content.offsetAt(at);
    const diagnostics = (await this.diagnostics()).filter(
      ({ range }) => offset(range.start) <= offset(position) && offset(position) <= offset(range.end),
    );
    const params = { range: { start: position, end: position }, context: { diagnostics } };
    return (await this.request<CodeAction[] | null>('textDocument/codeAction', params)) ?? [];
  }

  /** Applies the first fix at a place whose title matches. */
  async fix(place: string | Position, title: RegExp): Promise<CodeAction> {
    const actions = await this.codeActions(place);
    const action = actions.find((each) => title.test(each.title));
    assert.ok(action, `No fix matches ${title} among: ${actions.map((each) => each.title).join('; ')}`);
    await this.server.applyEdit(action.edit);
    return action;
  }

  /** The rule of each finding. */
  async rules(): Promise<string[]> {
    return (await this.diagnostics()).map(({ code }) => String(code));
  }

  /** Each finding, as its rule and the text under it. */
  async underlined(): Promise<string[]> {
    return (await this.diagnostics()).map(({ code, range }) => `${code}: ${this.textIn(range)}`);
  }

  /** Each lens, resolved. */
  async lenses(): Promise<CodeLens[]> {
    const lenses = await this.request<CodeLens[]>('textDocument/codeLens');
    return Promise.all(lenses.map((lens) => this.server.request<CodeLens>('codeLens/resolve', lens)));
  }

  /** The lines that have an inlay hint, each with its hint in «». */
  async hints(range: Range = { start: this.positionAt(0), end: this.positionAt(Infinity) }): Promise<string[]> {
    const hints = await this.request<InlayHint[]>('textDocument/inlayHint', { range });
    return hints.map(({ position, label }) => {
      const before = this.textIn({ start: { line: position.line, character: 0 }, end: position });
      return `${before.trim()} «${String(label).trim()}»`;
    });
  }

  private positionOf(place: string | Position): Position {
    return typeof place === 'string' ? this.rangeOf(place).start : place;
  }

  private send(contentChanges: { range?: Range; text: string }[]) {
    this.content = TextDocument.update(this.content, contentChanges, this.version + 1);
    const textDocument = { uri: this.uri, version: this.version };
    return this.server.notify('textDocument/didChange', { textDocument, contentChanges });
  }
}
