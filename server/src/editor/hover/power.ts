import type { Assessment } from '../../assessment/assessment';
import { formatDbm, formatEirp, formatPower } from '../../radio/format';
import { exceeds } from '../../radio/power';
import { describeDerivation, describePower } from '../../rules/environment/eirp';
import { citation } from '../../rules/rule';
import { excessPower } from '../../rules/siting/excess-power';
import { powerLimitOf } from '../../rules/siting/power-limit';
import { markdownText } from '../../text/markdown-text';
import { lines, phrases } from './markdown';

export function powerHover(assessment: Assessment, index: number, key: 'eirp' | 'power'): string | undefined {
  const transmitter = assessment.transmitters[index];
  const typed = transmitter?.proposal.entry[key];
  if (!transmitter || !typed) return undefined;
  const { proposal, results } = transmitter;
  const { entry, eirp } = proposal;
  const derivation = eirp && describeDerivation(entry, eirp);
  // The limit may rest on a value that cannot be read, and then it is not known.
  const checked = results.some(({ rule, outcome }) => rule === excessPower && outcome !== 'not-checked');
  const doubted = results.some(({ rule, outcome }) => rule === excessPower && outcome === 'to-review');
  const limit = powerLimitOf(proposal, assessment.environment.register);
  const bound = limit?.on === 'eirp' ? eirp?.power : entry.power;
  const badge = limit && bound && (exceeds(bound, limit.limit) ? '**over the limit**' : 'within the limit');
  return lines(
    phrases(
      `**${formatEirp(typed)}**`,
      formatEirp(typed) !== formatDbm(typed) && formatDbm(typed),
      key === 'eirp' ? 'EIRP' : 'transmitter output',
      checked && !doubted && badge,
    ),
    derivation && `EIRP from \`power\`: ${derivation}`,
    derivation && entry.eirp && `The ${eirp.basis} EIRP counts: ${describePower(eirp.power)}`,
    limit &&
      `Limit: ${formatPower(limit.limit)} ${limit.on === 'eirp' ? 'EIRP' : 'output'} for ${markdownText(limit.binds)} (${citation(excessPower.clause)})`,
  );
}
