import assert from 'node:assert/strict';
import { startEditor } from '../harness/ui-suites';

describe('the main job, from the installed .vsix', () => {
  let editor;
  let chosenFrequency;

  before(async () => {
    editor = await startEditor();
    await editor.openFile('orange.paging.yaml');
  });

  it('underlines the frequency that another licensee uses', async () => {
    await editor.expectErrors('148.9875 MHz');
  });

  it('says on hover who uses it, where, and under which licence', async () => {
    const hover = await editor.hover('148.9875 MHz', 'Channel 40');
    assert.match(hover, /0\.5 km away by Example Fire Service \(licence 9000123\/1\)/);
    assert.match(hover, /Example Fire Station/);
  });

  it('shows the verdict, and that the register is fictional', async () => {
    assert.match(await editor.languageStatus(/fail/i), /fictional/i);
  });

  it('offers three channels, each with its reason', async () => {
    const offers = (await editor.quickFixes('148.9875 MHz')).filter((title) => title.startsWith('Use '));
    assert.equal(offers.length, 3);
    for (const offer of offers) assert.match(offer, /^Use 14[89]\.\d{4} MHz: nearest other user \d+ km$/);
    [chosenFrequency] = /[\d.]+ MHz/.exec(offers[0]);
  });

  it('clears the underline with the first, and changes nothing but the frequency', async () => {
    const original = editor.read('orange.paging.yaml');
    await editor.applyQuickFix('148.9875 MHz', `Use ${chosenFrequency}`);
    await editor.expectErrors();
    await editor.save();
    assert.equal(editor.read('orange.paging.yaml'), original.replace('148.9875 MHz', chosenFrequency));
    assert.doesNotMatch(await editor.languageStatus(/pass/i), /fail/i);
  });
});
