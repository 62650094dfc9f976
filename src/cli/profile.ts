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
import { providersFor } from '../provider/lookup.js';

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
function meaningOf(transformation: string, provider: Provider): Meaning {
  const request = parseTransformation(transformation);
  const candidates = candidatesOf(provider, request);
  const { service } = candidates.find((each) => attempt(each.create)) ?? candidates[0];
  const [name, parts] = [service.getAlgorithm(), effectiveTransformation(service, request)];
  const [, keyKind = parts.algorithm === 'RSA' ? 'RSA' : 'secret'] =
    KEY_KINDS.find(([names]) => names.test(name)) ?? [];
  return { ...parts, name, keyKind };
}

/** A provider that has a transformation, and what it means by it. */
export interface Offer {
  readonly provider: Provider;
  readonly meaning: Meaning;
  readonly profile: () => Profile;
}

const knownOffers = new Map<string, Offer[]>();

/** The named provider, or else all that have a transformation, in their order. Throws if there is none. */
export function offersOf(transformation: string, named: string | undefined): Offer[] {
  const id = `${transformation} ${named}`;
  const known = knownOffers.get(id);
  if (known) return known;
  Cipher.getInstance(transformation, named);
  const request = parseTransformation(transformation);
  const offers = providersFor(named)
    .filter((provider) => candidatesOf(provider, request).some(({ create }) => attempt(create)))
    .map((provider) => ({
      provider,
      meaning: meaningOf(transformation, provider),
      profile: lazy(() => new Profile(transformation, provider)),
    }));
  knownOffers.set(id, offers);
  return offers;
}

/** The key of a password, for a PBE cipher. */
export function passwordKey({ name }: Meaning, provider: Provider, password: string): Key {
  return SecretKeyFactory.getInstance(name, provider).generateSecret(new PBEKeySpec(password));
}

const upTo = (most: number): number[] => Array.from({ length: most }, (_, i) => i + 1);

/** The sizes to try for a sample key, with the usual ones first. */
const SAMPLE_SIZES = [16, 24, 32, 8, ...upTo(LARGEST_TRIED)];

/** Sizes, such as `16, 24 or 32`, `4 to 56` and `1 or more`. */
export function inWords(sizes: number[]): string {
  const [least, most] = [sizes[0], sizes[sizes.length - 1]];
  const isRun = sizes.length > 2 && most - least === sizes.length - 1;
  if (isRun) return most === LARGEST_TRIED ? `${least} or more` : `${least} to ${most}`;
  return sizes.join(', ').replace(/, (?=\d+$)/, ' or ');
}

/** Whether a PBE cipher takes an IV. The older ones derive theirs from the password. */
export const takesOwnIv = (name: string): boolean => /^PBEWithHmac/i.test(name);

/** One provider's cipher, tried with sample keys and messages. */
export class Profile {
  readonly meaning: Meaning;
  readonly #key: Key;
  #opmode: number = Cipher.ENCRYPT_MODE;

  constructor(
    readonly transformation: string,
    readonly provider: Provider,
  ) {
    const { keyKind } = (this.meaning = meaningOf(transformation, provider));
    if (keyKind === 'secret') this.#key = this.#secretKey(this.#sampleSize());
    else this.#key = keyKind === 'password' ? passwordKey(this.meaning, provider, 'sample') : SAMPLE_KEYS[keyKind]();
  }

  /** The sizes of its block and of the IV that it draws, or 0 where it has none. */
  readonly usualSizes: () => { block: number; iv: number } = lazy(() => {
    const cipher = this.start();
    return { block: cipher.getBlockSize(), iv: cipher.getIV()?.length ?? 0 };
  });

  /** Whether it takes a secret key of this many bytes. */
  takesKeyOf(size: number): boolean {
    return attempt(() => this.encrypt(16, null, this.#secretKey(size))) !== undefined;
  }

  /** The sizes of secret key, in bytes, that it takes. */
  keySizes(): number[] {
    return upTo(LARGEST_TRIED).filter((size) => this.takesKeyOf(size));
  }

  #secretKey(size: number): Key {
    return new SecretKeySpec(Uint8Array.from(upTo(size)), this.meaning.algorithm.split('-')[0]);
  }

  #sampleSize(): number {
    // A cipher that only wraps keys takes none until it is asked to wrap.
    for (const opmode of [Cipher.ENCRYPT_MODE, Cipher.WRAP_MODE]) {
      this.#opmode = opmode;
      const size = SAMPLE_SIZES.find((each) => this.takesKeyOf(each));
      if (size) return size;
    }
    return SAMPLE_SIZES[0];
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

  /** What it makes of a ciphertext under the sample key, with no parameters. */
  decrypt(ciphertext: Uint8Array): Uint8Array {
    const cipher = Cipher.getInstance(this.transformation, this.provider);
    cipher.init(Cipher.DECRYPT_MODE, this.#key);
    return cipher.doFinal(ciphertext);
  }

  /** The sizes of IV, in bytes, that it takes. */
  ivSizes(): number[] {
    const drawn = this.start().getIV()?.length;
    // BC's bare ciphers ignore an IV, and Android's ignore a spec of another class.
    const uses = (spec: IvParameterSpec | GCMParameterSpec): unknown =>
      attempt(() => this.start(spec).getIV()?.length === spec.getIV().length && this.encrypt(16, spec));
    const specs = (iv: Uint8Array): (IvParameterSpec | GCMParameterSpec)[] => [
      new IvParameterSpec(iv),
      new GCMParameterSpec(128, iv),
    ];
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
