import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { Registers } from '../../server/src/workspace/registers';
import { eventually } from '../support/eventually';
import { temporaryFolder } from '../support/temporary-folder';

describe('watching registers', () => {
  it('watches the path that a file names now, and not each that was typed on the way', async () => {
    const folder = temporaryFolder();
    const typed = ['r', 're', 'reg'].map((name) => path.join(folder, name));
    const registers = new Registers();
    const changes = [];
    registers.onDidChange((changed) => changes.push(changed));
    try {
      for (const each of typed) await registers.open(each, { user: 'a.paging.yaml' });
      for (const each of typed) writeFileSync(each, 'changed');
      await eventually(() => assert.ok(changes.length > 0));
      assert.deepEqual(changes, [typed[2]]);
    } finally {
      registers.dispose();
    }
  });
});
