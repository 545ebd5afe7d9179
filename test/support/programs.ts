import { existsSync } from 'node:fs';
import path from 'node:path';

/** The full path of a program on the PATH, or an error that names the Debian package to install. */
export function findProgram(name: string, debianPackage: string): string {
  const found = programOnPath(name);
  if (!found) throw new Error(`${name} is not on the PATH. On Debian, run: apt-get install ${debianPackage}`);
  return found;
}

/** Skips the test, or the suite of a hook, on a machine that lacks one of the programs. `.ci/run` installs them all. */
export function skipWithout(context: Mocha.Context, ...names: string[]): void {
  if (!names.every(programOnPath)) context.skip();
}

function programOnPath(name: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .map((folder) => path.join(folder, name))
    .find((candidate) => existsSync(candidate));
}
