import { realpathSync } from 'node:fs';

/** Tells when two paths lead to one file, as through a linked folder. */
export class RealPaths {
  private readonly known = new Map<string, string>();

  of(file: string): string {
    const real = this.known.get(file) ?? realPathOf(file);
    this.known.set(file, real);
    return real;
  }

  /** For when a file may have come, gone or been moved. */
  forget(file: string): void {
    this.known.delete(file);
  }
}

/** A file that has not been saved has none, and nor do some network and virtual drives. */
function realPathOf(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return file;
  }
}
