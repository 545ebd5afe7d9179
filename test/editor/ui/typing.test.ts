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
    await editor.type(`transmitters:\n- name: Hill\nsite:\nlatitude: 33°18'54"S`);
    await editor.save();
    const expected = ['transmitters:', '  - name: Hill', '    site:', `      latitude: 33°18'54"S`];
    assert.deepEqual(editor.read('typed.paging.yaml').split('\n'), expected);
  });
});
