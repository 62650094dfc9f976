import fc from 'fast-check';
import { IllegalArgumentException, X500Principal } from 'jca-ts';

const pieces = (...units) => fc.array(fc.constantFrom(...units), { maxLength: 8 }).map((list) => list.join(''));

test('any text is refused, or gives a name that survives printing', () => {
  const value = pieces(...'aä ,+=#"\\<;', '\\,', '\\ ', '\\41', '0c0161', ',O=', '+1.2.3=');
  const property = fc.property(value, (text) => {
    let name;
    try {
      name = new X500Principal(`CN=${text}`);
    } catch (error) {
      return error instanceof IllegalArgumentException;
    }
    return (
      new X500Principal(name.getName()).getName() === name.getName() &&
      new X500Principal(name.getEncoded()).equals(name)
    );
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('long runs of spaces are read, up to the limit', () => {
  const spaces = ' '.repeat(20_000);
  expect(new X500Principal(`CN=${spaces}a${spaces}b${spaces}`).getName('CANONICAL')).toBe('cn=a b');
  expect(() => new X500Principal(`CN=${spaces.repeat(4)}`)).toThrow(/limited to 65536/);
});

test('a name is text or bytes', () => {
  expect(() => new X500Principal(undefined)).toThrow(IllegalArgumentException);
});
