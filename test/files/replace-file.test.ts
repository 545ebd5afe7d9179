import assert from 'node:assert/strict';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { removeAbandoned, replaceFile } from '../../server/src/files/replace-file';
import { temporaryFolder } from '../support/temporary-folder';

describe('replacing a file', () => {
  it('keeps its permissions and a link to it', async function () {
    if (process.platform === 'win32') this.skip();
    const folder = temporaryFolder({ target: 'old' });
    const [target, link] = [path.join(folder, 'target'), path.join(folder, 'link')];
    chmodSync(target, 0o640);
    symlinkSync(target, link);
    await replaceFile(link, 'new');
    assert.equal(readFileSync(target, 'utf8'), 'new');
    assert.equal(statSync(target).mode & 0o777, 0o640);
    assert.ok(lstatSync(link).isSymbolicLink());
  });

  it('leaves the old content and nothing else when it is cancelled', async () => {
    const folder = temporaryFolder({ target: 'old' });
    await assert.rejects(replaceFile(path.join(folder, 'target'), 'new', AbortSignal.abort()));
    assert.equal(readFileSync(path.join(folder, 'target'), 'utf8'), 'old');
    assert.deepEqual(readdirSync(folder), ['target']);
  });

  it('clears away only the partial files that are an hour old', async () => {
    const [abandoned, inUse, other] = ['a.0123456789ab.partial', 'b.0123456789ab.partial', 'c.partial'];
    const folder = temporaryFolder({ [abandoned]: '', [inUse]: '', [other]: '' });
    for (const name of [abandoned, other]) utimesSync(path.join(folder, name), 1e9, 1e9);
    await removeAbandoned(folder);
    assert.deepEqual(readdirSync(folder).sort(), [inUse, other]);
  });
});
