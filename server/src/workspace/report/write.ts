import type { Assessment } from '../../assessment/assessment';
import { writeOutput, type Destination } from '../output-file';
import type { Format } from './formats';
import type { Job } from './job';

/** The destination's inputs are the application and its criteria. Its register is added to them. */
export function writeReport(assessment: Assessment, format: Format, destination: Destination, job: Job): Promise<void> {
  const { register } = assessment.sources;
  const inputs = [...destination.inputs, register.status === 'ready' ? register.path : undefined];
  return writeOutput({ ...destination, inputs }, () => format.make(assessment, job), job.signal);
}
