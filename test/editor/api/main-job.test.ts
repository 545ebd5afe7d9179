import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../../support/eventually';

describe('the main job, in the extension host', () => {
  let document;
  const errors = () =>
    vscode.languages
      .getDiagnostics(document.uri)
      .filter(({ severity }) => severity === vscode.DiagnosticSeverity.Error);

  before(async () => {
    const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, 'orange.paging.yaml');
    ({ document } = await vscode.window.showTextDocument(uri));
    await eventually(() => assert.notEqual(errors().length, 0), 90_000);
  });

  after(() => vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor'));

  it('marks the frequency, and names the rule', () => {
    const [{ range, code }, ...others] = errors();
    assert.deepEqual([document.getText(range), code.value, others], ['148.9875 MHz', 'reuse-distance', []]);
  });

  it('clears the error with the first fix, and brings it back with one undo', async () => {
    const original = document.getText();
    const [{ range }] = errors();
    const [fix] = await vscode.commands.executeCommand('vscode.executeCodeActionProvider', document.uri, range);
    assert.ok(await vscode.workspace.applyEdit(fix.edit));
    await eventually(() => assert.deepEqual(errors(), []));

    await vscode.commands.executeCommand('undo');
    await eventually(() => assert.equal(errors().length, 1));
    assert.equal(document.getText(), original);
  });

  it('registers every command that its manifest declares', async () => {
    const { packageJSON } = vscode.extensions.getExtension('paging-licence.paging-licence');
    const registered = await vscode.commands.getCommands();
    const declared = packageJSON.contributes.commands.map(({ command }) => command);
    assert.deepEqual(
      declared.filter((command) => !registered.includes(command)),
      [],
    );
  });
});
