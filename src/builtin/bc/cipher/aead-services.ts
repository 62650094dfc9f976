import { NoSuchAlgorithmException } from '../../../lang/security-exceptions.js';
import { cipherService } from '../../shared/cipher/scheme-cipher-spi.js';
import type { ServiceEntry } from '../../family.js';
import { AeadParametersSpi } from './aead-parameters.js';
import { CHACHA20_POLY1305_OID, chaCha20Poly1305Scheme } from './aead-schemes.js';
import { AES_ARC, ARIA_ARC, arcOf, blockCipherNamed } from './block-services.js';
import { blockScheme } from './block-schemes.js';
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
  const ofAes = arcOf(AES_ARC, 6, 20, 'GCM', 'CCM');
  const ofAria = { ...arcOf(ARIA_ARC, 34, 1, 'GCM'), ...arcOf(ARIA_ARC, 37, 1, 'CCM') };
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
