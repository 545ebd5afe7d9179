// The zip of a workbook or a KMZ. Sizes are judged before anything is unpacked, and yauzl holds each member to its own.
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry } from 'yauzl';
import { decodeText } from '../../../files/encoding';
import { causeOf } from '../../../files/system-error';
import { formatBytes } from '../../../text/phrases';
import { overLimit, SITE_LIST_LIMITS, UnreadableList } from '../sheet';

export interface Archive {
  /** In lower case. */
  readonly names: readonly string[];
  text(name: string): Promise<string>;
}

export async function openArchive(bytes: Buffer): Promise<Archive> {
  const zip = await undamaged(() => yauzl.fromBufferPromise(bytes));
  if (zip.entryCount > SITE_LIST_LIMITS.zipMembers) throw overLimit(SITE_LIST_LIMITS.zipMembers, 'packed file');
  const entries = new Map<string, Entry>();
  await undamaged(async () => {
    for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
  });
  let bytesLeft: number = SITE_LIST_LIMITS.bytes;
  return {
    names: [...entries.keys()],
    async text(name) {
      const entry = entries.get(name.toLowerCase());
      if (!entry) throw damaged('a part of it is missing');
      if (entry.isEncrypted()) throw new UnreadableList('it has a password. Save it with none');
      if (entry.uncompressedSize > bytesLeft)
        throw new UnreadableList(`it would unpack to more than the limit of ${formatBytes(SITE_LIST_LIMITS.bytes)}`);
      if (entry.uncompressedSize > Math.max(1e6, SITE_LIST_LIMITS.packingRatio * entry.compressedSize))
        throw new UnreadableList(
          `it would unpack to more than the limit of ${SITE_LIST_LIMITS.packingRatio} times its size`,
        );
      bytesLeft -= entry.uncompressedSize;
      const content = await undamaged(async () => buffer(await zip.openReadStreamPromise(entry)));
      if (crc32(content) !== entry.crc32) throw damaged('a checksum is wrong');
      return decodeText(content).text;
    },
  };
}

async function undamaged<T>(read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    const cause = causeOf(error);
    if (/end of central directory/i.test(cause)) throw damaged('its end is missing');
    throw damaged(/too many bytes/i.test(cause) ? 'it unpacks to more than its stated size' : cause);
  }
}

function damaged(how: string): UnreadableList {
  return new UnreadableList(`it is damaged (${how}). Save it again, or get another copy`);
}
