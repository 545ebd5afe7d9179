import { unwatchFile, watchFile } from 'node:fs';
import type { CriteriaState } from '../assessment/assessment';
import { loadCriteria } from '../workspace/criteria-file';

/** The criteria files in use. Each is read once, and again when it changes on disk. */
export class CriteriaFiles {
  private readonly loaded = new Map<string | undefined, Promise<CriteriaState>>();

  constructor(private readonly onChange: () => void) {}

  open(file: string | undefined): Promise<CriteriaState> {
    const known = this.loaded.get(file);
    if (known) return known;
    if (file !== undefined) this.watch(file);
    const loading = loadCriteria(file);
    this.loaded.set(file, loading);
    return loading;
  }

  private watch(file: string): void {
    try {
      watchFile(file, { interval: 500, persistent: false }, (now, before) => {
        // Node reports a missing file once, with no times.
        if (now.mtimeMs === 0 && before.mtimeMs === 0) return;
        unwatchFile(file);
        this.loaded.delete(file);
        this.onChange();
      });
    } catch {
      // VS Code refuses a network host that it has not been told to allow. Reading the file fails too, and says so.
    }
  }
}
