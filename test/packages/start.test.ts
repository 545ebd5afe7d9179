import assert from 'node:assert/strict';
import { PROJECT, runScript } from '../support/cli';

describe('npm start', () => {
  it('shows the findings, the best channels and how to install, and exits with 0', async () => {
    const { status, stdout } = await runScript('start.ts', { folder: PROJECT });
    assert.match(stdout, /reuse-distance.*\d MHz +free.*code --install-extension paging-licence\.vsix/s);
    assert.equal(status, 0);
  });

  it('does not take a crash, which also exits with 1, for the failing sample', async () => {
    const { status, stderr } = await runScript('start.ts', { files: { 'dist/cli.js': 'throw new Error("broken");' } });
    assert.match(stderr, /did not give its usual result.*broken/s);
    assert.equal(status, 1);
  });
});
