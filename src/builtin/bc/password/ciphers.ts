import type { BulkBlockCipher } from '../../../engine/block-cipher.js';
import { pbkdf1, pkcs12 } from '../../../engine/derivation/functions.js';
import { CBCBlockCipher } from '../../../engine/mode/cbc-block-cipher.js';
import { RC4Engine } from '../../../engine/stream/rc4.js';
import { NoSuchAlgorithmException } from '../../../lang/security-exceptions.js';
import type { ServiceEntry } from '../../family.js';
import { cipherService } from '../../shared/cipher/scheme-cipher-spi.js';
import type { Scheme } from '../../shared/cipher/scheme.js';
import { asPasswordSpec } from '../../shared/key/secret-key-factories.js';
import { parametersService } from '../../shared/parameters/codec.js';
import { pbeCodec } from '../../shared/password/parameters.js';
import { blockScheme } from '../cipher/block-schemes.js';
import { blockCipherNamed } from '../cipher/block-services.js';
import { streamScheme } from '../cipher/stream-services.js';
import { BcPasswordKey } from './keys.js';
import { type BcRecipe, bcRecipes } from './recipes.js';
import { takingPasswords } from './schemes.js';
import { bcFactory, secretKeyFactories } from './secret-key-factories.js';

function plainScheme({ cipher: name, names }: BcRecipe, mode?: string, padding?: string, spelling?: string): Scheme {
  if (name === 'RC4') return streamScheme({ name, Engine: RC4Engine, nonceSize: 0 }, spelling, padding);
  if (mode && mode !== 'CBC')
    throw new NoSuchAlgorithmException(`${names[0]} has no mode '${mode}'. Write the name alone`);
  const cipher = blockCipherNamed(name);
  // BC runs a named mode on top of the CBC that the cipher has anyway, so `…/CBC/PKCS5Padding` chains twice.
  const create = (): BulkBlockCipher => (mode ? new CBCBlockCipher(cipher.create()) : cipher.create());
  return blockScheme({ ...cipher, create }, 'CBC', padding);
}

function servicesOf(recipe: BcRecipe): ServiceEntry[] {
  const { cipher, keyName, oid } = recipe;
  const names = [...recipe.names, ...(oid ? [oid] : [])];
  const factoryNames = cipher === 'DESede' && recipe.keySize === 24 ? [...names, 'PBE'] : names;
  return [
    cipherService({
      algorithm: names[0],
      aliases: names.slice(1),
      standsFor: cipher === 'RC4' ? 'RC4/NONE/NoPadding' : `${cipher}/CBC/PKCS7Padding`,
      schemes: (...parts) => takingPasswords(plainScheme(recipe, ...parts), recipe),
    }),
    bcFactory(factoryNames, keyName, (spec) => BcPasswordKey.of(recipe, asPasswordSpec(spec))),
  ];
}

/** BC's password-based ciphers with their parameters, and all its secret-key factories. */
export function pbeServices(): ServiceEntry[] {
  const recipes = bcRecipes();
  const [pbes1, ofPkcs12] = [pbkdf1, pkcs12].map((derivation) =>
    recipes.filter((each) => each.derivation === derivation),
  );
  return [
    ...recipes.flatMap(servicesOf),
    parametersService(
      'PBKDF1',
      pbeCodec,
      pbes1.flatMap(({ oid }) => oid ?? []),
    ),
    parametersService(
      'PKCS12PBE',
      pbeCodec,
      ofPkcs12.flatMap(({ names, oid }) => (oid ? [names[0], oid] : names)),
    ),
    ...secretKeyFactories(),
  ];
}
