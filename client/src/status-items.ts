import * as vscode from 'vscode';
import { State } from 'vscode-languageclient/node';
import type { Status } from '../../server/src/lsp/protocol/status';
import { LANGUAGE, notificationText, type Extension } from './extension-context';
import { statusBar } from './status-bar';

const { Information, Warning, Error: Failure } = vscode.LanguageStatusSeverity;

const VERDICTS = {
  pass: { text: '$(pass) Pass', severity: Information },
  review: { text: 'Review', severity: Warning },
  incomplete: { text: 'Incomplete', severity: Warning },
  fail: { text: 'Fail', severity: Failure },
  checking: { text: 'Checking', severity: Information },
};

const REGISTERS = {
  ready: { text: 'Register', severity: Information },
  loading: { text: 'Loading the register', severity: Information },
  none: { text: 'No register', severity: Warning },
  unreadable: { text: 'No register', severity: Failure },
};

/** Language status items for the active file: its verdict, the register that it rests on, and that register's age. */
export function activateStatusItems(extension: Extension): void {
  const { context, client, onStatus } = extension;
  const verdict = vscode.languages.createLanguageStatusItem('pagingLicence.1.verdict', { language: LANGUAGE });
  const register = vscode.languages.createLanguageStatusItem('pagingLicence.2.register', { language: LANGUAGE });
  verdict.name = 'Paging Licence verdict';
  register.name = 'Paging Licence register';
  register.command = { title: 'Choose', command: 'pagingLicence.chooseRegister' };
  const age = vscode.languages.createLanguageStatusItem('pagingLicence.3.age', []);
  Object.assign(age, { name: 'Paging Licence register age', severity: Warning });
  age.command = { title: 'Download Latest', command: 'pagingLicence.downloadRegister' };
  const statuses = new Map<string, Status>();
  const updateBar = statusBar(extension, statuses);

  function show(): void {
    updateBar();
    const uri = vscode.window.activeTextEditor?.document.uri;
    const status = uri && statuses.get(uri.toString());
    // The list does not wrap, so it takes the notice's first clause alone.
    age.text = status?.register.notice?.split(';')[0] ?? '';
    age.selector = age.text ? { language: LANGUAGE } : [];
    if (status) return showStatus(status, verdict, register);
    const stopped = client.state === State.Stopped || client.state === State.StartFailed;
    const checkable = uri?.scheme === 'file' || uri?.scheme === 'untitled';
    Object.assign(verdict, stopped || !checkable ? { text: 'Not checked', severity: Warning } : VERDICTS.checking);
    verdict.busy = !stopped && checkable;
    verdict.detail = stopped ? 'the language server is not running' : undefined;
    verdict.command = stopped ? { title: 'Restart', command: 'pagingLicence.restartServer' } : undefined;
    Object.assign(register, { ...REGISTERS.ready, detail: 'not loaded', busy: false });
  }

  context.subscriptions.push(
    verdict,
    register,
    age,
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

  const { state, label } = status.register;
  Object.assign(register, REGISTERS[state]);
  register.detail = notificationText(label);
  register.busy = state === 'loading';
}
