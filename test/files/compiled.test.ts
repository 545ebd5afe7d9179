import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { requireCompiled } from '../../server/src/files/compiled';
import { temporaryFolder } from '../support/temporary-folder';

describe('keeping compiled code', () => {
  const bundleOf = (answer) => `exports.answer = () => '${answer}°' + require('node:path').basename(__filename);`;
  let folder;
  let file;
  beforeEach(() => (file = path.join((folder = temporaryFolder({ 'a.cjs': bundleOf(1) })), 'a.cjs')));

  function run() {
    const program = requireCompiled(file, 'check');
    const answer = program.exports.answer();
    program.keep();
    return [answer, program.wasCached];
  }

  it('uses it from the second run', () => {
    assert.deepEqual(run(), ['1°a.cjs', false]);
    assert.deepEqual(run(), ['1°a.cjs', true]);
  });

  it('never runs that of an earlier source, even one of the same length', () => {
    run();
    writeFileSync(file, bundleOf(2));
    assert.deepEqual(run(), ['2°a.cjs', false]);
  });

  it('replaces a cache that is damaged or cut short', () => {
    run();
    const [name, ...others] = readdirSync(path.join(folder, 'compiled'));
    assert.deepEqual(others, []);
    const cache = path.join(folder, 'compiled', name);
    const whole = readFileSync(cache);
    for (const bytes of [whole.map((byte, at) => (at === whole.length - 9 ? ~byte : byte)), whole.subarray(0, 2)]) {
      writeFileSync(cache, bytes);
      assert.deepEqual(run(), ['1°a.cjs', false]);
    }
    assert.deepEqual(run(), ['1°a.cjs', true]);
  });

  it('runs where nothing can be kept', () => {
    writeFileSync(path.join(folder, 'compiled'), 'a file in the way');
    run();
    assert.deepEqual(run(), ['1°a.cjs', false]);
  });
});
