import path from 'node:path';
import type { CriteriaState } from '../assessment/assessment';
import { DEFAULT_CRITERIA } from '../radio/criteria';
import { Lines } from '../text/lines';
import { counted } from '../text/phrases';
import { Problem, readTextFile } from './files';

const DEFAULTS: CriteriaState = { status: 'ready', criteria: DEFAULT_CRITERIA };
const FAULTS_NAMED = 3;

/** With no file, the default figures. A file that cannot be used never falls back to them. */
export async function loadCriteria(file: string | undefined): Promise<CriteriaState> {
  if (file === undefined) return DEFAULTS;
  try {
    const { text } = await readTextFile(file, 'criteria file');
    const { readCriteria } = await import('../application/criteria/read');
    const { criteria, faults } = readCriteria(text, path.basename(file));
    if (criteria) return { status: 'ready', criteria };
    const lines = new Lines(text);
    const named = faults
      .slice(0, FAULTS_NAMED)
      .map(({ span, message }) => `Line ${lines.at(span.start).line}: ${message}.`);
    return {
      status: 'broken',
      problem: `The criteria file ${file} has ${counted(faults.length, 'fault')}. ${named.join(' ')}`,
    };
  } catch (error) {
    if (error instanceof Problem) return { status: 'broken', problem: error.message };
    throw error;
  }
}
