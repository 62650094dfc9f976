// BouncyCastle's several ways to hand a password to an encrypted key. Here they all open every cipher that we have.
import { asString, wrongType } from '../../../lang/arguments.js';
import { Provider } from '../../../provider/provider.js';

const passwords = /* @__PURE__ */ new WeakMap<object, string>();

/** A password for `PEMEncryptedKeyPair.decryptKeyPair` and `PKCS8EncryptedPrivateKeyInfo.decryptPrivateKeyInfo`. */
export class BcPEMDecryptorProvider {
  /** Keeps the password where it cannot be printed. */
  constructor(password: string) {
    passwords.set(this, asString(password, 'password'));
  }
}

/** What `JcePEMDecryptorProviderBuilder` builds. */
export type PEMDecryptorProvider = BcPEMDecryptorProvider;

/** What the builders for PKCS#8 build. */
export type InputDecryptorProvider = BcPEMDecryptorProvider;

/** The password in what a builder built. */
export function passwordIn(decryptorProvider: PEMDecryptorProvider): string {
  const password = passwords.get(decryptorProvider);
  if (password !== undefined) return password;
  throw wrongType('decryptorProvider', "the result of a builder's build(password)", decryptorProvider);
}

/** Checks the argument of `setProvider`. */
export function asProvider(provider: Provider | string): Provider | string {
  if (typeof provider === 'string' || provider instanceof Provider) return provider;
  throw wrongType('provider', 'a name or a Provider', provider);
}

/** The base of the builders. */
export abstract class DecryptorProviderBuilder {
  /** Has no effect: the ciphers of key files need no provider here. */
  setProvider(provider: Provider | string): this {
    asProvider(provider);
    return this;
  }

  /** What decrypts with this password. */
  build(password: string): BcPEMDecryptorProvider {
    return new BcPEMDecryptorProvider(password);
  }
}

/** Builds what `PEMEncryptedKeyPair.decryptKeyPair` takes. */
export class JcePEMDecryptorProviderBuilder extends DecryptorProviderBuilder {}

/** Builds what `PKCS8EncryptedPrivateKeyInfo.decryptPrivateKeyInfo` takes. */
export class JceOpenSSLPKCS8DecryptorProviderBuilder extends DecryptorProviderBuilder {}

/** The same. */
export class JcePKCSPBEInputDecryptorProviderBuilder extends DecryptorProviderBuilder {}
