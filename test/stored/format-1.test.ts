// Files as the first release stored them. Every later release must open them whole, so never make them again.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { readApplication } from '../../server/src/application/document';
import { runCli } from '../support/cli';

const folder = path.join(import.meta.dirname, 'format-1');

describe('what was stored in format 1', () => {
  it('is read with no fault of form', () => {
    const { faults, application } = readApplication(readFileSync(path.join(folder, 'application.paging.yaml'), 'utf8'));
    assert.deepEqual(faults, []);
    assert.equal(application.transmitters.length, 3);
  });

  it('keeps every station of the fictional snapshot', async () => {
    const { stdout } = await runCli(['register', 'status', '--register', 'register.snapshot'], { folder });
    assert.match(stdout, /FICTIONAL/);
    assert.match(stdout, /\b65 stations/);
  });

  it('is checked against its snapshot and criteria', async () => {
    const args = ['check', 'application.paging.yaml', '--criteria', 'criteria.yaml', '--format', 'json'];
    const { findings } = JSON.parse((await runCli(args, { folder })).stdout).files[0];
    const licences = (severity) =>
      findings
        .filter((each) => each.rule === 'reuse-distance' && each.transmitter === 'Base' && each.severity === severity)
        .flatMap(({ stations }) => stations.map(({ licence }) => licence));
    assert.deepEqual(licences('error'), ['9000123/1', '9000124/1', '9000125/1', '9000126/1']);
    assert.deepEqual(licences('info'), ['9000127/1']);
    assert.deepEqual(
      findings.filter(({ rule }) => /broken-criteria|no-register|not-checked/.test(rule)),
      [],
    );
  });
});
