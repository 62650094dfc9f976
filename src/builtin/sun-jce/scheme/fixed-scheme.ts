import { NoSuchAlgorithmException, NoSuchPaddingException } from '../../../lang/security-exceptions.js';
import type { ServiceEntry } from '../../family.js';
import { cipherService } from '../../shared/cipher/scheme-cipher-spi.js';
import type { Scheme } from '../../shared/cipher/scheme.js';

/**
 * The `Cipher` service of an unpadded secret-key cipher that has one mode.
 * @param modeName what Java calls that mode, if not as in `standsFor`
 */
export function fixedCipherService(
  algorithm: string,
  standsFor: string,
  scheme: () => Scheme,
  aliases?: string[],
  modeName: string = standsFor.split('/')[1],
): ServiceEntry {
  return cipherService({
    algorithm,
    aliases,
    standsFor,
    attributes: { SupportedKeyFormats: 'RAW' },
    schemes(mode = modeName, padding = 'NOPADDING') {
      if (mode !== modeName) throw new NoSuchAlgorithmException(`The mode of ${algorithm} is ${modeName}`);
      if (padding !== 'NOPADDING') throw new NoSuchPaddingException(`${algorithm} takes only NoPadding`);
      return scheme();
    },
  });
}
