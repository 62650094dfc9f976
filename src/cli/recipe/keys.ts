// The key of `encrypt` and `decrypt`: saved, derived from a password, or in a key store.
import fs from 'node:fs';
import {
  ByteArrayInputStream,
  InvalidKeyException,
  type Key,
  KeyStore,
  KeyStoreException,
  SecretKeySpec,
  Security,
} from '../../index.js';
import { readPrivateKey, readPublicKey } from '../../util.js';
import { storeTypeOf } from '../../format/file-kinds.js';
import { isPrivateKey } from '../../key/key.js';
import { UsageError, numberOption } from '../command.js';
import { note } from '../note.js';
import type { Options } from '../options.js';
import { type Meaning, type Offer, attempt, passwordKey } from '../profile.js';
import { passwordOf, savedSecret } from '../secrets.js';
import { derivationNamed } from './derivations.js';
import { derivedSize, readKey } from './secret-key.js';
import { bareSm2Key } from './sm2.js';

/** Gives the key of a message. Only a derived key depends on the salt. */
export type KeySource = (salt: Uint8Array | undefined) => Key;

/** The key that the options point to. Of a pair it is the public one to encrypt and the private one to decrypt, if there is a choice. */
export function keySource(offers: Offer[], options: Options, encrypting: boolean): KeySource {
  const [{ provider, meaning, profile }] = offers;
  const saved = savedSecret(options, 'key');
  const password = passwordOf(options, 'password');
  const secretKey = (bytes: Uint8Array): Key => new SecretKeySpec(bytes, meaning.algorithm.split('-')[0]);
  const always =
    (key: Key): KeySource =>
    () =>
      key;
  if (options.derive !== undefined) {
    if (password === undefined || saved || options.keystore)
      throw new UsageError('--derive takes --password-file or --password-env, and no key');
    const [derivation, iterations] = [derivationNamed(options.derive), numberOption(options, 'iterations')];
    if (derivation.isSalted && !iterations) throw new UsageError(`${derivation.name} needs --iterations, of 1 or more`);
    const size = derivedSize(derivation, profile(), options);
    return (salt) => {
      if (derivation.isSalted && !salt?.length)
        throw new UsageError(`${derivation.name} needs --salt, or --prefix salt if it stands before the ciphertext`);
      return secretKey(derivation.derive(password, size, salt, iterations));
    };
  }
  if (saved && options.keystore)
    throw new UsageError('Take the key from one place: --key-file, --key-env or --keystore');
  if (options.keystore) return always(storedKey(options.keystore, options, password, encrypting));
  if (meaning.keyKind === 'password') {
    if (password === undefined || saved)
      throw new UsageError(`${meaning.name} takes --password-file or --password-env, and no key`);
    return always(passwordKey(meaning, provider, password));
  }
  if (!saved) {
    const orDerived = meaning.keyKind === 'secret' ? '. To make one from a password, pass --derive' : '';
    throw new UsageError(`${meaning.name} needs a key: --key-file, --key-env or --keystore${orDerived}`);
  }
  if (meaning.keyKind === 'secret') return always(secretKey(readKey(saved, offers, options)));
  return always(keyOfPair(saved, password, meaning, encrypting));
}

function keyOfPair(saved: Uint8Array, password: string | undefined, meaning: Meaning, encrypting: boolean): Key {
  const [publicKey, privateKey] = [(): Key => readPublicKey(saved), (): Key => readPrivateKey(saved, password)];
  const [usual, other] = encrypting ? [publicKey, privateKey] : [privateKey, publicKey];
  const key =
    attempt(usual) ??
    attempt(other) ??
    (/^SM2/i.test(meaning.name) ? bareSm2Key(saved) : undefined) ??
    // The reader of the kind that was more likely meant says what is wrong.
    (encrypting && password !== undefined ? other() : usual());
  if (isPrivateKey(key) !== encrypting) return key;
  if (meaning.keyKind !== 'RSA') {
    const [wanted, verb] = encrypting ? ['public', 'encrypt'] : ['private', 'decrypt'];
    throw new InvalidKeyException(`To ${verb} with ${meaning.name}, give --key-file or --key-env the ${wanted} key`);
  }
  note(encrypting ? 'Encrypting with a private key: the public key decrypts' : 'Decrypting with a public key');
  return key;
}

function storedKey(file: string, options: Options, keyPassword: string | undefined, encrypting: boolean): Key {
  const storePassword = passwordOf(options, 'storepass') ?? keyPassword;
  if (storePassword === undefined) throw new UsageError('--keystore needs --password-file or --password-env');
  const bytes = fs.readFileSync(file);
  const [type, password] = [storeTypeOf(bytes) ?? 'PKCS12', keyPassword ?? storePassword];
  // SUN's PKCS12 and BC's each open files, and list entries, that the other does not.
  const stores: KeyStore[] = [];
  let failure: unknown;
  for (const provider of Security.getProviders().filter((each) => each.getService('KeyStore', type))) {
    const store = KeyStore.getInstance(type, provider);
    try {
      store.load(new ByteArrayInputStream(bytes), storePassword);
    } catch (error) {
      failure = error;
      continue;
    }
    const key = attempt(() => keyIn(store, options.alias, password, encrypting));
    if (key) return key;
    stores.push(store);
  }
  // The first store that has entries says what is wrong.
  const telling = stores.find((store) => store.size() > 0);
  if (!telling && failure) throw failure;
  return keyIn(telling ?? stores[0], options.alias, password, encrypting);
}

function keyIn(store: KeyStore, named: string | undefined, password: string, encrypting: boolean): Key {
  const aliases = [...store.aliases()];
  const alias = named ?? (aliases.length === 1 ? aliases[0] : undefined);
  if (alias === undefined || !store.containsAlias(alias)) {
    throw new KeyStoreException(`Name an entry with --alias. The store has: ${aliases.join(', ') || 'none'}`);
  }
  const certified = store.getCertificate(alias)?.getPublicKey();
  return (encrypting && certified) || store.getKey(alias, password) || (certified as Key);
}
