import assert from 'node:assert/strict';
import { readApplication } from '../../server/src/application/document';
import { FILE_LIMITS } from '../../server/src/dialect/limits';
import { CLEAN } from '../application/fixture';

function assertRefused(text: string, cause: RegExp) {
  const { faults, application } = readApplication(text);
  assert.deepEqual([faults.map(({ rule }) => rule), application.transmitters], [['limit-exceeded'], []]);
  assert.match(faults[0].message, cause);
}

function assertRead(text: string) {
  assert.ok(readApplication(text).faults.every(({ rule }) => rule !== 'limit-exceeded'));
}

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('');

describe('limits', () => {
  it('on size', () => {
    const padded = (length: number) => `${CLEAN}---\n#`.padEnd(length, 'x');
    assertRead(padded(FILE_LIMITS.characters));
    assertRefused(padded(FILE_LIMITS.characters + 1), /5,000,000 characters/);
  });

  it('on lines and on marks', () => {
    assertRead('\r\n'.repeat(200_000));
    assertRefused(`${'\r\n'.repeat(200_000)}#`, /200,000 lines/);
    assertRead(`#${','.repeat(500_000)}`);
    assertRefused(`#${','.repeat(500_001)}`, /500,000 commas/);
  });

  it('on faults', () => {
    // Each item has 99 unknown keys, and lacks the required ones.
    const items = `transmitters:\n${`  - { ${times(99, (index) => `${index}: 1, `)} }\n`.repeat(250)}`;
    assertRead(`applicant: { name: A }\n${items}`);
    assertRefused(items, /25,000 faults/);
  });

  it('on transmitters, in either style', () => {
    const block = (count: number) => `transmitters:\n${times(count, (index) => `  - name: T${index}\n`)}`;
    const flow = (count: number) => `transmitters: [${'{}, '.repeat(count)}]`;
    for (const list of [block, flow]) {
      assert.equal(readApplication(list(5000)).application.transmitters.length, 5000);
      assertRefused(list(5001), /5,000 transmitters/);
    }
  });

  it('on nesting, in each style', () => {
    const brackets = (levels: number) => `title: ${'['.repeat(levels - 1)}${']'.repeat(levels - 1)}`;
    const dashes = (levels: number) => `${'- '.repeat(levels)}x`;
    const keys = (levels: number) => times(levels, (index) => `${' '.repeat(index)}a:\n`);
    for (const nest of [brackets, dashes, keys]) {
      assertRead(nest(FILE_LIMITS.nesting));
      assertRefused(nest(FILE_LIMITS.nesting + 1), /32 levels/);
      assertRefused(nest(2000), /32 levels/);
    }
  });

  it('on aliases', () => {
    const uses = (count: number) => `title: &a ${'x'.repeat(5000)}\nregister: [${'*a, '.repeat(count)}]`;
    assertRead(uses(1000));
    assertRefused(uses(1001), /aliases/);
    assertRefused(
      `a0: &a0 x\n${times(40, (index) => `a${index + 1}: &a${index + 1} [${`*a${index}, `.repeat(9)}]\n`)}`,
      /aliases/,
    );
    assertRefused(
      `a0: &a0 { b: c }\n${times(40, (index) => `a${index + 1}: &a${index + 1} { <<: [*a${index}, *a${index}] }\n`)}`,
      /aliases/,
    );
  });

  it('on syntax errors', () => {
    assertRead('not yaml\n'.repeat(FILE_LIMITS.syntaxErrors));
    assertRefused('not yaml\n'.repeat(FILE_LIMITS.syntaxErrors + 1), /1,000 syntax errors/);
  });
});
