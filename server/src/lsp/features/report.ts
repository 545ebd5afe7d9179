import type { CancellationToken } from 'vscode-languageserver';
import { tally } from '../../assessment/verdict';
import type { TaskOptions } from '../../files/progress';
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
import { fileNameOf, pathOf } from '../settings';
import { runTask } from '../task';

/** Writes reports and exports. */
export function serveReport(session: Session): void {
  const { connection } = session;
  connection.onRequest(LIST_FORMATS, ({ uri }: ListFormatsParams): FormatChoice[] =>
    FORMATS.map((format) => {
      const { id, label, description, kind } = format;
      return { id, label, description, kind, fileName: outputName(fileNameOf(uri), format) };
    }),
  );
  connection.onRequest(WRITE_REPORT, (params: WriteReportParams, token: CancellationToken) => {
    const progress = connection.window.attachWorkDoneProgress(params.workDoneToken);
    return runTask('Report', progress, token, (task) => write(session, params, task));
  });
}

async function write(
  session: Session,
  { uri, format: id, output, complete, isNamedByUser }: WriteReportParams,
  task: TaskOptions,
): Promise<Written> {
  const format = FORMATS.find((each) => each.id === id);
  if (!format) throw new Problem(`There is no format "${id}".`);
  const file = pathOf(output);
  if (file === undefined) throw new Problem(`${output} is not a file on disk.`);
  const unreadPending = await session.finishSearch(uri, task);
  const { assessment } = await session.analyseAfresh(uri, task);
  const inputs = [pathOf(uri), (await session.configuration.settingsFor(uri)).criteria];
  await writeReport(
    assessment,
    format,
    { file, inputs, isNamedByUser },
    { ...task, complete, unreadPending, fileName: fileNameOf(uri) },
  );
  return { verdict: assessment.verdict, detail: tally(assessment.findings) };
}
