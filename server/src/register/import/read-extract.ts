import { stat } from 'node:fs/promises';
import type { Progress } from '../../files/progress';
import { formatBytes } from '../../text/phrases';
import { RegisterProblem } from '../problem';
import { SNAPSHOT_VERSION, type Snapshot } from '../snapshot';
import { censusOf, noCounts } from '../summary';
import { RegisterBuilder } from '../tables/builder';
import { readDevices } from './devices';
import { findExtract, type Extract, type ExtractFile } from './extract';
import { listFolder } from './folder';
import { readClients, readLicences } from './holders';
import { IMPORT_LIMITS } from './limits';
import { readLookups } from './lookups';
import { readSites } from './sites';
import { listZip } from './zip';

/** The part of an import that follows the reading. */
const INDEXING_SHARE = 0.1;

/** Reads an ACMA zip or folder. A `RegisterProblem` that it throws is a clause, for the caller to put a name to. */
export async function readExtract(
  path: string,
  name: string,
  onProgress?: (progress: Progress) => void,
): Promise<Snapshot> {
  const listing = (await stat(path)).isDirectory() ? await listFolder(path) : await listZip(path);
  const extract = withProgress(findExtract(listing), onProgress);
  const { files, fictional, date } = extract;
  const builder = new RegisterBuilder();
  const counts = noCounts();
  const licences = { awaitedLicences: new Set<number>(), landMobileLicences: new Set<number>() };
  const reading = { builder, counts, lookups: await readLookups(extract), ...licences };

  await readClients(files['client.csv'], reading);
  await readLicences(files['licence.csv'], reading);
  await readSites(files['site.csv'], reading);
  await readDevices(files['device_details.csv'], reading);
  if (counts.sites === 0 && counts.unplaced > 0) {
    throw new RegisterProblem(`${files['site.csv'].name} has no site with a position, so no station can be placed`);
  }

  onProgress?.({ step: 'Indexing', fraction: 1 - INDEXING_SHARE });
  return { ...builder.finish({ name, fictional, extractDate: date }, censusOf(counts, SNAPSHOT_VERSION)), counts };
}

function withProgress(extract: Extract, onProgress: ((progress: Progress) => void) | undefined): Extract {
  const totalBytes = Object.values(extract.files).reduce((total, { size }) => total + size, 0);
  if (totalBytes > IMPORT_LIMITS.unpackedBytes) {
    const limit = formatBytes(IMPORT_LIMITS.unpackedBytes);
    throw new RegisterProblem(`its tables come to ${formatBytes(totalBytes)} unpacked, over the limit of ${limit}`);
  }

  let bytesRead = 0;
  const watched = (name: string, file: ExtractFile): ExtractFile => ({
    ...file,
    async *read() {
      for await (const chunk of file.read()) {
        bytesRead += chunk.length;
        onProgress?.({ step: `Reading ${name}`, fraction: (1 - INDEXING_SHARE) * Math.min(1, bytesRead / totalBytes) });
        yield chunk;
      }
    },
  });
  const files = Object.entries(extract.files).map(([name, file]) => [name, watched(name, file)]);
  return { ...extract, files: Object.fromEntries(files) as Extract['files'] };
}
