import assert from 'node:assert/strict';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { runCli, SAMPLES } from '../support/cli';
import { NO_PROXIES, startWebServer, stopWebServers } from '../support/register-server';
import { assertNear, levelTile, withCoverage } from '../support/terrain';

const FILE = 'a.paging.yaml';
/** Its 80 km lie in four tiles. */
const files = { [FILE]: withCoverage([{ site: '{ latitude: -30.0001, longitude: 145.0001 }' }]).text };

describe('the terrain commands', function () {
  this.timeout(120_000);
  afterEach(stopWebServers);

  it('take a file from no terrain, through a download, to its coverage and a path', async () => {
    const before = await runCli(['coverage', FILE], { files });
    assert.equal(before.status, 1);
    assert.match(before.stdout, /Not checked[^]*S30E144, S30E145, S31E144 and S31E145 are missing[^]*terrain download/);
    const here = { folder: before.folder, data: before.data, env: NO_PROXIES };

    const tile = gzipSync(levelTile());
    const { origin, requests } = await startWebServer((_request, reply) => reply.end(tile));
    const download = await runCli(['terrain', 'download', FILE, '--url', origin], here);
    assert.match(
      download.stdout,
      /^To download from 127\.0\.0\.1:\d+: 4 tiles, about 56 MB\. The host learns[^]*Downloaded 4 tiles/,
    );
    assert.deepEqual([download.status, requests[0], requests.length], [0, '/S30/S30E144.hgt.gz', 4]);

    const [coverage, toPlace, status] = await Promise.all(
      [
        ['coverage', FILE],
        ['path', FILE, '--to', '-30.0001,', '145.10374'],
        ['terrain', 'status', FILE],
      ].map(async (args) => {
        const { stdout, status } = await runCli([...args, '--format', 'json'], here);
        assert.equal(status, 0);
        return JSON.parse(stdout);
      }),
    );
    assertNear(coverage.transmitters[0].outdoorPercent, 6.25, 0.2);
    assert.equal(coverage.transmitters[0].beyondKm2, 0);
    assertNear(toPlace.paths[0].distanceKm, 10, 0.01);
    assertNear(toPlace.paths[0].itmDb, 124.7, 0.15);
    assert.deepEqual([status.tiles.length, status.missingTiles], [4, []]);
  });

  it('never download real tiles into fictional terrain', async () => {
    const { origin, requests } = await startWebServer((_request, reply) => reply.end());
    const args = ['terrain', 'download', FILE, '--url', origin, '--terrain', path.join(SAMPLES, 'terrain')];
    const { status, stderr } = await runCli(args, { files, env: NO_PROXIES });
    assert.deepEqual([status, requests], [2, []]);
    assert.match(stderr, /is fictional/);
  });
});
