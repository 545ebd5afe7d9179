import type { Assessment } from '../assessment/assessment';
import { creditedLabel } from '../register/description';

/** Which register an export rests on, with its credit. An export travels without its report, so each carries this. */
export function registerNote({ environment: { register } }: Assessment): string {
  if (!register) return 'None, so conflicts with licensed stations were not checked';
  return creditedLabel(register.about);
}
