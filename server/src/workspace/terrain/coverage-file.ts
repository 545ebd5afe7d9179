import type { Assessment } from '../../assessment/assessment';
import { coverageGeoJson, coverageKml } from '../../exports/coverage-maps';
import type { TaskOptions } from '../../files/progress';
import { signalsOf, studyCoverage } from '../../studies/terrain/coverage';
import { outlinesOf } from '../../studies/terrain/outlines';
import { planCoverage } from '../../studies/terrain/plan';
import type { CoverageStudy } from '../../studies/terrain/results';
import { surveyFor } from './studies';

/** With an index, only the system of that transmitter. */
export async function coverageFile(
  assessment: Assessment,
  format: 'kml' | 'geojson',
  { index }: { readonly index?: number },
  task: TaskOptions,
): Promise<{ text: string; study: CoverageStudy }> {
  const survey = await surveyFor(assessment, task);
  const plan = planCoverage(assessment, index);
  const served = await signalsOf(plan, survey);
  const study = await studyCoverage(plan, served, survey);
  task.onProgress?.({ step: 'Tracing the areas', fraction: undefined });
  const title = `${assessment.application.title ?? 'Paging licence application'}: estimated coverage`;
  const outlines = outlinesOf(served, plan.settings.indoorLossDb, survey);
  return { text: await (format === 'kml' ? coverageKml : coverageGeoJson)({ title, plan, study, outlines }), study };
}
