import { keptContexts } from '#platform/kept-contexts';
import type { BulkBlockCipher } from '../../../engine/block-cipher.js';
import type { Engine } from '../../../engine/engine.js';
import { KeyParameter } from '../../../engine/parameters.js';
import type { Key } from '../../../key/key.js';
import { SecretKeySpec, encodingOf } from '../../../key/secret-key-spec.js';
import { InvalidKeyException } from '../../../lang/security-exceptions.js';

/** Which keys a cipher takes. */
export interface KeyRule {
  /** The cipher's name, for messages. */
  readonly name: string;
  /** The names that the key's algorithm must match, where the provider looks at it. */
  readonly algorithms?: RegExp;
  /** The sizes in bytes: a list, or the least and the most. */
  readonly sizes: readonly number[] | { readonly min: number; readonly max: number };
}

const isList = (sizes: KeyRule['sizes']): sizes is readonly number[] => Array.isArray(sizes);

/** A copy of a secret key's bytes, for the caller to wipe. Throws `InvalidKeyException` if it breaks the rule. */
export function secretKeyBytes(key: Key, { name, algorithms, sizes }: KeyRule): Uint8Array {
  const format = key.getFormat();
  if (format !== 'RAW' && format?.toUpperCase() !== 'RAW') {
    throw new InvalidKeyException(`${name} takes a secret key in the format RAW, not one in ${format}`);
  }
  if (algorithms && key.getAlgorithm() !== name && !algorithms.test(key.getAlgorithm())) {
    throw new InvalidKeyException(`The key is labelled for another algorithm. Use new SecretKeySpec(bytes, '${name}')`);
  }
  const bytes = encodingOf(key);
  if (isList(sizes) ? sizes.includes(bytes.length) : bytes.length >= sizes.min && bytes.length <= sizes.max)
    return bytes;

  const allowed = isList(sizes) ? sizes.join(', ').replace(/, (?=\d+$)/, ' or ') : `${sizes.min} to ${sizes.max}`;
  const message = `${name} takes a key of ${allowed} bytes, not ${bytes.length}${adviceOnKeyText(bytes)}`;
  bytes.fill(0);
  throw new InvalidKeyException(message);
}

/** The commonest reason for a wrong size: the key's text was passed in place of the bytes that it spells. */
export function adviceOnKeyText(key: Uint8Array): string {
  if (key.length < 16 || key.length > 512) return '';
  const text = String.fromCharCode(...key).trim();
  if (/^([\da-f]{2})+$/i.test(text)) return ". It is probably undecoded hex: use HexFormat from 'jca-ts/util'";
  const decodedSize = Math.floor(0.75 * text.replace(/=?=$/, '').length);
  const isBase64 = /^[\w+/-]+={0,2}$/.test(text) && [16, 24, 32, 64].includes(decodedSize);
  return isBase64 ? ". It is probably undecoded Base64: use Base64 from 'jca-ts/util'" : '';
}

/** Keys an engine with a key that keeps the rule, and leaves no other copy. */
export function keyed<E extends Engine>(engine: E, forEncryption: boolean, key: Key, rule: KeyRule): E {
  return keyedWith(engine, forEncryption, secretKeyBytes(key, rule));
}

/** Lets an engine that was just keyed with `key` use the contexts that this object keeps for ECB and CBC. */
export function shareContexts(engine: BulkBlockCipher, key: Key): void {
  const kept = SecretKeySpec.keptWith(key, keptContexts);
  if (kept) engine.keyedCipher()?.share(kept);
}

/** An engine that keeps its key as it is, and so can take the array over and save two copies. */
interface KeyAdopter {
  adoptKey(forEncryption: boolean, key: Uint8Array): void;
}

/**
 * Keys an engine with `bytes`, which the caller gives up: the engine keeps them, or they are wiped.
 * @param ownKey for an engine that takes more than the bytes: its own kind of key, which is wiped too
 */
export function keyedWith<E extends Engine & Partial<KeyAdopter>>(
  engine: E,
  forEncryption: boolean,
  bytes: Uint8Array,
  ownKey?: KeyParameter,
): E {
  if (!ownKey && engine.adoptKey) {
    engine.adoptKey(forEncryption, bytes);
    return engine;
  }
  const key = ownKey ?? new KeyParameter(bytes);
  bytes.fill(0);
  engine.init(forEncryption, key);
  key.destroy();
  return engine;
}
