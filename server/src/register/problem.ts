import { causeOf } from '../files/system-error';

/** Why a register cannot be read, saved or downloaded. The message is for the user, and names the file and cause. */
export class RegisterProblem extends Error {}

export function unreadable(path: string, error: unknown): RegisterProblem {
  return new RegisterProblem(`The register ${path} cannot be read: ${causeOf(error)}.`);
}
