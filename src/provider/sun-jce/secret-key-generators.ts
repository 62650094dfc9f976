import type { SecretKey } from '../../key/key.js';
import { SecretKeySpec } from '../../key/secret-key-spec.js';
import { randomBytes } from '../../lang/random.js';
import { InvalidParameterException } from '../../lang/security-exceptions.js';
import { SecureRandom } from '../../service/secure-random.js';
import { KeyGeneratorSpi } from '../../spi/key-generator-spi.js';
import type { AlgorithmFamily } from '../common/family.js';

interface Row {
  readonly algorithm: string;
  readonly aliases?: string[];
  readonly defaultBits: number;
  /** The sizes in words, for the message. */
  readonly sizes: string;
  accepts(bits: number): boolean;
  draw?(bits: number, random: SecureRandom): Uint8Array;
}

function oneOf(...sizes: number[]): Pick<Row, 'sizes' | 'accepts'> {
  return { sizes: sizes.join(' or '), accepts: (bits) => sizes.includes(bits) };
}

function between(min: number, max: number, step = 1): Pick<Row, 'sizes' | 'accepts'> {
  const sizes = `${min} to ${max}${step > 1 ? `, in steps of ${step},` : ''}`;
  return { sizes, accepts: (bits) => bits >= min && bits <= max && bits % step === 0 };
}

/** FIPS 46-3: the low bit of each byte makes its parity odd. */
function withOddParity(key: Uint8Array): Uint8Array {
  key.forEach((byte, i) => (key[i] = byte ^ 1 ^ ((0x6996 >> ((byte ^ (byte >> 4)) & 15)) & 1)));
  return key;
}

/** Whether both halves of the key schedule repeat every two bits, as in the weak and semi-weak keys of FIPS 74. */
function isWeakDesKey(key: Uint8Array): boolean {
  const hex = Array.from(key, (byte) => byte.toString(16).padStart(2, '0')).join('');
  const tail = hex.slice(0, 4).replace(/1f|e0/g, (pair) => (pair === '1f' ? '0e' : 'f1'));
  return /^((?:01|1f|e0|fe){2})\1/.test(hex) && hex.slice(8) === tail + tail;
}

function drawDes(_bits: number, random: SecureRandom): Uint8Array {
  for (;;) {
    const key = withOddParity(randomBytes(8, random));
    if (!isWeakDesKey(key)) return key;
  }
}

function drawDesEde(bits: number, random: SecureRandom): Uint8Array {
  const key = new Uint8Array(24);
  random.nextBytes(key.subarray(0, bits / 7));
  return withOddParity(bits === 112 ? key.copyWithin(16, 0, 8) : key);
}

class RandomKeySpi extends KeyGeneratorSpi {
  readonly #row: Row;
  #bits: number;
  #random = new SecureRandom();

  constructor(row: Row) {
    super();
    this.#row = row;
    this.#bits = row.defaultBits;
  }

  engineInit(bits: number | null, random: SecureRandom): void {
    const { algorithm, sizes, accepts } = this.#row;
    if (bits !== null && !accepts(bits))
      throw new InvalidParameterException(`${algorithm} keys have ${sizes} bits, not ${bits}`);
    this.#bits = bits ?? this.#bits;
    this.#random = random;
  }

  engineGenerateKey(): SecretKey {
    const bytes = this.#row.draw?.(this.#bits, this.#random) ?? randomBytes(Math.ceil(this.#bits / 8), this.#random);
    const key = new SecretKeySpec(bytes, this.#row.algorithm);
    bytes.fill(0);
    return key;
  }
}

/** A `KeyGenerator` for each of SunJCE's ciphers. */
export const keyGenerators: AlgorithmFamily = {
  provider: 'SunJCE',
  services() {
    const rows: Row[] = [
      { algorithm: 'AES', aliases: ['2.16.840.1.101.3.4.1'], defaultBits: 128, ...oneOf(128, 192, 256) },
      { algorithm: 'DES', defaultBits: 56, ...oneOf(56), draw: drawDes },
      { algorithm: 'DESede', aliases: ['TripleDES'], defaultBits: 168, ...oneOf(112, 168), draw: drawDesEde },
      { algorithm: 'Blowfish', defaultBits: 128, ...between(32, 448, 8) },
      { algorithm: 'RC2', defaultBits: 128, ...between(40, 1024) },
      { algorithm: 'ARCFOUR', aliases: ['RC4', '1.2.840.113549.3.4'], defaultBits: 128, ...between(40, 1024) },
      { algorithm: 'ChaCha20', defaultBits: 256, ...oneOf(256) },
    ];
    return rows.map((row) => ({
      type: 'KeyGenerator',
      algorithm: row.algorithm,
      aliases: row.aliases,
      create: () => new RandomKeySpi(row),
    }));
  },
};
