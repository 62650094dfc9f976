import { Cipher } from '../cipher/cipher.js';
import { type Key, checkKey, isPrivateKey, isSecretKey } from '../key/key.js';
import { SecretKeySpec } from '../key/secret-key-spec.js';
import { wrongType } from '../lang/arguments.js';
import { bytesEqual, copyOf } from '../lang/bytes.js';
import { IllegalStateException } from '../lang/exceptions.js';
import { InvalidKeyException } from '../lang/security-exceptions.js';
import { type AsyncContractCheck, awaitWithin, demand, ifSynchronous, plaintextOf, referenceOf } from './checks.js';
import { type CipherContractOptions, Subject } from './subject.js';

/** Names a cipher that wraps keys, and says how to start it. */
export interface KeyWrapContractOptions extends Omit<CipherContractOptions, 'lengths' | 'associatedData'> {
  /** The keys to wrap. By default they are AES keys of 128 and 256 bits. */
  readonly keys?: readonly Key[];
  /** Whether `unwrapped` is `original`. By default `original.equals` decides, which it cannot for a key with no encoding. */
  readonly isSameKey?: (original: Key, unwrapped: Key) => boolean | Promise<boolean>;
}

/** The synchronous calls, which give nothing where the provider lacks them, or their twins. */
interface Way {
  readonly suffix: string;
  wrap(cipher: Cipher, key: Key): Promise<Uint8Array | undefined>;
  unwrap(cipher: Cipher, wrapped: Uint8Array, like: Key): Promise<Key | undefined>;
}

const keyTypeOf = (key: Key): number =>
  isSecretKey(key) ? Cipher.SECRET_KEY : isPrivateKey(key) ? Cipher.PRIVATE_KEY : Cipher.PUBLIC_KEY;

const WAYS: readonly Way[] = [
  {
    suffix: '',
    wrap: async (cipher, key) => ifSynchronous(() => cipher.wrap(key)),
    unwrap: async (cipher, wrapped, like) =>
      ifSynchronous(() => cipher.unwrap(wrapped, like.getAlgorithm(), keyTypeOf(like))),
  },
  {
    suffix: 'Async',
    wrap: (cipher, key) => cipher.wrapAsync(key),
    unwrap: (cipher, wrapped, like) => cipher.unwrapAsync(wrapped, like.getAlgorithm(), keyTypeOf(like)),
  },
];

/** One key, wrapped in one way, and the way to unwrap it. */
interface Trial {
  readonly subject: Subject;
  readonly key: Key;
  readonly wrapper: Cipher;
  readonly wrapped: Uint8Array;
  wrap(cipher: Cipher): Promise<Uint8Array | undefined>;
  /** Whether the bytes unwrap to the key, or nothing if the provider lacks this way. */
  unwrapsToKey(wrapped: Uint8Array, cipher?: Cipher): Promise<boolean | undefined>;
}

type Clause = (trial: Trial) => Promise<void>;

const CLAUSES: Record<string, Clause> = {
  async 'unwrapping undoes wrapping'({ wrapped, unwrapsToKey }) {
    demand((await unwrapsToKey(wrapped)) !== false, 'it gives another key');
  },

  async "the caller's key and array stay the caller's"({ subject, key, wrapped, wrap, unwrapsToKey }) {
    const [encoded, given] = [copyOf(key.getEncoded()), copyOf(wrapped)];
    await wrap(subject.start(Cipher.WRAP_MODE));
    demand(bytesEqual(key.getEncoded(), encoded), 'wrapping changed the key');
    await unwrapsToKey(given);
    demand(bytesEqual(given, wrapped), 'unwrapping changed its input');
  },

  async 'wrapping and unwrapping reset'({ subject, wrapper, wrapped, wrap, unwrapsToKey }) {
    const isSingleUse = subject.options.nextParams !== undefined;
    const unlessSpent = (error: unknown): undefined => {
      if (isSingleUse && error instanceof IllegalStateException) return undefined;
      throw error;
    };
    const again = await wrap(wrapper).catch(unlessSpent);
    demand(!again || !isSingleUse, 'it wrapped under the same nonce');
    const unwrapper = subject.start(Cipher.UNWRAP_MODE);
    await unwrapsToKey(wrapped, unwrapper);
    demand(
      (await unwrapsToKey(again ?? wrapped, unwrapper).catch(unlessSpent)) !== false,
      'a second use gives another key',
    );
  },
};

/** These say nothing of a provider that only wraps. */
const UNWRAPPING_CLAUSES: Record<string, Clause> = {
  async 'damaged bytes give InvalidKeyException, and never the key'({ wrapped, unwrapsToKey }) {
    for (const damaged of [wrapped.map((byte, i) => (i === 0 ? byte ^ 1 : byte)), wrapped.subarray(0, -1)]) {
      const isKey = await unwrapsToKey(damaged).catch((error: unknown) => {
        if (!(error instanceof InvalidKeyException)) throw error;
      });
      demand(!isKey, 'they give the key');
    }
  },
};

const agreesWith =
  (reference: Subject): Clause =>
  async ({ wrapped, wrap, unwrapsToKey }) => {
    demand(
      (await unwrapsToKey(wrapped, reference.start(Cipher.UNWRAP_MODE))) !== false,
      'the reference gets another key',
    );
    const theirs = await wrap(reference.start(Cipher.WRAP_MODE));
    demand(!theirs || (await unwrapsToKey(theirs)) !== false, "the reference's bytes give another key");
  };

/**
 * The checks of `wrap` and `unwrap`, and of their twins, in each pairing that the provider has.
 *
 * @example
 * for (const { name, run } of keyWrapContract({ transformation: 'AESWrap', provider, key })) test(name, run);
 */
export function keyWrapContract(options: KeyWrapContractOptions): AsyncContractCheck[] {
  const subject = new Subject(options);
  const {
    keys = [16, 32].map((size) => new SecretKeySpec(plaintextOf(size), 'AES')),
    isSameKey = (a: Key, b: Key): boolean => a.equals(b),
  } = options;
  if (!Array.isArray(keys) || keys.length === 0) throw wrongType('keys', 'an array of keys', keys);
  keys.forEach(checkKey);

  async function attempt(clause: Clause, key: Key, there: Way, back: Way): Promise<void> {
    const wrapper = subject.start(Cipher.WRAP_MODE);
    const wrap = (cipher: Cipher): Promise<Uint8Array | undefined> => there.wrap(cipher, key);
    async function unwrapsToKey(
      bytes: Uint8Array,
      cipher = subject.start(Cipher.UNWRAP_MODE),
    ): Promise<boolean | undefined> {
      const unwrapped = await back.unwrap(cipher, bytes, key);
      return unwrapped && isSameKey(key, unwrapped);
    }
    const wrapped = await wrap(wrapper);
    if (wrapped) await clause({ subject, key, wrapper, wrapped, wrap, unwrapsToKey });
  }

  // With `only`, every check already goes through the reference.
  const reference = options.only ? undefined : referenceOf(options);
  const clauses = {
    ...CLAUSES,
    ...(subject.covers(Cipher.UNWRAP_MODE) && UNWRAPPING_CLAUSES),
    ...(reference && { 'wrapping agrees with the reference': agreesWith(subject.from(reference)) }),
  };
  return Object.entries(clauses).map(([name, clause]) => ({
    name,
    async run() {
      for (const [i, key] of keys.entries()) {
        for (const [there, back] of WAYS.flatMap((first) => WAYS.map((second) => [first, second]))) {
          const context = `${options.transformation}, key ${i + 1} through wrap${there.suffix} and unwrap${back.suffix}`;
          await awaitWithin(context, () => attempt(clause, key, there, back));
        }
      }
    },
  }));
}
