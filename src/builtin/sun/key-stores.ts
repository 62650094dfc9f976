import type { AlgorithmFamily } from '../family.js';
import { FormatSpi } from '../spi/key-store/format-spi.js';
import { Jceks } from '../spi/key-store/jceks.js';
import { Jks } from '../spi/key-store/jks.js';
import { Pkcs12 } from '../spi/key-store/pkcs12.js';

/** `KeyStore` for PKCS12, JKS and JCEKS. It needs no other family, but RSA keys need their `KeyFactory` to be used. */
export const keyStores: AlgorithmFamily = {
  provider: 'SUN',
  services: () => [
    { type: 'KeyStore', algorithm: 'PKCS12', create: () => new FormatSpi(Pkcs12, Jks) },
    { type: 'KeyStore', algorithm: 'JKS', create: () => new FormatSpi(Jks, Pkcs12) },
    { type: 'KeyStore', algorithm: 'JCEKS', provider: 'SunJCE', create: () => new FormatSpi(Jceks) },
  ],
};
