import assert from 'node:assert/strict';
import { criteriaShown, registerShown, verdictShown } from '../../client/src/status-wording';
import { STATUS } from '../../server/src/lsp/protocol/status';
import { startServer, stopServers } from '../support/lsp';
import { extractZip } from '../support/register-files';
import { APPLICATION, CLEAR } from '../support/register-story';

const READY = { state: 'ready', label: 'spectra_rrl.zip', age: '3 days old' };

describe('the status bar', () => {
  after(stopServers);

  it('says each verdict, and leads to the next thing to do', () => {
    const shown = (verdict, detail, register = READY) => {
      const { text, command } = verdictShown({ uri: '', verdict, detail, register });
      return [text, command];
    };
    assert.deepEqual(shown('pass', '1 note'), ['Pass', 'pagingLicence.generateReport']);
    assert.deepEqual(shown('review', '1 warning'), ['Review: 1 warning', 'workbench.actions.view.problems']);
    assert.deepEqual(shown('fail', '2 errors'), ['Fail: 2 errors', 'editor.action.marker.next']);
    assert.deepEqual(shown('incomplete', '1 warning'), ['Incomplete', 'workbench.actions.view.problems']);
    assert.deepEqual(shown('incomplete', '1 warning', { state: 'none' }), [
      'Incomplete',
      'pagingLicence.downloadRegister',
    ]);
  });

  it('offers a download for an old register, unless the file would go on using the one that is named', () => {
    const shown = (register) => registerShown({ register: { ...READY, ...register } });
    assert.equal(shown({}).alarm, undefined);
    assert.equal(shown({ notice: 'Old.' }).command, 'pagingLicence.downloadRegister');
    assert.equal(shown({ notice: 'Old.', isNamed: true }).command, 'pagingLicence.chooseRegister');
  });

  it("gives the register's age in days, and warns after seven", async () => {
    const server = await startServer();
    for (const [days, text, alarm] of [
      [0, "Register: today's", undefined],
      [7, 'Register: 7 days old', undefined],
      [8, 'Register: 8 days old', 'warning'],
    ]) {
      const now = new Date();
      const date = new Date(now.getFullYear(), now.getMonth(), now.getDate() - days, 12);
      const register = JSON.stringify(await extractZip(CLEAR, { date }));
      const { uri } = await server.open(`${days}.paging.yaml`, `register: ${register}\n${APPLICATION}`);
      const isReady = (status) => status.uri === uri && status.register.state === 'ready';
      await server.waitFor(STATUS, isReady);
      const status = server.received(STATUS).find(isReady);
      assert.deepEqual(
        [registerShown(status).text, registerShown(status).alarm, status.register.isNamed],
        [text, alarm, true],
      );
    }
  });

  it('says that a criteria file is in use only when it is sound, saved and named', () => {
    const texts = [
      criteriaShown(1, true, true),
      criteriaShown(0, true, false),
      criteriaShown(0, false, true),
      criteriaShown(0, true, true),
    ];
    assert.deepEqual(
      texts.map(({ text }) => text.replace('Criteria: ', '')),
      ['1 error', 'not saved', 'not in use', 'in use'],
    );
  });
});
