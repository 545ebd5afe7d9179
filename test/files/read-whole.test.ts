import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { readAhead, readWhole } from '../../server/src/files/read-whole';
import { temporaryFolder } from '../support/temporary-folder';

describe('reading a file ahead', () => {
  it('serves one read, and the next sees the file as it is', async () => {
    const file = path.join(temporaryFolder({ a: 'first' }), 'a');
    readAhead(file);
    assert.equal(String(await readWhole(file)), 'first');
    writeFileSync(file, 'the second');
    assert.equal(String(await readWhole(file)), 'the second');
  });

  it('leaves a fault for the read to report', async () => {
    const file = path.join(temporaryFolder(), 'missing');
    readAhead(file);
    await assert.rejects(readWhole(file), { code: 'ENOENT' });
  });
});
