import type { Command } from 'commander';
import { examples, registerOption } from '../conventions';
import type { FromRegisterOptions } from '../start-from-register';
import { newApplicationOption } from './new-application-option';

export function addFromRegisterCommand(program: Command): void {
  program
    .command('from-register')
    .description("write an application from a licence, or from all of a client's paging licences")
    .argument('<number...>', 'a licence or client number, after the word "licence" or "client" if it could be either')
    .addOption(registerOption())
    .addOption(newApplicationOption())
    .addHelpText(
      'after',
      examples('from-register 9000123/1', 'from-register client 9000002 --output audit.paging.yaml'),
    )
    .action(async (words: string[], options: FromRegisterOptions) =>
      (await import('../start-from-register')).startFromRegister(words, options),
    );
}
