import type { Condition } from '../../application/model';
import { isInteriorPrimary } from '../../radio/channel-plan';
import { INTERIOR_UHF_CHANNELS_HZ, TALKBACK_VHF_HZ } from '../../radio/figures';
import { formatFrequency } from '../../radio/format';
import { isExterior, type Proposal } from '../environment/proposal';
import { example } from '../example';
import { defineRule, failed, notApplicable, passed } from '../rule';

export const missingCondition = defineRule({
  id: 'missing-condition',
  title: 'Licence condition missing',
  clause: '5.1, App. B',
  summary: 'The channel needs a licence condition that the file does not list.',
  checks: `An error unless \`conditions\` holds:

- \`secondary\`, for an exterior transmitter on 148.1625, 148.3375, 149.1125 or 149.1875 MHz, where interior paging is primary;
- \`no-interference-no-protection\`, on 153.8, 450.325 or 450.375 MHz.`,
  reading: "The ACMA's codes for these appear to be special conditions 29 and 27. The RALI does not give the codes.",
  examples: {
    failing: example({ frequency: '148.3375 MHz' }),
    passing: example({ frequency: '148.3375 MHz', conditions: '[secondary]' }),
  },
  appliesTo: ['main', 'supplementary', 'interior', 'talkback'],
  needs: ['frequencyHz'],
  reads: ['conditions'],
  kind: 'paperwork',
  check(transmitter) {
    const { frequencyHz, entry } = transmitter;
    const condition = conditionNeeded(transmitter, frequencyHz);
    if (!condition) return notApplicable('The frequency needs no licence condition.');
    if (entry.conditions.includes(condition)) return passed(() => `The "${condition}" condition is listed.`);
    const why = condition === 'secondary' ? 'is primary for interior paging' : 'lies in a land mobile segment';
    return failed({
      severity: 'error',
      at: ['frequency'],
      message: `${formatFrequency(frequencyHz)} ${why}, so the licence needs the "${condition}" condition`,
      remedies: () => [
        { title: `Add the "${condition}" condition`, changes: [{ append: ['conditions'], item: condition }] },
      ],
    });
  },
});

export function conditionNeeded(transmitter: Proposal, frequencyHz: number): Condition | undefined {
  return conditionFor(isExterior(transmitter), frequencyHz);
}

export function conditionFor(exterior: boolean, frequencyHz: number): Condition | undefined {
  if (exterior && isInteriorPrimary(frequencyHz)) return 'secondary';
  const unprotected = frequencyHz === TALKBACK_VHF_HZ || INTERIOR_UHF_CHANNELS_HZ.includes(frequencyHz);
  return unprotected ? 'no-interference-no-protection' : undefined;
}
