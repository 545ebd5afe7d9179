import { createReadStream } from 'node:fs';
import { pipeline, type TransformOptions } from 'node:stream';
import { crc32, createInflateRaw, type ZlibOptions } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { causeOf, codeOf } from '../../files/system-error';
import { counted, formatBytes } from '../../text/phrases';
import { calendarDate } from '../description';
import { RegisterProblem } from '../problem';
import { CHUNK_BYTES, isExtractFile, type ExtractFile } from './extract';
import { IMPORT_LIMITS } from './limits';

const STORED = 0;
/** What a zip shows for a member with no date. */
const EARLIEST_ZIP_DATE = '1980-01-01';

/** The register's files in a zip, from its central directory: the ACMA's local headers hold no sizes. */
export async function listZip(path: string): Promise<ExtractFile[]> {
  let zip: ZipFile | undefined;
  try {
    zip = await yauzl.openPromise(path, { autoClose: false });
    return await listMembers(zip, path);
  } catch (error) {
    if (error instanceof RegisterProblem || codeOf(error) !== undefined) throw error;
    const isCutShort = /end of central directory/i.test(causeOf(error));
    throw new RegisterProblem(
      `the zip is ${isCutShort ? 'truncated (its end is missing)' : `damaged (${causeOf(error)})`}; download it again`,
    );
  } finally {
    zip?.close();
  }
}

async function listMembers(zip: ZipFile, path: string): Promise<ExtractFile[]> {
  if (zip.entryCount > IMPORT_LIMITS.zipMembers) {
    throw new RegisterProblem(`the zip holds more than the limit of ${counted(IMPORT_LIMITS.zipMembers, 'file')}`);
  }
  const files: ExtractFile[] = [];
  for await (const entry of zip.eachEntry()) {
    if (!isExtractFile(entry.fileName)) continue;
    checkMember(entry);
    const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    const date = calendarDate(entry.getLastModDate({ forceDosFormat: true }));
    files.push({
      name: entry.fileName,
      size: entry.uncompressedSize,
      date: date > EARLIEST_ZIP_DATE ? date : undefined,
      read: () => readMember(path, fileDataStart, entry),
    });
  }
  return files;
}

function checkMember(entry: Entry): void {
  const { fileName, compressedSize, uncompressedSize } = entry;
  if (entry.isEncrypted()) throw new RegisterProblem(`${fileName} is protected by a password`);
  if (!entry.canDecodeFileData()) {
    throw new RegisterProblem(`${fileName} is packed by a method other than Deflate; unzip it and name the folder`);
  }
  const { freelyPackedBytes, packingRatio } = IMPORT_LIMITS;
  if (uncompressedSize > freelyPackedBytes && uncompressedSize > packingRatio * compressedSize) {
    throw new RegisterProblem(
      `${fileName} would unpack from ${formatBytes(compressedSize)} to ${formatBytes(uncompressedSize)}, ` +
        `over the limit of ${packingRatio} times its packed size`,
    );
  }
}

async function* readMember(path: string, start: number, entry: Entry): AsyncGenerator<Buffer> {
  const damaged = (how: string): RegisterProblem =>
    new RegisterProblem(`${entry.fileName} is damaged in the zip (${how}); download it again`);
  let size = 0;
  let checksum = 0;
  try {
    for await (const chunk of unpack(path, start, entry)) {
      size += chunk.length;
      if (size > entry.uncompressedSize) throw damaged('it unpacks to more than its stated size');
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  } catch (error) {
    throw codeOf(error)?.startsWith('Z_') ? damaged(causeOf(error)) : error;
  }
  if (size < entry.uncompressedSize) throw damaged('it is cut short');
  if (checksum !== entry.crc32) throw damaged('its checksum is wrong');
}

function unpack(path: string, start: number, entry: Entry): AsyncIterable<Buffer> | Buffer[] {
  if (entry.compressedSize === 0) return [];
  const packed = createReadStream(path, { start, end: start + entry.compressedSize - 1, highWaterMark: CHUNK_BYTES });
  if (entry.compressionMethod === STORED) return packed;
  // With room for several large chunks, zlib's thread inflates the next while this one parses. yauzl's are 16 kB.
  const options: ZlibOptions & TransformOptions = { chunkSize: CHUNK_BYTES, readableHighWaterMark: 4 * CHUNK_BYTES };
  // The pipeline passes any error on to its last stream, whose reader throws it.
  return pipeline(packed, createInflateRaw(options), () => undefined);
}
