import type { Plan } from '../../planning/assign/plan';
import { detailPlan, summarisePlan } from '../../planning/assign/wording';
import { markdownText } from '../../text/markdown-text';
import { bullets, page, registerNote, type Page } from './page';

export function planPage(fileName: string, plan: Plan): Page {
  return page(`Plan for ${fileName}`, [
    markdownText(summarisePlan(plan).join(' ')),
    ...detailPlan(plan, 'title').flatMap(({ heading, items }) => [`## ${markdownText(heading)}`, bullets(items)]),
    ...registerNote(plan.after.environment.register),
  ]);
}
