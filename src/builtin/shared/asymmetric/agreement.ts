import type { Key, SecretKey } from '../../../key/key.js';
import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import { SecretKeySpec } from '../../../key/secret-key-spec.js';
import { wiping } from '../../../lang/bytes.js';
import { IllegalStateException } from '../../../lang/exceptions.js';
import { NoSuchAlgorithmException } from '../../../lang/security-exceptions.js';
import { type Steps, runLater, runNow } from '../../../lang/steps.js';
import { KeyAgreementSpi } from '../../../spi/key-agreement-spi.js';

/** The work that gives a secret in a new array. It is put off until the secret is asked for, so that a twin can do it. */
export type Secret = () => Steps<Uint8Array>;

/** This side of an agreement. */
export interface Party {
  /** The size of a secret in bytes. */
  readonly size: number;
  /** Checks the other side's key, and throws `InvalidKeyException` before the private key is used. */
  meet(peer: Key): Secret;
  /** The key that a phase other than the last gives. Without it, an agreement has two sides. */
  passOn?(secret: Uint8Array): Key;
  wipe?(): void;
}

/** The points on which agreements, and providers, differ. */
export interface AgreementRules {
  /** Throws `InvalidKeyException` or `InvalidAlgorithmParameterException`. */
  start(key: Key, params: AlgorithmParameterSpec | null): Party;
  /** How a secret, which is wiped after, becomes a key. Throws `NoSuchAlgorithmException`. */
  keyMaker(algorithm: string): (secret: Uint8Array) => SecretKey;
  /** Whether a second `doPhase` takes the place of the first. Otherwise it is refused. */
  readonly replacesPhase?: boolean;
  /** Whether a secret can be asked for again. */
  readonly keepsSecret?: boolean;
}

/** The JDK derives no keys, and wraps a secret as it is under two names only. */
export function jdkKeyMaker(algorithm: string): (secret: Uint8Array) => SecretKey {
  if (/^(Generic|TlsPremasterSecret)$/i.test(algorithm)) return (secret) => new SecretKeySpec(secret, algorithm);
  throw new NoSuchAlgorithmException(
    "This provider makes only 'Generic' and 'TlsPremasterSecret' keys. Call generateSecret(), and derive a key from that",
  );
}

/** Every built-in `KeyAgreement`. */
export class RuledAgreementSpi extends KeyAgreementSpi {
  readonly #rules: AgreementRules;
  #party: Party | undefined;
  #secret: Secret | undefined;

  constructor(rules: AgreementRules) {
    super();
    this.#rules = rules;
  }

  engineInit(key: Key, params: AlgorithmParameterSpec | null): void {
    const party = this.#rules.start(key, params);
    this.engineDestroy();
    this.#party = party;
  }

  engineDoPhase(key: Key, lastPhase: boolean): Key | null {
    const party = this.#party!;
    if (this.#secret && !this.#rules.replacesPhase) {
      throw new IllegalStateException('The agreement already has a public key. Call generateSecret or init first');
    }
    if (lastPhase) {
      this.#secret = party.meet(key);
      return null;
    }
    if (!party.passOn) throw new IllegalStateException('This agreement has two sides only, so lastPhase must be true');
    const secret = party.meet(key);
    this.#secret = undefined;
    return wiping(runNow(secret()), party.passOn);
  }

  override engineGetSecretSize(): number {
    this.#checkMet();
    return this.#party!.size;
  }

  engineGenerateSecret(): Uint8Array {
    return runNow(this.#take());
  }

  override engineGenerateSecretAsync(): Promise<Uint8Array> {
    return runLater(this.#take());
  }

  override engineGenerateSecretKey(algorithm: string): SecretKey {
    return runNow(this.#takeKey(algorithm));
  }

  override engineGenerateSecretKeyAsync(algorithm: string): Promise<SecretKey> {
    return runLater(this.#takeKey(algorithm));
  }

  override engineDestroy(): void {
    this.#party?.wipe?.();
    this.#party = this.#secret = undefined;
  }

  #checkMet(): Secret {
    if (this.#secret) return this.#secret;
    throw new IllegalStateException("The agreement lacks the other side's key. Call doPhase(publicKey, true) first");
  }

  *#take(): Steps<Uint8Array> {
    const secret = this.#checkMet();
    if (!this.#rules.keepsSecret) this.#secret = undefined;
    return yield* secret();
  }

  *#takeKey(algorithm: string): Steps<SecretKey> {
    const make = this.#rules.keyMaker(algorithm);
    return wiping(yield* this.#take(), make);
  }
}
