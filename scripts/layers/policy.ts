import { posix } from 'node:path';
import type { Import } from './imports';

/** The folders of server/src. Each may import those before it; `cli` is last because one of its commands starts `lsp`. */
const LAYERS = [
  'radio',
  'register',
  'application',
  'rules',
  'assessment',
  'report',
  'editor',
  'workspace',
  'lsp',
  'cli',
];

const RESTRICTED_PACKAGES = [
  { names: /^(vscode|vscode-languageclient)$/, gives: 'VS Code', allowedIn: [] },
  { names: /^vscode-(languageserver|languageserver-protocol|jsonrpc)$/, gives: 'the connection', allowedIn: ['lsp'] },
  {
    names: /^(fs|child_process|worker_threads|net|tls|dgram|http2?|https|undici|yauzl|write-file-atomic|env-paths)$/,
    gives: 'file or network access',
    allowedIn: ['register', 'workspace', 'lsp', 'cli'],
  },
];

const PROTOCOL = 'server/src/lsp/protocol/';
const DRAWING = 'server/src/report/drawing/';

/** Why this file may not make this import, if it may not. Paths start at the project's root and use `/`. */
export function faultIn(file: string, { specifier, typeOnly }: Import): string | undefined {
  if (specifier === undefined) return 'an import must name its module outright, so that it can be checked';
  if (file.startsWith(PROTOCOL) && !typeOnly)
    return `the client shares lsp/protocol, so it may import only types from ${specifier}`;

  const target = specifier.startsWith('.') ? posix.join(posix.dirname(file), specifier) : undefined;
  if (target === 'package.json') return undefined;
  if (file.startsWith('client/')) return target === undefined ? undefined : clientFault(file, target);

  const layer = layerOf(file);
  if (layer === undefined) return `this file is in none of the layers: ${LAYERS.join(', ')}`;
  return target === undefined ? packageFault(layer, specifier) : serverFault(layer, target);
}

function clientFault(file: string, target: string): string | undefined {
  if (target.startsWith('client/') || target.startsWith(PROTOCOL)) return undefined;
  if (target.startsWith(DRAWING)) return file.includes('/webview/') ? undefined : `only a webview may import ${target}`;
  return `the client may not import ${target}`;
}

function serverFault(layer: string, target: string): string | undefined {
  const targetLayer = layerOf(target);
  if (targetLayer !== undefined && LAYERS.indexOf(targetLayer) <= LAYERS.indexOf(layer)) return undefined;
  return `${layer} may not import ${target}`;
}

function packageFault(layer: string, specifier: string): string | undefined {
  const name = specifier.replace(/^node:|\/.*/g, '');
  const restriction = RESTRICTED_PACKAGES.find(({ names }) => names.test(name));
  if (!restriction || restriction.allowedIn.includes(layer)) return undefined;
  return `${layer} may not import ${specifier}, which gives ${restriction.gives}`;
}

function layerOf(file: string): string | undefined {
  return LAYERS.find((layer) => `${file}/`.startsWith(`server/src/${layer}/`));
}
