// Runs the studies that the page asks for, at most one of each kind at a time.
import { LSPErrorCodes, ResponseError } from 'vscode-languageclient/node';
import { LIST_WAYS_OUT } from '../../../server/src/lsp/protocol/planning';
import { SITE_STUDY } from '../../../server/src/lsp/protocol/site-study';
import { COVERAGE, PATH } from '../../../server/src/lsp/protocol/terrain';
import { messageOf, type Extension } from '../extension-context';
import { requestWithin } from '../slow-request';
import type { FromView, Studies, StudyName, StudyNews, ToView } from './view-messages';

const METHODS: Record<StudyName, string> = { waysOut: LIST_WAYS_OUT, site: SITE_STUDY, coverage: COVERAGE, path: PATH };

export class StudyRequests {
  private readonly running = new Map<StudyName, AbortController>();

  constructor(
    private readonly extension: Extension,
    private readonly post: (message: ToView) => void,
  ) {}

  async ask({ name, id, params }: Extract<FromView, { kind: 'ask' }>): Promise<void> {
    this.cancel(name);
    const stop = new AbortController();
    this.running.set(name, stop);
    const { signal } = stop;
    const tell = (news: StudyNews): void => {
      if (!signal.aborted) this.post({ kind: 'study', name, id, news });
    };
    try {
      const result = await requestWithin<Studies[StudyName]['result']>(
        this.extension,
        { signal, onProgress: (progress) => tell({ progress }) },
        METHODS[name],
        params,
      );
      tell({ result });
    } catch (error) {
      if (!isOvertaken(error)) tell({ failure: messageOf(error) });
    }
  }

  cancel(name: StudyName): void {
    this.running.get(name)?.abort();
  }

  cancelAll(): void {
    for (const stop of this.running.values()) stop.abort();
  }
}

/** By an edit. The check that follows the edit has everything asked for again. */
export function isOvertaken(error: unknown): boolean {
  return error instanceof ResponseError && error.code === LSPErrorCodes.ContentModified;
}
