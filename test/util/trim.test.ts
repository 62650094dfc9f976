import { trim } from 'jca-ts/util';

test.each([
  ['\x01 a\0b \0\0', 'a\0b'],
  ['\u00a0a\ufeff', '\u00a0a\ufeff'],
  [' \0\n', ''],
])('%j becomes %j', (text, trimmed) => expect(trim(text)).toBe(trimmed));
