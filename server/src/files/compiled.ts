// Compiling is a third of a short command's time, and Node 20 has no cache of its own. As Python does, this keeps the
// compiled code beside its source, so it is no easier to tamper with. Where it cannot be kept, commands are only slower.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';

/** Each run adds the functions that it used, so the cache is written again for the first few. */
const RUNS_TO_LEARN_FROM = 3;
/** A checksum of the source and all that follows it, then the number of runs. V8 checks only the source's length. */
const HEADER_BYTES = 5;
const OPENING = Buffer.from('(function(exports,require,module,__filename,__dirname){');
const CLOSING = Buffer.from('\n})');

export interface Compiled {
  readonly exports: unknown;
  readonly wasCached: boolean;
  /** Keeps what has been compiled so far. It never throws. */
  keep(): void;
}

/** Loads a CommonJS bundle. Runs of one `purpose` share a cache. */
export function requireCompiled(file: string, purpose: string): Compiled {
  const source = readFileSync(file);
  const seed = crc32(source);
  const cache = path.join(path.dirname(file), 'compiled', `${purpose}-${process.version}-${process.arch}.bin`);
  const kept = readKept(cache, seed);
  const script = new Script(Buffer.concat([OPENING, source, CLOSING]).toString(), {
    filename: file,
    cachedData: kept?.subarray(HEADER_BYTES),
  });
  const wasCached = kept !== undefined && !script.cachedDataRejected;
  const runs = wasCached ? kept.readUInt8(HEADER_BYTES - 1) : 0;
  const module = { exports: {} };
  const run = script.runInThisContext() as (...given: unknown[]) => void;
  run(module.exports, createRequire(file), module, file, path.dirname(file));
  return {
    exports: module.exports,
    wasCached,
    keep: () => void (runs < RUNS_TO_LEARN_FROM && writeKept(cache, seed, runs + 1, script)),
  };
}

function readKept(cache: string, seed: number): Buffer | undefined {
  try {
    const bytes = readFileSync(cache);
    return crc32(bytes.subarray(4), seed) === bytes.readUInt32LE() ? bytes : undefined;
  } catch {
    return undefined;
  }
}

function writeKept(cache: string, seed: number, runs: number, script: Script): void {
  const partial = `${cache}.${process.pid}`;
  try {
    mkdirSync(path.dirname(cache), { recursive: true });
    const bytes = Buffer.concat([Buffer.from([0, 0, 0, 0, runs]), script.createCachedData()]);
    bytes.writeUInt32LE(crc32(bytes.subarray(4), seed));
    try {
      writeFileSync(partial, bytes);
      renameSync(partial, cache);
    } finally {
      rmSync(partial, { force: true });
    }
  } catch {
    // The folder is read-only, or another run has the cache open.
  }
}
