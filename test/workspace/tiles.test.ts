import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import yazl from 'yazl';
import { keptTerrainFolder } from '../../server/src/files/terrain-defaults';
import { downloadTiles, tileAddress } from '../../server/src/files/terrain-download';
import { importTiles, keepDownload } from '../../server/src/workspace/terrain/install';
import { startWebServer, stalling, stopWebServers } from '../support/register-server';
import { temporaryFolder } from '../support/temporary-folder';
import { levelTile } from '../support/terrain';

const TILE = levelTile();
const GZIPPED = gzipSync(TILE);

function zipped(name: string, content = TILE): Promise<Buffer> {
  const zip = new yazl.ZipFile();
  zip.addBuffer(content, name);
  zip.end();
  return buffer(zip.outputStream);
}

describe('terrain tiles', () => {
  const usual = process.env.PAGING_LICENCE_DATA;
  beforeEach(() => (process.env.PAGING_LICENCE_DATA = temporaryFolder()));
  afterEach(stopWebServers);
  after(() =>
    usual === undefined ? delete process.env.PAGING_LICENCE_DATA : (process.env.PAGING_LICENCE_DATA = usual),
  );

  it('are imported plain, gzipped or zipped, and kept plain at three seconds', async () => {
    const folder = temporaryFolder({
      's36e149.HGT': TILE,
      'S35/S35E149.hgt.gz': GZIPPED,
      'S34E149.SRTMGL1.hgt.zip': await zipped('S34E149.hgt', levelTile(200, 3601)),
      'S33E149.hgt.gz': TILE,
      '._S36E149.hgt': 'attributes',
      'notes.txt': '',
    });
    const { tiles, refused } = await importTiles([folder], {});
    assert.deepEqual([tiles.toSorted(), refused], [['S33E149', 'S34E149', 'S35E149', 'S36E149'], []]);
    for (const tile of tiles) assert.ok(readFileSync(path.join(keptTerrainFolder(), `${tile}.hgt`)).equals(TILE), tile);
  });

  it('are refused by name when truncated, misnamed, oversized or damaged, and the rest are kept', async () => {
    const zip = await zipped('S24E140.hgt');
    const cases = {
      'S20E140.hgt': [TILE.subarray(2), /truncated.*2,884,800 bytes/],
      'S21E140.hgt': [Buffer.alloc(27_000_000), /too large/],
      'S22E140.hgt.gz': [GZIPPED.subarray(0, -20), /truncated/],
      'S23E140.hgt.gz': [gzipSync(Buffer.alloc(26_000_000), { level: 1 }), /too large/],
      'S24E140.hgt.zip': [zip.subarray(0, -30), /truncated/],
      'S25E140.hgt.zip': [zip, /misnamed: it holds S24E140/],
      'S26E140.hgt': [Buffer.from(levelTile(100)).swap16(), /not in SRTM's format/],
      'S27E140.hgt': ['<html>Sign in</html>', /is not a tile/],
      'S28E140 (1).hgt': [TILE, /named for its south-west corner/],
      'N36E149.hgt': [TILE, /misnamed/],
    };
    const files = Object.fromEntries(Object.entries(cases).map(([name, [content]]) => [name, content]));
    const { refused } = await importTiles([temporaryFolder({ ...files, 'S36E149.hgt': TILE })], {});
    for (const [name, [, why]] of Object.entries(cases))
      assert.match(refused.find((sentence) => sentence.startsWith(`${name} is refused: `)) ?? name, why);
    assert.deepEqual(readdirSync(keptTerrainFolder()), ['S36E149.hgt']);
  });

  it('are not imported from a fictional folder', async () => {
    const folder = temporaryFolder({ 'S36E149.hgt': TILE, 'FICTIONAL.txt': '' });
    for (const source of [folder, path.join(folder, 'S36E149.hgt')])
      await assert.rejects(importTiles([source], {}), /fictional/);
  });

  const download = (tiles, address, folder, more = {}) =>
    downloadTiles(tiles, address, { fetch, pauseMs: 1, ...more }, (file, tile) => keepDownload(file, tile, folder));

  it('are downloaded one by one, and one that is absent or damaged stays missing', async () => {
    const replies = { '/set/S36/S36E149.hgt.gz': GZIPPED, '/set/S35/S35E149.hgt.gz': GZIPPED.subarray(0, 500) };
    const { origin } = await startWebServer(({ url }, reply) =>
      reply.writeHead(replies[url] ? 200 : 403).end(replies[url]),
    );
    const folder = temporaryFolder();
    const { tiles, refused, failure } = await download(['S34E149', 'S35E149', 'S36E149'], `${origin}/set/`, folder);
    assert.deepEqual([tiles, failure, readdirSync(folder)], [['S36E149'], undefined, ['S36E149.hgt']]);
    assert.match(
      refused.join('\n'),
      /^The tile S34E149 cannot.*403.*\nThe download of S35E149 is refused: it is truncated/,
    );
  });

  it('stop downloading at a failure of the network, and keep those that came', async () => {
    const { origin, requests } = await startWebServer(({ url }, reply) =>
      url.includes('S34') ? reply.end(GZIPPED) : reply.writeHead(503).end(),
    );
    const { tiles, failure } = await download(['S34E149', 'S35E149', 'S36E149'], origin, temporaryFolder());
    assert.deepEqual(tiles, ['S34E149']);
    assert.match(failure, /S35E149.*503/);
    assert.ok(!requests.some((url) => url.includes('S36')));
  });

  it('leave nothing behind when a download is cancelled', async () => {
    const { origin } = await startWebServer(stalling(GZIPPED));
    const [stop, folder] = [new AbortController(), temporaryFolder()];
    const onProgress = ({ step }) => /S36E149, 1 of 1: Downloading/.test(step) && stop.abort(new Error('Enough'));
    await assert.rejects(download(['S36E149'], origin, folder, { signal: stop.signal, onProgress }), /Enough/);
    assert.deepEqual([readdirSync(folder), readdirSync(process.env.PAGING_LICENCE_DATA)], [[], []]);
  });

  it("keep a mirror's query, or go where its address says", () => {
    assert.equal(
      tileAddress('https://mirror.example/a?key=1', 'S36E149'),
      'https://mirror.example/a/S36/S36E149.hgt.gz?key=1',
    );
    assert.equal(tileAddress('https://mirror.example/{tile}.zip', 'S36E149'), 'https://mirror.example/S36E149.zip');
  });
});
