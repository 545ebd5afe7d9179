import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { downloadAndUnzipVSCode, resolveCliPathFromVSCodeExecutablePath, runTests } from '@vscode/test-electron';
import { _electron as electron } from 'playwright-core';
import { PROJECT } from '../../support/cli';
import { DEFAULT_VIEWPORT, type Host } from './host';
import { VERSIONS, type VersionName } from './versions';

/** VS Code as its users run it, downloaded once into .vscode-test/. */
export async function desktopHost(version: VersionName): Promise<Host> {
  const executablePath = await downloadAndUnzipVSCode(VERSIONS[version].vscode);
  return {
    name: `VS Code ${VERSIONS[version].vscode}, on the desktop`,
    usesChromium: false,

    async runInExtensionHost(profile, module) {
      await runTests({
        vscodeExecutablePath: executablePath,
        extensionDevelopmentPath: PROJECT,
        extensionTestsPath: module,
        extensionTestsEnv: profile.env,
        launchArgs: [profile.folder, ...profile.args],
        // The profile's folders are among the arguments, so none need be added.
        reuseMachineInstall: true,
      });
    },

    async installExtension(profile, vsix) {
      // On Windows the command is a batch file, which only a shell can run.
      const shell = process.platform === 'win32';
      const words = [
        resolveCliPathFromVSCodeExecutablePath(executablePath),
        ...profile.args,
        '--install-extension',
        vsix,
      ];
      const [command, ...args] = words.map((word) => (shell ? `"${word}"` : word));
      await promisify(execFile)(command, args, { shell, env: profile.env });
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
