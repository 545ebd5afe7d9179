import assert from 'node:assert/strict';
import { runCli } from '../support/cli';
import { PACKED_ROWS, workbookOf } from '../support/site-lists';

describe('import-sites, with a workbook', () => {
  it('shows the columns and asks about the coordinates, then takes the answers', async () => {
    const rows = [['Trig', 'Lat', 'Lon', 'Level'], ...PACKED_ROWS.map((row) => [...row, 54])];
    const other = [
      ['Lat', 'Lon'],
      [-20.1234, 130.1234],
    ];
    const files = { 'a.xlsx': await workbookOf({ Other: { rows: other }, Survey: { rows } }) };
    const args = ['import-sites', 'a.xlsx', '--sheet', 'Survey', '--column', 'A=name'];
    const [shown, read] = await Promise.all([
      runCli([...args, '--show-columns'], { files }),
      runCli([...args, '--column', 'Level=EIRP (dBm)', '--angles', 'dd.mmss'], { files }),
    ]);
    assert.equal(shown.status, 2);
    assert.match(
      shown.stdout,
      /^Sheets: Other, Survey \(read\)[^]*\n1 +Trig +name +Trig 1 \| [^]*\n4 +Level +\(not read\) +54/,
    );
    assert.match(shown.stderr, /ambiguous.*--angles decimal or --angles dd\.mmss/);
    assert.equal(read.status, 0);
    assert.match(
      read.stdout,
      /name: Trig 1\n.*\n {4}eirp: 54 dBm\n.*\n {6}latitude: -33 17 22.8\n {6}longitude: 149 06 36\n/,
    );
  });
});
