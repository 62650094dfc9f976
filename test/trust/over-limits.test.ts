// What is too large is refused before its memory is taken. The counters of the modes are in limits.test.ts.
import {
  ByteArrayOutputStream,
  Cipher,
  GCMParameterSpec,
  IllegalArgumentException,
  SecretKeySpec,
  Security,
} from 'jca-ts';
import { execFileSync } from 'node:child_process';
import { sample } from '../support.js';

/** Node's own cap covers only its heap. Linux can cap arrays too. */
const capsArrays = process.platform === 'linux';

describe('under a cap on memory', () => {
  let outcomes: Record<string, { error: string }>;
  beforeAll(() => {
    const node = [process.execPath, '--max-old-space-size=128', `${__dirname}/over-limits.mjs`];
    const [command, ...args] = capsArrays ? ['sh', '-c', 'ulimit -d 524288 && exec "$@"', 'sh', ...node] : node;
    outcomes = JSON.parse(execFileSync(command, args, { encoding: 'utf8', timeout: 300_000 }));
  });

  test.each<[string, RegExp]>([
    ['a name', /^NoSuchAlgorithmException.* 256 characters/],
    ['a distinguished name', /^IllegalArgumentException.* 65536 characters/],
    ['the size of DER', /^IOException.* 1 MiB/],
    ['the size that DER claims', /^CertificateException.* 1 MiB/],
    ['the depth of DER', /^IOException.* 64 levels/],
    ['the depth of BER', /^CertificateException.* 64 levels/],
    ['an object identifier', /^IOException.* too long/],
    ['endless PEM', /^CertificateException.* 2 MiB/],
    ['a long PEM label over many lines', /^IOException.* 2 MiB/],
    ["scrypt's r in a key file", /^InvalidKeySpecException.* r × p is limited/],
    ["scrypt's salt in a key file", /^InvalidKeySpecException.* 5000000 iterations/],
    ["the key reader's input", /^InvalidKeySpecException.* 4 MiB/],
    ['an encoded RSA key', /^InvalidKeySpecException.* 16384 bits/],
    ['a new RSA key', /^InvalidParameterException.* 16384/],
    ['a new secret key', /^InvalidParameterException.* 1048576/],
    ['an iteration count', /^IOException.* 5000000 iterations/],
    ['an iteration count of a million bytes', /^IOException.* 5000000 iterations/],
    ['an endless key store', /^IOException.* 16 MiB/],
    ["a key store's entries", /^IOException.* 100000 entries/],
    ['a chain', /^IOException.* 100 certificates/],
    ['a piece for GCM', /^ProviderException.* 2 GiB/],
    ['a piece for GCM-SIV', /^ProviderException.* 2 GiB/],
    ['a last piece for CCM', /^ProviderException.* 2 GiB/],
    ['a last piece for a key wrap', /^ProviderException.* 2 GiB/],
    ['a last piece for GCM', /^ProviderException.* 2 GiB/],
    ["a last piece for SunJCE's key wrap", /^ProviderException.* 2 GiB/],
    ['endless pieces under a lowered limit', /^ProviderException.* 16777216 bytes/],
    ...(capsArrays ? [['memory beyond the cap', /^RangeError/] as [string, RegExp]] : []),
  ])('%s is refused', (title, error) => {
    expect(outcomes[title].error).toMatch(error);
  });
});

describe('jca.maxBufferedBytes', () => {
  const setLimit = (value) => Security.setProperty('jca.maxBufferedBytes', value);
  afterEach(() => setLimit(''));

  function gcm(opmode) {
    const cipher = Cipher.getInstance('AES/GCM/NoPadding');
    cipher.init(opmode, new SecretKeySpec(sample(16), 'AES'), new GCMParameterSpec(128, sample(12)));
    return cipher;
  }

  function openBytewise(length) {
    const cipher = gcm(Cipher.DECRYPT_MODE);
    for (const byte of gcm(Cipher.ENCRYPT_MODE).doFinal(sample(length))) cipher.update(Uint8Array.of(byte));
    return cipher.doFinal();
  }

  test('holds to the byte, until it is unset', () => {
    setLimit('100');
    expect(openBytewise(84)).toEqual(sample(84));
    expect(() => openBytewise(85)).toThrow('limited to 100 bytes');
    setLimit('');
    expect(openBytewise(85)).toEqual(sample(85));
  });

  test('does not bind a stream that collects bytes', () => {
    setLimit('100');
    const sink = new ByteArrayOutputStream();
    sink.write(sample(101));
    expect(sink.size()).toBe(101);
  });

  test.each(['1 MiB', '-1', '2147483648'])('cannot be %s', (value) => {
    setLimit('100');
    expect(() => setLimit(value)).toThrow(IllegalArgumentException);
    expect(Security.getProperty('jca.maxBufferedBytes')).toBe('100');
  });
});
