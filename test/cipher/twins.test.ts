// The asynchronous twins of the built-in ciphers give what the synchronous calls give, and leave the same state.
import fc from 'fast-check';
import * as J from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { type Backend, forceBackend } from '../../src/backend/choice.js';
import { RUNS, SEED, sample, toHex } from '../support.js';
import { TRANSFORMATIONS, type Transformation } from '../trust/transformations.js';

const { ByteBuffer, Cipher } = J;
const [ENCRYPT, DECRYPT] = [Cipher.ENCRYPT_MODE, Cipher.DECRYPT_MODE];

/** The bytes, or the kind and text of the failure. */
async function outcomeOf(call: () => unknown) {
  try {
    const result = await call();
    if (!(result instanceof Uint8Array)) return result;
    expect([result.constructor, result.buffer.byteLength]).toEqual([Uint8Array, result.length]);
    return toHex(result);
  } catch (error) {
    if (!(error instanceof Error) || 'matcherResult' in error) throw error;
    return `${error.name}: ${error.message}`;
  }
}

/** Each overload of `doFinal`, with all that a caller can see of it. */
const OVERLOADS: Record<string, (end, cipher, input: Uint8Array, output: Uint8Array) => Promise<unknown>> = {
  whole: (end, _cipher, input) => outcomeOf(() => end(input)),
  range: (end, _cipher, input) => outcomeOf(() => end(Buffer.concat([sample(3), input, sample(2)]), 3, input.length)),
  afterUpdate: async (end, cipher, input) => [
    await outcomeOf(() => cipher.update(input)),
    await outcomeOf(() => end()),
  ],
  restInto: async (end, cipher, input, output) => [
    await outcomeOf(() => cipher.update(input)),
    await outcomeOf(() => end(output, 1)),
  ],
  into: (end, _cipher, input, output) => outcomeOf(() => end(input, 0, input.length, output, 1)),
  inPlace(end, _cipher, input, output) {
    const length = Math.min(input.length, output.length);
    output.set(input.subarray(0, length));
    return outcomeOf(() => end(output, 0, length, output));
  },
  async buffers(end, _cipher, input, output) {
    const [from, to] = [ByteBuffer.wrap(input), ByteBuffer.wrap(output)];
    return [await outcomeOf(() => end(from, to)), from.position(), to.position()];
  },
};

const trials = fc.record({
  seed: fc.nat(),
  length: fc.nat(100),
  opmode: fc.constantFrom(ENCRYPT, DECRYPT),
  aadLength: fc.oneof(fc.constant(0), fc.nat(40)),
  head: fc.oneof({ weight: 3, arbitrary: fc.constant(0) }, fc.constantFrom(5, 16, 40)),
  damage: fc.constantFrom('none', 'none', 'none', 'flip', 'cut'),
  room: fc.constantFrom(200, 200, 200, 0, -20),
  overload: fc.constantFrom(...Object.keys(OVERLOADS)),
  // Forced, the platform takes even short messages.
  backend: fc.constantFrom<(Backend | undefined)[]>('native', 'native', 'native', undefined),
});
type Trial = typeof trials extends fc.Arbitrary<infer Value> ? Value : never;

function start(subject: Transformation, opmode: number, { seed, aadLength }: Trial) {
  const cipher = subject.start(opmode, seed);
  if (subject.isAead) cipher.updateAAD(sample(aadLength));
  return cipher;
}

async function expectAlike(subject: Transformation, trial: Trial) {
  const { seed, length, opmode, damage, head, room, overload } = trial;
  const plain = subject.plaintext(length, seed);
  const sound = opmode === ENCRYPT ? plain : start(subject, ENCRYPT, trial).doFinal(plain);
  const input = damage === 'cut' ? sound.slice(1) : sound.slice();
  if (damage === 'flip') input[input.length - 1] ^= 1;
  forceBackend(trial.backend);
  const seen: unknown[] = [];
  for (const method of ['doFinal', 'doFinalAsync']) {
    const cipher = start(subject, opmode, trial);
    const output = new Uint8Array(Math.max(input.length + room, 1));
    const end = (...args) => cipher[method](...args);
    const first = await outcomeOf(() => cipher.update(input.subarray(0, head)));
    const result = await OVERLOADS[overload](end, cipher, input.slice(head), output);
    const failed = String(result).includes('Exception');
    // After a failure the caller's array holds no plaintext, but need not hold the same nothing.
    seen.push([first, result, failed || toHex(output), await outcomeOf(() => cipher.doFinal(sound))]);
  }
  expect(seen[1]).toEqual(seen[0]);
}

/** SunJCE fills ISO 10126 padding from a source of its own. One size of feedback stands for the others. */
const SUBJECTS = TRANSFORMATIONS.filter(
  ({ onlyWraps, mode, padding }) => !onlyWraps && padding !== 'ISO10126PADDING' && !/FB\d\d/.test(mode),
);
const ON_WEBCRYPTO = SUBJECTS.filter(({ name }) => /^AES\/(GCM\/|CTR\/No|CBC\/PKCS5)/i.test(name));

afterEach(() => {
  forceBackend(undefined);
  jest.restoreAllMocks();
});

test.each([
  ['every transformation', SUBJECTS, 1],
  ['those that WebCrypto has', ON_WEBCRYPTO, 40],
])('doFinalAsync is doFinal, in every overload, for %s', async (_, subjects, runs) => {
  expect(subjects.length).toBeGreaterThan(5);
  for (const [i, subject] of subjects.entries()) {
    const property = fc.asyncProperty(fc.constant(subject.title), trials, (_, trial) => expectAlike(subject, trial));
    await fc.assert(property, { seed: 1000 * SEED + i, numRuns: runs * RUNS, unbiased: true });
  }
});

test('wrapAsync and unwrapAsync are wrap and unwrap', async () => {
  forceBackend('native');
  const init = jest.spyOn(Cipher.prototype, 'init');
  for (const subject of TRANSFORMATIONS.filter(
    (each) => /^(AES|RSA|DESedeW)/.test(each.name) && !/FB\d/.test(each.mode),
  )) {
    const wrapping = (opmode) => {
      subject.start(opmode, SEED);
      const [, ...rest] = init.mock.lastCall!;
      const cipher = subject.create();
      cipher.init(opmode === ENCRYPT ? Cipher.WRAP_MODE : Cipher.UNWRAP_MODE, ...rest);
      return cipher;
    };
    const key = new J.SecretKeySpec(subject.plaintext(24, SEED), 'Raw');
    const wrapped = await wrapping(ENCRYPT).wrapAsync(key);
    if (subject.cipher !== 'RSA' && !/10126|X9|3211|DESedeW/.test(subject.name)) {
      expect(wrapped).toEqual(wrapping(ENCRYPT).wrap(key));
    }
    for (const input of [wrapped, wrapped.toReversed(), wrapped.subarray(1)]) {
      const later = await outcomeOf(async () => (await wrapping(DECRYPT).unwrapAsync(input, 'Raw', 3)).getEncoded());
      expect(later).toBe(await outcomeOf(() => wrapping(DECRYPT).unwrap(input, 'Raw', 3).getEncoded()));
    }
  }
});

describe('WebCrypto', () => {
  const calls = (usage) => jest.spyOn(Object.getPrototypeOf(crypto.subtle), usage).mock.calls;

  test('gets long messages of AES, and no short ones', async () => {
    const [encryptions, decryptions] = [calls('encrypt'), calls('decrypt')];
    for (const subject of ON_WEBCRYPTO) {
      for (const plain of [sample(100), sample(20_001)]) {
        const sealed = await subject.start(ENCRYPT, 0).doFinalAsync(plain);
        expect(toHex(sealed)).toBe(toHex(subject.start(ENCRYPT, 0).doFinal(plain)));
        expect(toHex(await subject.start(DECRYPT, 0).doFinalAsync(sealed))).toBe(toHex(plain));
      }
    }
    expect([encryptions.length, decryptions.length]).toEqual([ON_WEBCRYPTO.length, ON_WEBCRYPTO.length]);
  });

  test.each([
    ['SunJCE', 'ff'.repeat(16)],
    ['BC', '11'.repeat(11) + 'ff'.repeat(5)],
    ['BC', '11'.repeat(8)],
    ['BC', '11'.repeat(15)],
  ])("changes nothing of %s's counter from %s", async (provider, iv) => {
    const outcomes = ['doFinal', 'doFinalAsync'].map((method) => {
      const cipher = Cipher.getInstance('AES/CTR/NoPadding', provider === 'BC' ? new BouncyCastleProvider() : provider);
      cipher.init(ENCRYPT, new J.SecretKeySpec(sample(16), 'AES'), new J.IvParameterSpec(Buffer.from(iv, 'hex')));
      return outcomeOf(() => cipher[method](sample(20_000)));
    });
    expect(await outcomes[1]).toBe(await outcomes[0]);
  });

  test('gets OAEP with one digest, and its encryption only without a random source of the caller', async () => {
    const init = jest.spyOn(Cipher.prototype, 'init');
    const [encryptions, decryptions] = [calls('encrypt'), calls('decrypt')];
    const names = /^SunJCE RSA\/ECB\/OAEP(WITHSHA-256ANDMGF1)?PADDING$|^BC 1.2.840.113549.1.1.7$/;
    const oaep = TRANSFORMATIONS.filter(({ title }) => names.test(title));
    for (const subject of oaep) {
      const cipher = subject.start(ENCRYPT, 0);
      const seeded = await cipher.doFinalAsync(sample(20));
      cipher.init(ENCRYPT, init.mock.lastCall![1]);
      expect(seeded).toEqual(subject.start(ENCRYPT, 0).doFinal(sample(20)));
      expect(subject.start(DECRYPT, 0).doFinal(await cipher.doFinalAsync(sample(20)))).toEqual(sample(20));
      expect(await subject.start(DECRYPT, 0).doFinalAsync(seeded)).toEqual(sample(20));
    }
    // SunJCE's SHA-256 goes with masks of SHA-1.
    expect([encryptions.length, decryptions.length]).toEqual([2, 2]);
  });

  test('may be missing', async () => {
    jest.spyOn(Object.getPrototypeOf(crypto), 'subtle', 'get').mockReturnValue(undefined);
    const [subject] = ON_WEBCRYPTO;
    const sealed = await subject.start(ENCRYPT, 0).doFinalAsync(sample(20_000));
    expect(toHex(subject.start(DECRYPT, 0).doFinal(sealed))).toBe(toHex(sample(20_000)));
  });
});
