import { setFlagsFromString } from 'node:v8';
import { TextDocuments, TextDocumentSyncKind } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createConnection, ProposedFeatures } from 'vscode-languageserver/node';
import { VERSION } from '../workspace/version';
import { serveAssign } from './features/assign';
import { serveAuthoring } from './features/authoring';
import { serveCheckValue } from './features/check-value';
import { serveCoordination } from './features/coordination';
import { serveDiagnostics } from './features/diagnostics';
import { serveFromRegister } from './features/from-register';
import { serveLookUpPlace } from './features/look-up-place';
import { serveRegister } from './features/register';
import { serveReport } from './features/report';
import { serveSiteLists } from './features/site-lists';
import { serveStatus } from './features/status';
import { serveTerrain } from './features/terrain';
import { serveWhatChanged } from './features/what-changed';
import { lifecycle } from './lifecycle';
import { servePending } from './pending/serve';
import { Session } from './session';

const FEATURES = [
  serveDiagnostics,
  serveStatus,
  serveAuthoring,
  serveRegister,
  serveReport,
  serveCoordination,
  (session: Session) => serveWhatChanged(session, servePending(session)),
  serveAssign,
  serveLookUpPlace,
  serveSiteLists,
  serveFromRegister,
  serveCheckValue,
  serveTerrain,
];

/** With `stdio`, it talks over standard input and output. Otherwise the process's arguments name the transport. */
export function startServer(stdio: boolean): void {
  // Left alone, V8 lets the garbage of past edits grow to four times the live heap.
  setFlagsFromString('--heap-growing-percent=30');
  const { messageStrategy, serve: serveLifecycle } = lifecycle();
  const connection = stdio
    ? createConnection(ProposedFeatures.all, process.stdin, process.stdout, { messageStrategy })
    : createConnection(ProposedFeatures.all, { messageStrategy });
  serveLifecycle(connection);
  const documents = new TextDocuments(TextDocument);
  documents.listen(connection);

  connection.onInitialize((client) => {
    const session = new Session(connection, client, documents);
    for (const serve of FEATURES) serve(session);
    connection.onInitialized(() => {
      session.configuration.listen();
      session.emit('initialised');
    });
    process.on('exit', () => session.registers.dispose());
    return {
      capabilities: {
        textDocumentSync: TextDocumentSyncKind.Incremental,
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
        ...session.capabilities,
      },
      serverInfo: { name: 'paging-licence', version: VERSION },
    };
  });
  connection.listen();
}
