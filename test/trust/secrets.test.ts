// What holds a key or a password shows nothing of it, and forgets it when it is destroyed.
import { Cipher, IllegalStateException, PBEKeySpec, type SecretKey } from 'jca-ts';
import { inspect } from 'node:util';
import { DISPOSE } from '../../src/lang/destroyable.js';
import { sample, toHex } from '../support.js';
import { type Call, GIVEN_KEYS, SECRET, SUBJECTS, argumentsOf, invoke, outcomeOf } from './public-calls.js';
import { plainMethodsOf } from './surface.js';
import { TRANSFORMATIONS } from './transformations.js';

function shown(value) {
  const json = JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? `${each}` : each));
  return `${inspect(value, { showHidden: true, depth: null, getters: true, maxArrayLength: null })} ${json} ${value}`;
}

/** The bytes, numbers and text that can be reached from a value without calling a method. */
function exposedBy(value, seen = new Set()): unknown[] {
  if (ArrayBuffer.isView(value)) return value.byteLength > 0 ? [value] : [];
  if (typeof value === 'bigint') return [value];
  if (typeof value !== 'object' || !value || seen.has(value)) return [];
  seen.add(value);
  const held =
    value instanceof Map || value instanceof Set ? [...value] : Reflect.ownKeys(value).map((key) => value[key]);
  return held.flatMap((each) => exposedBy(each, seen));
}

test.each(SUBJECTS)('$title shows no secret, and nor does what it gives', async ({ make, calls }) => {
  const objects = [make(), ...plainMethodsOf(make()).map((name) => outcomeOf(() => make()[name]()))];
  for (const call of calls) objects.push(await invoke(make(), call, await argumentsOf(call)));
  for (const object of objects.filter((each) => plainMethodsOf(each ?? {}).length > 0)) {
    expect(exposedBy(object)).toEqual([]);
    expect(shown(object)).not.toMatch(new RegExp(`${SECRET.text}|${toHex(SECRET.bytes.subarray(0, 4))}`));
  }
});

/** Runs `action`, and gives the typed arrays that it constructed. */
function arraysMadeBy(action: () => void) {
  const made: Uint8Array[] = [];
  const types = [Uint8Array, Uint16Array, Int32Array, Uint32Array];
  function construct(type, args) {
    const array = new type(...args);
    // A view of an existing buffer is watched already, or is the caller's memory or a kernel's.
    if (args[0]?.byteLength === undefined || ArrayBuffer.isView(args[0])) made.push(array);
    return array;
  }
  // `slice` and `map` find the class through the prototype.
  const install = (type) => (globalThis[type.name] = type.prototype.constructor = type);
  types.forEach((type) => install(new Proxy(type, { construct })));
  try {
    action();
  } finally {
    types.forEach(install);
  }
  return made;
}

/** Runs `action` under two sets of secrets, and names the arrays that it made and that tell the two apart. */
function tracesOf(action: () => void) {
  const { bytes, text } = SECRET;
  // Tables are built at first use.
  action();
  const first = arraysMadeBy(action);
  Object.assign(SECRET, { bytes: sample(32, 'another secret'), text: text.toUpperCase() });
  try {
    const second = arraysMadeBy(action);
    return first
      .filter((array, i) => Buffer.compare(bytesOf(array), bytesOf(second[i])))
      .map((array) => `${array.constructor.name} of ${array.length}`);
  } finally {
    Object.assign(SECRET, { bytes, text });
  }
}

const bytesOf = (array: Uint8Array) => new Uint8Array(array.buffer);

/** What a destroyed object may still answer. None of it depends on a secret. */
const HARMLESS =
  /^(destroy|isDestroyed|isPrivate|isDeterministic|reset|toString|get(Algorithm(Name)?|Format|KeyKind|Provider|Params|Salt|IterationCount|ExemptionMechanism|EffectiveKeyBits|(Underlying|Protection)\w+|\w*(Block|Output|Mac|Agreement)Size))$/;

describe.each(SUBJECTS.filter(({ make }) => 'destroy' in make()))('a destroyed $title', ({ make, calls }) => {
  test.each(['destroy', DISPOSE])('leaves no trace after %s', (end) => {
    const traces = tracesOf(() => {
      const known = GIVEN_KEYS.length;
      make()[end]();
      GIVEN_KEYS.splice(known).forEach((key) => key.destroy());
    });
    expect(traces).toEqual([]);
  });

  test('refuses to work', async () => {
    const object = make();
    object.destroy();
    const working: string[] = [];
    for (const call of [...plainMethodsOf(object).map((name): Call => [name]), ...calls]) {
      const args = await argumentsOf(call);
      if (!((await outcomeOf(() => invoke(object, call, args))) instanceof IllegalStateException))
        working.push(call[0]);
    }
    expect(working.filter((name) => !HARMLESS.test(name))).toEqual([]);
  });
});

test('a password leaves a trace until it is cleared', () => {
  expect(tracesOf(() => new PBEKeySpec(SECRET.text))).toHaveLength(1);
  expect(tracesOf(() => new PBEKeySpec(SECRET.text).clearPassword())).toEqual([]);
});

test.each(SUBJECTS.filter(({ make }) => 'generateDerivedParameters' in make()))(
  '$title leaves no trace of the key that it derived',
  ({ make, title }) => {
    const traces = tracesOf(() => {
      const generator = make();
      // Scheme 1 gives no more than one hash.
      generator.generateDerivedParameters(title.startsWith('PKCS5S1') ? 128 : 512).destroy();
      generator.destroy();
    });
    expect(traces).toEqual([]);
  },
);

describe('a finished or an abandoned message', () => {
  /** Each aligned run of eight bytes, also as big-endian words. */
  const piecesOf = (bytes: Uint8Array) =>
    Array.from({ length: bytes.length >> 3 }, (_, i) => Buffer.from(bytes.subarray(8 * i, 8 * i + 8))).flatMap(
      (piece) => [piece, Buffer.from(piece).swap32()],
    );

  test.each(TRANSFORMATIONS.filter(({ cipher, onlyWraps }) => cipher !== 'RSA' && !onlyWraps))(
    'of $title leaves no key, plaintext or keystream',
    (transformation) => {
      const plain = transformation.plaintext(45, 0);
      const init = jest.spyOn(Cipher.prototype, 'init');
      function through(opmode: number, use: (cipher: Cipher) => Uint8Array) {
        // The key is drawn first.
        let draws = 0;
        const cipher = transformation.start(opmode, 0, (length) =>
          draws++ ? sample(length) : SECRET.bytes.subarray(0, length),
        );
        const result = use(cipher);
        [cipher, init.mock.lastCall![1] as SecretKey].forEach((each) => each.destroy());
        return result;
      }
      const sealed = through(Cipher.ENCRYPT_MODE, (cipher) => cipher.doFinal(plain));
      const arrays = arraysMadeBy(() => {
        through(Cipher.ENCRYPT_MODE, (cipher) => cipher.doFinal(plain));
        through(Cipher.ENCRYPT_MODE, (cipher) => cipher.update(plain));
        through(Cipher.DECRYPT_MODE, (cipher) => cipher.doFinal(sealed)).fill(0);
        through(Cipher.DECRYPT_MODE, (cipher) => cipher.update(sealed, 0, sealed.length - 1)).fill(0);
      });
      init.mockRestore();
      const memory = Buffer.concat(arrays.map(bytesOf));
      const keystream = plain.map((byte, i) => byte ^ sealed[i]);
      const found = Object.entries({ key: SECRET.bytes, plain, keystream }).filter(([, secret]) =>
        piecesOf(secret).some((piece) => memory.includes(piece)),
      );
      expect(found.map(([name]) => name)).toEqual([]);
    },
  );
});
