import type { Assessment } from '../assessment/assessment';

export interface CheckedFile {
  readonly path: string;
  readonly assessment: Assessment;
}
