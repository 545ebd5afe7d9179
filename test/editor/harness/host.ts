import type { Page } from 'playwright-core';
import type { Profile } from './profile';

/** A real VS Code, on the desktop or in a browser. */
export interface Host {
  name: string;
  usesChromium: boolean;
  /** Loads this checkout as an extension and has VS Code call `run` of the module. Resolves when VS Code is done. */
  runInExtensionHost(profile: Profile, module: string): Promise<void>;
  installExtension(profile: Profile, vsix: string): Promise<void>;
  openWindow(profile: Profile, options: WindowOptions): Promise<EditorWindow>;
}

export interface WindowOptions {
  /** Leaves the workspace untrusted. */
  restricted?: boolean;
  viewport?: { width: number; height: number };
  /** Pixels for each point: 2 gives crisp screenshots. */
  scale?: number;
}

export interface EditorWindow {
  page: Page;
  close(): Promise<void>;
}

export const DEFAULT_VIEWPORT = { width: 1280, height: 800 };
