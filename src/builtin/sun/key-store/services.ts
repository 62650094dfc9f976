import type { AlgorithmFamily } from '../../family.js';
import { FormatSpi } from '../../shared/key-store/format-spi.js';
import { Jks } from '../../shared/key-store/jks.js';
import { Jceks } from './jceks.js';
import { SunPkcs12 } from './pkcs12.js';

const pkcs12 = (): SunPkcs12 => new SunPkcs12();
const jks = (): Jks => new Jks();

/** `KeyStore` for PKCS12, JKS and JCEKS. It needs no other family, but a key needs its `KeyFactory` to be used. */
export const keyStores: AlgorithmFamily = {
  provider: 'SUN',
  services: () => [
    { type: 'KeyStore', algorithm: 'PKCS12', create: () => new FormatSpi(pkcs12, jks) },
    { type: 'KeyStore', algorithm: 'JKS', create: () => new FormatSpi(jks, pkcs12) },
    { type: 'KeyStore', algorithm: 'CaseExactJKS', create: () => new FormatSpi(() => new Jks(true)) },
    { type: 'KeyStore', algorithm: 'JCEKS', provider: 'SunJCE', create: () => new FormatSpi(() => new Jceks()) },
  ],
};
