import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { eventually } from '../support/eventually';
import type { Editor } from './harness/editor';

/** Works the box of New Application and Add a Transmitter by keyboard, and counts the steps that a user takes. */
export class Questions {
  /** A command, a pick or a typed answer is one. */
  steps = 0;

  constructor(private readonly editor: Editor) {}

  async start(command: string): Promise<void> {
    await this.editor.runCommand(`Paging Licence: ${command}`);
    this.steps++;
  }

  /** Waits for the question, types, and waits until the first row is the one expected. It gives that row's text. */
  async see(title: RegExp, typed: string, first: RegExp): Promise<string> {
    const { page } = this.editor;
    await page.locator('.quick-input-title', { hasText: title }).waitFor({ timeout: 120_000 });
    if (typed !== '') await page.locator('.quick-input-box input').fill(typed);
    return eventually(async () => {
      const text = await page.locator('.quick-input-list .monaco-list-row.focused').innerText({ timeout: 4000 });
      assert.match(text, first);
      return text;
    });
  }

  async answer(title: RegExp, typed: string, first: RegExp): Promise<string> {
    const text = await this.see(title, typed, first);
    await this.editor.press('Enter');
    this.steps++;
    return text;
  }

  async press(notification: RegExp, name: string): Promise<void> {
    await (await this.editor.notification(notification)).getByRole('button', { name }).click();
    this.steps++;
  }

  back(): Promise<void> {
    return this.editor.page.locator('.quick-input-titlebar .codicon-quick-input-back').click();
  }
}

export function statusItem(editor: Editor, id: 'verdict' | 'register', text: RegExp): Locator {
  return editor.page.locator(`.statusbar-item[id$="paging-licence.${id}"]`, { hasText: text });
}
