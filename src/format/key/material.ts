// Finds keys and certificates in whatever people hold them in. Each is told by its structure, since labels often lie.
import { fromBase64 } from '../../lang/base64.js';
import { copyOf, wiping } from '../../lang/bytes.js';
import { EOFException, IOException } from '../../lang/exceptions.js';
import { fromHex } from '../../lang/hex.js';
import { leadingSequence, readBerSequence, toDefiniteForm } from '../asn1/ber.js';
import { type DerReader, SEQUENCE } from '../asn1/der.js';
import { bundledCertificates } from '../certificate/streams.js';
import { describeStore, storeTypeOf } from '../file-kinds.js';
import { type DekInfo, parseDekInfo } from '../pem.js';
import { decodeSavedText } from '../saved-text.js';
import type { BareForm } from './kind.js';
import { KEY_KINDS } from './kinds.js';
import { openSshPrivateKeyInfo, openSshPublicKeyInfo } from './openssh.js';

/** What can be read. */
export type Kind = 'public' | 'private' | 'encrypted' | 'certificate';

/** One thing found in the input. */
export interface Material {
  /** What it is, as a message would put it, and what to do with it. */
  readonly description: string;
  /** Left out for what is recognised but cannot be read. */
  readonly kind?: Kind;
  /** A copy of its encoding. */
  readonly bytes: Uint8Array;
  /** How a key that does not name its algorithm becomes one that does. */
  readonly bareForm?: BareForm;
  /** How the bytes were encrypted, for encrypted PEM. */
  readonly dekInfo?: DekInfo;
}

const MAX_INPUT_SIZE = 2 ** 22;

const PUBLIC_KEY = 'a public key. Use readPublicKey';
const PRIVATE_KEY = 'a private key. Use readPrivateKey';
const ENCRYPTED_KEY = 'an encrypted private key. Use readPrivateKey with its password';
const OPENSSH_PUBLIC_KEY = 'an OpenSSH public key. Convert it with ssh-keygen -e -m PKCS8 -f FILE';
const OPENSSH_PRIVATE_KEY =
  "an OpenSSH private key. Convert a copy with ssh-keygen -p -m PKCS8 -N '' -f COPY, which also removes its passphrase";

/** Each structure by the tags of its fields in hexadecimal, with those inside a first SEQUENCE in brackets. */
const STRUCTURES: readonly [tags: RegExp, description: string, kind?: Kind][] = [
  [/^30\[06.*\] 03$/, PUBLIC_KEY, 'public'],
  [/^02 30 04/, PRIVATE_KEY, 'private'],
  [/^30\[06.*\] 04$/, ENCRYPTED_KEY, 'encrypted'],
  [/^30\[(a0 )?02( 30){5}.*\] 30 03$/, 'a certificate. Use readCertificate or readPublicKey', 'certificate'],
  [
    /^30\[02 30 30( a0)?\] 30 03$/,
    'a certificate signing request (CSR). Ask for the certificate that was issued for it',
  ],
  [/^30\[.*\] 30 03$/, 'a certificate revocation list'],
];

/** Other formats, by their text without white space. */
const OTHER_TEXTS: readonly [pattern: RegExp, description: string][] = [
  [/^$/, 'empty'],
  [/^(undefined|null|\$\{?\w+\}?|%\w+%)$/, 'a variable that was not set or not expanded'],
  [/ssh-ed25519AAAA/, 'an OpenSSH key among other text. Pass one whole line, from ssh-ed25519 on'],
  [/ssh-(rsa|dss)AAAA|nistp\d{3}AAAA/, OPENSSH_PUBLIC_KEY],
  [/^SSH2/, "an SSH public key in the form of RFC 4716. ssh-keygen -i -f FILE gives OpenSSH's form"],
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
/** With the line breaks gone, the IV is told from the Base64 by its size, which is that of the cipher's block. */
const DEK_INFO = /^Proc-Type:4,ENCRYPTEDDEK-Info:((?:DES|BF|CAST|IDEA|RC2)[\w-]{0,36},.{0,16}|[\w-]{1,40},.{0,32})/i;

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
  // A SEQUENCE's tag is also the digit 0. Unlike text, DER soon has a long length, an INTEGER or an identifier.
  if (bytes[0] === SEQUENCE) return bytes[1] >= 0x80 || bytes.subarray(0, 16).some((byte) => byte === 2 || byte === 6);
  return storeTypeOf(bytes) !== undefined;
}

const unreadable = (description: string): Material[] => [{ description, bytes: new Uint8Array(0) }];

function describeText(text: string): string | undefined {
  return OTHER_TEXTS.find(([pattern]) => pattern.test(text))?.[1];
}

function inPemBlock(label: string, body: string): Material[] {
  if (/PARAMETERS$/.test(label)) return [];
  if (/^OPENSSH/.test(label)) return inOpenSshFile(unquoted(body));
  if (/^(SSH2|PGP)/.test(label)) return unreadable(describeText(label) as string);
  const text = unquoted(body);
  const [header = '', settings] = DEK_INFO.exec(text) ?? [];
  const dekInfo = header ? parseDekInfo(settings) : undefined;
  const bytes = decodeBody(text.slice(header.length));
  return dekInfo ? [{ description: ENCRYPTED_KEY, kind: 'encrypted', bytes, dekInfo }] : inBinary(bytes);
}

function inOpenSshFile(text: string): Material[] {
  const file = decodeBase64(text);
  const bytes = file && wiping(file, openSshPrivateKeyInfo);
  return bytes ? [{ description: PRIVATE_KEY, kind: 'private', bytes }] : unreadable(OPENSSH_PRIVATE_KEY);
}

/** What bytes that are not DER may be, by their size. */
function adviceOnRaw({ length }: Uint8Array): string {
  const sm2 =
    "with the classes of 'jca-ts/bc', and curve = ECNamedCurveTable.getParameterSpec('sm2p256v1') or your own";
  if (length === 32) {
    return (
      'Give KeyFactory a raw Ed25519 private key in new EdECPrivateKeySpec(NamedParameterSpec.ED25519, bytes), ' +
      "a public one in BC's new RawEncodedKeySpec(bytes), and an SM2 or EC private key in " +
      `new ECPrivateKeySpec(newBigInteger(1, bytes), curve), ${sm2}. A secret key goes in SecretKeySpec`
    );
  }
  if (![33, 64, 65].includes(length)) return 'Pass a secret key to SecretKeySpec, a modulus to RSAPublicKeySpec';
  const point = `Give KeyFactory an SM2 or EC point in new ECPublicKeySpec(curve.getCurve().decodePoint(bytes), curve), ${sm2}`;
  if (length === 33) return `${point}. If the first byte is 00, drop it: the rest is a private key`;
  return length === 64 ? `Put 04 before a point. ${point}. Of a raw Ed25519 pair, take the first 32 bytes` : point;
}

function inBareText(text: string, original: string): Iterable<Material> {
  const digits = unquoted(text.replace(/^[\w.]{1,100}[=:](?=["']?M)/, ''));
  // Base64 starts with M for a SEQUENCE, and with LS0t for the dashes of PEM that was encoded once more.
  if (/^LS0t/.test(digits)) return findMaterial(decodeBody(digits));
  if (/^b3BlbnNzaC1rZXk/.test(digits)) return inOpenSshFile(digits);
  const [, blob] = /^ssh-ed25519([\w+/]{68})/.exec(digits) ?? [];
  const info = blob && openSshPublicKeyInfo(decodeBody(blob));
  if (info) return [{ description: PUBLIC_KEY, kind: 'public', bytes: info }];
  const bytes = decodeHex(digits.replace(/0x|[:,]/gi, '')) ?? decodeBase64(digits);
  if (bytes && isBinary(bytes)) return inBinary(bytes);
  if (/^MI[GI][\w+/-]{20}/.test(digits)) return inBinary(decodeBody(digits));
  const otherwise = bytes
    ? `Base64 or hexadecimal of ${bytes.length} bytes, but not of DER. ${adviceOnRaw(bytes)}`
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
  const storeType = storeTypeOf(bytes);
  if (storeType) return unreadable(describeStore(storeType));
  const encoded = leadingSequence(bytes);
  const bundled = bundledCertificates(encoded);
  if (bundled?.length === 0) return unreadable('a PKCS#7 message without certificates');
  return (bundled ?? [encoded]).map(materialOf);
}

function materialOf(encoded: Uint8Array): Material {
  const tags = tagsOf(readBerSequence(encoded), true);
  const [, description, kind] = STRUCTURES.find(([pattern]) => pattern.test(tags)) ?? [];
  if (description) return { description, kind, bytes: copyOf(encoded) };
  const bytes = toDefiniteForm(encoded);
  for (const { barePrivate, barePublic } of KEY_KINDS) {
    if (barePrivate?.tags.test(tags))
      return { description: PRIVATE_KEY, kind: 'private', bytes, bareForm: barePrivate };
    if (barePublic?.tags.test(tags)) return { description: PUBLIC_KEY, kind: 'public', bytes, bareForm: barePublic };
  }
  return { description: 'DER of an unknown kind', bytes };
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
