import assert from 'node:assert/strict';
import * as vscode from 'vscode';

describe('the language', () => {
  async function languageOf(name) {
    const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
    await vscode.workspace.fs.writeFile(uri, Buffer.from(''));
    return (await vscode.workspace.openTextDocument(uri)).languageId;
  }

  it('claims both endings of an application file, and no other YAML', async () => {
    assert.equal(await languageOf('long.paging.yaml'), 'paging-application');
    assert.equal(await languageOf('short.paging.yml'), 'paging-application');
    assert.equal(await languageOf('other.yaml'), 'yaml');
  });
});
