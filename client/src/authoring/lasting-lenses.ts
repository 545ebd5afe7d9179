// VS Code can release a lens's arguments while it still shows the lens, and a click then fails with "Actual command
// not found". A command with no arguments has none to lose, so each lens gets a command of its own.
import * as vscode from 'vscode';
import type { Middleware } from 'vscode-languageclient/node';

export function lastingLenses({ subscriptions }: vscode.ExtensionContext): Middleware {
  const ids = new Map<string, string>();
  const idFor = (command: string, args: readonly unknown[]): string => {
    const key = JSON.stringify([command, args]);
    const known = ids.get(key);
    if (known) return known;
    const id = `${command}.${ids.size}`;
    subscriptions.push(vscode.commands.registerCommand(id, () => vscode.commands.executeCommand(command, ...args)));
    ids.set(key, id);
    return id;
  };
  return {
    async resolveCodeLens(lens, token, next) {
      const resolved = await next(lens, token);
      if (!resolved?.command?.arguments) return resolved;
      const { title, command, arguments: args } = resolved.command;
      resolved.command = { title, command: idFor(command, args) };
      return resolved;
    },
  };
}
