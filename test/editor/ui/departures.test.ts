import assert from 'node:assert/strict';
import { startEditor } from '../harness/ui-suites';

describe('departures and existing assignments', () => {
  let editor;

  before(async () => {
    editor = await startEditor();
  });

  it('lets an acceptance lapse when the station is nearer than was found, and renews it by a fix', async () => {
    await editor.openFile('departure.paging.yaml');
    await editor.expectErrors();
    await editor.replace('92 km', '99 km');
    await editor.expectErrors('148.4875 MHz');
    assert.match(await editor.hover('148.4875 MHz', 'lapsed'), /given for 99 km, and this is now 92 km/);
    await editor.screenshot('acceptance-lapsed');
    await editor.applyQuickFix('148.4875 MHz', /^Accept it again at 92 km/);
    await editor.expectErrors();
  });

  it('judges an existing assignment as new once its power is raised', async () => {
    await editor.openFile('existing.paging.yaml');
    await editor.expectErrors();
    await editor.replace('250 W', '300 W');
    await editor.expectErrors('149.7875 MHz');
    assert.match(await editor.hover('300 W', 'varies'), /EIRP from 250 W to 300 W/);
    await editor.screenshot('assignment-varied');
  });
});
