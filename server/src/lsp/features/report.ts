import path from 'node:path';
import { LSPErrorCodes, ResponseError, type CancellationToken } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { tally } from '../../assessment/verdict';
import type { Progress, TaskOptions } from '../../register/progress';
import { Problem } from '../../workspace/files';
import { FORMATS, outputName } from '../../workspace/report/formats';
import { writeReport } from '../../workspace/report/write';
import {
  LIST_FORMATS,
  WRITE_REPORT,
  type FormatChoice,
  type ListFormatsParams,
  type WriteReportParams,
  type Written,
} from '../protocol/report';
import type { Session } from '../session';
import { pathOf } from '../settings';

/** Writes reports and exports. */
export function serveReport(session: Session): void {
  const { connection } = session;
  connection.onRequest(LIST_FORMATS, ({ uri }: ListFormatsParams): FormatChoice[] =>
    FORMATS.map((format) => {
      const { id, label, description, kind } = format;
      return { id, label, description, kind, fileName: outputName(fileNameOf(uri), format) };
    }),
  );
  connection.onRequest(WRITE_REPORT, async (params: WriteReportParams, token: CancellationToken) => {
    const cancellation = new AbortController();
    if (token.isCancellationRequested) cancellation.abort();
    const listening = token.onCancellationRequested(() => cancellation.abort());
    const progress = connection.window.attachWorkDoneProgress(params.workDoneToken);
    progress.begin('Report', 0, 'Checking the application');
    let lastSent = '';
    const onProgress = ({ step, fraction = 0 }: Progress): void => {
      const percent = Math.floor(fraction * 100);
      if (lastSent !== `${step} ${percent}`) progress.report(percent, step);
      lastSent = `${step} ${percent}`;
    };
    try {
      return await write(session, params, { signal: cancellation.signal, onProgress });
    } catch (error) {
      if (cancellation.signal.aborted) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
      throw error instanceof Problem ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
    } finally {
      progress.done();
      listening.dispose();
    }
  });
}

async function write(
  session: Session,
  { uri, format: id, output, complete }: WriteReportParams,
  task: TaskOptions,
): Promise<Written> {
  const format = FORMATS.find((each) => each.id === id);
  if (!format) throw new Problem(`There is no format "${id}".`);
  const file = pathOf(output);
  if (file === undefined) throw new Problem(`${output} is not a file on disk.`);
  const { assessment } = await session.analyseAfresh(uri);
  const inputs = [pathOf(uri), (await session.configuration.settingsFor(uri)).criteria];
  await writeReport(assessment, format, { file, inputs }, { ...task, complete, fileName: fileNameOf(uri) });
  return { verdict: assessment.verdict, detail: tally(assessment.findings) };
}

function fileNameOf(uri: string): string {
  return path.posix.basename(URI.parse(uri).path);
}
