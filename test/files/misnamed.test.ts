import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { properNameOf } from '../../server/src/files/misnamed';
import { SAMPLES } from '../support/cli';

const sample = (name: string) => readFileSync(path.join(SAMPLES, name), 'utf8');
const ORANGE = sample('orange.paging.yaml');

describe('a misnamed application', () => {
  for (const ending of ['.yaml', '.YML', '.txt', '.paging.yaml.txt', '.paging.yaml.yaml', '.paging', '-paging.yaml'])
    it(`is renamed from ${ending}`, () =>
      assert.equal(properNameOf(`st. anne${ending}`, ORANGE), 'st. anne.paging.yaml'));

  it('is known in each sample, with a byte-order mark, CRLF or capitals', () => {
    for (const name of readdirSync(SAMPLES).filter((each) => each.endsWith('.paging.yaml')))
      assert.equal(properNameOf('a.yaml', sample(name)), 'a.paging.yaml', name);
    assert.ok(properNameOf('a.yaml', '\ufeffApplicant: X\r\nTransmitters:\r\n- Frequency: 148.2125\r\n'));
  });

  it('is not a file that is named well, a backup, or a document that quotes one', () => {
    for (const name of ['a.paging.yaml', 'a.paging.yml', 'a.paging.yaml.bak', 'notes.md'])
      assert.equal(properNameOf(name, ORANGE), undefined, name);
  });

  it('is not other YAML', () => {
    for (const text of [
      '',
      'applicant:\n  name: Jo\n  site: example.org\n',
      'transmitters:\n  - type: ook\n    frequency: 433.92 MHz\n',
      'jobs:\n  transmitters:\n    type: main\n    site: docs\n',
      sample('criteria/fictional.criteria.yaml'),
    ])
      assert.equal(properNameOf('a.yaml', text), undefined, text);
  });
});
