import type { KeySpec } from '../../../key/encoded-key-specs.js';
import { type SecretKey, isKey } from '../../../key/key.js';
import { PBEKeySpec } from '../../../key/derivation/password-specs.js';
import { type Class, kindOf } from '../../../lang/arguments.js';
import { InvalidKeyException, InvalidKeySpecException } from '../../../lang/security-exceptions.js';
import { type Steps, runLater, runNow } from '../../../lang/steps.js';
import { SecretKeyFactorySpi } from '../../../spi/secret-key-factory-spi.js';
import type { ServiceEntry } from '../../family.js';

/** What one secret-key factory does. The last two give nothing for a key that is not of their kind. */
export interface SecretKeyRules {
  /** A slow derivation gives its steps, so that `generateSecretAsync` does not block. */
  generate(spec: KeySpec): SecretKey | Steps<SecretKey>;
  describe(key: SecretKey, type: Class<KeySpec>): KeySpec | false | undefined;
  translate(key: SecretKey): SecretKey | false | undefined;
}

class RulesSpi extends SecretKeyFactorySpi {
  readonly #algorithm: string;
  readonly #rules: SecretKeyRules;

  constructor(algorithm: string, rules: SecretKeyRules) {
    super();
    this.#algorithm = algorithm;
    this.#rules = rules;
  }

  engineGenerateSecret(keySpec: KeySpec): SecretKey {
    const made = this.#rules.generate(keySpec);
    return isKey(made) ? made : runNow(made);
  }

  override async engineGenerateSecretAsync(keySpec: KeySpec): Promise<SecretKey> {
    const made = this.#rules.generate(keySpec);
    return isKey(made) ? made : runLater(made);
  }

  engineGetKeySpec(key: SecretKey, type: Class<KeySpec>): KeySpec {
    const spec = this.#rules.describe(key, type);
    if (spec) return spec;
    throw new InvalidKeySpecException(`The ${this.#algorithm} factory cannot describe this key by a ${type.name}`);
  }

  engineTranslateKey(key: SecretKey): SecretKey {
    const translated = this.#rules.translate(key);
    if (translated) return translated;
    throw new InvalidKeyException(`The key has the wrong algorithm, format or size for ${this.#algorithm}`);
  }
}

/** Makes a `SecretKeyFactory` service of its rules, which are built at first use. */
export function secretKeyFactoryService(
  algorithm: string,
  rules: () => SecretKeyRules,
  aliases?: readonly string[],
): ServiceEntry {
  return { type: 'SecretKeyFactory', algorithm, aliases, create: () => new RulesSpi(algorithm, rules()) };
}

/** The exception for a spec of the wrong class. */
export function wrongKeySpec(expected: string, spec: unknown): InvalidKeySpecException {
  return new InvalidKeySpecException(`This factory takes a ${expected}, not ${kindOf(spec)}`);
}

/** Checks that a spec holds a password. */
export function asPasswordSpec(spec: KeySpec): PBEKeySpec {
  if (spec instanceof PBEKeySpec) return spec;
  throw wrongKeySpec('PBEKeySpec', spec);
}

/** The size in bytes of the key that a spec asks for. Throws unless it has all that a derivation needs. */
export function derivedKeySize(spec: PBEKeySpec): number {
  if (spec.getKeyLength() > 0) return spec.getKeyLength() >> 3;
  throw new InvalidKeySpecException('This factory needs new PBEKeySpec(password, salt, iterationCount, keyLength)');
}
