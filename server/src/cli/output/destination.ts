// `--output`. Windows PowerShell recodes whatever passes through `>`, so every command can write its own file.
import { stripVTControlCharacters } from 'node:util';
import type { Command } from 'commander';

let held: string[] | undefined;

/** To standard output, or to the file that `--output` names. */
export function write(text: string): void {
  if (held) held.push(text);
  else process.stdout.write(text);
}

/** Gives a command `--output`. All that it prints goes to that file, in one step, once it has finished. */
export function withOutput(command: Command): Command {
  const options = (): { output?: string; register?: string; criteria?: string; since?: string } => command.opts();
  return command
    .option('--output <path>', 'write the result to this file, in UTF-8, and not to standard output')
    .hook('preAction', () => {
      held = (options().output ?? '-') === '-' ? undefined : [];
    })
    .hook('postAction', async () => {
      const { output: file, register, criteria, since } = options();
      if (!held?.length || file === undefined) return;
      const { writeOutput } = await import('../../workspace/output-file');
      const text = stripVTControlCharacters(held.join(''));
      await writeOutput(
        { file, inputs: [...command.args, register, criteria, since], isNamedByUser: true },
        () => text,
      );
    });
}
