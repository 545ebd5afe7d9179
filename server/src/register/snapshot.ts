// The file that holds an imported register. docs/register.md lays out its bytes.
import { crc32 } from 'node:zlib';
import { RegisterProblem } from './problem';
import type { RegisterDescription } from './register';
import { noCounts, type ImportCounts } from './summary';
import { fromFormat1 } from './tables/format-1';
import { ALIGNMENT, packTables, paddingAfter, unpackTables } from './tables/packing';
import type { RegisterTables } from './tables/tables';

/** Raise this whenever the tables change, and migrate the earlier ones: users file snapshots with their reports. */
export const SNAPSHOT_VERSION = 2;
export const SNAPSHOT_MAGIC = 'PAGINGRL';

const VERSION_AT = 8;
const CHECKSUM_AT = 12;
const LENGTH_AT = 16;
const HEADER_LENGTH_AT = 20;
const HEADER_AT = 24;

export interface Snapshot {
  readonly about: RegisterDescription;
  readonly counts: ImportCounts;
  readonly tables: RegisterTables;
}

export function encodeSnapshot({ about, counts, tables }: Snapshot): Buffer {
  const { layout, parts } = packTables(tables);
  const header = Buffer.from(`${JSON.stringify({ about, counts })}\n${layout}`);
  const bytes = Buffer.concat([Buffer.alloc(HEADER_AT), header, Buffer.alloc(paddingAfter(header.length)), ...parts]);
  bytes.write(SNAPSHOT_MAGIC);
  bytes.writeUInt32LE(SNAPSHOT_VERSION, VERSION_AT);
  bytes.writeUInt32LE(bytes.length, LENGTH_AT);
  bytes.writeUInt32LE(header.length, HEADER_LENGTH_AT);
  bytes.writeUInt32LE(crc32(bytes.subarray(LENGTH_AT)), CHECKSUM_AT);
  return bytes;
}

/** The tables are views of `bytes`. Throws a `RegisterProblem`, as a clause, unless the snapshot is whole. */
export function decodeSnapshot(bytes: Buffer): Snapshot {
  if (bytes.length < HEADER_AT) throw damaged('it is cut short');
  if (bytes.toString('latin1', 0, VERSION_AT) !== SNAPSHOT_MAGIC) throw damaged('its first bytes are wrong');
  const version = bytes.readUInt32LE(VERSION_AT);
  checkVersion(version);
  const length = bytes.readUInt32LE(LENGTH_AT);
  if (bytes.length < length) throw damaged(`it is cut short, at ${bytes.length} of ${length} bytes`);
  if (crc32(bytes.subarray(LENGTH_AT)) !== bytes.readUInt32LE(CHECKSUM_AT)) throw damaged('its checksum is wrong');

  const headerEnd = HEADER_AT + bytes.readUInt32LE(HEADER_LENGTH_AT);
  const [description = '', layout = ''] = bytes.toString('utf8', HEADER_AT, headerEnd).split('\n');
  const body = bytes.subarray(headerEnd + paddingAfter(headerEnd));
  const tables = unpackTables(layout, body.byteOffset % ALIGNMENT === 0 ? body : new Uint8Array(body));
  const { about, counts: stored } = JSON.parse(description) as Omit<Snapshot, 'tables'>;
  const counts = { ...noCounts(), ...stored };
  return { about, counts, tables: version === 1 ? fromFormat1(tables, counts) : tables };
}

/** From the first bytes of a file of that size. It throws, or gives undefined, for one that is plainly not whole. */
export function describeSnapshot(start: Buffer, size: number): RegisterDescription | undefined {
  if (start.toString('latin1', 0, VERSION_AT) !== SNAPSHOT_MAGIC || start.readUInt32LE(LENGTH_AT) !== size)
    return undefined;
  return (JSON.parse(start.toString('utf8', HEADER_AT, start.indexOf('\n', HEADER_AT))) as Snapshot).about;
}

function checkVersion(version: number): void {
  if (version >= 1 && version <= SNAPSHOT_VERSION) return;
  const mismatch = `the snapshot has format ${version}, and this version of paging-licence reads 1 to ${SNAPSHOT_VERSION}`;
  const remedy = version > SNAPSHOT_VERSION ? 'update paging-licence, or import' : 'import';
  throw new RegisterProblem(`${mismatch}; ${remedy} the extract again`);
}

function damaged(how: string): RegisterProblem {
  return new RegisterProblem(`the snapshot is damaged (${how}); import or download the register again`);
}
