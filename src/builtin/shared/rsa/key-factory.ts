import type { RsaNumbers } from '../../../backend/asymmetric/rsa-numbers.js';
import { RsaKey } from '../../../engine/rsa/rsa-key.js';
import { adviceOnEncoding } from '../../../format/key/rsa/advice.js';
import { isPkcs1PublicKey } from '../../../format/key/rsa/encodings.js';
import { type KeySpec, PKCS8EncodedKeySpec, X509EncodedKeySpec } from '../../../key/encoded-key-specs.js';
import { type Key, checkKey } from '../../../key/key.js';
import { RSAPrivateCrtKey, RSAPrivateKey, RSAPublicKey } from '../../../key/rsa/keys.js';
import { RSAPrivateCrtKeySpec, RSAPrivateKeySpec, RSAPublicKeySpec } from '../../../key/rsa/specs.js';
import { encodingOf } from '../../../key/secret-key-spec.js';
import { type Class, kindOf } from '../../../lang/arguments.js';
import { wiping } from '../../../lang/bytes.js';
import { IOException, IllegalArgumentException } from '../../../lang/exceptions.js';
import { InvalidKeyException, InvalidKeySpecException } from '../../../lang/security-exceptions.js';
import { KeyFactorySpi } from '../../../spi/key-factory-spi.js';
import { reporting, specAmong } from '../asymmetric/key-factory.js';
import {
  type KeyContent,
  type RsaAlgorithm,
  decodePrivateKey,
  decodePublicKey,
  privateNumbers,
  publicNumbers,
  rsaKeyType,
} from './key-encodings.js';
import type { RsaKeyRules } from './key-rules.js';
import { BuiltInRsaKey, builtInKey } from './keys.js';

function checkSize(key: RsaKey, { leastSize }: RsaKeyRules): void {
  if (key.size >= leastSize) return;
  throw new InvalidKeyException(`This provider takes RSA keys of at least ${8 * leastSize} bits, not ${key.bits}`);
}

function newKey({ numbers, kind, encoded }: KeyContent, rules: RsaKeyRules): BuiltInRsaKey {
  const key = new RsaKey(numbers);
  checkSize(key, rules);
  const objection = rules.objection(key);
  if (objection) throw new IllegalArgumentException(objection);
  return builtInKey(key, kind, encoded);
}

/** Keys and specs have the same getters. */
function numbersOf(source: object): RsaNumbers | undefined {
  if (source instanceof RSAPublicKey || source instanceof RSAPublicKeySpec) {
    return { n: source.getModulus(), exponent: source.getPublicExponent(), isPrivate: false };
  }
  if (!(source instanceof RSAPrivateKey || source instanceof RSAPrivateKeySpec)) return undefined;
  const numbers = { n: source.getModulus(), exponent: source.getPrivateExponent(), isPrivate: true };
  if (!(source instanceof RSAPrivateCrtKey || source instanceof RSAPrivateCrtKeySpec)) return numbers;
  const [e, p, q] = [source.getPublicExponent(), source.getPrimeP(), source.getPrimeQ()];
  const [dP, dQ, qInv] = [source.getPrimeExponentP(), source.getPrimeExponentQ(), source.getCrtCoefficient()];
  return { ...numbers, crt: { e, p, q, dP, dQ, qInv } };
}

function decode(spec: X509EncodedKeySpec | PKCS8EncodedKeySpec, rules: RsaKeyRules): KeyContent {
  const encoded = spec.getEncoded();
  try {
    return spec instanceof X509EncodedKeySpec ? decodePublicKey(encoded, rules) : decodePrivateKey(encoded, rules);
  } catch (cause) {
    const [reason, advice] = [(cause as Error).message, adviceOnEncoding(encoded)];
    throw new IOException(`This is no RSA key in the format ${spec.getFormat()}. ${reason}. ${advice}`, cause);
  } finally {
    encoded.fill(0);
  }
}

const bareNumbers = (bare: Uint8Array): RsaNumbers => (isPkcs1PublicKey(bare) ? publicNumbers : privateNumbers)(bare);

/** Reads a key of the caller's own class by its numbers, or else by its encoding. */
function contentOf(key: Key, rules: RsaKeyRules): KeyContent {
  const algorithm = key.getAlgorithm()?.toUpperCase();
  const numbers = numbersOf(key) ?? (key.getFormat() === 'PKCS#1' && wiping(encodingOf(key), bareNumbers));
  if (numbers) {
    return {
      numbers,
      kind: rsaKeyType(algorithm === 'RSASSA-PSS' ? algorithm : 'RSA', (key as RSAPublicKey).getParams?.()),
    };
  }
  if (key.getFormat() === 'X.509') return decode(new X509EncodedKeySpec(key.getEncoded()), rules);
  if (key.getFormat() === 'PKCS#8') return decode(new PKCS8EncodedKeySpec(key.getEncoded()), rules);
  throw new InvalidKeyException(`An RSA key from KeyFactory is needed, not a key in the format ${key.getFormat()}`);
}

/** Any RSA key as a built-in one that keeps the rules. Throws `InvalidKeyException`. */
export function translate(key: Key, rules: RsaKeyRules): BuiltInRsaKey {
  if (!(key instanceof BuiltInRsaKey))
    return reporting(InvalidKeyException, () => newKey(contentOf(key, rules), rules));
  checkSize(key.rsaKey(), rules);
  return key;
}

/** The specs that can describe a key, the most telling first. */
function specsOf(key: BuiltInRsaKey): KeySpec[] {
  const [{ n, exponent, isPrivate, crt }, params] = [key.rsaKey().numbers, key.getParams()];
  if (!isPrivate) return [new RSAPublicKeySpec(n, exponent, params), new X509EncodedKeySpec(key.getEncoded())];
  return [
    crt
      ? new RSAPrivateCrtKeySpec(n, crt.e, exponent, crt.p, crt.q, crt.dP, crt.dQ, crt.qInv, params)
      : new RSAPrivateKeySpec(n, exponent, params),
    new PKCS8EncodedKeySpec(key.getEncoded()),
  ];
}

/** The `KeyFactory` of RSA and of RSASSA-PSS. */
export class RsaKeyFactorySpi extends KeyFactorySpi {
  readonly #algorithm: RsaAlgorithm | undefined;
  readonly #rules: RsaKeyRules;

  /** With no `algorithm` it takes keys of both, and makes RSA keys of numbers. */
  constructor(algorithm: RsaAlgorithm | undefined, rules: RsaKeyRules) {
    super();
    this.#algorithm = algorithm;
    this.#rules = rules;
  }

  engineGeneratePublic(spec: KeySpec): BuiltInRsaKey {
    if (spec instanceof X509EncodedKeySpec || spec instanceof RSAPublicKeySpec) return this.#generate(spec);
    throw new InvalidKeySpecException(
      `A public key needs an X509EncodedKeySpec or RSAPublicKeySpec, not ${kindOf(spec)}`,
    );
  }

  engineGeneratePrivate(spec: KeySpec): BuiltInRsaKey {
    if (spec instanceof PKCS8EncodedKeySpec || spec instanceof RSAPrivateKeySpec) return this.#generate(spec);
    throw new InvalidKeySpecException(
      `A private key needs a PKCS8EncodedKeySpec or RSAPrivateKeySpec, not ${kindOf(spec)}`,
    );
  }

  override engineGetKeySpec(key: Key, type: Class<KeySpec>): KeySpec {
    const specs = reporting(InvalidKeySpecException, () => {
      checkKey(key);
      return specsOf(this.engineTranslateKey(key));
    });
    return specAmong(specs, type);
  }

  override engineTranslateKey(key: Key): BuiltInRsaKey {
    return this.#ofOwnAlgorithm(translate(key, this.#rules));
  }

  #generate(spec: X509EncodedKeySpec | PKCS8EncodedKeySpec | RSAPublicKeySpec | RSAPrivateKeySpec): BuiltInRsaKey {
    const rules = this.#rules;
    if ('getEncoded' in spec) {
      return reporting(InvalidKeySpecException, () => this.#ofOwnAlgorithm(newKey(decode(spec, rules), rules)));
    }
    return reporting(rules.RangeFailure ?? InvalidKeySpecException, () => {
      const kind = this.#algorithm ? rsaKeyType(this.#algorithm, spec.getParams()) : rsaKeyType('RSA');
      return newKey({ numbers: numbersOf(spec)!, kind }, rules);
    });
  }

  #ofOwnAlgorithm(key: BuiltInRsaKey): BuiltInRsaKey {
    if (!this.#algorithm || key.getAlgorithm() === this.#algorithm) return key;
    throw new InvalidKeyException(`This key is for KeyFactory.getInstance('${key.getAlgorithm()}')`);
  }
}
