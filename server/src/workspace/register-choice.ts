import type { ApplicationDocument } from '../application/document';
import type { TaskOptions } from '../files/progress';
import type { Register, RegisterState } from '../register/register';
import { Problem } from './files';
import { resolveTypedPath } from './paths';
import type { Registers } from './registers';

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
  options?: TaskOptions,
): Promise<RegisterState> {
  if (flag !== undefined) return registers.open(flag, options);
  const key = document?.application.register;
  // The file means to name a register, so no other may stand in for it.
  if (key === undefined && document?.has(['register'])) return UNREADABLE_KEY;
  return registers.open(resolveTypedPath(key, folder) ?? setting, options);
}

/** For work that is pointless without a register. */
export function requireRegister(state: RegisterState): Register {
  if (state.status === 'ready') return state.register;
  throw new Problem(state.status === 'none' ? 'There is no register. Download or import one first.' : state.problem);
}
