import { HexFormat } from 'jca-ts/util';
import { sample, toHex } from '../support.js';

const decorated = HexFormat.ofDelimiter(', ').withPrefix('0x').withSuffix('h').withUpperCase();

test('the plain format agrees with Buffer, and parses either case', () => {
  const bytes = sample(2000);
  expect(HexFormat.of().formatHex(bytes)).toBe(toHex(bytes));
  expect(toHex(HexFormat.of().parseHex(toHex(bytes).toUpperCase()))).toBe(toHex(bytes));
});

test('a delimiter, prefix and suffix are written and expected', () => {
  expect(decorated.formatHex(Int8Array.of(-1, 10))).toBe('0xFFh, 0x0Ah');
  expect(decorated.withLowerCase().formatHex(Int8Array.of(-1, 10, 11), 1, 2)).toBe('0x0ah');
  expect(decorated.parseHex('[0xFFh, 0x0ah]', 1, 13)).toStrictEqual(Uint8Array.of(255, 10));
  expect(decorated.parseHex('')).toHaveLength(0);
  expect([decorated.delimiter(), decorated.prefix(), decorated.suffix(), decorated.isUpperCase()]).toEqual([
    ', ',
    '0x',
    'h',
    true,
  ]);
});

test.each([
  ['IllegalArgumentException', () => HexFormat.of().parseHex('abc')],
  ['IllegalArgumentException', () => decorated.parseHex('0xFFh; 0x0Ah')],
  ['IllegalArgumentException', () => HexFormat.of().parseHex(undefined)],
  ['NumberFormatException', () => HexFormat.of().parseHex('0g')],
  ['IndexOutOfBoundsException', () => HexFormat.of().parseHex('00', 0, 4)],
  ['IndexOutOfBoundsException', () => HexFormat.of().formatHex(sample(2), 2, 1)],
])('throws %s: %#', (name, call) => {
  expect(call).toThrow(expect.objectContaining({ name }));
});
