// Puts the server's questions in one box, which stays open from the first to the last.
import * as vscode from 'vscode';
import {
  NEXT_QUESTION,
  type Answer,
  type Choice,
  type Drafted,
  type NextQuestionParams,
  type NextStep,
  type Question,
} from '../../../server/src/lsp/protocol/interview';
import { notificationText, type Extension } from '../extension-context';

const ICONS = {
  good: 'pass',
  caution: 'warning',
  unknown: 'question',
  bad: 'error',
  typed: 'edit',
  organisation: 'organization',
  site: 'radio-tower',
  place: 'location',
};

type Row = vscode.QuickPickItem & { readonly choice: Choice };
type Subject = Pick<NextQuestionParams, 'uri' | 'folderUri'>;

/** The finished draft, or a choice to do something else. Undefined if the box is dismissed. */
export type Outcome = Drafted | Choice['action'];

export function askQuestions(extension: Extension, subject: Subject): Promise<Outcome> {
  return new Promise((resolve, reject) => new Questions(extension, subject, resolve, reject).start());
}

class Questions {
  private readonly box = vscode.window.createQuickPick<Row>();
  private readonly answered: { id: string; answer: Answer }[] = [];
  /** What was typed for each question, so that neither Back nor going on again loses it. */
  private readonly typedFor = new Map<string, string>();
  /** Undefined between questions. */
  private question: Question | undefined;
  /** The request whose rows are awaited. */
  private pending: vscode.CancellationTokenSource | undefined;
  /** The text at which Enter was pressed, if that was before its rows came. What is typed after it is for the next question. */
  private entered: string | undefined;

  constructor(
    private readonly extension: Extension,
    private readonly subject: Subject,
    private readonly resolve: (outcome: Outcome) => void,
    private readonly reject: (error: unknown) => void,
  ) {}

  start(): void {
    const { box } = this;
    // A position is often being copied from another window. The rows are ranked already, so must not be sorted.
    Object.assign(box, { ignoreFocusOut: true, sortByLabel: false, placeholder: 'Reading the register…' });
    box.onDidChangeValue((typed) => {
      if (!this.question || this.entered !== undefined || typed === (this.typedFor.get(this.question.id) ?? '')) return;
      this.retype(this.question.id, typed);
    });
    box.onDidAccept(() => {
      if (!this.pending) this.take(this.acceptedRow()?.choice);
      else if (box.value !== '') this.entered ??= box.value;
    });
    box.onDidTriggerButton(() => {
      this.answered.pop();
      this.moveOn();
    });
    box.onDidHide(() => {
      this.pending?.cancel();
      this.resolve(undefined);
      box.dispose();
    });
    box.show();
    this.moveOn();
  }

  /** After the rows change, VS Code can keep an earlier question's selection, and report none active while the first is. */
  private acceptedRow(): Row | undefined {
    const { selectedItems, activeItems, items } = this.box;
    return [...selectedItems, ...activeItems].find((row) => items.includes(row)) ?? items[0];
  }

  private take(choice: Choice | undefined, ahead = ''): void {
    if (choice?.action) return this.finish(choice.action);
    if (!choice?.answer || !this.question) return;
    this.answered.push({ id: this.question.id, answer: choice.answer });
    this.moveOn(ahead);
  }

  private moveOn(ahead = ''): void {
    this.question = undefined;
    this.entered = undefined;
    Object.assign(this.box, { items: [], value: ahead });
    void this.ask('');
  }

  private async ask(typed: string): Promise<void> {
    this.pending?.cancel();
    const request = (this.pending = new vscode.CancellationTokenSource());
    const answers = Object.fromEntries(this.answered.map(({ id, answer }) => [id, answer]));
    const params: NextQuestionParams = { ...this.subject, answers, typed };
    this.box.busy = true;
    try {
      const step = await this.extension.client.sendRequest<NextStep>(NEXT_QUESTION, params, request.token);
      if (request.token.isCancellationRequested) return;
      this.pending = undefined;
      if ('result' in step) this.finish(step.result);
      else this.show(step.question, typed);
    } catch (error) {
      if (request.token.isCancellationRequested) return;
      this.reject(error);
      this.box.hide();
    } finally {
      request.dispose();
    }
  }

  private show(question: Question, typed: string): void {
    const { box } = this;
    const { id, title, placeholder, step, steps, choices } = question;
    this.question = question;
    const buttons = this.answered.length > 0 ? [vscode.QuickInputButtons.Back] : [];
    // Setting them draws them anew, which loses a click that is under way.
    if (buttons.length !== box.buttons.length) box.buttons = buttons;
    Object.assign(box, { title: notificationText(title), placeholder, step, totalSteps: steps });
    // A quick typist is ahead of the question; or else this one has been answered before.
    const wanted = this.entered ?? (box.value || (this.typedFor.get(id) ?? ''));
    if (wanted !== typed) {
      if (box.value === '') box.value = wanted;
      return this.retype(id, wanted);
    }
    Object.assign(box, { items: choices.map(rowOf), busy: false });
    box.activeItems = box.items.slice(0, 1);
    if (this.entered === undefined) return;
    this.entered = undefined;
    if (choices[0]?.isTyped && box.value.startsWith(typed)) this.take(choices[0], box.value.slice(typed.length));
    else if (box.value !== typed) this.retype(id, box.value);
  }

  private retype(id: string, typed: string): void {
    this.typedFor.set(id, typed);
    void this.ask(typed);
  }

  private finish(outcome: Outcome): void {
    this.resolve(outcome);
    this.box.hide();
  }
}

function rowOf(choice: Choice): Row {
  const { label, description, detail, mark } = choice;
  return {
    label: `${mark ? `$(${ICONS[mark]}) ` : ''}${notificationText(label)}`,
    description: description && notificationText(description),
    detail: detail && notificationText(detail),
    alwaysShow: true,
    choice,
  };
}
