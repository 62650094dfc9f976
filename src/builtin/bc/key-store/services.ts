import type { StoredEntry } from '../../../format/store/entry.js';
import { IOException } from '../../../lang/exceptions.js';
import type { Steps } from '../../../lang/steps.js';
import type { Provider } from '../../../provider/provider.js';
import type { ServiceEntry } from '../../family.js';
import { FormatSpi } from '../../shared/key-store/format-spi.js';
import { Jks } from '../../shared/key-store/jks.js';
import type { Part } from '../../shared/key-store/pkcs12-protection.js';
import { Bks, Uber } from './bks.js';
import { BcCertificate } from '../certificate/services.js';
import { BcPkcs12 } from './pkcs12.js';

/** What BC's PKCS12 makes of a JKS file, so that it can stand in for SUN's before Java's `cacerts`. */
class JksTrustStore extends Jks {
  readonly readOnlyReason = "BC only reads JKS. To change the store, open it with SUN's JKS";
  readonly #provider: Provider;

  constructor(provider: Provider) {
    super(true);
    this.#provider = provider;
  }

  override *read(file: Uint8Array, password: string | null): Steps<StoredEntry[]> {
    const entries = yield* super.read(file, password);
    if (entries.every(({ kind }) => kind === 'trusted')) return entries;
    throw new IOException(
      "The file is a JKS key store with keys, and BC reads only certificates from JKS. Use SUN's JKS",
    );
  }

  protected override certificateOf(encoded: Uint8Array): BcCertificate {
    return new BcCertificate(encoded, this.#provider);
  }
}

function pkcs12Service([algorithm, ...aliases]: string[], certificatePart: Part): ServiceEntry {
  const create = (provider: Provider): FormatSpi =>
    new FormatSpi(
      () => new BcPkcs12(provider, certificatePart),
      () => new JksTrustStore(provider),
    );
  return { type: 'KeyStore', algorithm, aliases, create };
}

/** BC's `KeyStore`s. */
export const keyStoreServices = (): ServiceEntry[] => [
  pkcs12Service(['PKCS12', 'BCPKCS12', 'PKCS12-DEF', 'PKCS12-3DES-40RC2', 'PKCS12-DEF-3DES-40RC2'], 'certificates'),
  pkcs12Service(['PKCS12-3DES-3DES', 'PKCS12-DEF-3DES-3DES'], 'key'),
  { type: 'KeyStore', algorithm: 'BKS', create: (provider) => new FormatSpi(() => new Bks(provider)) },
  {
    type: 'KeyStore',
    algorithm: 'BouncyCastle',
    aliases: ['UBER'],
    create: (provider) => new FormatSpi(() => new Uber(provider)),
  },
];
