// The commands that a result may ask the client to run. Only this extension has its own.
import type { Command } from 'vscode-languageserver';
import { PICK_CHANNEL_COMMAND } from './protocol/authoring';
import type { Session } from './session';

/** The server's own picker, for a client that has none. */
export const ASK_CHANNEL_COMMAND = 'pagingLicence.askChannel';

export function hasExtensionCommands({ options }: Session): boolean {
  return options.hasExtensionCommands === true;
}

export function pickerCommand(session: Session, title: string, uri: string, index: number): Command {
  const command = hasExtensionCommands(session) ? PICK_CHANNEL_COMMAND : ASK_CHANNEL_COMMAND;
  return { title, command, arguments: [uri, index] };
}
