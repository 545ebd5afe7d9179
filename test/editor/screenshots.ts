// Retakes the pictures of the README, the extension's page and the walkthrough: `npm run test:editor -- test/editor/screenshots.ts`.
import path from 'node:path';
import { PROJECT } from '../support/cli';
import type { Editor } from './harness/editor';
import { startEditor } from './harness/ui-suites';
import { Questions } from './questions';

const MARGIN = 16;

async function openSample(width: number): Promise<Editor> {
  const editor = await startEditor({
    // A hover may fill only a quarter of the editor's height.
    viewport: { width, height: 1200 },
    scale: 2,
    settings: {
      'pagingLicence.register': 'register',
      'pagingLicence.pendingApplications': false,
      'editor.hover.above': false,
      'editor.occurrencesHighlight': 'off',
      'editor.renderLineHighlight': 'none',
      'editor.scrollbar.vertical': 'hidden',
    },
  });
  await editor.openFile('orange.paging.yaml');
  await editor.runCommand('View: Toggle Primary Side Bar Visibility');
  await editor.expectErrors('148.9875 MHz');
  await editor.lens(/channels free/).waitFor();
  return editor;
}

/** The editor's width, from the top of one element to the bottom of another. */
async function photograph(editor: Editor, file: string, top: string, bottom: string): Promise<void> {
  const boxOf = (selector: string) => editor.page.locator(selector).first().boundingBox();
  const [frame, first, last] = await Promise.all(['.part.editor', top, bottom].map(boxOf));
  const clip = { ...frame, y: first.y, height: last.y + last.height + MARGIN - first.y };
  await editor.screenshot('', { path: path.join(PROJECT, file), clip });
}

it('takes docs/images/editor.png', async () => {
  const editor = await openSample(1040);
  await editor.hover('148.9875 MHz', /Channel 40.*Quick Fix/s);
  await photograph(editor, 'docs/images/editor.png', '.part.editor', '.monaco-editor .monaco-hover:visible');
});

it("takes the walkthrough's pictures", async () => {
  const editor = await openSample(740);
  const top = '.view-line:has-text("applicant:")';
  for (const theme of ['light', 'dark'] as const) {
    await editor.setTheme(theme);
    await editor.quickFixes('148.9875 MHz');
    await photograph(editor, `client/media/walkthrough/fix-${theme}.png`, top, '.view-line:has-text("height:")');
    const questions = new Questions(editor);
    await questions.start('New Application');
    await questions.answer(/kind of system/, '', /Regional/);
    await questions.answer(/applying/, 'Example Clinic', /Example Clinic/);
    await questions.answer(/Where/, '-33.2833, 149.1003', /Orange/);
    await questions.answer(/EIRP/, '250', /250 W/);
    await questions.see(/channel/, '', /free/);
    const box = await editor.page.locator('.quick-input-widget').boundingBox();
    const lastRow = await editor.page.locator('.quick-input-list .monaco-list-row[data-index="7"]').boundingBox();
    await editor.page.mouse.move(0, 0);
    await editor.screenshot('', {
      path: path.join(PROJECT, `client/media/walkthrough/write-${theme}.png`),
      clip: { ...box, height: lastRow.y + lastRow.height - box.y },
    });
    await editor.press('Escape');
  }
});
