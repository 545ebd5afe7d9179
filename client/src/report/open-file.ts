// How a written file is handed to the system. It imports nothing of VS Code, so that it can be tested alone.

export type Offer = 'Open' | 'Show in Folder';

/**
 * On Windows, `openExternal` does nothing or fails for a path that is not all ASCII (microsoft/vscode#88273), and its
 * result does not tell. Revealing takes a path and not a URL, so that works.
 */
export function offerFor(filePath: string, platform: string): Offer {
  return platform === 'win32' && /[^ -~]/.test(filePath) ? 'Show in Folder' : 'Open';
}

export interface System {
  open(): PromiseLike<boolean>;
  reveal(): PromiseLike<unknown>;
}

/** A file that will not open is shown in its folder. */
export async function handOver(offer: Offer, system: System): Promise<void> {
  const opened = offer === 'Open' && (await system.open().then(Boolean, () => false));
  if (!opened) await system.reveal();
}
