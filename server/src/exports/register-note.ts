import type { Assessment, CriteriaState } from '../assessment/assessment';
import { creditedLabel } from '../register/description';

/** Which register and criteria an export rests on. An export travels without its report, so each carries this. */
export function registerNote({ environment: { register }, sources }: Assessment): string {
  const label = register ? creditedLabel(register.about) : 'None, so conflicts with licensed stations were not checked';
  return [label, criteriaNote(sources.criteria)].filter(Boolean).join('. ');
}

/** "Criteria: ours.criteria.yaml", with no full stop. Undefined for the built-in figures. The name is a user's text. */
export function criteriaNote(state: CriteriaState): string | undefined {
  if (state.status === 'broken') return 'Criteria: the file cannot be used';
  return state.criteria.file && `Criteria: ${state.criteria.file.name}`;
}
