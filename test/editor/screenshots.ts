// Retakes the README's picture of the editor: `npm run test:editor -- test/editor/screenshots.ts`.
import assert from 'node:assert/strict';
import path from 'node:path';
import { PROJECT } from '../support/cli';
import { eventually } from '../support/eventually';
import { startEditor } from './harness/ui-suites';

const MARGIN = 16;

it('takes docs/images/editor.png', async () => {
  const editor = await startEditor({
    // A hover may fill only a quarter of the editor's height.
    viewport: { width: 1040, height: 1600 },
    scale: 2,
    settings: {
      'editor.hover.above': false,
      'editor.occurrencesHighlight': 'off',
      'editor.renderLineHighlight': 'none',
      'editor.lightbulb.enabled': 'off',
    },
  });
  await editor.openFile('orange.paging.yaml');
  await editor.runCommand('View: Toggle Primary Side Bar Visibility');
  await eventually(async () => assert.deepEqual(await editor.underlined('error'), ['148.9875 MHz']));
  await editor.hover('148.9875 MHz', /Channel 40.*Quick Fix/s);

  const frame = await editor.page.locator('.part.editor').boundingBox();
  const hover = await editor.page.locator('.monaco-editor .monaco-hover:visible').boundingBox();
  const clip = { ...frame, height: hover.y + hover.height + MARGIN - frame.y };
  await editor.screenshot('editor', { path: path.join(PROJECT, 'docs/images/editor.png'), clip });
});
