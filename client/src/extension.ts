import * as vscode from 'vscode';
import { LanguageClient, State, TransportKind } from 'vscode-languageclient/node';
import { SHOW_LICENCE_COMMAND, type AuthoringOptions } from '../../server/src/lsp/protocol/authoring';
import { SHOW_SITE_STUDY_COMMAND } from '../../server/src/lsp/protocol/planning';
import { STATUS, type Status } from '../../server/src/lsp/protocol/status';
import { activateAuthoring } from './authoring';
import { lastingLenses } from './authoring/lasting-lenses';
import { activateMisnamedFiles } from './authoring/misnamed-files';
import { exampleUri } from './authoring/open-example';
import { activateCriteria } from './criteria';
import { activateDrafting } from './drafting';
import { activateExplainRule } from './explain-rule';
import { addCommand, type Extension } from './extension-context';
import { Pages } from './pages';
import { activatePlanning } from './planning';
import { activateRegister } from './register';
import { activateReport } from './report';
import { restart } from './restart';
import { SERVED_LANGUAGES, startServerWhenNeeded } from './server-start';
import { activateStatusItems } from './status-items';
import { activateStoppedNotice } from './stopped-notice';
import { activateWhatChanged } from './studies/what-changed';
import { activateTerrain } from './terrain';
import { keepFixesInUntitledFiles } from './untitled-fixes';
import { activateCoordinationView } from './view/coordination-view';

const FEATURES = [
  startServerWhenNeeded,
  activateStatusItems,
  activateStoppedNotice,
  keepFixesInUntitledFiles,
  activateExplainRule,
  activateAuthoring,
  activateMisnamedFiles,
  activateCriteria,
  activateRegister,
  activateReport,
  activateCoordinationView,
  activateDrafting,
  activatePlanning,
  activateWhatChanged,
  activateTerrain,
];

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc };
  const started = (client = new LanguageClient('pagingLicence', 'Paging Licence', server, {
    documentSelector: SERVED_LANGUAGES.flatMap((language) =>
      ['file', 'untitled'].map((scheme) => ({ scheme, language })),
    ),
    initializationOptions: {
      hasExtensionCommands: true,
      exampleUri: exampleUri(context).toString(),
    } satisfies AuthoringOptions,
    markdown: { isTrusted: { enabledCommands: [SHOW_LICENCE_COMMAND, SHOW_SITE_STUDY_COMMAND] } },
    middleware: lastingLenses(context),
  }));
  const status = new vscode.EventEmitter<Status>();
  context.subscriptions.push(
    status,
    started.onNotification(STATUS, (latest: Status) => status.fire(latest)),
  );

  const extension: Extension = { context, client: started, pages: new Pages(context), onStatus: status.event };
  for (const activateFeature of FEATURES) activateFeature(extension);
  addCommand(extension, 'restartServer', () => restart(started));
  addCommand(extension, 'showOutput', () => started.outputChannel.show());
  if (started.state === State.Starting) await started.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
