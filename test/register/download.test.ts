import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { dataFolder } from '../../server/src/files/data-folder';
import { replaceFile } from '../../server/src/files/replace-file';
import { downloadRegister } from '../../server/src/register/store/download';
import { DOWNLOAD_ADDRESS } from '../../server/src/files/download-defaults';
import { lastImportedPath } from '../../server/src/register/store/last-imported';
import { useNewDataFolder } from '../support/register-data';
import { extractFiles, zipOf } from '../support/register-files';
import { NO_PROXIES, stalling, startWebServer, stopWebServers } from '../support/register-server';

const PAGER = { frequencyHz: 148_987_500, position: { latitude: -33.2833, longitude: 149.1 } };

describe('downloading the register', () => {
  let zip;
  let environment;
  useNewDataFolder();
  before(async () => (zip = await zipOf(extractFiles([PAGER]), new Date(2026, 7, 15))));
  beforeEach(() => {
    environment = { ...process.env };
    Object.assign(process.env, NO_PROXIES);
  });
  afterEach(() => {
    stopWebServers();
    for (const name of Object.keys(NO_PROXIES)) delete process.env[name];
    Object.assign(process.env, environment);
  });

  const serveZip = (_request, response) => response.end(zip);

  /** The download must fail for this cause, and leave the data folder as it was. */
  async function assertFails(url, cause, options = {}) {
    await replaceFile(lastImportedPath(), 'the previous register');
    await assert.rejects(downloadRegister(url, { pauseMs: 0, ...options }), { message: cause });
    assert.equal(readFileSync(lastImportedPath(), 'utf8'), 'the previous register');
    assert.deepEqual(readdirSync(dataFolder()), ['register.snapshot']);
  }

  it('has the same default address as the setting', () => {
    const { contributes } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
    assert.equal(contributes.configuration.properties['pagingLicence.downloadUrl'].default, DOWNLOAD_ADDRESS);
  });

  it('follows redirects, reports rising progress, and keeps only the snapshot', async () => {
    const mirror = await startWebServer(serveZip);
    const { url } = await startWebServer((request, response) =>
      response.writeHead(302, { location: request.url === '/moved' ? mirror.url : '/moved' }).end('Moved'),
    );
    const progress = [];
    const { about, counts } = await downloadRegister(url, { onProgress: (each) => progress.push(each) });
    assert.deepEqual([about.name, about.extractDate, counts.stations], ['spectra_rrl.zip', '2026-08-15', 1]);
    assert.deepEqual(readdirSync(dataFolder()), ['register.snapshot']);
    const fractions = progress.map(({ fraction }) => fraction);
    assert.deepEqual(
      fractions,
      fractions.toSorted((first, second) => first - second),
    );
    assert.match(progress.map(({ step }) => step).join(), /Downloading .* of .*Reading device_details\.csv.*Saving/);
  });

  it('goes through the proxy of the environment, unless the host is excepted', async () => {
    const direct = await startWebServer((_request, response) => response.writeHead(404).end());
    const proxy = await startWebServer((_request, response) => response.writeHead(403).end());
    process.env.HTTP_PROXY = proxy.origin.replace('http://', '');
    await assertFails(direct.url, /403 Forbidden/);
    assert.deepEqual([proxy.requests, direct.requests], [[direct.url], []]);
    await assertFails(direct.url, /404 Not Found/, { proxy: { exceptHosts: ['127.0.0.1'] } });
    process.env.NO_PROXY = '127.0.0.1';
    await assertFails(direct.url, /404 Not Found/);
  });

  it("prefers the editor's proxy, and gives it the user's authorisation", async () => {
    const unused = await startWebServer(serveZip);
    const proxy = await startWebServer((request, response) =>
      request.headers['proxy-authorization'] === 'Basic abc' ? response.end(zip) : response.writeHead(403).end(),
    );
    process.env.HTTP_PROXY = unused.origin;
    await downloadRegister(unused.url, { proxy: { url: proxy.origin, authorization: 'Basic abc' } });
    assert.deepEqual([proxy.requests, unused.requests], [[unused.url], []]);
  });

  it('asks the proxy for a tunnel to an https address, and times out when none comes', async () => {
    const { origin } = await startWebServer(serveZip);
    const proxy = await startWebServer(serveZip);
    const tunnels = [];
    proxy.server.on('connect', ({ url }, socket) => tunnels.push(url) && socket.on('end', () => socket.end()).resume());
    process.env.HTTPS_PROXY = proxy.origin;
    await assertFails(origin.replace('http:', 'https:'), /timed out/, { timeoutSeconds: 1 });
    assert.deepEqual(tunnels, [new URL(origin).host]);
  });

  it('times out on a server that never answers, or that falls silent', async () => {
    for (const listener of [() => undefined, stalling(zip)]) {
      await assertFails((await startWebServer(listener)).url, /timed out/, { timeoutSeconds: 0.2 });
    }
  });

  it('stops when it is cancelled', async () => {
    const { url } = await startWebServer(stalling(zip));
    const cancel = new AbortController();
    const onProgress = ({ step }) => step.startsWith('Downloading') && cancel.abort(new Error('cancelled'));
    await assertFails(url, /^cancelled$/, { signal: cancel.signal, onProgress });
  });

  it('names a download that was cut off, whether or not the server gave its length', async () => {
    const broken = await startWebServer((_request, response) => {
      response.writeHead(200, { 'content-length': zip.length }).write(zip.subarray(0, 500), () => response.destroy());
    });
    await assertFails(broken.url, /download was truncated/);
    const short = await startWebServer((_request, response) => response.end(zip.subarray(0, 500)));
    await assertFails(short.url, /spectra_rrl\.zip cannot be read: the zip is truncated/);
  });

  it('tries a busy server again, three times in all, but not one that refuses', async () => {
    const busy = (times) =>
      startWebServer((_request, response) => (times-- > 0 ? response.writeHead(503).end() : response.end(zip)));
    await downloadRegister((await busy(2)).url, { pauseMs: 0 });
    rmSync(dataFolder(), { recursive: true });
    mkdirSync(dataFolder());
    await assertFails((await busy(3)).url, /503 Service Unavailable/);
    const refusing = await startWebServer((_request, response) => response.writeHead(404).end());
    await assertFails(refusing.url, /404/);
    assert.equal(refusing.requests.length, 1);
  });

  it('resumes after each cut, and starts afresh when the file has changed', async () => {
    const step = Math.ceil(zip.length / 5);
    const asked = [];
    const { url } = await startWebServer(({ headers }, response) => {
      asked.push(headers.range);
      const [etag, content] = asked.length === 1 ? ['"old"', Buffer.alloc(zip.length)] : ['"new"', zip];
      const from = headers['if-range'] === etag ? parseInt(headers.range.slice('bytes='.length)) : 0;
      const range = from > 0 && { 'content-range': `bytes ${from}-${zip.length - 1}/${zip.length}` };
      response.writeHead(range ? 206 : 200, { etag, 'content-length': zip.length - from, ...range });
      response.write(content.subarray(from, from + step));
      cut = () => response.destroy();
    });
    let cut;
    const onProgress = ({ step, fraction }) => step.startsWith('Downloading') && fraction < 0.75 && cut();
    const { counts } = await downloadRegister(url, { pauseMs: 0, onProgress });
    assert.equal(counts.stations, 1);
    assert.deepEqual(asked, [undefined, ...[1, 1, 2, 3, 4].map((steps) => `bytes=${steps * step}-`)]);
  });

  it('reads a reply that a proxy has compressed', async () => {
    const packed = gzipSync(zip);
    const { url } = await startWebServer((_request, response) =>
      response.writeHead(200, { 'content-encoding': 'gzip', 'content-length': packed.length }).end(packed),
    );
    assert.equal((await downloadRegister(url)).counts.stations, 1);
  });

  it('gives a mirror its password, and keeps it from the host that the mirror redirects to', async () => {
    const given = [];
    const other = await startWebServer(
      ({ headers }, response) => given.push(headers.authorization) && response.end(zip),
    );
    const { url } = await startWebServer(({ headers, url: path }, response) => {
      given.push(headers.authorization);
      response.writeHead(302, { location: path === '/moved' ? other.url : '/moved' }).end();
    });
    await downloadRegister(url.replace('//', '//me:p%40ss@'));
    const basic = `Basic ${btoa('me:p@ss')}`;
    assert.deepEqual(given, [basic, basic, undefined]);
  });

  it('tunnels through HTTPS_PROXY whatever ALL_PROXY holds, and words a demand to sign in', async () => {
    const { origin, url } = await startWebServer(serveZip);
    const proxy = await startWebServer((_request, response) => response.writeHead(407).end());
    proxy.server.on('connect', (_request, socket) => socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n'));
    Object.assign(process.env, { HTTPS_PROXY: proxy.origin, ALL_PROXY: origin.replace('http:', 'socks5h:') });
    await assertFails(origin.replace('http:', 'https:'), /: the proxy wants you to sign in \(407\)/);
    process.env.HTTP_PROXY = proxy.origin;
    await assertFails(url, /the proxy wants you to sign in \(407\)/);
  });

  it('names a web page that is sent in place of the zip', async () => {
    const { url } = await startWebServer((_request, response) => response.end('\n<!DOCTYPE html><h1>Log in</h1>'));
    await assertFails(url, /it is a web page \(HTML\), not a zip/);
  });

  it('refuses endless redirects, a redirect off the web, and a file over the limit', async () => {
    const answering = async (status, headers) =>
      (await startWebServer((_request, response) => response.writeHead(status, headers).flushHeaders())).url;
    await assertFails(await answering(301, { location: '/again' }), /more than 10 times/);
    await assertFails(await answering(301, { location: 'file:///register.zip' }), /not secure/);
    await assertFails(await answering(200, { 'content-length': 2_000_000_001 }), /larger than the limit of 2 GB/);
  });

  it('names a bad address, and shows no password or token', async () => {
    await assertFails('spectra_rrl.zip', /is not an http or https address/);
    const { url } = await startWebServer((request) => request.destroy());
    await assertFails(
      `${url.replace('//', '//me:secret@')}?token=secret`,
      `The register cannot be downloaded from ${url}: the connection was closed.`,
    );
  });
});
