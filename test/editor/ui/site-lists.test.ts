import assert from 'node:assert/strict';
import { eventually } from '../../support/eventually';
import { PACKED_ROWS, workbookOf } from '../../support/site-lists';
import type { Editor } from '../harness/editor';
import { startEditor } from '../harness/ui-suites';

let editor: Editor;

const shows = (text: RegExp) => eventually(async () => assert.match(await editor.visibleText(), text));
const prompted = (text: string | RegExp) =>
  editor.page.locator('.quick-input-widget').getByText(text).first().waitFor();

const TYPED = `register: register
applicant:
  name: Example Rail
transmitters:
  - name: Tower #2
    type: main
    frequency: 148.2125 MHz
    erp: 100 W
    site: Orange

Name\tLat\tLon\tEIRP
Knoll\t-32.1234\t147.1234\t50
Ridge\t-31.6789\t146.6789\t75
`;

describe('sites as people have them, in the editor', () => {
  before(async () => {
    const rows = [
      ['Survey of fictional sites'],
      ['Site', 'Lat', 'Long', 'Level (dBm)', 'Type', '$(alert) Owner'],
      ...PACKED_ROWS.map((row) => [...row, 52, 'Guyed mast', 'Council']),
    ];
    const files = {
      'survey.xlsx': await workbookOf({ Cover: { rows: [['Example Rail']] }, Sites: { rows, merged: ['A1:F1'] } }),
      'odd.csv': 'Stn,Down,Across\nKnoll,32.1234,147.1234\n',
      'typed.paging.yaml': TYPED,
    };
    editor = await startEditor({ files });
  });

  afterEach(async () => {
    await editor.runCommand('Notifications: Clear All Notifications');
    await editor.runCommand('View: Close All Editors');
  });

  it('asks about the coordinates of a workbook, and takes a correction to a column', async () => {
    await editor.runCommand('Paging Licence: Add Sites from a Spreadsheet');
    await editor.pick('survey.xlsx');
    await prompted('What are these coordinates?');
    await editor.screenshot('sites-angles');
    await editor.pick('DD.MMSS');
    await prompted('Add 12 sites');
    await editor.screenshot('sites-columns');
    await editor.pick('Level (dBm)');
    await prompted('Do not read it');
    await editor.screenshot('sites-meaning');
    await editor.answer('EIRP (dBm)');
    await prompted(/EIRP, in dBm/);
    await editor.pick('Add 12 sites');
    await shows(/name: Trig 1[^]*eirp: 52 dBm[^]*latitude: -33 17 22\.8/);
    await editor.notification(/Added 12 transmitters/);
    await editor.screenshot('sites-added');
    await editor.save();
  });

  it('lets a list with no known heading be put right', async () => {
    await editor.setTheme('light');
    await editor.openFile('odd.csv');
    await editor.runCommand('Paging Licence: Add Sites from a Spreadsheet');
    await prompted(/No site can be read yet/);
    await editor.screenshot('sites-no-positions');
    for (const [column, meaning] of [
      ['Down', 'Latitude (south)'],
      ['Across', 'Longitude'],
    ]) {
      await editor.pick(new RegExp(`^${column}`));
      await prompted('Do not read it');
      await editor.pick(meaning);
      await prompted('Sites in odd.csv');
    }
    await editor.pick('Add 1 site');
    await prompted(/has no power/);
    await editor.answer('50 W');
    await shows(/latitude: 32\.1234 S/);
    await editor.save();
  });

  it('mends pasted rows, a cut name and an ERP, and offers the sites of a town', async () => {
    await editor.openFile('typed.paging.yaml');
    assert.match((await editor.quickFixes('Orange')).join('\n'), /Use site \d+/);
    await editor.screenshot('sites-town');
    await editor.applyQuickFix('Knoll', 'Turn 2 rows into transmitters');
    await shows(/name: Knoll[^]*name: Ridge/);
    await editor.applyQuickFix('Tower', 'in quotation marks');
    await editor.applyQuickFix('erp', 'eirp: 164.1 W');
    await shows(/name: "Tower #2"[^]*eirp: 164\.1 W/);
    await editor.screenshot('sites-mended');
    await editor.save();
  });
});
