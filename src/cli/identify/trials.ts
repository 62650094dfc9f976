// The recipes that `identify` tries. Each is a transformation with options of `decrypt`, and runs as `decrypt` runs it.
import { type Key, PBEKeySpec, SecretKeyFactory, SecretKeySpec } from '../../index.js';
import { lazy } from '../../lang/lazy.js';
import { readPrivateKey, readPublicKey } from '../../util.js';
import type { Options } from '../options.js';
import { attempt, takesOwnIv } from '../profile.js';
import { DERIVATIONS, type Derivation } from '../recipe/derivations.js';
import type { KeySource } from '../recipe/keys.js';
import { readingsOf } from '../recipe/secret-key.js';
import { bareSm2Key } from '../recipe/sm2.js';
import { oneLine } from '../secrets.js';

/** What shows that a result is right: a tag, the padding of PKCS#5 or of PKCS#1, zeros at its end, or nothing. */
export type Check = 'tag' | 'pkcs5' | 'pkcs1' | 'zeros' | 'none';

/** What `identify` knows of a transformation. */
export interface Scheme {
  readonly transformation: string;
  readonly check: Check;
  /** The ciphertext is a multiple of this many bytes. */
  readonly unit?: number;
  /** How many bytes at the start a wrong IV spoils, in a mode that then recovers. */
  readonly spoiledByIv?: number;
  readonly options?: Options;
}

/** One recipe to try. */
export interface Trial extends Scheme {
  readonly options: Options;
  /** Which options of `decrypt` would take the secret. */
  readonly secretIs: 'key' | 'password';
  readonly keys: KeySource;
}

/** The trials that share one use of the secret. The best of them is chosen. */
export interface Stage {
  readonly name: string;
  /** Its rough share of the time of a whole search. */
  readonly cost: number;
  trials(): Trial[];
}

/** What the user knows of the recipe. */
export type Known = Pick<Options, 'iv' | 'salt' | 'iterations' | 'aad'>;

interface SecretKeyScheme extends Scheme {
  readonly keySizes: readonly number[];
  /** Whether it takes a saved key of any size. `keySizes` then holds for derived ones. */
  readonly takesAnyKey?: boolean;
  /** The sizes of IV, with the cipher's own first. */
  readonly ivSizes: readonly number[];
}

function blockSchemes(
  name: string,
  block: number,
  keySizes: number[],
  more: Partial<SecretKeyScheme> = {},
): SecretKeyScheme[] {
  const scheme = (tail: string, check: Check): SecretKeyScheme => ({
    transformation: `${name}/${tail}`,
    check,
    keySizes,
    unit: check === 'none' ? 1 : block,
    ivSizes: tail.startsWith('ECB') ? [] : [block],
    spoiledByIv: /^(CBC|CFB)/.test(tail) ? block : undefined,
    ...more,
  });
  return [
    ...['ECB', 'CBC'].map((mode) => scheme(`${mode}/PKCS5Padding`, 'pkcs5')),
    ...['ECB', 'CBC'].map((mode) => scheme(`${mode}/NoPadding`, 'zeros')),
    ...(block === 16 ? ['CTR', 'CFB', 'CFB8', 'OFB'] : []).map((mode) => scheme(`${mode}/NoPadding`, 'none')),
  ];
}

const AES_KEYS = [16, 32, 24];

const MODERN_SCHEMES: readonly SecretKeyScheme[] = [
  { transformation: 'AES/GCM/NoPadding', check: 'tag', keySizes: AES_KEYS, ivSizes: [12, 16] },
  ...blockSchemes('AES', 16, AES_KEYS),
  { transformation: 'ChaCha20-Poly1305', check: 'tag', keySizes: [32], ivSizes: [12] },
];

const ALL_SCHEMES: readonly SecretKeyScheme[] = [
  ...MODERN_SCHEMES,
  {
    transformation: 'AES/GCM/NoPadding',
    check: 'tag',
    keySizes: AES_KEYS,
    ivSizes: [12],
    options: { 'tag-bits': '96' },
  },
  ...blockSchemes('DES', 8, [8]),
  ...blockSchemes('DESede', 8, [24]),
  ...blockSchemes('DESede', 8, [16], { options: { provider: 'BC' } }),
  ...blockSchemes('SM4', 16, [16]),
  { transformation: 'SM4/GCM/NoPadding', check: 'tag', keySizes: [16], ivSizes: [12, 16] },
  ...blockSchemes('Blowfish', 8, [16], { takesAnyKey: true }),
  { transformation: 'RC4', check: 'none', keySizes: [16], takesAnyKey: true, ivSizes: [] },
];

/** A PBE cipher with the size of its block, which is also that of its usual salt. */
type PbeCipher = readonly [name: string, block: number];

const PBE_CIPHERS: readonly PbeCipher[] = [
  ['PBEWithMD5AndDES', 8],
  ...['SHA512', 'SHA256', 'SHA1'].flatMap((digest) =>
    [256, 128].map((bits) => [`PBEWithHmac${digest}AndAES_${bits}`, 16] as const),
  ),
  ['PBEWithMD5AndTripleDES', 8],
  ['PBEWithSHA1AndDESede', 8],
  ['PBEWithSHA1AndRC2_40', 8],
  ['PBEWithSHA256And128BitAES-CBC-BC', 16],
  ['PBEWithSHA256And256BitAES-CBC-BC', 16],
];

const RSA_SCHEMES: readonly Scheme[] = [
  { transformation: 'RSA/ECB/PKCS1Padding', check: 'pkcs1' },
  ...['SHA-1', 'SHA-256', 'SHA-384', 'SHA-512'].flatMap((digest) =>
    [{}, ...(digest === 'SHA-1' ? [] : [{ 'mgf1-digest': digest }])].map((options): Scheme => ({
      transformation: `RSA/ECB/OAEPWith${digest}AndMGF1Padding`,
      check: 'tag',
      options,
    })),
  ),
];

const EC_SCHEMES: readonly Scheme[] = ['SM2', 'ECIES'].map((transformation) => ({ transformation, check: 'tag' }));

const SALT_SIZES = [16, 8, 32];
const PBE_COUNTS = [1000, 19, 20, 100, 1024, 2048, 4096, 10_000];
const PBKDF2_COUNTS = [1000, 100, 1024, 2000, 2048, 4096, 5000, 10_000, 20_000, 65_536, 100_000];
/** OWASP has recommended these, each for one digest. */
const HIGH_COUNTS: Readonly<Record<string, number[]>> = {
  PBKDF2WithHmacSHA256: [310_000, 600_000],
  PBKDF2WithHmacSHA512: [210_000],
};
const LARGEST_KEY = 32;

/** The places that an IV can have in a message with no salt in it. */
function ivPlaces(ivSizes: readonly number[], known: Known, message: Uint8Array): Options[] {
  if (ivSizes.length === 0) return [{}];
  if (known.iv) return [{ iv: known.iv }];
  return ivSizes.flatMap((size, i): Options[] => {
    const sized = i > 0 && { 'iv-size': `${size}` };
    // Some programs write the IV's length before it, as an int or a byte.
    const lengths = [8, 2].map((digits) => size.toString(16).padStart(digits, '0'));
    const marks = lengths.filter((hex) => Buffer.from(message.subarray(0, hex.length / 2)).toString('hex') === hex);
    return [
      { 'iv-prefix': true, ...sized },
      { iv: '00'.repeat(size) },
      { 'iv-from-key': true, ...sized },
      { suffix: `iv:${size}` },
      ...marks.map((hex) => ({ prefix: `hex:${hex},iv:${size}` })),
    ];
  });
}

/** The places that a salt and an IV can have. */
function saltPlaces(ivSizes: readonly number[], known: Known, message: Uint8Array): Options[] {
  const withoutSalt = ivPlaces(ivSizes, known, message);
  if (known.salt) return withoutSalt.map((place) => ({ salt: known.salt, ...place }));
  const outside = withoutSalt.filter((place) => !place['iv-prefix'] && !place.prefix);
  return SALT_SIZES.flatMap((salt) => [
    ...(known.iv ? [] : ivSizes).flatMap((iv) => [
      { prefix: `salt:${salt},iv:${iv}` },
      { prefix: `iv:${iv},salt:${salt}` },
    ]),
    ...outside.map((place) => ({ prefix: `salt:${salt}`, ...place })),
  ]);
}

/** Lists the stages of one search. */
export class Plan {
  readonly #password: string | undefined;

  constructor(
    readonly secret: Uint8Array,
    readonly message: Uint8Array,
    readonly known: Known,
  ) {
    this.#password = attempt(() => oneLine(secret, 'secret'));
  }

  /** The cheap stages come first, unless the sample stands in Jasypt's `ENC(…)`. */
  stages(isInEnc: boolean): Stage[] {
    const pairKey = attempt<Key>(() => readPrivateKey(this.secret)) ?? attempt(() => readPublicKey(this.secret));
    if (pairKey) return [this.#pair(pairKey)];
    if (this.#password?.includes('-----BEGIN'))
      throw new Error(
        "The secret is PEM, but no key can be read from it. If it is encrypted, open it with 'openssl pkey'",
      );
    const [sm2Key, password] = [bareSm2Key(this.secret), this.#password];
    const asKey = [...this.#savedKeys(), ...(sm2Key ? [this.#pair(sm2Key)] : [])];
    if (!password) return asKey;
    const derivations = DERIVATIONS.filter(({ isRare }) => !isRare);
    const counts = (usual: number[]): number[] => (this.known.iterations ? [Number(this.known.iterations)] : usual);
    const iterated = [
      ...counts(PBE_COUNTS).map((count) => this.#pbe(password, count)),
      ...derivations
        .filter(({ isSalted }) => isSalted)
        .flatMap((each) =>
          counts([...PBKDF2_COUNTS, ...(HIGH_COUNTS[each.name] ?? [])]).map((count) =>
            this.#derived(each, password, count),
          ),
        ),
    ];
    const unsalted = derivations.filter(({ isSalted }) => !isSalted).map((each) => this.#derived(each, password));
    const jasypt = (this.known.iterations ?? this.known.salt ?? this.known.iv) ? [] : [this.#jasypt(password)];
    return [
      ...(isInEnc ? [...jasypt, ...asKey, ...unsalted] : [...asKey, ...unsalted, ...jasypt]),
      ...iterated.sort((a, b) => a.cost - b.cost),
    ];
  }

  #aad({ check }: Scheme): Options {
    return check === 'tag' && this.known.aad !== undefined ? { aad: this.known.aad } : {};
  }

  #pair(key: Key): Stage {
    const isRsa = key.getAlgorithm() === 'RSA';
    return {
      name: `the secret as an ${key.getAlgorithm()} key`,
      cost: 0,
      trials: () =>
        (isRsa ? RSA_SCHEMES : EC_SCHEMES).map((scheme) => ({
          options: {},
          ...scheme,
          secretIs: 'key',
          keys: () => key,
        })),
    };
  }

  #savedKeys(): Stage[] {
    return readingsOf(this.secret).map(({ format, bytes }) => ({
      name: `the secret as a key in ${format}`,
      cost: 0,
      trials: () =>
        ALL_SCHEMES.filter(({ keySizes, takesAnyKey }) => takesAnyKey || keySizes.includes(bytes.length)).flatMap(
          (scheme) =>
            ivPlaces(scheme.ivSizes, this.known, this.message).map((place) => ({
              ...scheme,
              options: { ...scheme.options, 'key-format': format, ...place, ...this.#aad(scheme) },
              secretIs: 'key',
              keys: () => keyFor(scheme, bytes),
            })),
        ),
    }));
  }

  #derived(derivation: Derivation, password: string, count?: number): Stage {
    // A shorter key is the start of a longer one, so one derivation serves every cipher.
    const bySalt = new Map<string, Uint8Array>();
    const longest = (salt: Uint8Array | undefined): Uint8Array => {
      const id = `${salt}`;
      if (!bySalt.has(id)) bySalt.set(id, derivation.derive(password, LARGEST_KEY, salt, count));
      return bySalt.get(id) as Uint8Array;
    };
    const [schemes, placesOf] = count ? [MODERN_SCHEMES, saltPlaces] : [ALL_SCHEMES, ivPlaces];
    const trialsOf = (scheme: SecretKeyScheme, size: number): Trial[] =>
      placesOf(scheme.ivSizes, this.known, this.message).map((place) => ({
        ...scheme,
        options: {
          ...scheme.options,
          derive: derivation.name,
          'key-bits': `${8 * size}`,
          ...(count && { iterations: `${count}` }),
          ...place,
          ...this.#aad(scheme),
        },
        secretIs: 'password',
        keys: (salt) => keyFor(scheme, longest(salt).subarray(0, size)),
      }));
    return {
      name: count ? `${derivation.name} with ${count} iterations` : `a key from ${derivation.name}`,
      cost: count ?? 0,
      trials: () => schemes.flatMap((scheme) => scheme.keySizes.flatMap((size) => trialsOf(scheme, size))),
    };
  }

  #jasypt(password: string): Stage {
    // Each rival would also pass as Jasypt's own layout, with part of the text lost, so they must be weighed together.
    const rival = ([name, block]: PbeCipher): Options =>
      takesOwnIv(name)
        ? { iterations: '1000', prefix: 'salt', iv: '00'.repeat(block) }
        : { jasypt: true, prefix: 'salt,iv' };
    return {
      name: "Jasypt's recipes",
      cost: 0,
      trials: () => PBE_CIPHERS.flatMap((cipher) => pbeTrials(cipher, password, [{ jasypt: true }, rival(cipher)])),
    };
  }

  #pbe(password: string, count: number): Stage {
    const { salt } = this.known;
    const placesOf = ([, block]: PbeCipher): Options[] =>
      // With an IV generator, Jasypt writes an IV even for a cipher that ignores it.
      salt ? [{ salt }] : [{ prefix: `salt:${block}` }, { prefix: `salt:${block},iv:${block}` }];
    return {
      name: `PBE ciphers with ${count} iterations`,
      cost: count,
      // Those that take an IV are PBKDF2 and AES under one name, which other stages try.
      trials: () =>
        PBE_CIPHERS.filter(([name]) => !takesOwnIv(name)).flatMap((cipher) =>
          pbeTrials(
            cipher,
            password,
            placesOf(cipher).map((place) => ({ iterations: `${count}`, ...place })),
          ),
        ),
    };
  }
}

function pbeTrials([name, block]: PbeCipher, password: string, choices: Options[]): Trial[] {
  const keys = lazy(() => SecretKeyFactory.getInstance(name).generateSecret(new PBEKeySpec(password)));
  return choices.map((options) => ({
    transformation: name,
    check: 'pkcs5',
    unit: block,
    spoiledByIv: takesOwnIv(name) ? block : undefined,
    options,
    secretIs: 'password',
    keys,
  }));
}

function keyFor({ transformation }: Scheme, bytes: Uint8Array): Key {
  return new SecretKeySpec(bytes, transformation.split(/[/-]/)[0]);
}

/** What a search has covered, for the report of one that found nothing. */
export function describeSearch(stages: Stage[], known: Known): string[] {
  const trials = stages.flatMap((stage) => stage.trials());
  const line = (heading: string, valueOf: (trial: Trial) => string | undefined): string[] => {
    const values = [...new Set(trials.flatMap((trial) => valueOf(trial) ?? []))];
    if (heading === 'Iterations') values.sort((a, b) => Number(a) - Number(b));
    return values.length > 0 ? [`${heading}: ${values.join(', ')}`] : [];
  };
  const ivs = known.iv ? 'the one given' : 'before or after the ciphertext, the key, or zeros';
  const salts = known.salt ? 'the one given' : `${SALT_SIZES.join(', ')} bytes at the start, or after the IV`;
  return [
    ...line('Key formats', (trial) => trial.options['key-format']),
    ...line('Derivations', (trial) => trial.options.derive),
    ...line('Iterations', (trial) => trial.options.iterations),
    ...line('Ciphers', (trial) => trial.transformation.split('/')[0]),
    ...line('Modes', (trial) => trial.transformation.split('/')[1]),
    ...line('Paddings', (trial) => trial.transformation.split('/')[2]),
    ...line('IVs', (trial) => trial.options.iv && ivs),
    ...line('Salts', (trial) => trial.options.iterations && salts),
  ];
}
