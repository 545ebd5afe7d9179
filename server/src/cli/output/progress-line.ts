import type { Progress } from '../../files/progress';
import { plainText } from '../../text/plain-text';

/** Quick work shows nothing. */
const PATIENCE_MS = 300;
const ERASE_LINE = '\r\x1b[K';

/** One line on standard error that is written over as work goes on. It shows only in a terminal. */
export class ProgressLine {
  private readonly started = performance.now();
  private shown = '';

  show({ step, fraction }: Progress): void {
    if (!process.stderr.isTTY || performance.now() - this.started < PATIENCE_MS) return;
    const text = `${plainText(step)}${fraction === undefined ? '' : ` ${Math.floor(fraction * 100)}%`}`;
    if (text !== this.shown) process.stderr.write(ERASE_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
    this.shown = text;
  }

  clear(): void {
    if (this.shown) process.stderr.write(ERASE_LINE);
    this.shown = '';
  }
}
