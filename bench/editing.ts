// Times the real language server as an engineer edits a large file.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import type { CodeAction, Diagnostic } from 'vscode-languageserver';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { parse } from 'yaml';
import { CHANNELS_HZ } from '../server/src/radio/channel-plan';
import { formatMhzDigits } from '../server/src/radio/format';
import { median, timeMs } from './timing';

const WARM_UP_EDITS = 10;
const EDITS = 30;
const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

export interface EditingFigures {
  readonly parseMs: number;
  readonly editMs: number;
  readonly quickFixMs: number;
  readonly peakMb: number;
}

/** Each edit gives the first transmitter, which is at the busiest site, a frequency that it has not had before. */
export async function measureEditing(
  cli: string,
  file: string,
  text: string,
  register: string,
): Promise<EditingFigures> {
  const server = spawn(process.execPath, ['--import', REPORT_PEAK, cli, 'lsp', '--stdio']);
  let stderr = '';
  server.stderr.on('data', (chunk: Buffer) => (stderr += chunk.toString()));
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  connection.onRequest('workspace/diagnostic/refresh', () => null);
  connection.listen();
  // As VS Code does, it pulls the findings, so the server does not push them too.
  const capabilities = {
    workspace: { diagnostics: { refreshSupport: true } },
    textDocument: {
      diagnostic: { relatedInformation: true },
      publishDiagnostics: { relatedInformation: true },
      codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
    },
  };
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: null,
    capabilities,
    initializationOptions: { register },
  });
  await connection.sendNotification('initialized', {});
  const textDocument = { uri: pathToFileURL(file).href };
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { ...textDocument, languageId: 'paging-application', version: 0, text },
  });

  const line = text.split('\n').findIndex((each) => each.includes('frequency: '));
  const start = { line, character: '    frequency: '.length };
  const range = { start, end: { line, character: start.character + '148.0125'.length } };
  const rounds: number[][] = [];
  let fixes = 0;
  for (let version = 1; version <= WARM_UP_EDITS + EDITS; version++) {
    let diagnostics: Diagnostic[] = [];
    const editMs = await timeMs(async () => {
      const contentChanges = [{ range, text: formatMhzDigits(CHANNELS_HZ[version] ?? NaN) }];
      await connection.sendNotification('textDocument/didChange', {
        textDocument: { ...textDocument, version },
        contentChanges,
      });
      ({ items: diagnostics } = await connection.sendRequest<{ items: Diagnostic[] }>('textDocument/diagnostic', {
        textDocument,
      }));
    });
    if (diagnostics.some(({ code }) => code === 'no-register' || code === 'not-checked'))
      throw new Error('The server did not check the file.');
    const context = { diagnostics: diagnostics.filter((diagnostic) => diagnostic.range.start.line === line) };
    const quickFixMs = await timeMs(async () => {
      fixes += (await connection.sendRequest<CodeAction[]>('textDocument/codeAction', { textDocument, range, context }))
        .length;
    });
    const parseMs = await timeMs(() => parse(text, { schema: 'failsafe' }));
    if (version > WARM_UP_EDITS) rounds.push([parseMs, editMs, context.diagnostics.length > 0 ? quickFixMs : NaN]);
  }
  if (fixes === 0) throw new Error('The server offered no quick fix, so none was timed.');

  await connection.sendRequest('shutdown');
  await Promise.all([once(server, 'close'), connection.sendNotification('exit')]);
  const column = (index: number): number =>
    median(rounds.map((round) => round[index] ?? NaN).filter((ms) => !Number.isNaN(ms)));
  return { parseMs: column(0), editMs: column(1), quickFixMs: column(2), peakMb: Number(stderr) / 1024 };
}
