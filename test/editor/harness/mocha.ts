import type Mocha from 'mocha';
import type { Totals } from '../../support/reporter';

/** A real editor is slow to start on a busy machine, so these limits catch only a hang. */
export function mochaOptions(grep: string | undefined): Mocha.MochaOptions {
  return { fgrep: grep, timeout: 180_000, slow: 20_000, forbidOnly: true, color: process.stdout.isTTY === true };
}

export function runMocha(mocha: Mocha): Promise<Totals> {
  return new Promise((resolve) => {
    const runner = mocha.run(() => {
      // Each runner listens for the process's uncaught errors until it is disposed of.
      runner.dispose();
      resolve(runner.stats);
    });
  });
}
