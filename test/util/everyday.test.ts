// What test/java cannot ask a JVM: the limits of these classes, and the libraries of which it has no copy.
import {
  BASE64Decoder,
  BASE64Encoder,
  HashMap,
  HexUtil,
  HutoolBase64,
  LinkedHashMap,
  List,
  Log,
  Logger,
  Map,
  Preconditions,
  RandomStringUtils,
  SimpleDateFormat,
  StrUtil,
  TimeZone,
  UUID,
  getBytes,
  newString,
} from 'jca-ts/util';
import { toHex } from '../support.js';

describe('a bucket that Java turns into a tree', () => {
  const crowded = Array.from({ length: 12 }, (_, index) => [index * 1024, index] as const);

  test('keeps look-ups, and refuses to give an order', () => {
    const map = new HashMap(crowded);
    expect(crowded.map(([key]) => map.get(key))).toEqual(crowded.map(([, value]) => value));
    expect(map.containsValue(11)).toBe(true);
    expect(() => [...map.keySet()]).toThrow(/order for this map is not known/);
  });

  test('does not trouble a LinkedHashMap', () => {
    expect([...new LinkedHashMap(crowded).keySet()]).toEqual(crowded.map(([key]) => key));
  });
});

test('collections take arrays and pairs, and are instances of their interfaces', () => {
  const map = new HashMap(Object.entries({ b: 1, a: 2 }));
  expect([`${map}`, map instanceof Map, map instanceof List]).toEqual(['{a=2, b=1}', true, false]);
  expect(List.copyOf([1, 2]).subList(0, 1) instanceof List).toBe(true);
});

test('a logger fills in its values, shows an error apart, and keeps to its level', () => {
  const written = jest.spyOn(console, 'error').mockImplementation();
  const [log, error] = [Logger.getLogger(UUID), new Error('why')];
  log.debug('hidden');
  log.warn('{} of {}, 100%d {}', 1, ['a', null], error);
  Log.e('tag', 'text');
  expect(written.mock.calls).toEqual([
    ['%s', 'WARN UUID - 1 of [a, null], 100%d {}', error],
    ['%s', 'ERROR tag - text'],
  ]);
  written.mockRestore();
});

test('random text has its form', () => {
  expect(`${UUID.randomUUID()}`).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  expect(RandomStringUtils.randomAlphanumeric(200)).toMatch(/^(?=.*\d)(?=.*[a-z])(?=.*[A-Z])[^\W_]{200}$/);
});

test('dates that cannot be written as in Java are refused', () => {
  expect(() => new SimpleDateFormat('yyyy-ww')).toThrow(/ww/);
  expect(() => TimeZone.getTimeZone('Asia/Shanghai')).toThrow(/fixed offset/);
  expect(() => new SimpleDateFormat('yyyy').format(new Date('1500-01-01'))).toThrow(/1900/);
});

test("Guava's messages list the values that have no place", () => {
  expect(() => Preconditions.checkArgument(false, 'size %s', 1, 2, null)).toThrow('size 1 [2, null]');
});

describe('sun.misc', () => {
  test.each([
    [0, []],
    [56, [76]],
    [57, [76, 0]],
    [58, [76, 4]],
  ])('ends only the full lines of %i bytes', (length, lines) => {
    const text = new BASE64Encoder().encode(new Uint8Array(length));
    expect(text ? text.split(/\r?\n/).map((line) => line.length) : []).toEqual(lines);
    expect(new BASE64Decoder().decodeBuffer(text)).toEqual(new Uint8Array(length));
  });

  test.each([
    ['QUJD RA==', '414243fd10'],
    ['QUJDRA', '414243440243'],
    ['QUJDR', '414243'],
    ['QQ==Qg==', '4142'],
  ])('decodes %s without complaint', (text, hex) => {
    expect(toHex(new BASE64Decoder().decodeBuffer(text))).toBe(hex);
  });
});

test("Hutool's helpers are lenient in their own ways", () => {
  expect(newString(HutoolBase64.decode('QUJ=D\nRA'))).toBe('ABCD');
  expect(HutoolBase64.encodeUrlSafe(getBytes('>>>?'))).toBe('Pj4-Pw');
  expect([toHex(HexUtil.decodeHex('a b\ufeffC')), HexUtil.decodeHex('')]).toEqual(['0abc', null]);
  expect([StrUtil.isBlank('\u00a0\0'), StrUtil.bytes(null)]).toEqual([true, null]);
});
