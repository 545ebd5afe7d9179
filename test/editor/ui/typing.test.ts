import assert from 'node:assert/strict';
import { startEditor } from '../harness/ui-suites';

describe('typing an application', () => {
  it('indents under lists and keys, and leaves the quotes of a position unpaired', async () => {
    const editor = await startEditor({
      samples: false,
      files: { 'typed.paging.yaml': '' },
      settings: { 'editor.acceptSuggestionOnEnter': 'off', 'files.eol': '\n' },
    });
    await editor.openFile('typed.paging.yaml');
    // The language's configuration arrives with the extension, whose status item shows that it has.
    await editor.languageStatus();
    await editor.runCommand('View: Focus Active Editor Group');
    for (const line of ['transmitters:', '- name: Hill', 'site:']) {
      await editor.type(line);
      // VS Code skips the language's rules for Enter while its colouring lags behind the typing.
      await editor.page.waitForTimeout(1000);
      await editor.press('Enter');
    }
    await editor.type(`latitude: 33°18'54"S`);
    await editor.save();
    const expected = ['transmitters:', '  - name: Hill', '    site:', `      latitude: 33°18'54"S`];
    assert.deepEqual(editor.read('typed.paging.yaml').split('\n'), expected);
  });
});
