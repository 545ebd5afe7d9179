import assert from 'node:assert/strict';
import { handOver, offerFor } from '../../client/src/report/open-file';

async function callsFor(path, platform, open = async () => true) {
  const calls = [];
  await handOver(offerFor(path, platform), {
    open: () => (calls.push('open'), open()),
    reveal: async () => calls.push('reveal'),
  });
  return calls;
}

describe('opening a written report', () => {
  it('reveals it on Windows when its path is not all ASCII, and otherwise opens it', async () => {
    assert.deepEqual(await callsFor('C:\\Users\\Zoë\\a.report.pdf', 'win32'), ['reveal']);
    assert.deepEqual(await callsFor('C:\\Jobs – 2026\\a.report.pdf', 'win32'), ['reveal']);
    assert.deepEqual(await callsFor('C:\\My Jobs\\a.report.pdf', 'win32'), ['open']);
    assert.deepEqual(await callsFor('/Users/Zoë/a.report.pdf', 'darwin'), ['open']);
  });

  it('reveals it when it will not open', async () => {
    assert.deepEqual(await callsFor('/a.pdf', 'linux', async () => false), ['open', 'reveal']);
    assert.deepEqual(await callsFor('/a.pdf', 'linux', () => Promise.reject(new Error('0x2'))), ['open', 'reveal']);
  });
});
