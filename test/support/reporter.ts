import Mocha from 'mocha';

export type Totals = Pick<Mocha.Stats, 'passes' | 'failures' | 'pending'>;

/** Mocha's usual listing, closed by one line of totals that `.ci/run` adds up. */
export default class TotalsReporter extends Mocha.reporters.Spec {
  epilogue() {
    super.epilogue();
    console.log(formatTotals(this.stats));
  }
}

export function formatTotals({ passes, failures, pending }: Totals): string {
  return `${passes} passed, ${failures} failed${pending > 0 ? `, ${pending} skipped` : ''}`;
}

export function sumOf(runs: readonly Totals[]): Totals {
  const sum = (key: keyof Totals) => runs.reduce((total, run) => total + run[key], 0);
  return { passes: sum('passes'), failures: sum('failures'), pending: sum('pending') };
}
