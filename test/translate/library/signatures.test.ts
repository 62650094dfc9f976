import { libraryClass, libraryClassNames } from '../../../src/translate/library/signatures.js';

const member = (className, name) => libraryClass(className).members.find((each) => each.name === name);
const named = (name, ...types) => ({ kind: 'named', name, ...(types.length > 0 && { arguments: types }) });

describe("the signatures of Java's library", () => {
  test('every class has its supertypes', () => {
    const parents = libraryClassNames().flatMap((name) => {
      const { superclass, interfaces } = libraryClass(name);
      return superclass ? [superclass, ...interfaces] : interfaces;
    });
    expect(parents.length).toBeGreaterThan(500);
    expect(parents.filter(({ name }) => !libraryClass(name))).toEqual([]);
  });

  test('a type variable stays bare, and all other names are qualified', () => {
    expect(member('java.util.Arrays', 'asList')).toMatchObject({
      modifiers: new Set(['public', 'static']),
      isVarargs: true,
      parameters: [{ type: { kind: 'array', element: named('T') } }],
      result: named('java.util.List', named('T')),
    });
    expect(member('java.util.Map.Entry', 'comparingByKey').typeParameters[0].bounds).toEqual([
      named('java.lang.Comparable', { kind: 'wildcard', lower: named('K') }),
    ]);
  });

  test.each([
    ['java.lang.Long', 'MIN_VALUE', -(1n << 63n)],
    ['java.lang.Character', 'MAX_VALUE', '\uffff'],
    ['java.lang.Float', 'MIN_VALUE', 2 ** -149],
    ['java.lang.Double', 'NEGATIVE_INFINITY', -Infinity],
    ['android.util.Base64', 'NO_WRAP', 2],
  ])('%s.%s has its value', (className, name, value) => {
    expect(member(className, name).initializer.value).toBe(value);
  });

  test('a class that is not public still hands down its members', () => {
    const parent = libraryClass('java.lang.StringBuilder').superclass.name;
    expect(libraryClass(parent).modifiers.has('public')).toBe(false);
    expect(member(parent, 'setLength').modifiers.has('public')).toBe(true);
  });

  test.each(['constructor', 'java.util.Nothing'])('%s is no class', (name) => {
    expect(libraryClass(name)).toBeUndefined();
  });
});
