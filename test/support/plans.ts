import assert from 'node:assert/strict';
import { readApplication } from '../../server/src/application/document';
import { planChannels, type Plan } from '../../server/src/planning/assign/plan';
import { CHANNELS_HZ } from '../../server/src/radio/channel-plan';
import type { Position } from '../../server/src/radio/geodesy';
import { sourcesOf, type Case } from './findings';

export const hzOf = (channel: number) => 147_987_500 + 25_000 * channel;

export function finished<Result>(steps: Generator<unknown, Result>): Result {
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

export function planned(given: Case): Plan {
  const plan = finished(planChannels(readApplication(given.text), sourcesOf(given)));
  assert.ok('edits' in plan, JSON.stringify(plan, ['refusal']));
  return plan;
}

/** Another licensee's exterior transmitters at the position, on every channel but these. */
export function allBut(channels: number[], position: Position) {
  return CHANNELS_HZ.filter((hz) => !channels.map(hzOf).includes(hz)).map((frequencyHz) => ({ frequencyHz, position }));
}
