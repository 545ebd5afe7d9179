import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { FrameLocator, Locator, Page, PageScreenshotOptions } from 'playwright-core';
import { PROJECT } from '../../support/cli';
import { eventually } from '../../support/eventually';
import type { EditorWindow } from './host';
import type { Profile } from './profile';
import { joinLines, locateText, textUnderMarks } from './screen-text';

const ACTIVE_GROUP = '.editor-group-container.active';
const BRIEFLY = { timeout: 4000 };

/** A VS Code window, worked by keyboard and mouse. A `needle` is text on the screen in the active editor. */
export class Editor {
  readonly page: Page;
  /** The workspace's folder on disk. */
  readonly folder: string;
  /** The product's data folder. */
  readonly data: string;
  /** Where this run alone has installed the extension. */
  readonly extensions: string;

  constructor(
    private readonly window: EditorWindow,
    profile: Profile,
  ) {
    this.page = window.page;
    this.folder = profile.folder;
    this.data = profile.data;
    this.extensions = profile.extensions;
  }

  async ready(): Promise<void> {
    await this.page.locator('.explorer-folders-view').waitFor({ timeout: 90_000 });
  }

  close(): Promise<void> {
    return this.window.close();
  }

  async openFile(name: string): Promise<void> {
    await this.pickFromPalette(path.resolve(this.folder, name), path.basename(name));
    await this.page.locator(`${ACTIVE_GROUP} .tab.active`, { hasText: path.basename(name) }).waitFor();
    await this.lines().first().waitFor();
  }

  /** Runs a command by its title in the palette, such as `Paging Licence: Generate Report`. */
  runCommand(title: string): Promise<void> {
    return this.pickFromPalette(`>${title}`, title);
  }

  /** Chooses from the list that a command has opened. */
  async pick(label: string | RegExp): Promise<void> {
    await this.choices().filter({ hasText: label }).first().click();
  }

  /** Answers the prompt or file dialog that a command has opened: with the given text, or else with what it suggests. */
  async answer(text?: string): Promise<void> {
    if (text !== undefined) {
      // A file dialog puts in its starting folder a moment after it opens, over whatever is there.
      await eventually(async () => {
        await this.prompt().fill(text);
        await this.page.waitForTimeout(500);
        assert.equal(await this.prompt().inputValue(), text);
      });
    } else {
      // Until it has opened with its suggestion, Enter would go to the file behind it.
      await eventually(async () => {
        assert.ok(await this.prompt().isVisible());
        assert.match(await this.prompt().inputValue(), /^[^>]/);
        assert.equal(await this.page.locator('.quick-input-progress.active').count(), 0);
      });
    }
    await this.prompt().press('Enter');
  }

  /** Types key by key, so that completion and automatic indentation take part. */
  type(text: string): Promise<void> {
    return this.page.keyboard.type(text, { delay: 20 });
  }

  /** Puts text in at the cursor as a paste does, with no automatic indentation. */
  async paste(text: string): Promise<void> {
    await this.lines().first().waitFor();
    await this.page.evaluate((pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    }, text);
  }

  /** Presses keys in turn, such as `End` and `ControlOrMeta+Z`. */
  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Puts the cursor at the first character of the needle. A lens that arrives meanwhile moves the text, so it looks again. */
  async click(needle: string): Promise<void> {
    await eventually(async () => {
      const point = await this.locate(needle);
      await this.page.mouse.click(point.x - 2, point.y);
      const after = await this.lines().evaluateAll(locateText, needle);
      assert.equal(after?.y ?? point.y, point.y, `${needle} moved as it was clicked`);
    });
  }

  /** Selects the needle and puts other text in its place. */
  async replace(needle: string, text: string): Promise<void> {
    const selected = this.page.locator('[id="status.editor.selection"]', { hasText: `(${needle.length} selected)` });
    // Keys are lost while an editor that has just opened is taking the focus.
    await eventually(async () => {
      await this.click(needle);
      await this.press(...Array.from(needle, () => 'Shift+ArrowRight'));
      await selected.waitFor(BRIEFLY);
      await this.page.keyboard.insertText(text);
      await selected.waitFor({ state: 'detached', timeout: 10_000 });
    });
  }

  async save(): Promise<void> {
    await this.press('ControlOrMeta+S');
    await this.page.locator(`${ACTIVE_GROUP} .tab.active.dirty`).waitFor({ state: 'detached' });
  }

  /** A file of the workspace, as it is on disk. */
  read(name: string): string {
    return readFileSync(path.resolve(this.folder, name), 'utf8');
  }

  /** The lines on the screen, with their inlay hints. */
  visibleText(): Promise<string> {
    return this.lines().evaluateAll(joinLines);
  }

  /** The text under each underline on the screen. */
  underlined(severity: 'error' | 'warning' | 'info' = 'error'): Promise<string[]> {
    return this.page.locator(`${ACTIVE_GROUP} .squiggly-${severity}`).evaluateAll(textUnderMarks);
  }

  /** Waits until these are the errors that are underlined. */
  expectErrors(...texts: string[]): Promise<void> {
    return eventually(async () => assert.deepEqual(await this.underlined('error'), texts));
  }

  /** Rests the mouse on the needle until a hover shows the expected text, and gives all that it shows. */
  hover(needle: string, expected: string | RegExp = /\S/): Promise<string> {
    return eventually(async () => {
      // A hover that was asked for too early must be dismissed, or it may not be asked for again.
      await this.page.mouse.move(0, 0);
      await this.press('Escape');
      const { x, y } = await this.locate(needle);
      await this.page.mouse.move(x, y, { steps: 2 });
      const hover = this.page.locator('.monaco-editor .monaco-hover:visible', { hasText: expected });
      await hover.filter({ hasNotText: 'Loading...' }).waitFor(BRIEFLY);
      return hover.innerText();
    });
  }

  /** Clicks a link in the needle's hover. */
  followLink(needle: string, text: string | RegExp): Promise<void> {
    return eventually(async () => {
      await this.hover(needle, /Quick Fix/);
      const link = this.page.locator('.monaco-editor .monaco-hover:visible a', { hasText: text }).first();
      // The middle of a link that wraps is not on it.
      const { x, y } = await link.evaluate((element) => element.getClientRects()[0].toJSON(), undefined, BRIEFLY);
      await this.page.mouse.click(x + 4, y + 6);
    });
  }

  /** Opens the menu of fixes at the needle, and gives their titles. */
  quickFixes(needle: string): Promise<string[]> {
    return eventually(async () => {
      await this.press('Escape');
      await this.click(needle);
      await this.press('ControlOrMeta+.');
      await this.fixes().first().waitFor(BRIEFLY);
      return this.fixes().locator('.title').allInnerTexts();
    });
  }

  async applyQuickFix(needle: string, title: string | RegExp): Promise<void> {
    const titles = await this.quickFixes(needle);
    const index = titles.findIndex((shown) => (typeof title === 'string' ? shown.includes(title) : title.test(shown)));
    assert.notEqual(index, -1, `No fix matches ${title} among: ${titles.join('; ')}`);
    // By keyboard, since the menu shields itself from the mouse when it opens.
    await this.press(...Array.from({ length: index }, () => 'ArrowDown'), 'Enter');
  }

  /** Opens the list of completions at the cursor until it shows the expected text, and gives its rows. */
  suggestions(expected: string | RegExp): Promise<string[]> {
    return eventually(async () => {
      const rows = this.page.locator('.suggest-widget.visible .monaco-list-row');
      if ((await rows.count()) === 0) await this.press('Control+Space');
      await rows.filter({ hasText: expected }).first().waitFor(BRIEFLY);
      return rows.allInnerTexts();
    });
  }

  /** The first lens with this text. */
  lens(text: string | RegExp): Locator {
    return this.page.locator(`${ACTIVE_GROUP} .codelens-decoration a`, { hasText: text }).first();
  }

  /** Opens the language status in the status bar until it shows the expected text, and gives all that it shows. */
  languageStatus(expected: string | RegExp = /\S/): Promise<string> {
    return eventually(async () => {
      await this.press('Escape');
      await this.page.locator('[id="status.languageStatus"]').click(BRIEFLY);
      const status = this.page.locator('.monaco-hover', { has: this.page.locator('.hover-language-status') });
      return status.filter({ hasText: expected }).innerText(BRIEFLY);
    });
  }

  /** Waits for a notification. Its buttons are `getByRole('button', { name })` of the result. */
  async notification(text: string | RegExp): Promise<Locator> {
    const toast = this.page.locator('.notification-toast', { hasText: text });
    await toast.waitFor();
    return toast;
  }

  /** The content of the webview that is showing. */
  webview(): FrameLocator {
    return this.page.locator('iframe.webview.ready:visible').contentFrame().frameLocator('#active-frame');
  }

  async setTheme(kind: 'light' | 'dark'): Promise<void> {
    const themed = this.page.locator(`.monaco-workbench.${kind === 'dark' ? 'vs-dark' : 'vs'}`);
    // The command does nothing until the themes have loaded.
    await eventually(async () => {
      if ((await themed.count()) === 0) await this.runCommand('Preferences: Toggle between Light/Dark Themes');
      await themed.waitFor({ timeout: 10_000 });
    });
  }

  /** Saves .cache/screenshots/NAME.png, unless the options give another path, and gives the path. */
  async screenshot(name: string, options: PageScreenshotOptions = {}): Promise<string> {
    const file = options.path ?? path.join(PROJECT, '.cache/screenshots', `${name}.png`);
    await this.page.screenshot({ ...options, path: file });
    return file;
  }

  /** The language status stays open, over the notifications, until the mouse is pressed elsewhere. */
  private async closeLanguageStatus(): Promise<void> {
    const status = this.page.locator('.hover-language-status').first();
    if (!(await status.isVisible())) return;
    await this.page.locator(`${ACTIVE_GROUP} .tab.active`).click({ ...BRIEFLY, position: { x: 30, y: 10 } });
  }

  /** The palette does not refresh when an extension adds a command, so it is opened again until the entry shows. */
  private async pickFromPalette(query: string, label: string): Promise<void> {
    await eventually(async () => {
      await this.closeLanguageStatus();
      await this.press('Escape', 'F1');
      await this.prompt().fill(query, BRIEFLY);
      const row = this.choices()
        .filter({ has: this.page.locator('.label-name').getByText(label, { exact: true }) })
        .first();
      // The list is filled and sorted again as results arrive, so a click can land on a neighbour whose title starts alike.
      // A key goes to the row that has the focus, and that is read first.
      const target = Number(await row.getAttribute('data-index', BRIEFLY));
      await this.press(...Array.from({ length: target }, () => 'ArrowDown'));
      await row.and(this.page.locator('.focused')).waitFor(BRIEFLY);
      await this.press('Enter');
    });
  }

  private locate(needle: string): Promise<{ x: number; y: number }> {
    return eventually(async () => {
      const point = await this.lines().evaluateAll(locateText, needle);
      assert.ok(point, `The editor does not show ${JSON.stringify(needle)}`);
      return point;
    });
  }

  private lines(): Locator {
    return this.page.locator(`${ACTIVE_GROUP} .view-lines > .view-line`);
  }

  private prompt(): Locator {
    return this.page.locator('.quick-input-box input');
  }

  private choices(): Locator {
    return this.page.locator('.quick-input-list .monaco-list-row:visible');
  }

  private fixes(): Locator {
    return this.page.locator('.action-widget .monaco-list-row.action');
  }
}
