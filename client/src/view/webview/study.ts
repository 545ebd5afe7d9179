// Slow work that the page asks for: its progress, cancelling it, and keeping an old result from passing for a new one.
import type { Studies, StudyName, StudyNews } from '../view-messages';
import { listen, send } from './host';
import { button, make, notice, part } from './page';

export interface StudyOptions {
  /** Of the section that has its `.status` and its `.result`. */
  readonly selector: string;
  /** Such as "Working out the coverage". */
  readonly doing: string;
  readonly onChange: () => void;
}

/** After an edit, it waits this long for another, so that it does not start at each key. */
const TYPING_MS = 500;

export class Study<Name extends StudyName> {
  /** While it is being worked out again, the last one for the same subject. It is then greyed. */
  result: Studies[Name]['result'] | undefined;
  private state: 'idle' | 'working' | 'cancelled' = 'idle';
  private wanted: { subject: string; params: Studies[Name]['params']; revision: number } | undefined;
  private id = 0;
  private timer: number | undefined;
  private readonly status: HTMLElement;
  private readonly body: HTMLElement;
  private readonly step = make('span', '');
  private readonly meter = document.createElement('progress');

  constructor(
    private readonly name: Name,
    private readonly options: StudyOptions,
  ) {
    this.status = part(`${options.selector} .status`);
    this.body = part(`${options.selector} .result`);
    this.body.hidden = true;
    this.meter.ariaLabel = options.doing;
    listen(
      (message) =>
        message.kind === 'study' && message.name === name && message.id === this.id && this.hear(message.news),
    );
  }

  get isWorking(): boolean {
    return this.state === 'working';
  }

  get params(): Studies[Name]['params'] | undefined {
    return this.wanted?.params;
  }

  /** It asks only if something has changed. Once cancelled, it stays so until the subject changes. */
  want(subject: string, params: Studies[Name]['params'], revision: number): void {
    const before = this.wanted;
    this.wanted = { subject, params, revision };
    const isSameSubject = subject === before?.subject;
    const isSameQuestion = isSameSubject && JSON.stringify(params) === JSON.stringify(before.params);
    if (isSameQuestion && (revision === before.revision || this.state === 'cancelled')) return;
    if (!isSameSubject) this.result = undefined;
    this.ask(isSameQuestion ? TYPING_MS : 0);
  }

  forget(): void {
    if (!this.wanted) return;
    this.stop();
    [this.wanted, this.result] = [undefined, undefined];
    this.enter('idle');
  }

  private ask(delayMs: number): void {
    this.stop();
    const { name, id } = this;
    this.timer = window.setTimeout(
      () => this.wanted && send({ kind: 'ask', name, id, params: this.wanted.params }),
      delayMs,
    );
    this.step.textContent = `${this.options.doing}…`;
    this.meter.removeAttribute('value');
    if (this.state === 'working') return this.showBody();
    this.enter(
      'working',
      this.meter,
      this.step,
      button('link', () => this.cancel(), 'Cancel'),
    );
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.id++;
    if (this.state === 'working') send({ kind: 'cancel', name: this.name });
  }

  private cancel(): void {
    this.stop();
    this.end('cancelled', make('span', '', 'Cancelled.'));
    this.status.querySelector('button')?.focus();
  }

  private hear(news: StudyNews): void {
    if ('failure' in news) return this.end('idle', notice({ tone: 'unknown', text: news.failure }));
    if ('progress' in news) {
      const { step, fraction } = news.progress;
      this.step.textContent = step;
      if (fraction) this.meter.value = fraction;
      return;
    }
    this.result = news.result;
    this.enter('idle');
    this.options.onChange();
  }

  private end(state: 'idle' | 'cancelled', why: HTMLElement): void {
    this.result = undefined;
    this.enter(
      state,
      why,
      button('link', () => this.ask(0), 'Try again'),
    );
    this.options.onChange();
  }

  private enter(state: typeof this.state, ...status: HTMLElement[]): void {
    this.state = state;
    this.status.replaceChildren(...status);
    this.showBody();
  }

  private showBody(): void {
    this.body.hidden = !this.result;
    this.body.ariaBusy = String(this.isWorking);
  }
}
