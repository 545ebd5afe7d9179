import { closest } from 'fastest-levenshtein';
import { formatFrequency } from '../../radio/format';
import { listed } from '../../text/phrases';
import type { Environment } from '../environment/environment';
import type { Proposal } from '../environment/proposal';
import { useCurrentIssue, whyNotApplicants } from '../identity/licence-problem';
import { defineRule, failed, IDENTITY_KEYS, lacking, notApplicable, passed, type Check, type Remedy } from '../rule';
import { supplementaryExample } from './supplementary-example';

const REQUIREMENT = 'a supplementary transmitter must be associated with a main transmitter on its frequency';

export const supplementaryWithoutMain = defineRule({
  id: 'supplementary-without-main',
  title: 'Supplementary with no main',
  clause: 'App. A',
  summary: 'A supplementary transmitter has no main transmitter on its frequency.',
  checks: `An error unless \`main\` is the name of a main transmitter in this file, or the number of one of the applicant's
licences that has one, on the same frequency. A licence means its nearest main, in the file as in the register.`,
  reading: 'The RALI says "associated with". We take that to mean on the same frequency.',
  examples: { failing: supplementaryExample(10, { main: 'Hiltop' }), passing: supplementaryExample(10) },
  appliesTo: ['supplementary'],
  needs: [],
  reads: ['main', 'frequency', ...IDENTITY_KEYS],
  kind: 'paperwork',
  readsWholeFile: true,
  check(transmitter, environment) {
    if (transmitter.main || transmitter.registeredMains.length > 0) return checkFrequency(transmitter);
    const { main: reference } = transmitter.entry;
    const fault = { severity: 'error', at: ['main'], remedies: () => mainsToOffer(transmitter, environment) } as const;
    if (reference === undefined)
      return failed({ ...fault, at: ['type'], message: `"main" is not given; ${REQUIREMENT}` });
    const { proposals } = environment.network;
    const named = proposals.find(({ entry }) => entry.name === reference);
    if (named) return failed({ ...fault, message: `"${reference}" is ${named.type}, not main; ${REQUIREMENT}` });
    if (!/^\d[\d\s/]*$/.test(reference)) {
      if (proposals.some(({ entry }) => entry.name === undefined && entry.type === 'main')) return lacking('value');
      return failed({ ...fault, message: `No main transmitter in this file is named "${reference}"; ${REQUIREMENT}` });
    }
    if (!environment.register) return lacking('register');
    const problem =
      whyNotApplicants(reference, environment.register, environment.applicant) ??
      `Licence ${reference} has no main exterior paging transmitter`;
    const remedies = (): Remedy[] => [...useCurrentIssue(reference, ['main'], environment), ...fault.remedies()];
    return failed({ ...fault, message: `${problem}; ${REQUIREMENT}`, remedies });
  },
  barsMove(transmitter) {
    return transmitter.registeredMains.length > 0
      ? checkFrequency(transmitter)
      : notApplicable('Its main moves with it.');
  },
});

function checkFrequency({ frequencyHz, main, registeredMains, entry }: Proposal): Check {
  const mainsHz = [...new Set((main ? [main] : registeredMains).flatMap((other) => other.frequencyHz ?? []))];
  if (frequencyHz === undefined || mainsHz.length === 0) return lacking('value');
  const itsMain = `its main, ${main ? `"${main.name}"` : `under licence ${entry.main}`}, is on ${listed(mainsHz.map(formatFrequency))}`;
  const found = `This is on ${formatFrequency(frequencyHz)} and ${itsMain}`;
  if (mainsHz.includes(frequencyHz)) return passed(() => `${found}.`);
  return failed({ severity: 'error', at: ['frequency'], message: `${found}; ${REQUIREMENT}` });
}

function mainsToOffer({ frequencyHz, entry }: Proposal, { network }: Environment): Remedy[] {
  const names = network.proposals
    .filter((other) => other.type === 'main' && (frequencyHz === undefined || other.frequencyHz === frequencyHz))
    .flatMap((other) => other.entry.name ?? []);
  const offered = entry.main !== undefined && names.length > 0 ? [closest(entry.main, names)] : names.slice(0, 3);
  return offered.map((name) => ({ title: `Use "${name}" as its main`, changes: [{ set: ['main'], to: name }] }));
}
