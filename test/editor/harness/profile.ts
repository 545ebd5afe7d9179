import { cpSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { SAMPLES } from '../../support/cli';
import { temporaryFolder, writeFiles, type Files } from '../../support/temporary-folder';

export interface ProfileOptions {
  /** Whether the workspace starts as a copy of samples/. It does by default. */
  samples?: boolean;
  /** Added to the workspace. */
  files?: Files;
  /** User settings, such as `{ 'pagingLicence.register': 'register' }`. */
  settings?: Record<string, unknown>;
  /** Opens these subfolders as a multi-root workspace. */
  workspaceFolders?: string[];
  /** The product's data folder; by default a new empty one. */
  data?: string;
}

export type Profile = ReturnType<typeof createProfile>;

/** Nothing that reaches for the network or covers the editor, and the same behaviour in a browser as on the desktop. */
const QUIET_SETTINGS = {
  'breadcrumbs.enabled': false,
  'chat.commandCenter.enabled': false,
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'files.simpleDialog.enable': true,
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'remote.autoForwardPorts': false,
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'window.dialogStyle': 'custom',
  'window.titleBarStyle': 'custom',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.enableExperiments': false,
  'workbench.preferredDarkColorTheme': 'Default Dark Modern',
  'workbench.preferredLightColorTheme': 'Default Light Modern',
  'workbench.reduceMotion': 'on',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
};

let extensions: string | undefined;

/** A throwaway user with one workspace. Profiles share their installed extensions, so the .vsix is installed once. */
export function createProfile(options: ProfileOptions = {}) {
  const settings = JSON.stringify({ ...QUIET_SETTINGS, ...options.settings });
  const home = temporaryFolder({ 'user/User/settings.json': settings });
  const folder = path.join(home, 'applications');
  mkdirSync(folder);
  if (options.samples ?? true) cpSync(SAMPLES, folder, { recursive: true });
  writeFiles(folder, options.files ?? {});

  const folders = options.workspaceFolders?.map((name) => ({ path: path.join(folder, name) }));
  const workspaceFile = folders && path.join(home, 'applications.code-workspace');
  if (workspaceFile) writeFiles(home, { [workspaceFile]: JSON.stringify({ folders }) });

  extensions ??= temporaryFolder();
  const data = options.data ?? temporaryFolder();
  return {
    home,
    folder,
    workspaceFile,
    data,
    extensions,
    args: ['--user-data-dir', path.join(home, 'user'), '--extensions-dir', extensions],
    // The last two are set in VS Code's own terminal, and would hand our launch over to that VS Code.
    env: { ...process.env, PAGING_LICENCE_DATA: data, VSCODE_IPC_HOOK_CLI: undefined, ELECTRON_RUN_AS_NODE: undefined },
  };
}
