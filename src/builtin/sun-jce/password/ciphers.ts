import { isAsciiPassword, utf8Bytes } from '../../../engine/derivation/password-bytes.js';
import { JCEKS_PROTECTOR_OID, PBES2_OID } from '../../../format/oids.js';
import { PasswordKey } from '../../../key/derivation/password-keys.js';
import { PBEKeySpec } from '../../../key/derivation/password-specs.js';
import { type SecretKey, isSecretKey } from '../../../key/key.js';
import {
  InvalidKeySpecException,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
} from '../../../lang/security-exceptions.js';
import { inRelease, releaseAdvice } from '../../../provider/releases.js';
import type { AlgorithmFamily, ServiceEntry } from '../../family.js';
import { cipherService } from '../../shared/cipher/scheme-cipher-spi.js';
import { type SecretKeyRules, asPasswordSpec, secretKeyFactoryService } from '../../shared/key/secret-key-factories.js';
import { parametersService } from '../../shared/parameters/codec.js';
import { type PasswordAlgorithm, legacyAlgorithms } from '../../shared/password/algorithms.js';
import { pbeCodec } from '../../shared/password/parameters.js';
import { pbes2Algorithms } from './algorithms.js';
import { asciiPassword, decodedPassword } from './init.js';
import { Pbes2ParametersSpi } from './pbes2-parameters.js';
import { passwordScheme } from './schemes.js';

function holdsPassword(key: SecretKey): boolean {
  const name = key.getAlgorithm().toUpperCase();
  const isNamed = [...legacyAlgorithms(), ...pbes2Algorithms()].some((each) => each.name.toUpperCase() === name);
  return isNamed && isSecretKey(key);
}

/** The key is the password itself: the cipher derives the real one. */
function keyRules(name: string): SecretKeyRules {
  const keyOf = (password: string): SecretKey | false =>
    (inRelease('takesUnicodePasswords') || isAsciiPassword(password)) && new PasswordKey(utf8Bytes(password), name);
  return {
    generate(spec) {
      const key = keyOf(asPasswordSpec(spec).getPassword());
      if (key) return key;
      throw new InvalidKeySpecException(
        `SunJCE's PBEWith… ciphers take passwords of printable ASCII, and PBKDF2 takes any. ${releaseAdvice('takesUnicodePasswords')}`,
      );
    },
    describe: (key) => holdsPassword(key) && new PBEKeySpec(decodedPassword(key)),
    translate: (key) => holdsPassword(key) && (key instanceof PasswordKey ? key : keyOf(asciiPassword(key))),
  };
}

function cipherAndFactory(algorithm: PasswordAlgorithm, aliases?: string[]): ServiceEntry[] {
  const { name, cipher } = algorithm;
  const [onlyMode, onlyPadding] = cipher.blockSize > 0 ? ['CBC', 'PKCS5Padding'] : ['ECB', 'NoPadding'];
  return [
    cipherService({
      algorithm: name,
      aliases,
      standsFor: `${cipher.name}/${cipher.blockSize > 0 ? onlyMode : 'NONE'}/${onlyPadding}`,
      schemes(mode = onlyMode, padding) {
        if (mode !== onlyMode) throw new NoSuchAlgorithmException(`The mode of ${name} is ${onlyMode}`);
        if (padding && padding !== onlyPadding.toUpperCase()) {
          throw new NoSuchPaddingException(`${name} takes only ${onlyPadding}`);
        }
        return passwordScheme(algorithm);
      },
    }),
    secretKeyFactoryService(name, () => keyRules(name), aliases),
  ];
}

/** Every `PBEWith…` cipher, with its key factory and parameters. Those without `Hmac` in their name are weak. */
export const passwordCiphers: AlgorithmFamily = {
  provider: 'SunJCE',
  services: () => [
    ...legacyAlgorithms().flatMap((algorithm) => {
      const { name, oid } = algorithm;
      const aliases = name === 'PBEWithMD5AndDES' ? ['PBE', oid] : oid === JCEKS_PROTECTOR_OID ? [] : [oid];
      return [...cipherAndFactory(algorithm, aliases), parametersService(name, pbeCodec, aliases)];
    }),
    ...pbes2Algorithms().flatMap((algorithm) => [
      ...cipherAndFactory(algorithm),
      { type: 'AlgorithmParameters', algorithm: algorithm.name, create: () => new Pbes2ParametersSpi(algorithm) },
    ]),
    { type: 'AlgorithmParameters', algorithm: 'PBES2', aliases: [PBES2_OID], create: () => new Pbes2ParametersSpi() },
  ],
};
