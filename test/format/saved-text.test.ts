import { decodeSavedText } from '../../src/format/saved-text.js';

test.each(['', '0', 'c0ffee\r\n', 'Schlüssel 密钥: AQAB'])('%j is decoded from every encoding', (text) => {
  for (const marked of [text, `\ufeff${text}`]) {
    const saved = [Buffer.from(marked), Buffer.from(marked, 'utf16le'), Buffer.from(marked, 'utf16le').swap16()];
    expect(saved.map(decodeSavedText)).toEqual([text, text, text]);
  }
});

test('a zero byte at the end does not make UTF-16 of text', () => {
  expect(decodeSavedText(Buffer.from('c0ffee\0'))).toBe('c0ffee\0');
});
