import { registerLabel } from '../../register/description';
import type { Register } from '../../register/register';
import type { ChangedConflict, Compared } from '../../studies/what-changed/compare';
import {
  describeConflict,
  hasChanged,
  severityWord,
  summariseAll,
  summariseChanges,
} from '../../studies/what-changed/wording';
import { markdownText } from '../../text/markdown-text';
import { listed } from '../../text/phrases';
import { page, registerNote, table, unbroken, type Page } from './page';

export function changesPage(compared: readonly Compared[], old: Register, current: Register): Page {
  const changed = compared.filter(({ changes }) => hasChanged(changes));
  const same = compared.filter((each) => !changed.includes(each)).map(({ label }) => label);
  const rowOf = (verb: string, conflict: ChangedConflict): string[] => {
    const change = unbroken(`${verb} ${severityWord(conflict)}`);
    return [change, conflict.transmitter ?? '', conflict.finding.rule, describeConflict(conflict)];
  };
  return page('What changed in the register', [
    markdownText(summariseAll(compared.map(({ changes }) => changes))),
    ...changed
      .toSorted((a, b) => b.changes.gained.length - a.changes.gained.length)
      .flatMap(({ label, changes }) => [
        `## ${markdownText(label)}`,
        `It ${summariseChanges(changes)}.`,
        table(
          ['Change', 'Transmitter', 'Rule', 'Why'],
          [...changes.gained.map((one) => rowOf('gained', one)), ...changes.lost.map((one) => rowOf('lost', one))],
        ),
      ]),
    ...(same.length > 0 ? ['## Unchanged', markdownText(`${listed(same)}.`)] : []),
    '---',
    markdownText(`Compared with ${registerLabel(old.about)}.`),
    ...registerNote(current),
  ]);
}
