// Retakes the pictures of the view: `npm run test:editor -- test/editor/view-screenshots.ts`.
import path from 'node:path';
import { PROJECT } from '../support/cli';
import type { Editor } from './harness/editor';
import { startEditor } from './harness/ui-suites';

describe('the pictures of the view', () => {
  let editor: Editor;
  const shows = (selector: string, hasText: string | RegExp) =>
    editor.webview().locator(selector, { hasText }).waitFor({ timeout: 90_000 });

  async function open(sample: string, command: string): Promise<void> {
    await editor.runCommand('View: Close All Editors');
    await editor.openFile(`${sample}.paging.yaml`);
    await editor.runCommand(`Paging Licence: ${command}`);
    await editor.lens(/channel/).waitFor();
  }

  async function photograph(name: string, part: 'whole' | 'view alone'): Promise<void> {
    const selector = part === 'whole' ? '.part.editor' : 'iframe.webview.ready:visible';
    await editor.page.mouse.move(0, 0);
    const clip = await editor.page.locator(selector).boundingBox();
    await editor.screenshot('', { path: path.join(PROJECT, `docs/images/${name}.png`), clip });
  }

  before(async () => {
    const settings = {
      'editor.wordWrap': 'on',
      'editor.fontSize': 13,
      'editor.inlayHints.enabled': 'off',
      'editor.occurrencesHighlight': 'off',
      'editor.scrollbar.vertical': 'hidden',
    };
    editor = await startEditor({ viewport: { width: 1440, height: 900 }, scale: 1.5, settings });
    await editor.runCommand('View: Toggle Primary Side Bar Visibility');
  });

  it('takes view.png', async () => {
    await open('orange', 'Open Coordination View');
    await shows('#chart', 'free');
    await photograph('view', 'whole');
  });

  it('takes site-study.png', async () => {
    await editor.setTheme('light');
    await open('shared-site', 'Show Site Study');
    await editor.webview().locator('#products tbody tr').first().click();
    await photograph('site-study', 'view alone');
  });

  it('takes coverage.png and path.png', async () => {
    await open('coverage', 'Show Coverage');
    await shows('[aria-busy=false] #shares', 'outdoors');
    await photograph('coverage', 'whole');
    await editor.webview().getByRole('tab', { name: 'Path' }).click();
    await editor.webview().locator('#path-to').selectOption({ index: 1 });
    await shows('[aria-busy=false] #profile', 'Fresnel');
    await photograph('path', 'view alone');
  });
});
