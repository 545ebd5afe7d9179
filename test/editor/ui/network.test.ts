import assert from 'node:assert/strict';
import { runCli } from '../../support/cli';
import { eventually } from '../../support/eventually';
import { extractFiles, extractFolder, zipOf } from '../../support/register-files';
import { APPLICATION, CLEAR, CONFLICTING } from '../../support/register-story';
import { writeFiles } from '../../support/temporary-folder';
import type { Editor } from '../harness/editor';
import { startEditor } from '../harness/ui-suites';

let editor: Editor;

const press = async (message: RegExp, name: string) =>
  (await editor.notification(message)).getByRole('button', { name, exact: true }).click();
const underlines = (severity: 'error' | 'warning', expected: string[]) =>
  eventually(async () => assert.deepEqual(await editor.underlined(severity), expected));
const shows = (text: RegExp) => eventually(async () => assert.match(await editor.visibleText(), text));
const pageShows = (text: RegExp) =>
  eventually(async () => assert.match(await editor.webview().locator('body').innerText({ timeout: 4000 }), text));
const prompted = (text: string | RegExp) => editor.page.locator('.quick-input-widget').getByText(text).waitFor();
const planTab = () => editor.page.locator('.tab', { hasText: '↔ Plan' });

async function tidy() {
  await editor.runCommand('Notifications: Clear All Notifications');
  await editor.runCommand('View: Close All Editors');
}

describe('planning a network in the editor', () => {
  before(async () => {
    const rows = Array.from(
      { length: 4000 },
      (_, n) =>
        `  - { name: S${n}, type: main, frequency: 148.2125, eirp: 250, site: { lat: ${-20 - n / 1000}, lon: 130 } }\n`,
    );
    const files = {
      'faulty.csv': 'Site,Lat,Long,Elevation\nBourke,-30.0903,145.9369,106\nWalgett,30.0214,148.1172,133\n',
      '.large/large.paging.yaml': `register: ../register\napplicant: { name: Example Desert Line }\ntransmitters:\n${rows.join('')}`,
    };
    editor = await startEditor({ files });
  });

  it('refuses a plan once the file has been edited', async () => {
    await editor.openFile('network.paging.yaml');
    await editor.page.locator('.codelens-decoration', { hasText: 'Fail' }).first().waitFor();
    await editor.runCommand('Paging Licence: Assign Channels');
    await editor.notification(/serves all 7 transmitters/);
    await editor.screenshot('network-plan');
    await press(/serves all 7/, 'Details');
    await pageShows(/Bathurst: moved from 148\.4875 MHz/);
    await editor.screenshot('network-plan-details');
    await editor.runCommand('View: Close Editors in Other Groups');
    await editor.runCommand('Notifications: Clear All Notifications');

    await editor.page.locator('.tab', { hasText: 'network.paging.yaml', hasNotText: 'Plan' }).click();
    await editor.replace('Western', 'Far west');
    await planTab().click();
    await editor.page.getByRole('button', { name: 'Apply the Plan' }).click();
    await editor.notification(/has changed since the plan was made/);
    await shows(/Far west line[^]*frequency: 148\.4875 MHz/);
    await editor.screenshot('network-plan-stale');
  });

  it('applies a fresh plan as one edit, and the file passes', async () => {
    const before = editor.read('network.paging.yaml').replace('Western', 'Far west');
    await press(/has changed since/, 'Assign Again');
    await press(/serves all 7/, 'Apply');
    await planTab().waitFor({ state: 'detached' });
    await editor.languageStatus(/Pass/);
    await editor.click('Far west');
    await editor.save();
    const after = editor.read('network.paging.yaml');
    assert.doesNotMatch(after, /148\.4875/);
    assert.equal(after.replace(/frequency: .*/g, 'frequency: 148.4875 MHz'), before);
    await editor.press('ControlOrMeta+Z');
    await shows(/frequency: 148\.4875 MHz/);
    await editor.save();
    assert.equal(editor.read('network.paging.yaml'), before);
  });

  it('adds the sites of a spreadsheet, and names the row that it cannot read', async () => {
    await editor.runCommand('Paging Licence: Add Sites from a Spreadsheet');
    await editor.pick('faulty.csv');
    await editor.pick('Add them to network.paging.yaml');
    await prompted(/south of the equator/);
    await editor.pick('Add 1 site');
    await prompted(/has no power/);
    await editor.screenshot('network-sites-power');
    await editor.answer('100 W');
    await press(/1 row was left out/, 'Assign Channels');
    await press(/serves all 8 transmitters/, 'Discard');
    await planTab().waitFor({ state: 'detached' });
    await pageShows(/3\s+Walgett\s+.*south of the equator is negative[^]*not read: "Elevation"/);
    await editor.screenshot('network-sites');
    await editor.click('Bourke');
    await editor.save();
    assert.match(editor.read('network.paging.yaml'), /name: Bourke\n +type: main\n +eirp: 100 W\n/);
    await tidy();
  });

  it('starts an application from the spreadsheet that is being edited', async () => {
    await editor.openFile('network-sites.csv');
    await editor.runCommand('Paging Licence: Add Sites from a Spreadsheet');
    await editor.pick('Add 5 sites');
    await editor.notification(/Added 5 transmitters/);
    await shows(/The sites of network-sites\.csv[^]*name: Narromine/);
    await editor.screenshot('network-sites-new');
    await editor.save();
    await eventually(() => assert.match(editor.read('network-sites.paging.yaml'), /name: Roto/));
    await tidy();
  });

  it('looks up the channels at a place', async () => {
    await editor.openFile('orange.paging.yaml');
    await editor.runCommand('Paging Licence: Look Up Channels at a Place');
    await prompted(/or a grid reference/);
    await editor.type('33.2833, 149.1');
    await prompted(/Did you mean -33\.2833, 149\.1/);
    await editor.screenshot('network-place-prompt');
    await editor.answer('-33.2833, 149.1');
    await editor.pick('at the usual power limit');
    await pageShows(/148\.9875\sMHz\s\(40\)\s+✗\sblocked\s+Co-channel reuse distance/);
    await editor.screenshot('network-place');
    await tidy();
  });

  it('starts an application from a licence number', async () => {
    await editor.openFile('orange.paging.yaml');
    await editor.runCommand('Paging Licence: New Application from the Register');
    await prompted('Example Messaging Pty Ltd');
    await editor.screenshot('network-register-clients');
    await editor.type('9000502/1');
    await prompted('a licence or client number');
    await editor.answer();
    await shows(/name: Example Messaging Pty Ltd[^]*licence: 9000502\/1/);
    await editor.languageStatus(/Pass/);
    await editor.screenshot('network-register');
    await editor.click('transmitters');
    await editor.save();
    await eventually(() => assert.match(editor.read('licence-9000502-1.paging.yaml'), /client: 9000009/));
  });

  it('shows the progress of a slow plan, which can be cancelled', async () => {
    await editor.openFile('.large/large.paging.yaml');
    await editor.runCommand('Paging Licence: Assign Channels');
    const toast = await editor.notification(/Assigning channels: Judging/);
    await editor.screenshot('network-progress');
    await toast.getByRole('button', { name: 'Cancel' }).click();
    await editor.page.locator('.notification-toast', { hasText: 'Assigning' }).waitFor({ state: 'detached' });
    // A plan that was still being made would now complain of the edit.
    await editor.replace('250', '501');
    await editor.languageStatus(/Fail/);
    assert.equal(await editor.page.locator('.notification-toast', { hasText: 'its plan' }).count(), 0);
  });
});

describe('keeping applications clear in the editor', () => {
  before(async () => {
    const { data } = await runCli(['register', 'import', extractFolder(CLEAR)]);
    const newer = await zipOf(extractFiles([...CLEAR, { ...CONFLICTING[0], licence: '9000777/1' }]));
    const files = { 'hospital.paging.yaml': APPLICATION, 'newer.zip': newer };
    editor = await startEditor({ files, data, samples: false });
  });

  it('warns of a file that appears on disk, links to it, and follows its edits', async () => {
    await editor.openFile('hospital.paging.yaml');
    await editor.languageStatus(/Pass/);
    const rival = APPLICATION.replace('Health Service', 'Mine').replace('-33.2833', '-33.5').replace('Orange', 'Pit');
    // The editor's watcher takes a moment to start.
    await eventually(async () => {
      writeFiles(editor.folder, { 'mine.paging.yaml': rival });
      await editor.page.waitForTimeout(1000);
      assert.deepEqual(await editor.underlined('warning'), ['148.9875 MHz']);
    });
    await editor.hover('148.9875', /pending in mine\.paging\.yaml/);
    await editor.screenshot('network-pending');
    await editor.page.locator('.monaco-hover a', { hasText: 'mine.paging.yaml' }).click();
    await shows(/name: Pit/);
    await underlines('warning', ['148.9875 MHz']);
    await editor.replace('148.9875', '148.2125');
    await editor.openFile('hospital.paging.yaml');
    await underlines('warning', []);
  });

  it('says which application an update brought a conflict, and why', async () => {
    await editor.runCommand('Paging Licence: Import Register');
    await editor.pick('newer.zip');
    await editor.notification(/hospital\.paging\.yaml gained 1 conflict.*licence 9000777\/1/);
    await editor.screenshot('network-changed-notice');
    await press(/gained 1 conflict/, 'Show What Changed');
    await pageShows(/reuse-distance\s+Example Fire Service \(licence 9000777\/1\).*That licence is new/);
    await editor.screenshot('network-changed');
  });
});
