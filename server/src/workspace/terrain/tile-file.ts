// Reading one SRTM tile: plain, gzipped or zipped. Its form is told by its content, since a browser may unpack it.
import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { crc32, gunzip } from 'node:zlib';
import { causeOf, codeOf } from '../../files/system-error';
import { FINE_TILE_BYTES, readHgt, TILE_BYTES, wrongSize } from '../../geography/hgt';
import { cornerOf } from '../../geography/tiles';

/** Packing can add a little to what will not shrink. */
const MOST_FILE_BYTES = FINE_TILE_BYTES + 1_000_000;
const MOST_ZIP_MEMBERS = 100;

export const MISNAMED = 'a tile is named for its south-west corner, such as S36E149.hgt';

/** Whether a file is meant as a tile, well named or not. */
export function looksLikeTile(fileName: string): boolean {
  return !fileName.startsWith('._') && /\.hgt(\.gz|\.zip)?$|^[NS]\d+[EW]\d+\.(gz|zip)$/i.test(fileName);
}

/** `S36E149`, of `S36E149.hgt.gz` or NASA's `S36E149.SRTMGL1.hgt.zip`. */
export function tileNamedBy(fileName: string): string | undefined {
  const name = /^(\w{7})(\.SRTMGL\w+)?(\.hgt|\.hgt\.gz|\.hgt\.zip|\.gz|\.zip)$/i.exec(fileName)?.[1]?.toUpperCase();
  return name && cornerOf(name) && name;
}

/** Fills `heights`. Gives the reason, as a clause, if the file is refused. */
export async function readTileFile(file: string, tile: string, heights: Int16Array): Promise<string | undefined> {
  try {
    const about = await stat(file);
    if (!about.isFile()) return 'it is not a file';
    if (about.size > MOST_FILE_BYTES) return wrongSize(about.size);
    const bytes = await unpacked(await readFile(file), tile);
    return typeof bytes === 'string' ? bytes : readHgt(bytes, heights);
  } catch (error) {
    return causeOf(error);
  }
}

async function unpacked(bytes: Buffer, tile: string): Promise<Buffer | string> {
  if (bytes.length === TILE_BYTES || bytes.length === FINE_TILE_BYTES) return bytes;
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return gunzipped(bytes, tile);
  return bytes.toString('latin1', 0, 2) === 'PK' ? unzipped(bytes, tile) : bytes;
}

const HAS_NAME = 0x08;
const GZIP_HEAD_BYTES = 10;

async function gunzipped(bytes: Buffer, tile: string): Promise<Buffer | string> {
  const inner = bytes[3] === HAS_NAME && bytes.toString('latin1', GZIP_HEAD_BYTES, bytes.indexOf(0, GZIP_HEAD_BYTES));
  const held = inner && tileNamedBy(inner);
  if (held && held !== tile) return `it is misnamed: it holds ${held}`;
  try {
    return await promisify(gunzip)(bytes, { maxOutputLength: FINE_TILE_BYTES, chunkSize: 1 << 20 });
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') return wrongSize(Infinity);
    return codeOf(error) === 'Z_BUF_ERROR' ? 'it is truncated' : `it is damaged (${causeOf(error)})`;
  }
}

async function unzipped(bytes: Buffer, tile: string): Promise<Buffer | string> {
  const { default: yauzl } = await import('yauzl');
  try {
    const zip = await yauzl.fromBufferPromise(bytes);
    if (zip.entryCount > MOST_ZIP_MEMBERS) return 'it holds too many files to be one tile; unzip it first';
    let other: string | undefined;
    for await (const entry of zip.eachEntry()) {
      const held = tileNamedBy(path.posix.basename(entry.fileName));
      other ??= held;
      if (held !== tile) continue;
      if (entry.uncompressedSize > FINE_TILE_BYTES) return wrongSize(entry.uncompressedSize);
      const content = await buffer(await zip.openReadStreamPromise(entry));
      return crc32(content) === entry.crc32 ? content : 'it is damaged (its checksum is wrong)';
    }
    return other ? `it is misnamed: it holds ${other}` : `it holds no ${tile}.hgt`;
  } catch (error) {
    return /end of central directory/i.test(causeOf(error)) ? 'it is truncated' : `it is damaged (${causeOf(error)})`;
  }
}
