import type { RsaNumbers } from '../../../backend/asymmetric/rsa-numbers.js';
import { RsaKey } from '../../../engine/rsa/rsa-key.js';
import { adviceOnEncoding } from '../../../format/key/rsa/advice.js';
import { isPkcs1PublicKey } from '../../../format/key/rsa/encodings.js';
import type { KeySpec } from '../../../key/encoded-key-specs.js';
import type { Key } from '../../../key/key.js';
import { RSAPrivateCrtKey, RSAPrivateKey, RSAPublicKey } from '../../../key/rsa/keys.js';
import { RSAPrivateCrtKeySpec, RSAPrivateKeySpec, RSAPublicKeySpec } from '../../../key/rsa/specs.js';
import { encodingOf } from '../../../key/secret-key-spec.js';
import type { Class } from '../../../lang/arguments.js';
import { wiping } from '../../../lang/bytes.js';
import { IOException, IllegalArgumentException } from '../../../lang/exceptions.js';
import { InvalidKeyException } from '../../../lang/security-exceptions.js';
import { type HalfRules, type KeyRules, ownKey } from '../asymmetric/key-factory.js';
import {
  type KeyContent,
  type RsaAlgorithm,
  decodePrivateKey,
  decodePublicKey,
  privateNumbers,
  publicNumbers,
  rsaKeyType,
} from './key-encodings.js';
import type { RsaKeyPolicy } from './key-policy.js';
import { BuiltInRsaKey, builtInKey } from './keys.js';

function checkSize(key: RsaKey, { leastSize }: RsaKeyPolicy): void {
  if (key.size >= leastSize) return;
  throw new InvalidKeyException(`This provider takes RSA keys of at least ${8 * leastSize} bits, not ${key.bits}`);
}

function newKey({ numbers, type, encoded }: KeyContent, policy: RsaKeyPolicy): BuiltInRsaKey {
  const key = new RsaKey(numbers);
  checkSize(key, policy);
  const objection = policy.objection(key);
  if (objection) throw new IllegalArgumentException(objection);
  return builtInKey(key, type, encoded);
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

function withAdvice(encoded: Uint8Array, read: () => KeyContent): KeyContent {
  try {
    return read();
  } catch (cause) {
    throw new IOException(`${(cause as Error).message}. ${adviceOnEncoding(encoded)}`, cause);
  }
}

const bareNumbers = (bare: Uint8Array): RsaNumbers => (isPkcs1PublicKey(bare) ? publicNumbers : privateNumbers)(bare);

/** Reads a key of the caller's own class by its numbers, if it has them. */
function contentOf(key: Key): KeyContent | undefined {
  const algorithm = key.getAlgorithm()?.toUpperCase() === 'RSASSA-PSS' ? 'RSASSA-PSS' : 'RSA';
  const numbers = numbersOf(key) ?? (key.getFormat() === 'PKCS#1' && wiping(encodingOf(key), bareNumbers));
  return numbers ? { numbers, type: rsaKeyType(algorithm, (key as RSAPublicKey).getParams?.()) } : undefined;
}

function specsOf(key: BuiltInRsaKey): KeySpec[] {
  const [{ n, exponent, isPrivate, crt }, params] = [key.rsaKey().numbers, key.getParams()];
  if (crt) return [new RSAPrivateCrtKeySpec(n, crt.e, exponent, crt.p, crt.q, crt.dP, crt.dQ, crt.qInv, params)];
  return [new (isPrivate ? RSAPrivateKeySpec : RSAPublicKeySpec)(n, exponent, params)];
}

/** How RSA keys are made. With no `algorithm` it takes keys of both, and makes plain RSA keys of numbers. */
export function rsaKeyRules(policy: RsaKeyPolicy, algorithm?: RsaAlgorithm): KeyRules<BuiltInRsaKey, BuiltInRsaKey> {
  const checked = (key: BuiltInRsaKey): BuiltInRsaKey => {
    if (!algorithm || key.getAlgorithm() === algorithm) return key;
    throw new InvalidKeyException(`This key is for KeyFactory.getInstance('${key.getAlgorithm()}')`);
  };
  const half = (
    Spec: Class<RSAPublicKeySpec | RSAPrivateKeySpec>,
    specName: string,
    read: typeof decodePublicKey,
  ): HalfRules<BuiltInRsaKey> => ({
    specName,
    specsOf,
    decode: (encoded) =>
      checked(
        newKey(
          withAdvice(encoded, () => read(encoded, policy)),
          policy,
        ),
      ),
    fromSpec(spec) {
      if (!(spec instanceof Spec)) return undefined;
      const type = algorithm ? rsaKeyType(algorithm, spec.getParams()) : rsaKeyType('RSA');
      return newKey({ numbers: numbersOf(spec)!, type }, policy);
    },
    adopt(key) {
      if (key instanceof BuiltInRsaKey) {
        checkSize(key.rsaKey(), policy);
        return checked(key);
      }
      const content = contentOf(key);
      return content && checked(newKey(content, policy));
    },
  });
  return {
    name: 'RSA',
    RangeFailure: policy.RangeFailure,
    public: half(RSAPublicKeySpec, 'an RSAPublicKeySpec', decodePublicKey),
    private: half(RSAPrivateKeySpec, 'an RSAPrivateKeySpec', decodePrivateKey),
  };
}

/** Either half of any RSA pair as a built-in key that keeps to the policy. Throws `InvalidKeyException`. */
export const ownRsaKey = (key: Key, policy: RsaKeyPolicy): BuiltInRsaKey => ownKey(key, rsaKeyRules(policy));
