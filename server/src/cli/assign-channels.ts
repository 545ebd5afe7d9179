// The action of `paging-licence assign`.
import { applyEdits } from '../dialect/edits';
import { fileJson } from '../exports/findings-json';
import { waysOutJson } from '../exports/ways-out-json';
import { planChannels, type Plan } from '../planning/assign/plan';
import { detailPlan, frequenciesOf, summarisePlan } from '../planning/assign/wording';
import { plainText } from '../text/plain-text';
import { runSteps } from '../workspace/run-steps';
import { exitStatusOf, type InputOptions } from './conventions';
import { Inputs, readApplicationFile } from './inputs';
import { untilInterrupted } from './interruption';
import { colours, print, printJson, registerLines } from './output/terminal';
import { readPending, type PendingOptions } from './pending-files';
import { writeBack } from './write-back';

export interface AssignOptions extends InputOptions, PendingOptions {
  readonly format: 'text' | 'json';
  readonly write?: boolean;
}

/** The exit status is that of checking the file with the plan in it. */
export async function assignChannels(path: string, options: AssignOptions): Promise<void> {
  const file = await readApplicationFile(path);
  const sources = await new Inputs(options).sourcesOf(file, await readPending(options, path));
  const plan = await untilInterrupted(`${path} is as it was.`, async (task) => {
    const result = await runSteps(planChannels(file.document, sources), task);
    if (options.write && 'edits' in result && result.edits.length > 0)
      await writeBack(file, applyEdits(file.document.text, result.edits), task.signal);
    return result;
  });
  if (!plan) return;
  if ('refusal' in plan) {
    process.stderr.write(`paging-licence: ${plainText(`Nothing in ${path} was assigned. ${plan.refusal}`)}\n`);
    process.exitCode = exitStatusOf('incomplete');
    return;
  }
  const isWhole = plan.outcomes.every(({ status }) => status !== 'unassigned');
  process.exitCode = exitStatusOf(isWhole ? plan.after.verdict : 'incomplete');
  const written = options.write === true && plan.edits.length > 0;
  if (options.format === 'json') printJson(planJson(path, plan, written));
  else print(planText(path, plan, written));
}

function planText(path: string, plan: Plan, written: boolean): string {
  const sections = detailPlan(plan, 'id').map(({ heading, items }) =>
    [colours.bold(heading), ...items.map((item) => `  ${plainText(item)}`), ''].join('\n'),
  );
  const ending = written
    ? `Wrote ${path}.`
    : plan.edits.length > 0
      ? `${path} was not changed. Add --write to put this plan in it.`
      : `There is nothing to change in ${path}.`;
  return [
    ...sections,
    ...summarisePlan(plan).map((sentence) => colours.bold(plainText(sentence))),
    plainText(ending),
    ...registerLines(plan.after.sources),
  ].join('\n');
}

function planJson(path: string, plan: Plan, written: boolean): object {
  return {
    frequenciesHz: frequenciesOf(plan),
    provenFewestChannels: plan.fewestChannels,
    provenFewestWarnings: plan.fewestWarnings,
    written,
    transmitters: plan.outcomes.map(({ name, status, formerHz, frequencyHz, addedConditions, obstacle, waysOut }) => ({
      name,
      status,
      formerFrequencyHz: formerHz ?? null,
      frequencyHz: frequencyHz ?? null,
      addedConditions,
      obstacle: obstacle ?? null,
      ...(waysOut && waysOutJson(waysOut)),
    })),
    check: fileJson(path, plan.after),
  };
}
