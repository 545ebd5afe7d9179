// Hostile sizes, with the real command under a cap on its heap. Running out shows as a crash, and a hang as a timeout.
import assert from 'node:assert/strict';
import { example, north } from '../../server/src/rules/example';
import { runCli } from '../support/cli';
import { extractFiles, zipOf } from '../support/register-files';

const env = { NODE_OPTIONS: '--max-old-space-size=192' };
const REGISTER = extractFiles([{ frequencyHz: 148_987_500, position: north(1) }]);
const inFolder = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`register/${name}`, text]));
const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('');

async function checked(files, ...options) {
  const args = ['check', 'a.paging.yaml', '--format', 'json', ...options];
  const { status, stdout, stderr } = await runCli(args, {
    files: { 'a.paging.yaml': example({}).text, ...files },
    env,
  });
  assert.equal(stderr, '');
  const [{ verdict, findings }] = JSON.parse(stdout).files;
  return { status, verdict, messages: findings.map(({ message }) => message).join('\n') };
}

describe('under a cap on memory', () => {
  const YAML = {
    'an alias bomb': [
      () => `a0: &a0 x\n${times(60, (n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]\n`)}`,
      /aliases/,
    ],
    'deep nesting': [() => `title: ${'['.repeat(200_000)}`, /32 levels/],
    'a huge file': [() => 'title: x\n'.repeat(6e6), /5,000,000 characters/],
  };
  for (const [what, [text, cause]] of Object.entries(YAML)) {
    it(`${what} fails an application, and leaves one with it as criteria incomplete`, async () => {
      const application = await checked({ 'a.paging.yaml': text() });
      assert.deepEqual([application.status, application.verdict], [1, 'fail']);
      assert.match(application.messages, cause);

      const files = { ...inFolder(REGISTER), 'c.yaml': text() };
      const criteria = await checked(files, '--register', 'register', '--criteria', 'c.yaml');
      assert.deepEqual([criteria.status, criteria.verdict], [1, 'incomplete']);
      assert.match(criteria.messages, cause);
    });
  }

  it('an endless field in the register is named', async () => {
    const files = inFolder({ ...REGISTER, 'site.csv': `${REGISTER['site.csv']}\r\n1,"${'x'.repeat(6e7)}` });
    const { status, verdict, messages } = await checked(files, '--register', 'register');
    assert.deepEqual([status, verdict], [1, 'incomplete']);
    assert.match(messages, /row 3 of site\.csv/);
  });

  it('a zip bomb is named', async () => {
    const zip = await zipOf({ ...REGISTER, 'device_details.csv': Buffer.alloc(6e7, '\n') });
    const { status, verdict, messages } = await checked({ 'a.zip': zip }, '--register', 'a.zip');
    assert.deepEqual([status, verdict], [1, 'incomplete']);
    assert.match(messages, /device_details\.csv.*over the limit of 200/);
  });

  it('the largest application allowed is checked to its last transmitter', async () => {
    const clear = Array.from({ length: 4999 }, (_, index) => ({ name: `T${index}` }));
    const { text } = example([...clear, { name: 'Last', frequency: '148.9875 MHz' }]);
    const { verdict, messages } = await checked(
      { ...inFolder(REGISTER), 'a.paging.yaml': text },
      '--register',
      'register',
    );
    assert.equal(verdict, 'fail');
    assert.match(messages, /148\.9875 MHz is used 1 km away/);
  });
});
