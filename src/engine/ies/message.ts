// A message of IEEE 1363a's integrated encryption: the sender's fresh key if there is one, the ciphertext, and its MAC.
import { toBytes } from '../../lang/bigint.js';
import { NO_BYTES, bytesEqual, concat, copyOf, wiping, xorBytes } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import type { BufferedBlockCipher } from '../buffered/buffered-block-cipher.js';
import { type DerivationFunction, KDFParameters } from '../derivation/counter-kdfs.js';
import { InvalidCipherTextException } from '../exceptions.js';
import type { Mac } from '../mac.js';
import { KeyParameter, ParametersWithIV } from '../parameters.js';
import type { IESWithCipherParameters } from './parameters.js';

const MAX_KEY_BITS = 2 ** 20;

/** The parts and settings of the scheme. Without a cipher, derived bytes mask the message. */
export interface IesSuite {
  readonly kdf: DerivationFunction;
  readonly mac: Mac;
  readonly cipher: BufferedBlockCipher | null;
  readonly iv: Uint8Array | null;
  readonly settings: Pick<IESWithCipherParameters, keyof IESWithCipherParameters>;
}

/** Encrypts under the agreed secret. `freshKey` is the encoded key of this message, and empty between static keys. */
export function sealIes(
  suite: IesSuite,
  freshKey: Uint8Array,
  secret: Uint8Array,
  message: Uint8Array,
): Uint8Array<ArrayBuffer> {
  return withKeys(suite, freshKey, secret, message.length, (cipherKey, macKey) => {
    const body = crypt(suite, true, cipherKey, message);
    return concat(freshKey, body, tagOf(suite, freshKey, macKey, body));
  });
}

/** Checks and decrypts what follows `freshKey`, or throws `InvalidCipherTextException`. */
export function openIes(
  suite: IesSuite,
  freshKey: Uint8Array,
  secret: Uint8Array,
  rest: Uint8Array,
): Uint8Array<ArrayBuffer> {
  const size = rest.length - suite.mac.getMacSize();
  if (size < 0) throw new InvalidCipherTextException('The ciphertext is too short for its tag');
  const [body, tag] = [rest.subarray(0, size), rest.subarray(size)];
  return withKeys(suite, freshKey, secret, size, (cipherKey, macKey) => {
    if (bytesEqual(tagOf(suite, freshKey, macKey, body), tag)) return crypt(suite, false, cipherKey, body);
    throw new InvalidCipherTextException('The key or the parameters of IES are wrong, or the data changed');
  });
}

function keySize(bits: number): number {
  if (bits >= 0 && bits <= MAX_KEY_BITS) return bits >> 3;
  throw new IllegalArgumentException(`The key sizes of IES must be from 0 to ${MAX_KEY_BITS} bits`);
}

/** Derives both keys, and wipes them after use. */
function withKeys<Result>(
  { kdf, cipher, settings }: IesSuite,
  freshKey: Uint8Array,
  secret: Uint8Array,
  length: number,
  use: (cipherKey: Uint8Array, macKey: Uint8Array) => Result,
): Result {
  const [cipherSize, macSize] = [
    cipher ? keySize(settings.getCipherKeySize()) : length,
    keySize(settings.getMacKeySize()),
  ];
  const seed = wiping(concat(freshKey, secret), (bytes) => new KDFParameters(bytes, settings.getDerivationV()));
  kdf.init(seed);
  return wiping(new Uint8Array(cipherSize + macSize), (keys) => {
    kdf.generateBytes(keys, 0, keys.length);
    seed.destroy();
    // With a fresh key a mask comes last, so that the MAC's key does not depend on the message's size.
    return !cipher && freshKey.length > 0
      ? use(keys.subarray(macSize), keys.subarray(0, macSize))
      : use(keys.subarray(0, cipherSize), keys.subarray(cipherSize));
  });
}

function withParameter<Result>(key: Uint8Array, use: (parameter: KeyParameter) => Result): Result {
  const parameter = new KeyParameter(key);
  try {
    return use(parameter);
  } finally {
    parameter.destroy();
  }
}

function crypt(
  { cipher, iv }: IesSuite,
  encrypting: boolean,
  key: Uint8Array,
  input: Uint8Array,
): Uint8Array<ArrayBuffer> {
  if (!cipher) {
    const output = new Uint8Array(input.length);
    xorBytes(input, 0, key, 0, output, 0, input.length);
    return output;
  }
  return withParameter(key, (parameter) => {
    cipher.init(encrypting, iv ? new ParametersWithIV(parameter, iv) : parameter);
    return wiping(new Uint8Array(cipher.getOutputSize(input.length)), (output) => {
      const head = cipher.processBytes(input, 0, input.length, output, 0);
      return copyOf(output, 0, head + cipher.doFinal(output, head));
    });
  });
}

function tagOf({ mac, settings }: IesSuite, freshKey: Uint8Array, key: Uint8Array, body: Uint8Array): Uint8Array {
  const encoding = settings.getEncodingV() ?? NO_BYTES;
  const bitCount = freshKey.length > 0 ? toBytes(BigInt(8 * encoding.length), 8) : NO_BYTES;
  return withParameter(key, (parameter) => {
    mac.init(parameter);
    for (const part of [body, encoding, bitCount]) mac.update(part, 0, part.length);
    const tag = new Uint8Array(mac.getMacSize());
    mac.doFinal(tag, 0);
    return tag;
  });
}
