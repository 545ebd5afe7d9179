import type { ApplicationDocument } from '../application/document';
import type { Register, RegisterState } from '../register/register';
import { Problem } from './files';
import { pathFromFile } from './paths';
import type { OpenOptions, Registers } from './registers';

export interface RegisterSources {
  /** From `--register`; absolute. */
  readonly flag?: string;
  /** Where the file's own `register:` key starts from. */
  readonly folder?: string;
  /** From the editor's setting; absolute. */
  readonly setting?: string;
}

const UNREADABLE_KEY: RegisterState = { status: 'unreadable', problem: 'The "register" key cannot be read.' };

/** The first of: the flag, the file's key, the setting, and the register that the user last imported. */
export async function registerFor(
  document: ApplicationDocument | undefined,
  { flag, folder, setting }: RegisterSources,
  registers: Registers,
  options?: OpenOptions,
): Promise<RegisterState> {
  if (flag !== undefined) return registers.open(flag, options);
  const key = document?.application.register;
  // The file means to name a register, so no other may stand in for it.
  if (key === undefined && document?.has(['register'])) return UNREADABLE_KEY;
  const named = pathFromFile(key, folder);
  return 'refusal' in named ? refused(named.refusal) : registers.open(named.path ?? setting, options);
}

let lastRefused: (RegisterState & { status: 'unreadable' }) | undefined;

/** The same state for the same refusal, since a new one has the file checked afresh. */
function refused(problem: string): RegisterState {
  if (lastRefused?.problem !== problem) lastRefused = { status: 'unreadable', problem };
  return lastRefused;
}

/** For work that is pointless without a register. */
export function requireRegister(state: RegisterState): Register {
  if (state.status === 'ready') return state.register;
  throw new Problem(state.status === 'none' ? 'There is no register. Download or import one first.' : state.problem);
}
