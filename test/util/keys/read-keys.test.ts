import fc from 'fast-check';
import {
  CertificateException,
  IllegalArgumentException,
  InvalidKeySpecException,
  Security,
  UnrecoverableKeyException,
} from 'jca-ts';
import { readCertificate, readPrivateKey, readPublicKey } from 'jca-ts/util';
import { createPrivateKey, createPublicKey } from 'node:crypto';
import { inspect } from 'node:util';
import { derOf, file, textOf } from '../../fixtures/certificates/files.js';
import { blocksIn, contentOf } from '../../fixtures/key-files/blocks.js';
import { mutationsOf } from '../../mutations.js';
import { RUNS, SEED, fromHex, sample, toHex } from '../../support.js';

const PASSWORD = 'pässword';
const privateKey = createPrivateKey(textOf('rsa.key'));
const publicKey = createPublicKey(privateKey);
const pem = (key, type, more = {}) => key.export({ format: 'pem', type, ...more });
const spki = toHex(publicKey.export({ format: 'der', type: 'spki' }));
const pkcs8 = toHex(derOf('rsa.key'));
const bare = (text) => text.replace(/-----.*\n/g, '');
const binary = (text) => Buffer.from(bare(text), 'base64');
const escaped = (text) => text.replaceAll('\n', '\\n');

const PEM_FORMS = {
  'as written': (text) => text,
  bytes: (text) => new Int8Array(Buffer.from(text)),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 read as UTF-8': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').toString(),
  'UTF-16BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  indented: (text) => text.replace(/^/gm, ' \t'),
  'spaces for line breaks': (text) => text.replaceAll('\n', ' '),
  'no line breaks': (text) => text.replaceAll('\n', ''),
  'environment file': (text) => `KEY="${escaped(text)}"\n`,
  'escaped twice': (text) => JSON.stringify(JSON.stringify(text)),
  'JSON with escapes': (text) => JSON.stringify({ key: text }).replaceAll('/', '\\/').replaceAll('=', '\\u003d'),
  'Java source': (text) => text.trim().replace(/^.*$/gm, '"$&\\n" +').slice(0, -1),
  'URL-encoded': (text) => encodeURIComponent(text),
  XML: (text) => `<key>${text.replaceAll('\n', '&#13;\n')}</key>`,
  'quoted mail': (text) => text.replace(/^/gm, '> '),
  'word processor': (text) => text.replaceAll('-----', '—–').replaceAll(' ', '\u00a0'),
  'Bag Attributes': (text) => `Bag Attributes\n    friendlyName: a\nKey Attributes: <No Attributes>\n${text}the end`,
  mislabelled: (text) => text.replace(/(BEGIN|END) [A-Z ]+/g, '$1 RSA PUBLIC KEY'),
  'no END line': (text) => text.replace(/-----END.*/, ''),
  'after other blocks': (text) =>
    `-----BEGIN EC PARAMETERS-----\nBggqhkjOPQMBBw==\n-----END EC PARAMETERS-----\n${textOf('request.csr')}${text}`,
  'encoded once more': (text) => btoa(text),
};

const BARE_FORMS = {
  DER: binary,
  'DER and a line break': (text) => Buffer.concat([binary(text), Buffer.from('\r\n')]),
  Base64: bare,
  'quoted Base64': (text) => `key='${escaped(bare(text))}'`,
  'Base64 in UTF-16': (text) => Buffer.from(bare(text), 'utf16le'),
  'URL-safe Base64': (text) => binary(text).toString('base64url'),
  hex: (text) => Buffer.from(`${toHex(binary(text)).toUpperCase()}\n`),
  'hex with colons': (text) => toHex(binary(text)).replace(/..\B/g, '$&:'),
  'hex from C': (text) => toHex(binary(text)).replace(/../g, '0x$&, '),
};

test.each(Object.entries({ ...PEM_FORMS, ...BARE_FORMS }))('%s gives the same keys and certificate', (_, save) => {
  for (const text of [pem(publicKey, 'spki'), pem(publicKey, 'pkcs1'), textOf('authority.crt')]) {
    expect(toHex(readPublicKey(save(text)).getEncoded())).toBe(spki);
  }
  for (const text of [pem(privateKey, 'pkcs8'), pem(privateKey, 'pkcs1'), textOf('pbes2.key')]) {
    expect(toHex(readPrivateKey(save(text), PASSWORD).getEncoded())).toBe(pkcs8);
  }
  expect(readCertificate(save(textOf('ec.crt'))).getEncoded()).toEqual(derOf('ec.crt'));
});

test.each(Object.entries(PEM_FORMS))('%s keeps the headers of encrypted PEM', (_, save) => {
  expect(toHex(readPrivateKey(save(textOf('des3.key')), PASSWORD).getEncoded())).toBe(pkcs8);
});

test.each(['pbes2', 'pkcs12-pbe', 'aes-128', 'aes-256', 'des3'])('%s.key opens with its password alone', (name) => {
  expect(toHex(readPrivateKey(file(`${name}.key`), PASSWORD).getEncoded())).toBe(pkcs8);
  expect(() => readPrivateKey(file(`${name}.key`))).toThrow(/is encrypted/);
  expect(() => readPrivateKey(file(`${name}.key`), '')).toThrow(UnrecoverableKeyException);
});

describe('a key of OpenSSL or BouncyCastle', () => {
  const expected = createPrivateKey(blocksIn('ec.pem')[1]);
  const platformKey = (key) => createPrivateKey({ key: Buffer.from(key.getEncoded()), format: 'der', type: 'pkcs8' });

  test.each(
    [...blocksIn('pkcs8.pem'), ...blocksIn('traditional.pem'), ...blocksIn('bouncycastle.pem')].map((block) => [
      block.split('\n')[0],
      block,
    ]),
  )('opens under %s', (_, block) => {
    expect(platformKey(readPrivateKey(block, 'changeit')).equals(expected)).toBe(true);
    expect(() => readPrivateKey(block, 'wrong')).toThrow(UnrecoverableKeyException);
  });

  test.each(blocksIn('plain.pem').filter((block) => block.includes('PRIVATE')))('is read in form %#', (block) => {
    const publicHalf = (key) => createPublicKey(key).export({ format: 'der', type: 'spki' });
    expect(publicHalf(platformKey(readPrivateKey(block)))).toEqual(publicHalf(createPrivateKey(block)));
  });

  test('under scrypt counts against the limit on iterations', () => {
    const costly = toHex(contentOf(blocksIn('pkcs8.pem').pop())).replace('020110020108020101', '02014002017f02017f');
    Security.setProperty('jca.maxIterationCount', '1000000');
    expect(() => readPrivateKey(costly, 'changeit')).toThrow('more than 1000000 iterations');
    Security.setProperty('jca.maxIterationCount', '');
  });
});

test('lengths that are not minimal are read', () => {
  const padded = (bytes) => Buffer.concat([fromHex('308300'), bytes.subarray(2)]);
  const indefinite = (bytes) => Buffer.concat([fromHex('3080'), bytes.subarray(4), fromHex('0000')]);
  for (const loosen of [padded, indefinite]) {
    for (const key of [derOf('rsa.key'), binary(pem(privateKey, 'pkcs1')), derOf('pbes2.key')]) {
      expect(toHex(readPrivateKey(loosen(key), PASSWORD).getEncoded())).toBe(pkcs8);
    }
    expect(readCertificate(loosen(derOf('ec.crt'))).getEncoded()).toEqual(derOf('ec.crt'));
  }
});

test('a wrong password is reported as such even when the padding happens to fit', () => {
  const text = textOf('aes-128.key');
  for (let i = 0; i < 1000; i++) expect(() => readPrivateKey(text, `${i}`)).toThrow(UnrecoverableKeyException);
});

test('of several blocks the first that fits is read, and a damaged one is not passed over', () => {
  const chain = textOf('ec.crt') + textOf('rsa.key') + textOf('authority.crt');
  expect(readPublicKey(chain).getAlgorithm()).toBe('EC');
  expect(toHex(readPrivateKey(chain).getEncoded())).toBe(pkcs8);
  expect(readCertificate(file('chain.p7b')).getEncoded()).toEqual(derOf('ec.crt'));
  expect(() => readCertificate(chain.slice(40))).toThrow(/cut short/);
  expect(() => readCertificate(chain.slice(0, 100) + chain.slice(200))).toThrow(CertificateException);
});

test("the caller's bytes are left alone", () => {
  const bytes = derOf('rsa.key');
  const key = readPrivateKey(bytes);
  expect(toHex(bytes)).toBe(pkcs8);
  bytes.fill(0);
  expect(toHex(key.getEncoded())).toBe(pkcs8);
});

test.each([
  [/a private key/, readPublicKey, textOf('rsa.key')],
  [/an encrypted private key/, readPublicKey, textOf('des3.key')],
  [/a public key/, readPrivateKey, pem(publicKey, 'spki')],
  [/a public key/, readCertificate, pem(publicKey, 'pkcs1')],
  [/a certificate\./, readPrivateKey, textOf('version1.crt')],
  [/CSR/, readCertificate, textOf('request.csr')],
  [/a private key/, readCertificate, pem(createPrivateKey(textOf('ec.key')), 'sec1')],
  [/OpenSSH/, readPublicKey, 'ssh-rsa AAAAB3NzaC1yc2EAAAADAQABAAAAgQ me@example.org'],
  [/OpenSSH/, readPrivateKey, '-----BEGIN OPENSSH PRIVATE KEY-----\nb3BlbnNzaC1rZXktdjEAAAAA'],
  [/OpenPGP/, readPublicKey, '-----BEGIN PGP PUBLIC KEY BLOCK-----\nVersion: 1\n\nmQENBF'],
  [/JWK/, readPrivateKey, JSON.stringify(privateKey.export({ format: 'jwk' }), null, 2)],
  [/XML/, readPublicKey, '<RSAKeyValue><Modulus>AQAB</Modulus></RSAKeyValue>'],
  [/key store/, readPrivateKey, fromHex('feedfeed00000002')],
  [/key store/, readPrivateKey, Buffer.from('300702010330003000', 'hex').toString('base64')],
  [/key store/, readPrivateKey, fromHex('3080 020103 3080 0000 0000')],
  [/file path/, readPrivateKey, 'C:\\keys\\new\\private'],
  [/file path/, readPrivateKey, '/etc/keys/private'],
  [/file path/, readCertificate, 'keys/server.crt'],
  [/variable/, readPublicKey, '${PUBLIC_KEY}'],
  [/empty/, readPublicKey, ' \n'],
  [/SecretKeySpec/, readPrivateKey, toHex(sample(32))],
  [/neither PEM/, readPublicKey, sample(300)],
  [/cut short/, readPrivateKey, textOf('rsa.key').slice(0, 301)],
  [/cut short/, readPrivateKey, bare(textOf('rsa.key')).slice(0, 301)],
  [/cut short/, readCertificate, derOf('ec.crt').subarray(0, -1)],
  [/other characters/, readPrivateKey, textOf('rsa.key').replace('\nMI', '\nMI...')],
  [/cipher other than/, readPrivateKey, textOf('aes-128.key').replace('AES', 'MAGMA')],
  [/limited to 4 MiB/, readPublicKey, new Uint8Array(2 ** 22 + 1)],
])('refusal %#: says %s and quotes nothing', (message, read, input) => {
  let error;
  try {
    read(input, PASSWORD);
  } catch (caught) {
    error = caught;
  }
  expect(error).toBeInstanceOf(read === readCertificate ? CertificateException : InvalidKeySpecException);
  expect(error.message).toMatch(message);
  for (const word of `${input}`.match(/[\w+/]{16,}/g) ?? []) expect(inspect(error)).not.toContain(word);
});

test('arguments of other types are refused', () => {
  expect(() => readPublicKey(undefined)).toThrow(IllegalArgumentException);
  expect(() => readPrivateKey(textOf('rsa.key'), 1234 as never)).toThrow(IllegalArgumentException);
});

test.each(['-', '\\', '"', 'A', '=', '0x', '--BEGIN--', '--END', 'a.', 'LS0t'])(
  '256 KiB of %s are refused',
  (piece) => {
    for (const start of ['', '-----BEGIN X-----']) {
      expect(() => readPublicKey(start + piece.repeat(2 ** 18 / piece.length))).toThrow(InvalidKeySpecException);
    }
  },
);

test('mutated input gives a result or a documented exception', () => {
  const originals = [
    ...['rsa.key', 'ec.key', 'ec.crt', 'chain.p7b', 'request.csr'].map(derOf),
    ...['rsa.key', 'aes-256.key', 'authority.crt'].map(file),
    binary(pem(publicKey, 'pkcs1')),
    binary(pem(privateKey, 'pkcs1')),
  ];
  const readers = fc.constantFrom(readPublicKey, readCertificate, (input) => readPrivateKey(input, PASSWORD));
  const property = fc.property(mutationsOf(originals), readers, (input, read) => {
    try {
      return read(input).getEncoded().length > 0;
    } catch (error) {
      return [InvalidKeySpecException, CertificateException, UnrecoverableKeyException].some(
        (each) => error instanceof each,
      );
    }
  });
  fc.assert(property, { seed: SEED, numRuns: 1500 * RUNS });
});
