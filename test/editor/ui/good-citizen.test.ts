import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { eventually } from '../../support/eventually';
import { extractFiles } from '../../support/register-files';
import { APPLICATION, CLEAR, CONFLICTING } from '../../support/register-story';
import type { Editor } from '../harness/editor';
import { startEditor } from '../harness/ui-suites';

const folderUsing = (name: string, stations) => ({
  [`${name}/${name}.paging.yaml`]: APPLICATION,
  [`${name}/.vscode/settings.json`]: JSON.stringify({
    'pagingLicence.register': `${name}-register`,
    'pagingLicence.criteria': 'private.txt',
  }),
  // Were it read as criteria, no verdict could be a pass.
  [`${name}/private.txt`]: 'password: fictional',
  ...extractFiles(stations, { prefix: `${name}/${name}-register/`, fictional: true }),
});

describe('an untrusted multi-root workspace', () => {
  let editor: Editor;

  before(async () => {
    const files = { ...folderUsing('east', CONFLICTING), ...folderUsing('west', CLEAR) };
    editor = await startEditor({ files, samples: false, workspaceFolders: ['east', 'west'], restricted: true });
    await editor.page.locator('.statusbar-item', { hasText: 'Restricted Mode' }).waitFor();
  });

  it("checks each folder's file against that folder's register, and not the criteria that it names", async () => {
    await editor.openFile('east/east.paging.yaml');
    await editor.expectErrors('148.9875 MHz');
    await editor.languageStatus(/east-register/);
    await editor.openFile('west/west.paging.yaml');
    await editor.languageStatus(/Pass.*west-register/s);
    await editor.expectErrors();
  });

  it('fixes a conflict', async () => {
    await editor.openFile('east/east.paging.yaml');
    await editor.expectErrors('148.9875 MHz');
    await editor.applyQuickFix('148.9875 MHz', /^Use /);
    await editor.lens(/^Pass/).waitFor();
  });
});

describe('a crash of the language server', () => {
  let editor: Editor;
  const ended = new Set<number>();

  /** Ends the server of this window, which is known by the temporary folder that it runs from. */
  async function crash(signal = 'SIGKILL'): Promise<void> {
    const id = await eventually(() => {
      const ids = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,args='], { encoding: 'utf8' })
        .split('\n')
        .filter((line) => line.includes(editor.extensions) && line.includes('dist/server.js'))
        .map((line) => parseInt(line))
        .filter((each) => !ended.has(each));
      assert.equal(ids.length, 1);
      return ids[0];
    });
    ended.add(id);
    process.kill(id, signal);
  }

  before(async function () {
    if (process.platform === 'win32') this.skip();
    editor = await startEditor();
    await editor.openFile('orange.paging.yaml');
    await editor.expectErrors('148.9875 MHz');
  });

  it('is recovered from, with the unsaved text', async () => {
    await editor.replace('148.9875', '148.2125');
    await editor.lens(/^Pass/).waitFor();
    for (const watts of ['601', '602', '603', '604']) {
      await crash();
      await editor.replace(watts === '601' ? '250 W' : `${Number(watts) - 1} W`, `${watts} W`);
      await editor.expectErrors(`${watts} W`);
      await editor.hover(`${watts} W`, RegExp(`${watts} W.*over the limit`, 's'));
      await editor.press('Escape');
    }
  });

  it('does not look like a clean file once VS Code stops restarting it, and Restart brings it back', async () => {
    await crash();
    await editor.notification(/crashed 5 times/);
    await editor.languageStatus(/Not checked.*not running/s);
    await editor.hover('# A fictional', /not being checked/);
    await editor.runCommand('Paging Licence: Restart Language Server');
    await editor.languageStatus(/Fail/);
    await editor.expectErrors('604 W');
  });

  it('is restarted when it is stuck', async () => {
    await crash('SIGSTOP');
    await editor.replace('604 W', '605 W');
    await editor.runCommand('Paging Licence: Restart Language Server');
    await editor.hover('605 W', /605 W.*over the limit/s);
  });
});

describe('an untitled application', () => {
  it('has its fixes after a licence page was shown in its place', async () => {
    const files = extractFiles(CONFLICTING, { prefix: 'ours/', fictional: true });
    const editor = await startEditor({
      files,
      samples: false,
      settings: {
        'pagingLicence.register': 'ours',
        'files.defaultLanguage': 'paging-application',
        'editor.autoIndent': 'none',
        'editor.autoIndentOnPaste': false,
      },
    });
    await editor.runCommand('File: New Untitled Text File');
    await editor.paste(APPLICATION);
    await editor.expectErrors('148.9875 MHz');
    await editor.followLink('148.9875', /\d{7}\/1/);
    await eventually(async () => assert.match(await editor.visibleText(), /This register is made up/));
    await editor.runCommand('View: Close Editor');
    await editor.applyQuickFix('148.9875', /^Use /);
    await editor.expectErrors();
  });
});
