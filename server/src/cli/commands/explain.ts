import type { Command } from 'commander';
import { examples } from '../conventions';
import { withOutput } from '../output/destination';

export function addExplainCommand(program: Command): void {
  withOutput(program.command('explain'))
    .description('say what a rule checks, and how we read its clause')
    .argument('[rule]', "a rule's id; with none, every rule is listed")
    .addHelpText('after', examples('explain reuse-distance', 'explain'))
    .action(async (id: string | undefined) => (await import('../explain-rule')).explainRule(id));
}
