// What the status bar says, and what a click on it does. It knows nothing of VS Code, so it can be tested alone.
import type { Status } from '../../server/src/lsp/protocol/status';
import { capitalised, counted } from '../../server/src/text/phrases';

export interface Shown {
  readonly icon: string;
  readonly text: string;
  /** Whole sentences, ending with what a click does. */
  readonly tooltip: string;
  readonly command?: string;
  readonly alarm?: 'warning' | 'error';
}

type Next = readonly [command: string, purpose: string];

const PROBLEMS: Next = ['workbench.actions.view.problems', 'see the findings'];
const DOWNLOAD: Next = ['pagingLicence.downloadRegister', 'download the latest register'];
const CHOOSE: Next = ['pagingLicence.chooseRegister', 'choose the register'];

export const STOPPED = leadingTo(['pagingLicence.restartServer', 'restart it'], 'The language server is not running.', {
  icon: 'warning',
  text: 'Not checked',
  alarm: 'warning',
});

export const MISNAMED = leadingTo(
  ['pagingLicence.renameApplication', 'rename it'],
  'Its name must end in .paging.yaml.',
  {
    icon: 'warning',
    text: 'Not checked: rename',
    alarm: 'warning',
  },
);

export const CHECKING: Shown = { icon: 'sync~spin', text: 'Checking', tooltip: 'The application is being checked.' };

export function verdictShown({ verdict, detail, register }: Status): Shown {
  const about = `The verdict is ${verdict}: ${detail.replace(/\.$/, '')}.`;
  // A crash has a whole sentence for its detail.
  const text = /^\d/.test(detail) ? `${capitalised(verdict)}: ${detail}` : capitalised(verdict);
  switch (verdict) {
    case 'checking':
      return CHECKING;
    case 'pass':
      return leadingTo(['pagingLicence.generateReport', 'write the report'], about, { icon: 'pass', text: 'Pass' });
    case 'review':
      return leadingTo(PROBLEMS, about, { icon: 'warning', text });
    case 'fail':
      return leadingTo(['editor.action.marker.next', 'go to the next finding'], about, {
        icon: 'error',
        text,
        alarm: 'error',
      });
    case 'incomplete':
      return leadingTo(register.state === 'none' ? DOWNLOAD : PROBLEMS, about, {
        icon: 'question',
        text: 'Incomplete',
        alarm: 'warning',
      });
  }
}

export function registerShown({ register: { state, label, notice, age, isNamed } }: Status): Shown {
  switch (state) {
    case 'loading':
      return { icon: 'sync~spin', text: 'Loading the register', tooltip: `${label}.` };
    case 'none':
      return leadingTo(DOWNLOAD, `${label}.`, { icon: 'cloud-download', text: 'No register', alarm: 'warning' });
    case 'unreadable':
      return leadingTo(PROBLEMS, `${label}.`, { icon: 'database', text: 'No register', alarm: 'error' });
    case 'ready': {
      const text = `Register: ${age ?? 'ready'}`;
      if (!notice) return leadingTo(CHOOSE, `${label}.`, { icon: 'database', text });
      return leadingTo(isNamed ? CHOOSE : DOWNLOAD, `${label}. ${notice}`, {
        icon: 'cloud-download',
        text,
        alarm: 'warning',
      });
    }
  }
}

export function criteriaShown(errors: number, isInUse: boolean, isSaved: boolean): Shown {
  if (errors > 0) {
    const text = `Criteria: ${counted(errors, 'error')}`;
    return leadingTo(PROBLEMS, 'A criteria file with any error is not used.', { icon: 'error', text, alarm: 'error' });
  }
  if (!isSaved) {
    const save: Next = ['workbench.action.files.save', 'save it'];
    return leadingTo(save, 'Checks use the file as it was last saved.', { icon: 'save', text: 'Criteria: not saved' });
  }
  if (isInUse)
    return { icon: 'pass', text: 'Criteria: in use', tooltip: 'Applications here are checked with this file.' };
  const use: Next = ['pagingLicence.useCriteria', 'use it'];
  return leadingTo(use, 'No application is checked with this file.', {
    icon: 'warning',
    text: 'Criteria: not in use',
    alarm: 'warning',
  });
}

function leadingTo([command, purpose]: Next, about: string, shown: Omit<Shown, 'tooltip' | 'command'>): Shown {
  return { ...shown, command, tooltip: `${about} Click to ${purpose}.` };
}
