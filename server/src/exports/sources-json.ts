import type { Assessment } from '../assessment/assessment';
import { criteriaJson, registerJson } from './findings-json';

/** What a result rests on, under the names that `check` gives each. */
export function sourcesJson(assessment: Assessment): object {
  return {
    register: registerJson(assessment),
    criteria: criteriaJson(assessment),
    checkedOn: assessment.sources.today,
  };
}
