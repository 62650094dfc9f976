// Finds keys and certificates in whatever people hold them in. Each is told by its structure, since labels often lie.
import { DerReader, SEQUENCE, readSequence } from '../../format/asn1/der.js';
import { concat, copyOf } from '../../lang/bytes.js';
import { EOFException, IOException } from '../../lang/exceptions.js';
import { fromHex, toHex } from '../../lang/hex.js';
import { bundledCertificates, definite } from '../../builtin/spi/certificate/streams.js';
import { fromBase64 } from '../../lang/base64.js';
import { decodeSavedText } from '../../format/saved-text.js';

/** What can be read. */
export type Kind = 'spki' | 'pkcs1Public' | 'pkcs8' | 'pkcs1Private' | 'encrypted' | 'certificate';

/** One thing found in the input. */
export interface Material {
  /** What it is, as a message would put it, and what to do with it. */
  readonly description: string;
  /** Left out for what is recognised but cannot be read. */
  readonly kind?: Kind;
  /** A copy of its DER. For encrypted PEM, the IV and then the ciphertext. */
  readonly bytes: Uint8Array;
  /** OpenSSL's name of the cipher, for encrypted PEM. */
  readonly cipher?: string;
}

const MAX_INPUT_SIZE = 2 ** 22;

const PUBLIC_KEY = 'a public key. Use readPublicKey';
const PRIVATE_KEY = 'a private key. Use readPrivateKey';
const ENCRYPTED_KEY = 'an encrypted private key. Use readPrivateKey with its password';
const KEY_STORE = 'a key store. Open it with KeyStore';
const OPENSSH_KEY = 'an OpenSSH key. Convert it with ssh-keygen -m PKCS8 and -p (private) or -e (public)';

/** Each structure by the tags of its fields in hexadecimal, with those inside a first SEQUENCE in brackets. */
const STRUCTURES: readonly [tags: RegExp, description: string, kind?: Kind][] = [
  [/^30\[06.*\] 03$/, PUBLIC_KEY, 'spki'],
  [/^02 02$/, PUBLIC_KEY, 'pkcs1Public'],
  [/^02 30 04/, PRIVATE_KEY, 'pkcs8'],
  [/^02( 02){8}/, PRIVATE_KEY, 'pkcs1Private'],
  [/^30\[06.*\] 04$/, ENCRYPTED_KEY, 'encrypted'],
  [/^30\[(a0 )?02( 30){5}.*\] 30 03$/, 'a certificate. Use readCertificate or readPublicKey', 'certificate'],
  [
    /^30\[02 30 30( a0)?\] 30 03$/,
    'a certificate signing request (CSR). Ask for the certificate that was issued for it',
  ],
  [/^30\[.*\] 30 03$/, 'a certificate revocation list'],
  [/^02 04/, "an EC private key in OpenSSL's own format. Convert it to PKCS#8 with openssl pkey"],
  [/^02( 02){5}$/, "a DSA private key in OpenSSL's own format. Convert it to PKCS#8 with openssl pkey"],
  [/^02 30( 30)?$/, KEY_STORE],
];

/** Other formats, by their text without white space. */
const OTHER_TEXTS: readonly [pattern: RegExp, description: string][] = [
  [/^$/, 'empty'],
  [/^(undefined|null|\$\{?\w+\}?|%\w+%)$/, 'a variable that was not set or not expanded'],
  [/ssh-(rsa|dss|ed25519)AAAA|nistp\d{3}AAAA|^(OPENSSH|SSH2)|^b3BlbnNzaC1rZXk/, OPENSSH_KEY],
  [/^PuTTY-User-Key/, 'a PuTTY key. Export it as PEM with PuTTYgen'],
  [/^PGP/, 'in OpenPGP format'],
  [/"kty":/, 'a JWK. Import it with node:crypto or WebCrypto, then use fromKeyObject or fromCryptoKey'],
  [/<RSAKeyValue/, "an RSA key in .NET's XML. Pass its numbers to RSAPublicKeySpec or RSAPrivateCrtKeySpec"],
  [
    /^(?=.{0,1024}$)(.*\.\w{2,10}|(\.{0,2}|~)\/.{0,200}|[a-z]:\\.*)["']?$/i,
    'a file path. Pass the contents of the file',
  ],
];

const PEM_MARKER = /-{2,5}(BEGIN|END)([A-Z\d#.]{0,40})-{2,5}/i;
const DEK_INFO = /^Proc-Type:4,ENCRYPTEDDEK-Info:([\w-]{1,40}),/i;

/**
 * Everything in the input, in its order. Throws `IOException` on reaching a damaged block: to pass over it could give
 * the issuer's key in place of the subject's.
 */
export function* findMaterial(input: string | Uint8Array): Generator<Material> {
  if (input.length > MAX_INPUT_SIZE) throw new IOException('The input is limited to 4 MiB');
  if (typeof input !== 'string' && isBinary(input)) return yield* inBinary(input);
  const text = typeof input === 'string' ? input : decodeSavedText(input);
  const parts = squeezed(unescaped(text)).split(PEM_MARKER);
  if (parts.length === 1) return yield* inBareText(parts[0], squeezed(text));
  for (let i = 1; i < parts.length; i += 3) {
    const [marker, label, body] = parts.slice(i, i + 3);
    if (/BEGIN/i.test(marker)) yield* inPemBlock(label, body);
    else if (!/BEGIN/i.test(parts[i - 3])) throw new EOFException('The input is cut short: a BEGIN line is missing');
  }
}

/** Undoes what JSON, source code, environment files, URLs, XML and word processors do to text. */
function unescaped(text: string): string {
  const character = (_: string, ...digits: string[]): string =>
    String.fromCharCode(parseInt(digits[0] ?? digits[1] ?? digits[2], 16));
  return text
    .replace(/\\u00([\da-f]{2})|%([\da-f]{2})|&#x([\da-f]{1,2});/gi, character)
    .replace(/\\[nrt]|\\|&#1[03];|<br ?\/?>/g, '')
    .replace(/[-\u2010-\u2015\u2212]+/g, (dashes) => (/[^-]/.test(dashes) ? '-----' : dashes));
}

/** Keeps only visible ASCII, so that line breaks, indentation and invisible characters make no difference. */
function squeezed(text: string): string {
  return text.replace(/[^!-~]+/g, '');
}

function isBinary(bytes: Uint8Array): boolean {
  // A SEQUENCE starts with the character 0, but soon has a long length, an INTEGER or an identifier, as no text does.
  if (bytes[0] === SEQUENCE) return bytes[1] >= 0x80 || bytes.subarray(0, 16).some((byte) => byte === 2 || byte === 6);
  return isKeyStore(bytes);
}

/** By the magic numbers of JKS and JCEKS. */
function isKeyStore(bytes: Uint8Array): boolean {
  return ['feedfeed', 'cececece'].includes(toHex(bytes.subarray(0, 4)));
}

const unreadable = (description: string): Material[] => [{ description, bytes: new Uint8Array(0) }];

function describeText(text: string): string | undefined {
  return OTHER_TEXTS.find(([pattern]) => pattern.test(text))?.[1];
}

function inPemBlock(label: string, body: string): Material[] {
  if (/PARAMETERS$/.test(label)) return [];
  if (/^(OPENSSH|SSH2|PGP)/.test(label)) return unreadable(describeText(label) as string);
  const text = unquoted(body);
  const [header, cipher] = DEK_INFO.exec(text) ?? [];
  if (!header) return inBinary(decodeBody(text));
  // The IV is as long as the cipher's block.
  const ivEnd = header.length + (/^DES/i.test(cipher) ? 16 : 32);
  const iv = decodeHex(text.slice(header.length, ivEnd));
  if (!iv) throw new IOException('The DEK-Info line is damaged');
  return [{ description: ENCRYPTED_KEY, kind: 'encrypted', bytes: concat(iv, decodeBody(text.slice(ivEnd))), cipher }];
}

function inBareText(text: string, original: string): Iterable<Material> {
  const digits = unquoted(text.replace(/^[\w.]{1,100}[=:](?=["']?M)/, ''));
  // Base64 starts with M for a SEQUENCE, and with LS0t for the dashes of PEM that was encoded once more.
  if (/^LS0t/.test(digits)) return findMaterial(decodeBody(digits));
  const bytes = decodeHex(digits.replace(/0x|[:,]/gi, '')) ?? decodeBase64(digits);
  if (bytes && isBinary(bytes)) return inBinary(bytes);
  if (/^MI[GI][\w+/-]{20}/.test(digits)) return inBinary(decodeBody(digits));
  const otherwise = bytes
    ? 'Base64 or hexadecimal, but not of DER. Pass a secret key to SecretKeySpec, a modulus to RSAPublicKeySpec'
    : 'neither PEM, DER, Base64 nor hexadecimal';
  return unreadable(describeText(original) ?? otherwise);
}

/** Drops quotes, the `+` or `,` between quoted lines, and the marks of quoted mail. */
function unquoted(text: string): string {
  return text.replace(/["'`][+,;]?["'`]|["'`][,;]$|["'`>]/g, '');
}

function decodeHex(text: string): Uint8Array | undefined {
  return text.length % 2 === 0 && /^[\da-f]+$/i.test(text) ? fromHex(text) : undefined;
}

/** Takes either alphabet and any padding. Whether something is missing shows in the DER. */
function decodeBase64(text: string): Uint8Array | undefined {
  const digits = /^([\w+/-]+)=*$/.exec(text)?.[1];
  return digits ? fromBase64(digits.length % 4 === 1 ? digits.slice(0, -1) : digits) : undefined;
}

function decodeBody(text: string): Uint8Array {
  const bytes = decodeBase64(text);
  if (bytes) return bytes;
  throw new IOException('The Base64 text is missing, or has other characters among it');
}

/** Tells what DER holds. Like OpenSSL it ignores what follows the first value, such as a line break or trust settings. */
export function inBinary(bytes: Uint8Array): Material[] {
  if (isKeyStore(bytes)) return unreadable(KEY_STORE);
  const encoded = new DerReader(definite(bytes)).readEncoded(SEQUENCE);
  const bundled = bundledCertificates(encoded);
  if (bundled?.length === 0) return unreadable('a PKCS#7 message without certificates');
  return (bundled ?? [encoded]).map((each) => {
    const tags = tagsOf(readSequence(each), true);
    const [, description = 'DER of an unknown kind', kind] = STRUCTURES.find(([pattern]) => pattern.test(tags)) ?? [];
    return { description, kind, bytes: copyOf(each) };
  });
}

function tagsOf(fields: DerReader, opensFirst: boolean): string {
  const tags: string[] = [];
  for (let tag = fields.nextTag; tag !== undefined; tag = fields.nextTag) {
    const content = fields.enter(tag);
    const inner = opensFirst && tags.length === 0 && tag === SEQUENCE ? `[${tagsOf(content, false)}]` : '';
    tags.push(tag.toString(16).padStart(2, '0') + inner);
  }
  return tags.join(' ');
}
