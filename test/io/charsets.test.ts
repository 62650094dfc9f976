// The expected bytes and text are OpenJDK 17's.
import fc from 'fast-check';
import { IllegalArgumentException, IndexOutOfBoundsException, UnsupportedEncodingException } from 'jca-ts';
import { Charset, StandardCharsets, getBytes, newString } from 'jca-ts/util';
import { createHash } from 'node:crypto';
import { fromHex, toHex } from '../support.js';

const ENCODED = [
  ['UTF-8', 'aé€😀', '61c3a9e282acf09f9880'],
  ['UTF-8', '\ud800a\udc00', '3f613f'],
  ['UTF-16', '', ''],
  ['UTF-16', 'a😀', 'feff0061d83dde00'],
  ['UTF-16BE', 'a\ud800', '0061fffd'],
  ['UTF-16LE', 'a\udc00', '6100fdff'],
  ['ISO-8859-1', '\0é\x80€😀', '00e9803f3f'],
  ['US-ASCII', 'aé\ud800b', '613f3f62'],
  ['windows-1252', '€Ÿ\x81\ufffd', '809f3f3f'],
  ['GBK', 'a中€😀\x80', '61d6d0a2e33f3f'],
];

const DECODED = [
  ['UTF-8', 'efbbbf61', '\ufeffa'],
  ['UTF-8', 'eda08061', '\ufffda'],
  ['UTF-8', 'c080e08080', '\ufffd'.repeat(5)],
  ['UTF-8', 'f09f98f09f9880f490', '\ufffd😀\ufffd\ufffd'],
  ['UTF-16', '0061', 'a'],
  ['UTF-16', 'fffe6100', 'a'],
  ['UTF-16', 'fefffeff', '\ufeff'],
  ['UTF-16BE', 'feffd83dde00', '\ufeff😀'],
  ['UTF-16BE', 'd80000610062', '\ufffdb'],
  ['UTF-16LE', '00dc610062', '\ufffda\ufffd'],
  ['ISO-8859-1', '80ff', '\x80ÿ'],
  ['US-ASCII', '0080', '\0\ufffd'],
  ['windows-1252', '80819f', '€\ufffdŸ'],
  ['GBK', 'd6d080812081ffd6', '中\ufffd\ufffd \ufffd\ufffd'],
];

function without(globals: string[]) {
  const saved = globals.map((name) => [name, globalThis[name]]);
  beforeEach(() => saved.forEach(([name]) => delete globalThis[name]));
  afterEach(() => saved.forEach(([name, value]) => (globalThis[name] = value)));
}

describe('without TextEncoder and TextDecoder', () => {
  without(['TextEncoder', 'TextDecoder']);

  test('UTF-8 still agrees with Buffer', () => {
    const agrees = (text) => {
      expect(toHex(getBytes(text))).toBe(toHex(Buffer.from(text)));
      expect(newString(Buffer.from(text))).toBe(text);
    };
    fc.assert(fc.property(fc.string({ unit: 'binary' }), agrees), { seed: 1 });
  });

  test('GBK says what is missing', async () => {
    await jest.isolateModulesAsync(async () => {
      const fresh = await import('../../src/util/lang/charsets/charset.js');
      expect(() => fresh.getBytes('中', 'GBK')).toThrow(/needs a TextDecoder/);
    });
  });
});

test.each(ENCODED)('%s encodes %j', (charset, text, hex) => {
  const bytes = getBytes(text, charset);
  expect(bytes).toStrictEqual(fromHex(hex));
  expect(bytes.buffer.byteLength).toBe(bytes.length);
});

test.each(DECODED)('%s decodes %s', (charset, hex, text) => {
  expect(newString(fromHex(hex), charset)).toBe(text);
});

test('every character of the basic plane has the GBK code that Java gives it, and comes back', () => {
  const plane = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit)).join('');
  const bytes = getBytes(plane, 'GBK');
  expect(createHash('sha256').update(bytes).digest('hex')).toBe(
    '73533e9247f1e8dfb7dd979ced66bbbed791e1ce6139476aa40e5d0e3c621862',
  );
  expect(toHex(getBytes(newString(bytes, 'GBK'), 'GBK'))).toBe(toHex(bytes));
});

test('the default is UTF-8, and a range and signed bytes are taken', () => {
  expect(toHex(getBytes('é'))).toBe('c3a9');
  expect(newString(Int8Array.of(0, -61, -87, 0), 1, 2)).toBe('é');
  expect(newString(Int8Array.of(0, -61, -87, 0), 1, 2, StandardCharsets.ISO_8859_1)).toBe('Ã©');
  expect(() => newString(new Uint8Array(2), 1, 2)).toThrow(IndexOutOfBoundsException);
});

test('names are matched as in Java', () => {
  const names = ['utf8', 'UnicodeBig', 'LATIN1', 'Cp1252', 'cp936', 'ascii'].map(Charset.forName);
  expect(names).toEqual(['UTF-8', 'UTF-16', 'ISO-8859-1', 'windows-1252', 'GBK', 'US-ASCII']);
  expect(() => getBytes('a', 'hex')).toThrow(UnsupportedEncodingException);
  expect(() => Charset.forName('constructor')).toThrow(IllegalArgumentException);
});

test('arguments of the wrong type are refused', () => {
  expect(() => getBytes(undefined)).toThrow(IllegalArgumentException);
  expect(() => newString('text' as never)).toThrow(IllegalArgumentException);
  expect(() => newString(new Uint8Array(2), 1 as never)).toThrow(IllegalArgumentException);
});
