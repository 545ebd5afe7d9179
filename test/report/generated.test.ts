import assert from 'node:assert/strict';
import fc from 'fast-check';
import { coordinationAt } from '../../server/src/editor/coordination';
import { renderHtml } from '../../server/src/report/render/html';
import { mutatedFiles, RUNS } from '../application/mutations';
import { CONFLICT } from '../exports/fixture';
import { assessed } from '../support/findings';
import { reportOf } from './fixture';

const MISSING = /NaN|undefined|Infinity|\[object/;

describe('for any mutation of a file, the report and the view', function () {
  this.timeout(RUNS.numRuns * 300);

  it('are made, and show no value that is missing as if it were one', async () => {
    const property = fc.asyncProperty(mutatedFiles, fc.nat(1000), async (text, lineEnd) => {
      fc.pre(!MISSING.test(text));
      const assessment = assessed({ ...CONFLICT, text });
      const view = await coordinationAt(assessment, { lineEnd, wholeNetwork: lineEnd % 2 === 0 }, async () => {});
      const shown = renderHtml(reportOf(assessment)) + JSON.stringify(view ?? '');
      assert.equal(MISSING.exec(shown)?.[0], undefined);
    });
    await fc.assert(property, { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 5) });
  });
});
