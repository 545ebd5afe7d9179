import { setImmediate as breathe } from 'node:timers/promises';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { readApplication, type ApplicationDocument } from '../application/document';
import { Assessor } from '../assessment/assess';
import type { Assessment, Sources } from '../assessment/assessment';

/** One version of a file. It never changes, so its offsets and positions always agree. */
export interface Parsed {
  readonly textDocument: TextDocument;
  readonly document: ApplicationDocument;
}

export interface Analysis extends Parsed {
  readonly assessment: Assessment;
}

/** How long an assessment may hold the server before it lets messages in. */
const SLICE_MS = 25;

/** A file that the client has open, with the work that is kept from one edit to the next. */
export class OpenFile {
  private readonly assessor = new Assessor();
  private parsed: Parsed | undefined;
  private latest: { parsed: Parsed; sources: Sources; analysis: Promise<Analysis | undefined> } | undefined;

  /** The document is the live one, which the connection edits in place. */
  constructor(private readonly live: TextDocument) {}

  parse(): Parsed {
    const { uri, languageId, version } = this.live;
    const text = this.live.getText();
    if (this.parsed?.textDocument.version !== version || this.parsed.document.text !== text) {
      this.parsed = {
        textDocument: TextDocument.create(uri, languageId, version, text),
        document: readApplication(text),
      };
    }
    return this.parsed;
  }

  isCurrent({ textDocument }: Parsed): boolean {
    return textDocument.version === this.live.version && textDocument.getText() === this.live.getText();
  }

  /** Undefined if an edit, or a change in the surroundings, overtakes the work. */
  analyse(parsed: Parsed, sources: Sources): Promise<Analysis | undefined> {
    if (this.latest?.parsed === parsed && isSame(this.latest.sources, sources)) return this.latest.analysis;
    const analysis = this.run(parsed, sources);
    this.latest = { parsed, sources, analysis };
    return analysis;
  }

  private async run(parsed: Parsed, sources: Sources): Promise<Analysis | undefined> {
    const steps = this.assessor.steps(parsed.document, sources);
    for (let until = performance.now() + SLICE_MS; ;) {
      const step = steps.next();
      if (step.done) return { ...parsed, assessment: step.value };
      if (performance.now() < until) continue;
      await breathe();
      if (!this.isCurrent(parsed) || this.latest?.sources !== sources) return undefined;
      until = performance.now() + SLICE_MS;
    }
  }
}

function isSame(a: Sources, b: Sources): boolean {
  const samePending =
    a.pending.length === b.pending.length && a.pending.every((other, index) => other === b.pending[index]);
  return (
    a.terrain === b.terrain &&
    a.register === b.register &&
    a.criteria === b.criteria &&
    a.today === b.today &&
    samePending
  );
}
