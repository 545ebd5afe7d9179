// What `check --since` adds.
import { existsSync } from 'node:fs';
import { assess } from '../assessment/assess';
import { registerJson, stationJson } from '../exports/findings-json';
import { registerLabel } from '../register/description';
import type { RegisterState } from '../register/register';
import { previousPath } from '../register/store/previous';
import { changesBetween, sourcesBefore, type ChangedConflict, type Changes } from '../studies/what-changed/compare';
import {
  describeConflict,
  hasChanged,
  licenceBehind,
  severityWord,
  summariseAll,
  summariseChanges,
} from '../studies/what-changed/wording';
import { plainText } from '../text/plain-text';
import { Problem } from '../workspace/files';
import { requireRegister } from '../workspace/register-choice';
import type { CheckedFile } from './checked-file';
import { ProgressLine } from './output/progress-line';
import { COLOUR_OF, colours } from './output/terminal';

export interface Since {
  readonly text: string;
  /** The old register. */
  readonly registerJson: object | null;
  /** For each file. It is null for one that has no register now. */
  readonly changesJson: readonly (object | null)[];
}

/** The word "previous" stands for the register that the last import replaced, unless something here has that name. */
export function earlierRegisterPath(given: string): string {
  if (given !== 'previous' || existsSync(given)) return given;
  if (existsSync(previousPath())) return previousPath();
  throw new Problem('There is no previous register yet. One is kept when an import or a download replaces it.');
}

export function compareSince(old: RegisterState, checked: readonly CheckedFile[]): Since {
  const { about } = requireRegister(old);
  const progress = new ProgressLine();
  const compared = checked.map(({ path, assessment }, done) => {
    progress.show({ step: `Checking ${path} against the old register`, fraction: done / checked.length });
    const before = assess(assessment.document, sourcesBefore(assessment.sources, old));
    return { path, before, changes: changesBetween(before, assessment) };
  });
  progress.clear();
  const all = compared.flatMap(({ changes }) => changes ?? []);
  return {
    text: [
      colours.bold(`Since ${plainText(registerLabel(about))}:`),
      ...compared.flatMap(({ path, changes }) => changeLines(plainText(path), changes)),
      ...(all.length > 0 ? [summariseAll(all)] : []),
    ].join('\n'),
    registerJson: compared[0] ? registerJson(compared[0].before) : null,
    changesJson: compared.map(({ changes }) => (changes ? changesJson(changes) : null)),
  };
}

function changeLines(name: string, changes: Changes | undefined): string[] {
  if (!changes) return [colours.yellow(`${name} was not compared, since it has no register now.`)];
  if (!hasChanged(changes)) return [];
  const linesOf = (verb: string, conflict: ChangedConflict): string[] => {
    const { severity, rule } = conflict.finding;
    return [
      `  ${verb} ${COLOUR_OF[severity](severityWord(conflict))} [${rule}] ${plainText(conflict.transmitter ?? '')}`.trimEnd(),
      `    ${plainText(describeConflict(conflict))}`,
    ];
  };
  return [
    `${name} ${summariseChanges(changes)}.`,
    ...changes.gained.flatMap((conflict) => linesOf('gained', conflict)),
    ...changes.lost.flatMap((conflict) => linesOf('lost', conflict)),
  ];
}

function changesJson({ verdictBefore, gained, lost }: Changes): object {
  return { verdictBefore, gained: gained.map(conflictJson), lost: lost.map(conflictJson) };
}

function conflictJson(conflict: ChangedConflict): object {
  const { finding, transmitter, party, cause } = conflict;
  return {
    rule: finding.rule,
    severity: finding.severity,
    transmitter: transmitter ?? null,
    licence: licenceBehind(conflict) ?? null,
    change: cause?.change ?? null,
    softenedBy: conflict.softenedBy ?? null,
    station: party ? stationJson(party) : null,
    message: describeConflict(conflict),
  };
}
