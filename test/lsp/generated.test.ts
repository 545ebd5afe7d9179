import assert from 'node:assert/strict';
import path from 'node:path';
import fc from 'fast-check';
import { LSPErrorCodes } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { LIST_CHANNELS } from '../../server/src/lsp/protocol/authoring';
import { mutatedFiles, RUNS } from '../application/mutations';
import { assertSafe } from '../application/safe-edits';
import { SAMPLES } from '../support/cli';
import { startServer, stopServers } from '../support/lsp';
import type { OpenDocument } from '../support/lsp-document';

const OF_THE_FILE = ['documentSymbol', 'foldingRange'];
const AT_A_PLACE = {
  hover: {},
  completion: {},
  definition: {},
  references: { context: { includeDeclaration: true } },
  documentHighlight: {},
  prepareRename: {},
};

/** Every position and fold of this document in a result, however deep. */
function assertInside(result: unknown, document: OpenDocument): void {
  const lines = document.text.split(/\r\n?|\n/);
  JSON.stringify(result, (_key, value) => {
    if (value?.uri && value.uri !== document.uri) return undefined;
    const where = () => `${JSON.stringify(value)} is outside the text`;
    if (value?.character !== undefined && !(value.character <= lines[value.line]?.length)) assert.fail(where());
    if (value?.endLine >= lines.length) assert.fail(where());
    if (value?.start && (value.start.line - value.end.line || value.start.character - value.end.character) > 0)
      assert.fail(where());
    return value;
  });
}

/** A request may be refused with a reason. Any other error is a crash. */
function orRefusal<Result>(request: Promise<Result>): Promise<Result | null> {
  return request.catch((error) => (error.code === LSPErrorCodes.RequestFailed ? null : Promise.reject(error)));
}

describe('the server, for any mutation of a file', function () {
  const numRuns = Math.ceil(RUNS.numRuns / 3);
  this.timeout(numRuns * 1500);
  after(stopServers);

  it('answers every request inside the text, with fixes that keep the YAML, its comments and its line ends', async () => {
    const server = await startServer({
      folder: SAMPLES,
      settings: { register: path.join(SAMPLES, 'register'), pendingApplications: false },
      initializationOptions: { hasExtensionCommands: true },
    });
    const document = await server.open('mutated.paging.yaml', '');
    const offsets = fc.array(fc.noBias(fc.nat(9999)), { minLength: 3, maxLength: 3 });
    let editsTried = 0;

    const property = fc.asyncProperty(mutatedFiles, offsets, async (text, chosen) => {
      await document.change(text);
      const findings = await document.diagnostics();
      for (const { message } of findings) assert.doesNotMatch(message, /crashed|The reader failed/);
      const whole = document.rangeOf(text);
      const places = [
        ...findings.slice(0, 2).map(({ range }) => range.end),
        ...chosen.map((offset) => document.positionAt(offset % (text.length + 1))),
      ];
      const [actions, renames, ...others] = await Promise.all([
        document.request('textDocument/codeAction', { range: whole, context: { diagnostics: findings } }),
        Promise.all(places.map((at) => orRefusal(document.requestAt('textDocument/rename', at, { newName: 'A: #b' })))),
        document.request('textDocument/inlayHint', { range: whole }),
        document.lenses(),
        orRefusal(server.request(LIST_CHANNELS, { uri: document.uri, line: places[0].line })),
        ...OF_THE_FILE.map((method) => document.request(`textDocument/${method}`)),
        ...Object.entries(AT_A_PLACE).flatMap(([method, params]) =>
          places.map((at) => document.requestAt(`textDocument/${method}`, at, params)),
        ),
      ]);
      const edits = [...actions.map(({ edit }) => edit), ...renames].filter(Boolean);
      assertInside([findings, edits, others], document);

      const before = TextDocument.create('', '', 0, text);
      const wasValid = findings.every(({ code }) => code !== 'yaml-syntax');
      for (const { documentChanges } of edits) {
        const changes = documentChanges[0].edits.map(({ range, newText }) => ({
          span: { start: before.offsetAt(range.start), end: before.offsetAt(range.end) },
          text: newText,
        }));
        assertSafe(text, changes, wasValid);
        editsTried++;
      }
    });
    await fc.assert(property, { ...RUNS, numRuns });
    assert.ok(editsTried > numRuns / 2, `Only ${editsTried} edits were offered`);
    assert.equal(server.stderr, '');
  });
});
