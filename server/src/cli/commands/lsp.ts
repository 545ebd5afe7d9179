import { Option, type Command } from 'commander';
import { examples } from '../conventions';

export function addLspCommand(program: Command): void {
  program
    .command('lsp')
    .description('run the language server, for any editor that speaks LSP')
    .option('--stdio', 'talk over standard input and output (the only transport, and the default)')
    // Clients built on vscode-languageclient add this, and the connection reads it for itself.
    .addOption(new Option('--clientProcessId <pid>').hideHelp())
    .addHelpText('after', examples('lsp --stdio'))
    .action(async () => (await import('../../lsp/server')).startServer(true));
}
