import fc from 'fast-check';
import { IllegalArgumentException, X500Principal } from 'jca-ts';

const pieces = (...units) => fc.array(fc.constantFrom(...units), { maxLength: 8 }).map((list) => list.join(''));

test('any text is refused, or gives a name that survives printing', () => {
  const value = pieces(...'aä ,+=#"\\<;', '\\,', '\\ ', '\\41', '0c0161', ',O=', '+1.2.3=');
  const outcomes = fc.sample(value, { seed: 1, numRuns: 2000 }).map((text) => {
    let name;
    try {
      name = new X500Principal(`CN=${text}`);
    } catch (error) {
      expect(error).toBeInstanceOf(IllegalArgumentException);
      return 'refused';
    }
    expect(new X500Principal(name.getName()).getName()).toBe(name.getName());
    expect(new X500Principal(name.getEncoded()).equals(name)).toBe(true);
    return 'read';
  });
  for (const outcome of ['read', 'refused'])
    expect(outcomes.filter((each) => each === outcome).length).toBeGreaterThan(400);
});

test('long runs of spaces are read, up to the limit', () => {
  const spaces = ' '.repeat(20_000);
  expect(new X500Principal(`CN=${spaces}a${spaces}b${spaces}`).getName('CANONICAL')).toBe('cn=a b');
  expect(() => new X500Principal(`CN=${spaces.repeat(4)}`)).toThrow(/limited to 65536/);
});

test('a name is text or bytes', () => {
  expect(() => new X500Principal(undefined)).toThrow(IllegalArgumentException);
});
