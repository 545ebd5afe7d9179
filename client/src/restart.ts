import { setTimeout as delay } from 'node:timers/promises';
import type { LanguageClient } from 'vscode-languageclient/node';

/** The library ends a server that would not stop after 2 s, and would take that for the death of its successor. */
const ENDED_MS = 2500;

/** A server that is stuck cannot be stopped in good order, and is the one that most needs restarting. */
export async function restart(client: LanguageClient): Promise<void> {
  if (client.isRunning()) await client.stop().catch(() => delay(ENDED_MS));
  await client.start();
}
