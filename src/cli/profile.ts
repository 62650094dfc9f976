// What a provider makes of a transformation. Its service table gives the defaults, and the cipher itself shows the rest.
import { effectiveTransformation } from '../cipher/policy.js';
import { candidatesOf } from '../cipher/resolve.js';
import { parseTransformation } from '../cipher/transformation.js';
import {
  type AlgorithmParameterSpec,
  Cipher,
  GCMParameterSpec,
  IvParameterSpec,
  type Key,
  KeyPairGenerator,
  PBEKeySpec,
  PBEParameterSpec,
  type Provider,
  SecretKeyFactory,
  SecretKeySpec,
} from '../index.js';
import { lazy } from '../lang/lazy.js';
import type { TransformationParts } from '../provider/advisor.js';

/** What a cipher is keyed with. */
export type CipherKeyType = 'secret' | 'password' | 'RSA' | 'EC';

/** A transformation with everything filled in that its provider fills in. */
export interface Meaning extends TransformationParts {
  /** The name of the provider's service. */
  readonly name: string;
  readonly keyKind: CipherKeyType;
}

/** Sizes are tried up to here, and taken to have no bound if this one passes. */
export const LARGEST_TRIED = 300;

/** The sizes of the pairs that samples are made with. */
export const [SAMPLE_RSA_BITS, SAMPLE_EC_BITS] = [2048, 256];

function samplePublicKey(algorithm: string, bits: number): Key {
  const generator = KeyPairGenerator.getInstance(algorithm);
  generator.initialize(bits);
  return generator.generateKeyPair().getPublic();
}

const SAMPLE_KEYS = {
  RSA: lazy(() => samplePublicKey('RSA', SAMPLE_RSA_BITS)),
  EC: lazy(() => samplePublicKey('EC', SAMPLE_EC_BITS)),
};

/** The kinds of key that a cipher's name gives away. */
const KEY_KINDS: readonly (readonly [RegExp, CipherKeyType])[] = [
  [/^PBE/i, 'password'],
  [/^(ECIES|SM2)/i, 'EC'],
];

/** The result of `action`, or nothing if it throws. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** What `provider`, which must offer `transformation`, means by it. */
export function meaningOf(transformation: string, provider: Provider): Meaning {
  const request = parseTransformation(transformation);
  const candidates = candidatesOf(provider, request);
  const { service } = candidates.find((each) => attempt(each.create)) ?? candidates[0];
  const [name, parts] = [service.getAlgorithm(), effectiveTransformation(service, request)];
  const [, keyKind = parts.algorithm === 'RSA' ? 'RSA' : 'secret'] =
    KEY_KINDS.find(([names]) => names.test(name)) ?? [];
  return { ...parts, name, keyKind };
}

/** The key of a password, for a PBE cipher. */
export function passwordKey({ name }: Meaning, provider: Provider, password: string): Key {
  return SecretKeyFactory.getInstance(name, provider).generateSecret(new PBEKeySpec(password));
}

const upTo = (most: number): number[] => Array.from({ length: most }, (_, i) => i + 1);

/** One provider's cipher, tried with sample keys and messages. */
export class Profile {
  readonly meaning: Meaning;
  /** The sizes of secret key, in bytes, that it takes. */
  keySizes: number[] = [];
  readonly #key: Key;
  #opmode: number = Cipher.ENCRYPT_MODE;

  constructor(
    readonly transformation: string,
    readonly provider: Provider,
  ) {
    const { keyKind, algorithm } = (this.meaning = meaningOf(transformation, provider));
    const secretKey = (size: number): Key => new SecretKeySpec(Uint8Array.from(upTo(size)), algorithm.split('-')[0]);
    // A cipher that only wraps keys takes none until it is asked to wrap.
    for (const opmode of keyKind === 'secret' ? [Cipher.ENCRYPT_MODE, Cipher.WRAP_MODE] : []) {
      this.#opmode = opmode;
      this.keySizes = upTo(LARGEST_TRIED).filter((size) => attempt(() => this.encrypt(16, null, secretKey(size))));
      if (this.keySizes.length > 0) break;
    }
    const size = this.keySizes.find((each) => each >= 16) ?? this.keySizes.at(-1) ?? 16;
    if (keyKind === 'secret') this.#key = secretKey(size);
    else this.#key = keyKind === 'password' ? passwordKey(this.meaning, provider, 'sample') : SAMPLE_KEYS[keyKind]();
  }

  /** A cipher that is ready to encrypt, by default with the parameters that it chooses itself. */
  start(spec: AlgorithmParameterSpec | null = null, key: Key = this.#key): Cipher {
    const cipher = Cipher.getInstance(this.transformation, this.provider);
    const init = (params: AlgorithmParameterSpec | null): boolean => (cipher.init(this.#opmode, key, params), true);
    if (this.meaning.keyKind !== 'password') init(spec);
    else if (!attempt(() => init(spec))) init(new PBEParameterSpec(new Uint8Array(8), 1));
    return cipher;
  }

  /** The ciphertext of a sample message. */
  encrypt(length: number, spec?: AlgorithmParameterSpec | null, key?: Key): Uint8Array {
    const [cipher, message] = [this.start(spec, key), new Uint8Array(length).fill(1)];
    return this.#opmode === Cipher.WRAP_MODE
      ? cipher.wrap(new SecretKeySpec(message, 'sample'))
      : cipher.doFinal(message);
  }

  /** The sizes of IV, in bytes, that it takes. */
  ivSizes(): number[] {
    const drawn = this.start().getIV()?.length;
    // BC's bare ciphers take an IV and ignore it.
    const uses = (spec: AlgorithmParameterSpec): unknown =>
      attempt(() => this.start(spec).getIV() && this.encrypt(16, spec));
    const specs = (iv: Uint8Array): object[] => [new IvParameterSpec(iv), new GCMParameterSpec(128, iv)];
    const takesSpecs = this.meaning.keyKind === 'secret';
    return upTo(LARGEST_TRIED).filter(
      (size) => size === drawn || (takesSpecs && specs(new Uint8Array(size)).some(uses)),
    );
  }

  /** Whether it takes associated data, as only authenticated ciphers do. */
  isAead(): boolean {
    return attempt(() => (this.start().updateAAD(Uint8Array.of(1)), true)) ?? false;
  }
}
