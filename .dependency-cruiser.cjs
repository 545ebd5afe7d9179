// The layers of docs/architecture.md, and no import circle. Imports of types count.

/** The folders of server/src. Each may import those before it; `cli` is last because one of its commands starts `lsp`. */
const LAYERS = [
  'text',
  'radio',
  'files',
  'geography',
  'register',
  'dialect',
  'application',
  'rules',
  'assessment',
  'drafting',
  'planning',
  'studies',
  'drawing',
  'report',
  'exports',
  'editor',
  'workspace',
  'lsp',
  'cli',
];

const folders = (layers) => `^server/src/(${layers.join('|')})/`;
const packages = (names) => `(^|node_modules/(@types/)?)(${names})(/|$)`;
const refuse = (name, from, to) => ({ name, severity: 'error', from, to });

const SERVER = '^server/src/';
const PROJECT = '^(server|client|scripts|bench|test)/';
const PROTOCOL = '^server/src/lsp/protocol/';
const WEBVIEW = '^client/src/.*/webview/';
/** The extension host downloads, since only it is given the system's proxy and certificates. */
const SHARED_WITH_CLIENT = folders(['text', 'files']);

module.exports = {
  forbidden: [
    refuse('no-circle', {}, { circular: true }),
    refuse('unresolved', {}, { couldNotResolve: true, pathNot: '^vscode$' }),
    refuse('in-no-layer', { path: SERVER, pathNot: folders(LAYERS) }, {}),
    ...LAYERS.map((layer, index) =>
      refuse(
        `layer-${layer}`,
        { path: folders([layer]) },
        { path: PROJECT, pathNot: folders(LAYERS.slice(0, index + 1)) },
      ),
    ),
    refuse(
      'dialect-knows-no-paging',
      { path: folders(['dialect']) },
      { path: PROJECT, pathNot: folders(['text', 'dialect']) },
    ),
    refuse('no-vscode-in-server', { path: SERVER }, { path: packages('vscode|vscode-languageclient') }),
    refuse(
      'connection-in-lsp-only',
      { path: SERVER, pathNot: folders(['lsp']) },
      { path: packages('vscode-(languageserver|languageserver-protocol|jsonrpc)') },
    ),
    refuse(
      'no-file-or-network-access',
      { path: SERVER, pathNot: folders(['files', 'register', 'workspace', 'lsp', 'cli']) },
      { path: packages('fs|child_process|worker_threads|net|tls|dgram|http2?|https|undici|env-paths') },
    ),
    refuse('protocol-imports-only-types', { path: PROTOCOL }, { dependencyTypesNot: ['type-only'] }),
    refuse(
      'client-knows-no-radio',
      { path: '^client/', pathNot: WEBVIEW },
      { path: PROJECT, pathNot: ['^client/', PROTOCOL, SHARED_WITH_CLIENT] },
    ),
    refuse(
      'webview-only-draws',
      { path: WEBVIEW },
      { path: PROJECT, pathNot: ['^client/', PROTOCOL, folders(['text', 'drawing'])] },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
      mainFields: ['main', 'types'],
    },
  },
};
