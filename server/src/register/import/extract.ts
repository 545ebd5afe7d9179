import { RegisterProblem } from '../problem';

const REQUIRED_FILES = ['device_details.csv', 'licence.csv', 'site.csv', 'client.csv'] as const;
const OPTIONAL_FILES = ['antenna.csv', 'access_area.csv', 'licence_status.csv', 'licence_subservice.csv'] as const;
const DEVICES = REQUIRED_FILES[0];
const CHANGED_DEVICES = 'device_detail.csv';
const FICTIONAL_MARK = 'fictional.txt';
const KNOWN_FILES = new Set<string>([...REQUIRED_FILES, ...OPTIONAL_FILES, CHANGED_DEVICES, FICTIONAL_MARK]);

export const CHUNK_BYTES = 1 << 20;
export const CHANGE_FILE_CAUSE =
  "it is one of the ACMA's daily change files, which lists only what changed and would make every channel look " +
  'free; use the whole extract, spectra_rrl.zip';

/** A file in a zip or folder. */
export interface ExtractFile {
  /** Its path within the zip or folder, with `/` between folders. */
  readonly name: string;
  readonly size: number;
  /** As YYYY-MM-DD. */
  readonly date: string | undefined;
  read(): AsyncIterable<Buffer>;
}

export interface Extract {
  readonly files: Record<(typeof REQUIRED_FILES)[number], ExtractFile> &
    Partial<Record<(typeof OPTIONAL_FILES)[number], ExtractFile>>;
  readonly fictional: boolean;
  readonly date: string | undefined;
}

export function isExtractFile(name: string): boolean {
  return KNOWN_FILES.has(baseName(name));
}

export function isDeviceFile(name: string): boolean {
  return baseName(name) === DEVICES || baseName(name) === CHANGED_DEVICES;
}

/** Picks out the register's files, which may be in a subfolder and in any letter case. */
export function findExtract(all: readonly ExtractFile[]): Extract {
  const folder = folderOfDevices(all);
  const inFolder = all.filter(({ name }) => folderOf(name) === folder);
  const byName = new Map(inFolder.map((file) => [baseName(file.name), file]));
  const missing = REQUIRED_FILES.filter((name) => !byName.has(name));
  if (missing.length > 0) throw new RegisterProblem(`it has no ${missing.join(' and no ')}`);

  const present = [...REQUIRED_FILES, ...OPTIONAL_FILES].filter((name) => byName.has(name));
  return {
    files: Object.fromEntries(present.map((name) => [name, byName.get(name)])) as Extract['files'],
    fictional: all.some(({ name }) => baseName(name) === FICTIONAL_MARK && folder.startsWith(folderOf(name))),
    // The oldest, since saving a file again makes it look newer than its contents.
    date: REQUIRED_FILES.flatMap((name) => byName.get(name)?.date ?? []).sort()[0],
  };
}

function folderOfDevices(all: readonly ExtractFile[]): string {
  const folders = all.filter(({ name }) => baseName(name) === DEVICES).map(({ name }) => folderOf(name));
  const [first, second] = folders.sort((one, other) => one.length - other.length);
  if (first === undefined) {
    const isChangeFile = all.some(({ name }) => baseName(name) === CHANGED_DEVICES);
    throw new RegisterProblem(isChangeFile ? CHANGE_FILE_CAUSE : `it has no ${DEVICES}, so it is not an ACMA extract`);
  }
  if (second !== undefined && !folders.every((folder) => folder.startsWith(first))) {
    throw new RegisterProblem(`it holds more than one extract, in ${first} and ${second}; name one of them`);
  }
  return first;
}

function baseName(name: string): string {
  return name.slice(folderOf(name).length).toLowerCase();
}

function folderOf(name: string): string {
  return name.slice(0, name.lastIndexOf('/') + 1);
}
