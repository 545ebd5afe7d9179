import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import path from 'node:path';
import { isPassing, problemOf } from '../../server/src/files/download-problem';
import { runCli } from '../support/cli';
import { skipWithout } from '../support/programs';
import { extractFiles, zipOf } from '../support/register-files';
import { NO_PROXIES } from '../support/register-server';
import { CONFLICTING } from '../support/register-story';
import { temporaryFolder } from '../support/temporary-folder';

describe('why a download failed', () => {
  it('gives a cause when each of a host’s addresses has failed, which Node leaves without a message', () => {
    const attempts = ['ETIMEDOUT', 'ENETUNREACH'].map((code) => Object.assign(new Error('connect'), { code }));
    const error = new TypeError('fetch failed', { cause: new AggregateError(attempts) });
    assert.equal(
      problemOf(error, 'The register', 'https://mirror.example/a.zip', 'a').message,
      'The register cannot be downloaded from https://mirror.example/a.zip: the server or proxy did not answer in time.',
    );
    assert.ok(isPassing(error));
  });

  it("names the way past a company's own certificate, and that way works", async function () {
    skipWithout(this, 'openssl');
    const folder = temporaryFolder();
    const [key, cert] = ['key.pem', 'cert.pem'].map((name) => path.join(folder, name));
    const request =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=Fictional -addext subjectAltName=IP:127.0.0.1';
    execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
    const zip = await zipOf(extractFiles(CONFLICTING));
    const server = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (_request, response) =>
      response.end(zip),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const download = (NODE_EXTRA_CA_CERTS) =>
      runCli(['register', 'download', '--url', `https://127.0.0.1:${server.address().port}/a.zip`], {
        env: { ...NO_PROXIES, NODE_EXTRA_CA_CERTS },
      });
    try {
      const refused = await download(undefined);
      assert.equal(refused.status, 2);
      assert.match(refused.stderr, /not trusted here.*NODE_EXTRA_CA_CERTS.*browser.*register import/);
      assert.match((await download(cert)).stdout, /^Downloaded a\.zip/);
    } finally {
      server.close().closeAllConnections();
    }
  });
});
