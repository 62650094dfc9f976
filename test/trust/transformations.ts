// Every transformation in the registry, with what it takes to run it. One that cannot be started fails its tests.
import * as J from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { lazy } from '../../src/lang/lazy.js';
import type { Service } from '../../src/provider/provider.js';
import { SEED, sample } from '../support.js';

const [ENCRYPT, DECRYPT] = [J.Cipher.ENCRYPT_MODE, J.Cipher.DECRYPT_MODE];
/** The least that OAEP with SHA-512 can use for a message of 30 bytes. */
const RSA_BYTES = 160;
/** BC registers names such as `RSA/RAW`, which `getInstance` refuses for having two parts. */
const UNREACHABLE = /^\w+\/\w+$/;

/** Ciphers on curves, which have a contract of their own. */
const ON_CURVES = /^(ECIES|SM2)/;

function seededRandom(seed) {
  const random = J.SecureRandom.getInstance('SHA1PRNG');
  random.setSeed(sample(20, seed));
  return random;
}

const rsaPair = lazy(() => {
  const generator = J.KeyPairGenerator.getInstance('RSA');
  generator.initialize(8 * RSA_BYTES, seededRandom('RSA'));
  return generator.generateKeyPair();
});

/** Gives the secret bytes of a message. Keys and parameters are made of nothing else. */
export type Draw = (length: number) => Uint8Array;
type KeyMaker = (draw: Draw, subject: Transformation, opmode: number) => J.Key;

const SECRET_KEYS = [32, 24, 16, 8].map(
  (size): KeyMaker =>
    (draw, { cipher }) =>
      new J.SecretKeySpec(draw(size), cipher),
);
const RSA_KEY: KeyMaker = (_draw, _subject, opmode) => rsaPair()[opmode === ENCRYPT ? 'getPublic' : 'getPrivate']();
const PASSWORD: KeyMaker = (draw, { name, provider }) =>
  J.SecretKeyFactory.getInstance(name, provider).generateSecret(new J.PBEKeySpec(Buffer.from(draw(8)).toString('hex')));

const IVS = [16, 12, 8, 24, 4].map((size) => (draw: Draw) => new J.IvParameterSpec(draw(size)));
const PARAMETERS = [
  ...IVS,
  (draw: Draw) => new J.GCMParameterSpec(128, draw(12)),
  (draw: Draw) => new J.ChaCha20ParameterSpec(draw(12), 7),
  () => null,
];
const SALTS = [
  (draw: Draw) => new J.PBEParameterSpec(draw(8), 2, new J.IvParameterSpec(draw(16))),
  (draw: Draw) => new J.PBEParameterSpec(draw(8), 2),
];

export class Transformation {
  readonly title: string;
  readonly cipher: string;
  readonly mode: string;
  readonly padding: string;
  readonly isAead: boolean;
  readonly isWrap: boolean;
  readonly blockSize: number;
  /** The keys that it takes, and the first parameters. */
  readonly #recipe = lazy(() => this.#findRecipe());

  constructor(
    readonly provider: J.Provider,
    readonly name: string,
    meaning: string,
  ) {
    this.title = `${provider.getName()} ${name}`;
    [this.cipher, this.mode, this.padding] = meaning.split('/').map((part, i) => (i ? part.toUpperCase() : part));
    this.isAead = /GCM|CCM|EAX|OCB|Poly1305/.test(this.cipher + this.mode);
    this.isWrap = /Wrap|KW/.test(name);
    this.blockSize = this.cipher === 'RSA' ? 0 : this.create().getBlockSize();
  }

  create() {
    return J.Cipher.getInstance(this.name, this.provider);
  }

  /** A new cipher whose key, parameters and randomness follow from `seed`. */
  start(opmode: number, seed: number, draw: Draw = (length) => sample(length, `${seed} ${length}`)) {
    const { keys, parameters } = this.#recipe();
    return this.#start(opmode, keys[seed % keys.length], parameters, draw, seed);
  }

  /** A message that it takes, as near to `length` bytes as can be. No zero at either end, where some would strip it. */
  plaintext(length: number, seed: number) {
    const bytes = sample(this.#fit(length), `plaintext ${seed}`);
    return bytes.fill(1, 0, 1).fill(1, -1);
  }

  /** The part of a ciphertext that `seed` settles: SunJCE fills ISO 10126 padding from a source of its own. */
  settled(ciphertext: Uint8Array) {
    return this.padding === 'ISO10126PADDING' ? ciphertext.subarray(0, -this.blockSize) : ciphertext;
  }

  #fit(length: number) {
    const { mode, padding, blockSize } = this;
    const roundUp = (unit) => unit * Math.ceil(length / unit);
    if (this.cipher === 'RSA' && padding !== 'NOPADDING') return 1 + (length % 30);
    // SunJCE decrypts to the length of the modulus, and BC to a byte less.
    if (this.cipher === 'RSA') return RSA_BYTES - Number(this.provider.getName() === 'BC');
    if (this.name === 'DESedeWrap') return 24;
    if (this.isWrap) return mode === 'KW' ? 16 + (roundUp(8) % 240) : 1 + (length % 255);
    if (mode === 'CTS' || /CTS|CS3/.test(padding)) return Math.max(length, blockSize);
    return padding === 'NOPADDING' && /ECB|CBC/.test(mode) ? roundUp(blockSize) : length;
  }

  #start(opmode: number, key: KeyMaker, parameters: (draw: Draw) => object | null, draw: Draw, seed: number) {
    const cipher = this.create();
    const wrapMode = opmode === ENCRYPT ? J.Cipher.WRAP_MODE : J.Cipher.UNWRAP_MODE;
    const isRandomised = this.isWrap || this.cipher === 'RSA' || /10126|X9/.test(this.padding);
    const random = isRandomised ? seededRandom(seed) : null;
    cipher.init(this.onlyWraps ? wrapMode : opmode, key(draw, this, opmode), parameters(draw), random);
    return cipher;
  }

  /** Whether it has `wrap` and `unwrap`, but no `doFinal`. */
  get onlyWraps() {
    return this.title === 'SunJCE DESedeWrap';
  }

  #findRecipe() {
    const works = (key, parameters) => {
      try {
        const cipher = this.#start(ENCRYPT, key, parameters, sample, 0);
        if (this.onlyWraps) return this.#start(DECRYPT, key, parameters, sample, 0);
        // Some of BC's wraps look at the key only with the data, or take an IV in one direction only.
        return !this.isWrap || this.#start(DECRYPT, key, parameters, sample, 0).doFinal(cipher.doFinal(sample(24)));
      } catch (error) {
        if (error instanceof J.GeneralSecurityException) return false;
        throw error;
      }
    };
    const [keys, choices] = /^PBE/i.test(this.name)
      ? [[PASSWORD], SALTS]
      : this.cipher === 'RSA'
        ? [[RSA_KEY], [() => null]]
        : [SECRET_KEYS, this.mode === 'ECB' ? [() => null] : this.blockSize === 8 ? PARAMETERS.slice(2) : PARAMETERS];
    for (const parameters of choices) {
      const taken = keys.filter((key) => works(key, parameters));
      if (taken.length > 0) return { keys: taken, parameters };
    }
    throw new Error(`${this.title} takes none of the keys and parameters that these tests know`);
  }
}

/** Not every mode goes with every padding. */
function combine(service: Service, mode: string, padding: string) {
  const name = `${service.getAlgorithm()}/${mode}/${padding}`;
  const spi = service.newInstance() as J.CipherSpi;
  try {
    spi.engineSetMode(mode);
    spi.engineSetPadding(padding);
  } catch (error) {
    if (error instanceof J.NoSuchAlgorithmException || error instanceof J.NoSuchPaddingException) return [];
    throw error;
  }
  return [new Transformation(service.getProvider(), name, name)];
}

/**
 * A cipher under its bare name, and in each of its modes. AES and RSA get every padding in the main modes. Elsewhere the
 * paddings take turns, starting where the seed says.
 */
function transformationsOf(service: Service) {
  const name = service.getAlgorithm();
  const [modes, paddings] = ['Modes', 'Paddings'].map((kind) => service.getAttribute(`Supported${kind}`)?.split('|'));
  const combined = (modes ?? []).flatMap((mode, turn) => {
    const found: Transformation[] = [];
    const wanted = /^(AES|RSA)$/.test(name) && !/\d/.test(mode) ? Infinity : 1;
    for (let i = 0; i < paddings!.length && found.length < wanted; i++) {
      found.push(...combine(service, mode, paddings![(SEED + turn + i) % paddings!.length]));
    }
    if (found.length === 0) throw new Error(`${name} lists the mode ${mode}, but has it with no padding`);
    return found;
  });
  return [new Transformation(service.getProvider(), name, service.getAttribute('DefaultTransformation')!), ...combined];
}

export const TRANSFORMATIONS = [...J.Security.getProviders(), new BouncyCastleProvider()]
  .flatMap((provider) => [...provider.getServices()])
  .filter((service) => service.getType() === 'Cipher' && !UNREACHABLE.test(service.getAlgorithm()))
  .filter((service) => !ON_CURVES.test(service.getAlgorithm()))
  .flatMap(transformationsOf);

/** One of each cipher, mode and provider that has more than one back end. */
export const ACCELERATED = [
  ...new Map(
    TRANSFORMATIONS.filter(
      ({ name, cipher, mode }) =>
        (/AES|ChaCha|Salsa/.test(cipher) || /^(Blowfish|DESede|SM4)CBC$/.test(cipher + mode)) &&
        !/^PBE|Wrap|KW|FB(?!8\/)\d/i.test(name),
    ).map((each) => [`${each.provider.getName()} ${each.cipher} ${each.mode}`, each]),
  ).values(),
];
