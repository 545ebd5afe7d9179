// The action of `paging-licence from-register`.
import { applicationFrom } from '../drafting/from-register';
import { findHolding } from '../drafting/holdings';
import { plainText } from '../text/plain-text';
import { Problem } from '../workspace/files';
import { requireRegister } from '../workspace/register-choice';
import { Inputs } from './inputs';
import { registerLines } from './output/terminal';
import { writeNew } from './write-back';

export interface FromRegisterOptions {
  readonly register?: string;
  readonly output?: string;
}

export async function startFromRegister(words: readonly string[], options: FromRegisterOptions): Promise<void> {
  const sources = await new Inputs(options).sourcesOf();
  const state = sources.register;
  const register = requireRegister(state);
  const holding = findHolding(words.join(' '), register);
  if ('refusal' in holding) throw new Problem(holding.refusal);
  const { text, summary, notes } = applicationFrom(holding, register);
  await writeNew(options.output, text);
  const ending = `${summary}${(options.output ?? '-') === '-' ? '' : ` Wrote ${options.output}.`}`;
  process.stderr.write(`${[...[...notes, ending].map(plainText), ...registerLines(sources)].join('\n')}\n`);
}
