import assert from 'node:assert/strict';
import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { decodeText, encodeText } from '../../server/src/files/encoding';

const hex = (digits: string) => Buffer.from(digits.replace(/ /g, ''), 'hex');

describe('text encodings', () => {
  const saved = [
    ['utf-8', false, '33 33 c2b0 e28099 0d 0a'],
    ['utf-8', true, 'efbbbf 33 33 c2b0 e28099 0d 0a'],
    ['utf-16le', true, 'fffe 3300 3300 b000 1920 0d00 0a00'],
    ['utf-16le', false, '3300 3300 b000 1920 0d00 0a00'],
    ['utf-16be', true, 'feff 0033 0033 00b0 2019 000d 000a'],
    ['utf-16be', false, '0033 0033 00b0 2019 000d 000a'],
    ['windows-1252', false, '33 33 b0 92 0d 0a'],
  ] as const;
  for (const [charset, byteOrderMark, bytes] of saved) {
    it(`reads and writes ${charset}${byteOrderMark ? ' with a mark' : ''}`, () => {
      assert.deepEqual(decodeText(hex(bytes)), { text: '33°’\r\n', encoding: { charset, byteOrderMark } });
      assert.deepEqual(Buffer.from(encodeText('33°’\r\n', { charset, byteOrderMark })), hex(bytes));
    });
  }

  it('does not let one stray byte spoil a UTF-8 file, or one chance pair a Windows-1252 file', () => {
    assert.equal(decodeText(hex('c2b0 20 c3a9 20 92')).text, '° é ’');
    assert.equal(decodeText(hex('efbbbf b0 20 92')).text, '° ’');
    assert.equal(decodeText(hex('b0 20 c992')).text, '° É’');
  });

  it('loses no character that Windows-1252 cannot hold', () => {
    assert.equal(
      decodeText(encodeText('Ōtaki 33°', { charset: 'windows-1252', byteOrderMark: false })).text,
      'Ōtaki 33°',
    );
  });

  it('gives back the same bytes, and leaves those that it was given alone', () => {
    const property = fc.property(fc.uint8Array({ maxLength: 40 }), (random) => {
      const bytes = Buffer.concat([random, random]);
      const { text, encoding } = decodeText(bytes);
      fc.pre(encoding.charset !== 'utf-8' || isUtf8(bytes));
      assert.deepEqual(Buffer.from(encodeText(text, encoding)), Buffer.concat([random, random]));
      assert.deepEqual(bytes, Buffer.concat([random, random]));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
