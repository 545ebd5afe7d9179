import assert from 'node:assert/strict';
import { ALL_RULES, RULES } from '../../server/src/rules/catalogue';
import { assessed, expectFindings } from '../support/findings';

describe("each rule's documented examples", () => {
  for (const { id, examples } of ALL_RULES) {
    it(`${id}: the first has the finding, and the second does not`, () => {
      const rules = (example) => assessed(example).findings.map(({ rule }) => rule);
      assert.ok(rules(examples.failing).includes(id), `It has ${rules(examples.failing)}`);
      assert.ok(!rules(examples.passing).includes(id));
    });
  }

  for (const { id, examples } of RULES) {
    it(`${id}: every fix for the first works`, () => {
      const found = assessed(examples.failing).findings.map(({ severity, rule }) => `${severity} ${rule}`);
      assert.notEqual(expectFindings(examples.failing, ...found).verdict, 'incomplete');
    });
  }
});
