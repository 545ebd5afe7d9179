import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { promisify } from 'node:util';
import { downloadAndUnzipVSCode, resolveCliPathFromVSCodeExecutablePath, runTests } from '@vscode/test-electron';
import { _electron as electron } from 'playwright-core';
import { PROJECT } from '../../support/cli';
import { DEFAULT_VIEWPORT, type Host } from './host';
import { VERSIONS, type VersionName } from './versions';

/** On Windows, VS Code's command is a batch file, and test-electron too starts it through a shell. */
const USES_SHELL = process.platform === 'win32';

/** VS Code as its users run it, downloaded once into .vscode-test/. */
export async function desktopHost(version: VersionName): Promise<Host> {
  const executablePath = executableAt(await downloadAndUnzipVSCode(VERSIONS[version].vscode));
  return {
    name: `VS Code ${VERSIONS[version].vscode}, on the desktop`,
    usesChromium: false,

    async runInExtensionHost(profile, module) {
      await runTests({
        vscodeExecutablePath: executablePath,
        extensionDevelopmentPath: shellWord(PROJECT),
        extensionTestsPath: shellWord(module),
        extensionTestsEnv: profile.env,
        launchArgs: [profile.folder, ...profile.args].map(shellWord),
        // The profile's folders are among the arguments, so none need be added.
        reuseMachineInstall: true,
      });
    },

    async installExtension(profile, vsix) {
      const command = shellWord(resolveCliPathFromVSCodeExecutablePath(executablePath));
      const args = [...profile.args, '--install-extension', vsix].map(shellWord);
      await promisify(execFile)(command, args, { shell: USES_SHELL, env: profile.env });
    },

    async openWindow(profile, { restricted, viewport = DEFAULT_VIEWPORT, scale = 1 }) {
      const application = await electron.launch({
        executablePath,
        env: profile.env,
        args: [
          profile.workspaceFile ?? profile.folder,
          ...profile.args,
          ...['--no-sandbox', '--disable-updates', '--skip-welcome', '--skip-release-notes'],
          `--force-device-scale-factor=${scale}`,
          ...(restricted ? [] : ['--disable-workspace-trust']),
        ],
      });
      const page = await application.firstWindow();
      await page.setViewportSize(viewport);
      return { page, close: () => application.close() };
    },
  };
}

/** VS Code 1.110 renamed its macOS program, which the last test-electron for Node 20 does not know. */
function executableAt(expected: string): string {
  return existsSync(expected) ? expected : expected.replace(/Electron$/, 'Code');
}

function shellWord(word: string): string {
  return USES_SHELL ? `"${word}"` : word;
}
