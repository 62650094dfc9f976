import type { StoredEntry } from '../../../format/store/entry.js';
import { BagConverter } from '../../../format/store/pkcs12-entries.js';
import { PBEParameterSpec } from '../../../key/derivation/password-specs.js';
import type { PasswordProtection } from '../../../key/key-store-entries.js';
import { type Key, isPrivateKey } from '../../../key/key.js';
import { wrongType } from '../../../lang/arguments.js';
import { wiping } from '../../../lang/bytes.js';
import type { Steps } from '../../../lang/steps.js';
import { EncodedCertificate } from '../../shared/certificate/encoded-certificate.js';
import { COMMON_CIPHERS } from '../../shared/key-files/ciphers.js';
import type { Protection } from '../../shared/key-files/encryption.js';
import type { FilePassword } from '../../shared/key-files/passwords.js';
import { recovering, withEncoding } from '../../shared/key-store/format.js';
import { type Part, configuredProtection, writableIterations } from '../../shared/key-store/pkcs12-protection.js';
import { readSecretKey, writeSecretKey } from '../../shared/key-store/pkcs12-secrets.js';
import { Pkcs12 } from '../../shared/key-store/pkcs12.js';
import { privateKeyOf } from '../../shared/key/encoded-keys.js';
import { installedPassword } from './passwords.js';
import { SUN_BAG_RULES } from './pkcs12-rules.js';

/** SUN's PKCS12, in which each key has its own password, and may be a secret one. */
export class SunPkcs12 extends Pkcs12 {
  protected readonly bags = new BagConverter(SUN_BAG_RULES);
  protected readonly ciphers = COMMON_CIPHERS;

  protect(key: Key, protection: PasswordProtection): Uint8Array {
    const configured = this.protectionOf('key');
    const algorithm = protection.getProtectionAlgorithm() ?? configured.algorithm;
    const spec = protection.getProtectionParameters();
    if (spec !== null && !(spec instanceof PBEParameterSpec)) throw wrongType('parameters', 'a PBEParameterSpec', spec);
    const iterations = writableIterations(spec?.getIterationCount() ?? configured.iterations, 'The iteration count');
    return withEncoding(key, (encoded) =>
      wiping(isPrivateKey(key) ? encoded : writeSecretKey(key.getAlgorithm(), encoded), (plain) =>
        this.encryptKey(plain, { algorithm, iterations }, protection.getPassword()),
      ),
    );
  }

  recover({ kind, protectedKey }: StoredEntry, password: string | null): Steps<Key> {
    return recovering(() => this.decryptKey(protectedKey, password), kind === 'secret' ? readSecretKey : privateKeyOf);
  }

  list(entries: ReadonlyMap<string, StoredEntry>): string[] {
    return [...entries.keys()];
  }

  protected certificateOf(encoded: Uint8Array): EncodedCertificate {
    return new EncodedCertificate(encoded);
  }

  protected protectionOf(part: Part): Protection {
    return configuredProtection(part);
  }

  /** Outside `load`, Java takes null for an empty password. */
  protected usable(password: string | null): FilePassword {
    return installedPassword(password ?? '');
  }

  protected passwordToLoad(password: string | null): FilePassword | undefined {
    return password === null ? undefined : this.usable(password);
  }
}
