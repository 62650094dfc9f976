// The key of `encrypt` and `decrypt`: from a file, the environment, a password or a key store.
import fs from 'node:fs';
import {
  ByteArrayInputStream,
  InvalidKeyException,
  type Key,
  KeyStore,
  KeyStoreException,
  type Provider,
  SecretKeySpec,
  Security,
} from '../index.js';
import { readPrivateKey, readPublicKey } from '../util.js';
import { storeTypeOf } from '../format/file-kinds.js';
import { decodeSavedText } from '../format/saved-text.js';
import { note } from './note.js';
import { UsageError, choiceOption } from './command.js';
import type { Options } from './options.js';
import { type Meaning, attempt, passwordKey } from './profile.js';
import { spelled } from './spellings.js';

/** The key that the options point to. For RSA it is the public one to encrypt and the private one to decrypt, if there is a choice. */
export function keyFrom(options: Options, meaning: Meaning, provider: Provider, encrypting: boolean): Key {
  const saved = secret(options, 'key');
  const password = passwordOf(options, 'password');
  if (saved && options.keystore)
    throw new UsageError('Take the key from one place: --key-file, --key-env or --keystore');
  if (options.keystore) return storedKey(options.keystore, options, password, encrypting);
  if (meaning.keyKind === 'password') {
    if (password === undefined || saved)
      throw new UsageError(`${meaning.name} takes --password-file or --password-env, and no key`);
    return passwordKey(meaning, provider, password);
  }
  if (!saved) throw new UsageError(`${meaning.name} needs a key: --key-file, --key-env or --keystore`);
  if (meaning.keyKind === 'secret') return secretKey(saved, meaning.algorithm.split('-')[0], options);
  const [publicKey, privateKey] = [(): Key => readPublicKey(saved), (): Key => readPrivateKey(saved, password)];
  const [usual, other] = encrypting ? [publicKey, privateKey] : [privateKey, publicKey];
  const key = attempt(usual);
  if (key) return key;
  // With neither, the reader of the kind that was more likely meant says what is wrong.
  const unusual = attempt(other) ?? (encrypting && password !== undefined ? other() : usual());
  note(encrypting ? 'Encrypting with a private key: the public key decrypts' : 'Decrypting with a public key');
  return unusual;
}

function secret(options: Options, name: 'key' | 'password' | 'storepass'): Uint8Array | undefined {
  const [file, variable] = [options[`${name}-file`], options[`${name}-env`]];
  if (file !== undefined && variable !== undefined)
    throw new UsageError(`Give --${name}-file or --${name}-env, not both`);
  if (variable === undefined) return file === undefined ? undefined : readSecretFile(file, name);
  const value = process.env[variable];
  // The name is not repeated: it may be the secret itself, given by mistake.
  if (value === undefined)
    throw new UsageError(`--${name}-env takes the name of an environment variable, and that one is not set`);
  return Buffer.from(value);
}

function readSecretFile(file: string, name: string): Uint8Array {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    throw new Error(`Cannot read the file that --${name}-file names (${(error as NodeJS.ErrnoException).code})`, {
      cause: error,
    });
  }
}

/** Text without the line break that an editor adds at the end. */
function oneLine(saved: Uint8Array, what: string): string {
  const text = decodeSavedText(saved);
  if (text.includes('\ufffd')) throw new Error(`The ${what} is neither UTF-8 nor UTF-16. Save it again as UTF-8`);
  return text.replace(/[\r\n]+$/, '');
}

function passwordOf(options: Options, name: 'password' | 'storepass'): string | undefined {
  const saved = secret(options, name);
  const password = saved && oneLine(saved, 'password');
  if (password === '') note('The password is empty');
  else if (password !== password?.trim()) note('The password starts or ends with white space, which counts');
  return password;
}

function secretKey(saved: Uint8Array, algorithm: string, options: Options): Key {
  const readers = {
    hex: () => spelled(decodeSavedText(saved), 'hex'),
    base64: () => spelled(decodeSavedText(saved), 'base64'),
    raw: () => saved,
    text: () => Buffer.from(oneLine(saved, 'key')),
  };
  const given = choiceOption(options, 'key-format', ['hex', 'base64', 'text', 'raw']);
  const format = given ?? (readers.hex() ? 'hex' : readers.base64() ? 'base64' : 'raw');
  const bytes = readers[format]();
  if (!bytes?.length) throw new InvalidKeyException(bytes ? 'The key is empty' : `The key is not ${format}`);
  if (!given) note(`Read the key as ${format}: ${bytes.length} bytes. If it is not, pass --key-format`);
  return new SecretKeySpec(bytes, algorithm);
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
