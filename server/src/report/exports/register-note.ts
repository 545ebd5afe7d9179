import type { Assessment } from '../../assessment/assessment';
import { registerLabel } from '../../register/description';
import { ACMA_CREDIT } from '../../register/register';

/** Which register an export rests on, with its credit. An export travels without its report, so each carries this. */
export function registerNote({ setting: { register } }: Assessment): string {
  if (!register) return 'None, so conflicts with licensed stations were not checked';
  return register.about.fictional ? registerLabel(register.about) : `${registerLabel(register.about)}. ${ACMA_CREDIT}`;
}
