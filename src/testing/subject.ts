import { Cipher } from '../cipher/cipher.js';
import type { Transformation } from '../cipher/transformation.js';
import { type Key, checkKey } from '../key/key.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { type Bytes, asBytes, asString } from '../lang/arguments.js';
import { bytesEqual, copyOf } from '../lang/bytes.js';
import { IllegalBlockSizeException } from '../lang/security-exceptions.js';
import type { Provider } from '../provider/provider.js';
import { type ContractProviders, checkOptions, demand, plaintextOf, referenceOf, within } from './checks.js';

/** Names a cipher, and says how to start it. */
export interface CipherContractOptions extends ContractProviders {
  /** As for `Cipher.getInstance`. */
  readonly transformation: Transformation;
  /** For a provider that works in one direction. Wrapping counts as encrypting. It needs a `reference`. */
  readonly only?: 'encrypt' | 'decrypt';
  /** The key to encrypt with. */
  readonly key: Key;
  /** The key to decrypt with, if it is another. */
  readonly decryptionKey?: Key;
  /** The IV or other parameters, if the cipher has any. Each message is encrypted with them by a new `Cipher`. */
  readonly params?: AlgorithmParameterSpec | null;
  /** A second nonce, for a cipher that must refuse to encrypt again until `init` gives it one. */
  readonly nextParams?: AlgorithmParameterSpec;
  /** What to authenticate with each message, if the cipher takes associated data. */
  readonly associatedData?: Bytes;
  /**
   * The lengths of plaintext to try, which the cipher must all take. By default they lie around multiples of the block
   * size, without those that it refuses with `IllegalBlockSizeException`.
   */
  readonly lengths?: readonly number[];
}

/** One message, in one direction. */
export interface Trial {
  readonly opmode: number;
  readonly input: Uint8Array;
  /** What one `doFinal` gave. */
  readonly expected: Uint8Array;
}

/** Stands in for the block size of a cipher that has none. */
const NOMINAL_BLOCK = 16;
/** One random byte of padding comes out the same this many times with a chance of 2^-64. */
const DRAWS = 8;

const isForward = (opmode: number): boolean => opmode === Cipher.ENCRYPT_MODE || opmode === Cipher.WRAP_MODE;

/** The block size, or a length that serves as well for choosing cuts. */
export const blockOf = (cipher: Cipher): number => cipher.getBlockSize() || NOMINAL_BLOCK;

/** The cipher under test. It is its own reference: the right output is what a new cipher gives in one call. */
export class Subject {
  readonly options: CipherContractOptions;

  constructor(options: CipherContractOptions) {
    checkOptions(options, ['encrypt', 'decrypt']);
    const { transformation, key, associatedData } = options;
    asString(transformation, 'transformation');
    checkKey(key);
    if (associatedData !== undefined) asBytes(associatedData, 'associatedData');
    this.options = { ...options };
  }

  /** Whether the provider under test works in this mode. If not, the reference stands in. */
  covers(opmode: number): boolean {
    const { only } = this.options;
    return only === undefined || (only === 'encrypt') === isForward(opmode);
  }

  /** The same cipher from another provider. */
  from(provider: Provider | string): Subject {
    return new Subject({ ...this.options, provider, only: undefined });
  }

  /** Initialises `cipher`, by default a new one. */
  start(opmode: number, cipher = this.#newCipher(opmode)): Cipher {
    const { key, decryptionKey = key, params = null } = this.options;
    cipher.init(opmode, isForward(opmode) ? key : decryptionKey, params);
    return cipher;
  }

  #newCipher(opmode: number): Cipher {
    const { options } = this;
    return Cipher.getInstance(options.transformation, this.covers(opmode) ? options.provider : referenceOf(options));
  }

  /** Opens a message with its associated data, in that many pieces. */
  authenticate(cipher: Cipher, pieces = 1): void {
    const { associatedData: data } = this.options;
    if (!data) return;
    const cut = (i: number): number => Math.floor((data.length * i) / pieces);
    for (let i = 0; i < pieces; i++) cipher.updateAAD(data, cut(i), cut(i + 1) - cut(i));
  }

  /** Puts a whole message through `cipher`. */
  finish(cipher: Cipher, input: Uint8Array): Uint8Array {
    this.authenticate(cipher);
    return copyOf(cipher.doFinal(copyOf(input)));
  }

  /** Runs `attempt` on each message in each direction that the provider has, and says of a failure where it happened. */
  tryAll(attempt: (trial: Trial) => void): void {
    const { transformation } = this.options;
    let longest = 0;
    for (const length of this.lengths()) {
      const where = (verb: string): string => `${transformation}, ${verb} a message of ${length} bytes`;
      const plain = plaintextOf(length);
      const sealed = within(where('encrypting'), () => this.#encryptIfTaken(plain));
      if (!sealed) continue;
      if (this.covers(Cipher.ENCRYPT_MODE))
        within(where('encrypting'), () => attempt({ opmode: Cipher.ENCRYPT_MODE, input: plain, expected: sealed }));
      if (this.covers(Cipher.DECRYPT_MODE))
        within(where('decrypting'), () => attempt({ opmode: Cipher.DECRYPT_MODE, input: sealed, expected: plain }));
      longest = Math.max(longest, length);
    }
    this.demandTaken(longest);
  }

  /** The lengths of plaintext to try. */
  lengths(): readonly number[] {
    const { transformation, lengths } = this.options;
    const advice = this.options.only ? '' : " (if the provider only decrypts, pass only: 'decrypt' and a reference)";
    const block = within(`${transformation}, in init to encrypt${advice}`, () =>
      blockOf(this.start(Cipher.ENCRYPT_MODE)),
    );
    return lengths ?? [0, 1, block - 1, block, block + 1, 2 * block, 5 * block + 3, 65 * block];
  }

  /** Whether an error only says that the cipher does not take one of the default lengths. */
  declinesLength(error: unknown): boolean {
    return error instanceof IllegalBlockSizeException && !this.options.lengths;
  }

  /** A check must not pass for want of messages. */
  demandTaken(longest: number): void {
    demand(longest > 0, `${this.options.transformation} took no message of a byte or more. Give lengths that it takes`);
  }

  /** Throws unless `output` is what was expected, or as good where encryption is randomised. */
  verify({ opmode, input, expected }: Trial, output: Uint8Array): void {
    demand(output.length === expected.length, `the output has ${output.length} bytes, not ${expected.length}`);
    if (bytesEqual(output, expected)) return;
    const isRandomised =
      opmode === Cipher.ENCRYPT_MODE &&
      Array.from({ length: DRAWS }).some(() => !bytesEqual(this.finish(this.start(opmode), input), expected));
    demand(isRandomised, `the output is wrong from byte ${output.findIndex((byte, i) => byte !== expected[i])} on`);
    const decrypted = this.finish(this.start(Cipher.DECRYPT_MODE), output);
    demand(bytesEqual(decrypted, input), 'the output does not decrypt to the message');
  }

  #encryptIfTaken(plain: Uint8Array): Uint8Array | undefined {
    try {
      return this.finish(this.start(Cipher.ENCRYPT_MODE), plain);
    } catch (error) {
      if (this.declinesLength(error)) return undefined;
      throw error;
    }
  }
}
