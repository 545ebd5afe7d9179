import { execFile, spawn } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { launchChromium } from '../../support/chromium';
import { PROJECT } from '../../support/cli';
import { writeFiles } from '../../support/temporary-folder';
import { DEFAULT_VIEWPORT, type Host, type WindowOptions } from './host';
import type { CodeServer } from './install-code-server';
import type { Profile } from './profile';
import { VERSIONS, type VersionName } from './versions';

/** VS Code's own workbench and extension host, served on loopback and shown in headless Chromium. */
export function codeServerHost(version: VersionName, installed: CodeServer): Host {
  return {
    name: `VS Code ${VERSIONS[version].vscode}, through code-server`,
    usesChromium: true,

    async runInExtensionHost(profile, module) {
      // Recent releases ignore a request to run tests unless this is set. The oldest does not know the flag.
      const flags = version === 'oldest' ? [] : ['--vscode-option', 'enable-smoke-test-driver'];
      const { page, close, visit, remoteUri } = await start(installed, profile, {}, flags);
      try {
        await new Promise((resolve, reject) => {
          page.on('crash', () => reject(new Error('The page crashed.')));
          // VS Code reports to its own browser tests through these two functions.
          Promise.all([
            page.exposeFunction('codeAutomationExit', resolve),
            page.exposeFunction('codeAutomationLog', () => {}),
          ])
            .then(() => visit({ extensionDevelopmentPath: remoteUri(PROJECT), extensionTestsPath: remoteUri(module) }))
            .catch(reject);
        });
      } finally {
        await close();
      }
    },

    async installExtension(profile, vsix) {
      const { args, env } = commandLine(installed, profile);
      await promisify(execFile)(installed.node, [...args, '--install-extension', vsix], { env });
    },

    async openWindow(profile, options) {
      const window = await start(installed, profile, options, []);
      await window.visit({});
      return window;
    },
  };
}

async function start(installed: CodeServer, profile: Profile, options: WindowOptions, flags: string[]) {
  const server = await serve(installed, profile, options.restricted ? flags : [...flags, '--disable-workspace-trust']);
  const browser = await launchChromium();
  const page = await browser.newPage({
    viewport: options.viewport ?? DEFAULT_VIEWPORT,
    deviceScaleFactor: options.scale,
    locale: 'en-US',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const opened = profile.workspaceFile ? { workspace: profile.workspaceFile } : { folder: profile.folder };
  return {
    page,
    remoteUri: (file: string) => `vscode-remote://${server.authority}${encodeURI(file)}`,
    visit(request: Record<string, string>) {
      const payload = JSON.stringify(Object.entries({ ...request, skipWelcome: 'true' }));
      return page.goto(`http://${server.authority}/?${new URLSearchParams({ ...opened, payload })}`, {
        timeout: 90_000,
      });
    },
    async close() {
      await browser.close();
      server.stop();
    },
  };
}

async function serve(installed: CodeServer, profile: Profile, flags: string[]) {
  const { args, env } = commandLine(installed, profile);
  // It has no password, so it listens on loopback alone. Its own process group lets us end all that it starts.
  const listening = ['--bind-addr', '127.0.0.1:0', '--disable-proxy', '--disable-getting-started-override'];
  const server = spawn(installed.node, [...args, ...listening, ...flags], { env, detached: true });
  const stop = () => {
    process.off('exit', stop);
    if (server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
  };
  // Before the temporary folders go, since it writes to them.
  process.prependListener('exit', stop);

  let log = '';
  const authority = await new Promise<string>((resolve, reject) => {
    server.on('exit', () => reject(new Error(`code-server ended early.\n${log}`)));
    server.stderr.on('data', (chunk) => (log += chunk));
    server.stdout.on('data', (chunk) => {
      log += chunk;
      const address = /listening on http:\/\/(127\.0\.0\.1:\d+)\//.exec(log)?.[1];
      if (address) resolve(address);
    });
  });
  return { authority, stop };
}

function commandLine(installed: CodeServer, profile: Profile) {
  const { home } = profile;
  const config = path.join(home, 'code-server.yaml');
  writeFiles(home, { [config]: 'auth: none\ndisable-telemetry: true\ndisable-update-check: true\n' });
  return {
    args: [path.join(installed.home, 'out/node/entry.js'), '--config', config, ...profile.args],
    env: {
      ...profile.env,
      HOME: home,
      XDG_DATA_HOME: home,
      XDG_CONFIG_HOME: home,
      EXTENSIONS_GALLERY: '{}',
      PORT: undefined,
    },
  };
}
