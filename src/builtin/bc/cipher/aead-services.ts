import { CHACHA20_POLY1305_OID, aesOids, ariaOids } from '../../../format/oids.js';
import { NoSuchAlgorithmException } from '../../../lang/security-exceptions.js';
import type { ServiceEntry } from '../../family.js';
import { cipherService } from '../../shared/cipher/scheme-cipher-spi.js';
import { AeadParametersSpi } from './aead-parameters.js';
import { chaCha20Poly1305Scheme } from './aead-schemes.js';
import { blockScheme } from './block-schemes.js';
import { blockCipherNamed } from './block-services.js';
import { ivParametersService } from './iv-parameters.js';

/** A name that stands for a cipher in one mode. As in BouncyCastle, a transformation may still name another. */
function inMode(algorithm: string, name: string, itsMode: string, aliases: string[]): ServiceEntry {
  return cipherService({
    algorithm,
    aliases,
    standsFor: `${name}/${itsMode}/NoPadding`,
    schemes: (mode = itsMode, padding) => blockScheme(blockCipherNamed(name), mode, padding),
  });
}

/** BC's authenticated ciphers that have names of their own, and their parameters. */
export function aeadServices(): ServiceEntry[] {
  const [ofAes, ofAria] = [aesOids(), ariaOids()];
  return [
    ...['GCM', 'CCM'].flatMap((mode) => [
      inMode(mode, 'AES', mode, ofAes[mode]),
      inMode(`ARIA${mode}`, 'ARIA', mode, ofAria[mode]),
      { type: 'AlgorithmParameters', algorithm: mode, aliases: ofAes[mode], create: () => new AeadParametersSpi() },
    ]),
    cipherService({
      algorithm: 'CHACHA20-POLY1305',
      aliases: [CHACHA20_POLY1305_OID],
      standsFor: 'ChaCha20-Poly1305/NONE/NoPadding',
      schemes(mode, padding) {
        if (mode ?? padding) throw new NoSuchAlgorithmException("BC's ChaCha20-Poly1305 takes no mode or padding");
        return chaCha20Poly1305Scheme();
      },
    }),
    ivParametersService('CHACHA20-POLY1305', [CHACHA20_POLY1305_OID]),
  ];
}
