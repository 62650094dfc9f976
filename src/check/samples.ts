// Texts, bytes and keys that tend to get past a method's argument checks, and that show a port's slips.
import { createHash, generateKeyPairSync, sign } from 'node:crypto';
import { type Value, bytesOf, bytesValue, encode, keyValue, value } from './values.js';

/** Bytes that look random and are the same in each run. */
export const noise = (length: number, label: string = ''): Buffer =>
  createHash('shake256', { outputLength: length }).update(`${label} ${length}`).digest();

const letters = (length: number, label?: string): string =>
  noise(length, label).toString('base64').replace(/[+/]/g, 'x').slice(0, length);

export const stringValue = (text: string): Value => value('string', text);

/** The first is what the sample signatures sign. */
export const TEXTS: readonly Value[] = [
  'Pay 25 to Zoë;1;a,b',
  'abc',
  '',
  'crème brûlée 甜点 🍮 Ключ مفتاح',
  '0123456789abcdef',
  ' \tpadded\u00a0\u3000 \n',
  'a+b=c&d/e?f*g~h%20.$1$&_(x)!\'"\\.-:@,,',
  '/v1.2/users.all?phone=5550100123&id=13800138000',
  'same-block-twicesame-block-twicesame-block-twice',
  '\u3000wide\u00a0',
  'İstanbul Straße ǅ',
  'line one\r\nline two\n',
  'zero\0inside\0',
  '12345678',
  '-42',
  ' ',
  'é订单🚚'.repeat(25),
  ...[1, 2, 15, 17, 31, 57, 64, 117, 118, 300, 1100].map((length) => letters(length)),
].map(stringValue);

/** Lengths around the block sizes of ciphers, hashes, Base64 and RSA. */
export const BYTES: readonly Value[] = [
  ...[16, 5, 0, 32, 1, 2, 3, 8, 12, 15, 17, 20, 24, 33, 57, 64, 117, 118, 128, 245, 246, 300, 1100].map((n) =>
    noise(n),
  ),
  ...[0, 0x7f, 0x80, 0xff].map((byte) => Buffer.alloc(32, byte)),
  Buffer.of(0, 0, 1, 0x0f, 0x10, 0x7f, 0x80, 0xfb, 0xff, 0),
  bytesOf(TEXTS[3]),
].map(bytesValue);

const KEY_LENGTHS = [16, 32, 24, 8, 12, 20, 64];

/** Bytes as text. */
export const spellingsOf = (bytes: Buffer): Value[] =>
  [bytes.toString('base64'), bytes.toString('hex'), bytes.toString('hex').toUpperCase()].map(stringValue);

/** Keys, IVs and salts. `label` makes those of two parameters differ, so that swapping them shows. */
export const secretBytes = (label: string): Value[] => KEY_LENGTHS.map((n) => bytesValue(noise(n, label)));

/** The same as text, plain and spelled. */
export const secretTexts = (label: string): Value[] => [
  ...KEY_LENGTHS.map((length) => stringValue(letters(length, label))),
  ...KEY_LENGTHS.slice(0, 5).flatMap((length) => spellingsOf(noise(length, label))),
  // Sixteen characters, and sixteen bytes of UTF-8.
  ...['clé密钥6789abcdefgh', 'clé密钥abcdef'].map(stringValue),
];

/** Secret keys, those of the algorithms that `hints` names first. */
export function secretKeys(hints: string): Value[] {
  const sizes = {
    AES: [16, 32, 24],
    DESede: [24],
    DES: [8],
    SM4: [16],
    HmacSHA256: [32],
    Blowfish: [16],
    ChaCha20: [32],
  };
  return Object.entries(sizes)
    .sort(([a], [b]) => Number(hints.includes(b)) - Number(hints.includes(a)))
    .flatMap(([algorithm, lengths]) => lengths.map((length) => keyValue('secret', algorithm, noise(length, 'key'))));
}

const PAIRS = [
  { algorithm: 'RSA', hint: /RSA/i, make: () => generateKeyPairSync('rsa', { modulusLength: 1024 }) },
  { algorithm: 'RSA', hint: /RSA/i, make: () => generateKeyPairSync('rsa', { modulusLength: 2048 }) },
  { algorithm: 'EC', hint: /\bEC(DH|IES)?\b|ECDSA/i, make: () => generateKeyPairSync('ec', { namedCurve: 'P-256' }) },
  { algorithm: 'Ed25519', hint: /Ed25519|EdDSA/i, make: () => generateKeyPairSync('ed25519') },
  {
    algorithm: 'DSA',
    hint: /(\b|with)DSA/i,
    make: () => generateKeyPairSync('dsa', { modulusLength: 1024, divisorLength: 160 }),
  },
];

/** A key as an object, as bytes, and as text in Base64, hexadecimal and PEM. */
function formsOf(key: Value): Value[] {
  const [base64, hex] = spellingsOf(bytesOf(key.parts[1]));
  const label = `${key.text.toUpperCase()} KEY-----\n`;
  const pem = `-----BEGIN ${label}${base64.text.replace(/.{1,64}/g, '$&\n')}-----END ${label}`;
  return [key, key.parts[1], base64, hex, stringValue(pem)];
}

/** Key pairs of the algorithms that the Java names, in every form, with signatures that they verify. */
export class KeyPairs {
  readonly publicKeys: Value[] = [];
  readonly privateKeys: Value[] = [];
  readonly signatures: Value[] = [];
  readonly #partners = new Map<string, Value>();
  readonly #signers = new Map<string, (text: Value) => Value>();

  /** @param hints the constants and the types of the Java */
  constructor(hints: string) {
    const named = PAIRS.filter(({ hint }) => hint.test(hints));
    const digests = new Set(hints.match(/\b(SHA-?\d+|MD5)(?=with)/gi) ?? ['SHA256']);
    for (const { algorithm, make } of named.length === 0 && /P(ublic|rivate)Key|KeyPair/.test(hints) ? PAIRS : named) {
      const { publicKey, privateKey } = make();
      const open = formsOf(keyValue('public', algorithm, publicKey.export({ type: 'spki', format: 'der' })));
      const closed = formsOf(keyValue('private', algorithm, privateKey.export({ type: 'pkcs8', format: 'der' })));
      this.publicKeys.push(...open);
      this.privateKeys.push(...closed);
      open.forEach((form, i) => this.#partners.set(encode(form), closed[i]).set(encode(closed[i]), form));
      for (const digest of algorithm === 'Ed25519' ? [null] : digests) {
        if (digest && !/^SHA-?(1|224|256|384|512)$/i.test(digest) && !(algorithm === 'RSA' && /MD5/i.test(digest)))
          continue;
        const formsFor = (text: Value): Value[] => {
          const signature = sign(digest?.replace('-', '') ?? null, bytesOf(text), privateKey);
          return [bytesValue(signature), ...spellingsOf(signature).slice(0, 2)];
        };
        formsFor(TEXTS[0]).forEach((form, i) => {
          this.signatures.push(form);
          this.#signers.set(form.text, (text) => formsFor(text)[i]);
        });
      }
    }
  }

  /** For one of `signatures`, the function that signs other texts in the same way. */
  signerOf(signature: Value): ((text: Value) => Value) | undefined {
    return this.#signers.get(signature.text);
  }

  /** The other key of a pair, in the same form. */
  partnerOf(key: Value): Value | undefined {
    return this.#partners.get(encode(key));
  }
}
