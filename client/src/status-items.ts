import * as vscode from 'vscode';
import { State } from 'vscode-languageclient/node';
import type { Status } from '../../server/src/lsp/protocol/status';
import { LANGUAGE, notificationText, type Extension } from './extension-context';

const { Information, Warning, Error: Failure } = vscode.LanguageStatusSeverity;

const VERDICTS = {
  pass: { text: '$(pass) Pass', severity: Information },
  review: { text: '$(eye) Review', severity: Warning },
  incomplete: { text: '$(question) Incomplete', severity: Warning },
  fail: { text: '$(error) Fail', severity: Failure },
  checking: { text: 'Checking', severity: Information },
};

const REGISTERS = {
  ready: { text: 'Register', severity: Information },
  loading: { text: 'Loading the register', severity: Information },
  none: { text: 'No register', severity: Warning },
  unreadable: { text: 'No register', severity: Failure },
};

/** Two language status items: the active file's verdict, and the register that it rests on. */
export function activateStatusItems({ context, client, onStatus }: Extension): void {
  const verdict = vscode.languages.createLanguageStatusItem('pagingLicence.1.verdict', { language: LANGUAGE });
  const register = vscode.languages.createLanguageStatusItem('pagingLicence.2.register', { language: LANGUAGE });
  verdict.name = 'Paging Licence verdict';
  register.name = 'Paging Licence register';
  register.command = { title: 'Choose Register', command: 'pagingLicence.chooseRegister' };
  const statuses = new Map<string, Status>();

  function show(): void {
    const uri = vscode.window.activeTextEditor?.document.uri;
    const status = uri && statuses.get(uri.toString());
    if (status) return showStatus(status, verdict, register);
    const stopped = client.state === State.Stopped || client.state === State.StartFailed;
    const checkable = uri?.scheme === 'file' || uri?.scheme === 'untitled';
    Object.assign(
      verdict,
      stopped || !checkable ? { text: '$(question) Not checked', severity: Warning } : VERDICTS.checking,
    );
    verdict.busy = !stopped && checkable;
    verdict.detail = stopped ? 'the language server is not running' : undefined;
    verdict.command = stopped ? { title: 'Restart', command: 'pagingLicence.restartServer' } : undefined;
    Object.assign(register, { ...REGISTERS.ready, detail: 'not loaded', busy: false });
  }

  context.subscriptions.push(
    verdict,
    register,
    onStatus((status) => {
      statuses.set(vscode.Uri.parse(status.uri).toString(), status);
      show();
    }),
    client.onDidChangeState(({ newState }) => {
      if (newState !== State.Running) statuses.clear();
      show();
    }),
    vscode.window.onDidChangeActiveTextEditor(show),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => statuses.delete(uri.toString())),
  );
  show();
}

function showStatus(status: Status, verdict: vscode.LanguageStatusItem, register: vscode.LanguageStatusItem): void {
  Object.assign(verdict, VERDICTS[status.verdict]);
  verdict.detail = notificationText(status.detail);
  verdict.busy = status.verdict === 'checking';
  verdict.command = { title: 'Show Problems', command: 'workbench.actions.view.problems' };

  const { state, label, notice } = status.register;
  Object.assign(register, REGISTERS[state], notice ? { severity: Warning } : {});
  register.detail = notificationText(notice ? `${label}. ${notice}` : label);
  register.busy = state === 'loading';
}
