import picocolors from 'picocolors';
import type { Verdict, Sources } from '../../assessment/assessment';
import type { Severity } from '../../dialect/source';
import { criteriaNote } from '../../exports/register-note';
import type { ChannelStatus } from '../../planning/judgement';
import { creditedLabel } from '../../register/description';
import { registerNotice } from '../../register/losses';
import { plainText } from '../../text/plain-text';
import { write } from './destination';

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
const forced = FORCE_COLOR !== undefined && FORCE_COLOR !== '0';

/** Not picocolors' own choice, which colours a pipe on Windows and in CI. */
export const colours = picocolors.createColors(
  !NO_COLOR && (forced || (process.stdout.isTTY === true && TERM !== 'dumb')),
);

const { red, yellow, green, cyan, dim } = colours;

export const COLOUR_OF: Record<Severity | Verdict | ChannelStatus, (text: string) => string> = {
  error: red,
  warning: yellow,
  info: cyan,
  fail: red,
  incomplete: yellow,
  review: yellow,
  pass: green,
  free: green,
  caution: yellow,
  unknown: dim,
  blocked: red,
};

export function print(text: string): void {
  write(`${text}\n`);
}

/** JSON escapes most control characters itself. These are the rest that a terminal acts on. */
export function printJson(value: object): void {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  print(JSON.stringify(value, null, 2).replace(/[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g, escape));
}

/** The lines that end a result: which register it rests on, its age, and any criteria file. */
export function registerLines(sources: Pick<Sources, 'register' | 'criteria' | 'today'>): string[] {
  const criteria = criteriaNote(sources.criteria);
  return [...linesOnRegister(sources), ...(criteria ? [dim(`${plainText(criteria)}.`)] : [])];
}

function linesOnRegister({ register: state, today }: Pick<Sources, 'register' | 'today'>): string[] {
  if (state.status === 'none') return [yellow('Register: none. Get one with "paging-licence register download".')];
  if (state.status === 'unreadable') return [yellow(`Register: none. ${plainText(state.problem)}`)];
  const { about } = state.register;
  const notice = registerNotice(state.register, today);
  return [dim(`Register: ${plainText(creditedLabel(about))}.`), ...(notice ? [yellow(notice)] : [])];
}
