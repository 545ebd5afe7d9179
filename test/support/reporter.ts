import Mocha from 'mocha';

/** Mocha's usual listing, closed by one line of totals that `.ci/run` adds up. */
export default class TotalsReporter extends Mocha.reporters.Spec {
  epilogue() {
    super.epilogue();
    const { passes, failures, pending } = this.stats;
    console.log(`${passes} passed, ${failures} failed${pending > 0 ? `, ${pending} skipped` : ''}`);
  }
}
