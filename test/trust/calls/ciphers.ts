// Ciphers, RSA, certificates, key stores and the classes around them.
import * as J from 'jca-ts';
import * as BC from 'jca-ts/bc';
import * as core from 'jca-ts/core';
import * as L from 'jca-ts/lightweight';
import * as N from 'jca-ts/node';
import * as T from 'jca-ts/testing';
import * as U from 'jca-ts/util';
import { createSecretKey, webcrypto } from 'node:crypto';
import { devNull } from 'node:os';
import { derOf, file, textOf } from '../../fixtures/certificates/files.js';
import { sample, utf8 } from '../../support.js';
import {
  type Call,
  argumentOf,
  fresh,
  allowing,
  optional,
  nullable,
  omissible,
  textual,
  large,
  signed,
  anyInteger,
  anySpec,
  anything,
  subject,
  statics,
  after,
  exportsOf,
  SECRET,
  secret,
  given,
  secretKey,
  bc,
  iv,
  nonce,
  data,
  bulk,
  room,
  random,
  seeded,
  input,
  output,
  streamOf,
  sink,
  certificate,
  readKey,
  privateKey,
  n,
  e,
  d,
  crt,
  publicKey,
  passwordSpec,
  passwordKey,
  SHA1,
} from './support.js';

// Keys and specs

statics(J.SecretKeySpec, ['new', secret(16), 'AES'], ['new', secret(32), 1, 16, 'AES']);
statics(J.IvParameterSpec, ['new', iv], ['new', iv, 1, 8]);
statics(J.GCMParameterSpec, ['new', large(128), nonce], ['new', large(128), iv, 1, 12]);
statics(J.ChaCha20ParameterSpec, ['new', nonce, signed(1)]);
statics(J.RC2ParameterSpec, ['new', anyInteger(64), iv, optional(1)], ['new', anyInteger(64), optional(iv)]);
statics(BC.AEADParameterSpec, ['new', nonce, anyInteger(128), omissible(data)]);
statics(J.DESKeySpec, ['new', secret(9), optional(1)], ['isParityAdjusted', iv, 1], ['isWeak', iv, 1]);
statics(J.DESedeKeySpec, ['new', secret(25), optional(1)], ['isParityAdjusted', data, 1]);
statics(J.PBEKeySpec, ['new', nullable(SECRET.text)], ['new', nullable(SECRET.text), iv, 2, optional(128)]);
statics(J.PBEParameterSpec, ['new', iv, signed(2), optional(anySpec(new J.IvParameterSpec(iv)))]);
statics(J.PKCS8EncodedKeySpec, ['new', derOf('rsa.key'), optional('RSA')]);
statics(J.RSAPublicKeySpec, ['new', n, e, optional(anySpec(J.PSSParameterSpec.DEFAULT))]);
statics(J.RSAPrivateKeySpec, ['new', n, d, optional(anySpec(J.PSSParameterSpec.DEFAULT))]);
statics(J.RSAPrivateCrtKeySpec, ['new', n, e, d, ...crt, optional(anySpec(J.PSSParameterSpec.DEFAULT))]);
statics(J.RSAKeyGenParameterSpec, ['new', anyInteger(2048), e, optional(anySpec(J.PSSParameterSpec.DEFAULT))]);
statics(J.MGF1ParameterSpec, ['new', 'SHA-1']);
statics(J.PSource.PSpecified, ['new', data]);
statics(J.OAEPParameterSpec, ['new', 'SHA-1', 'MGF1', anySpec(SHA1), J.PSource.PSpecified.DEFAULT]);
statics(J.PSSParameterSpec, ['new', large(20)], ['new', 'SHA-1', 'MGF1', anySpec(SHA1), large(20), large(1)]);
statics(J.KeyPair, ['new', nullable(publicKey), nullable(privateKey)]);
statics(J.X500Principal, ['new', 'CN=a'], ['new', textual(certificate.getSubjectX500Principal().getEncoded())]);
subject('SecretKeySpec', () => new J.SecretKeySpec(secret(16), 'AES'), [['equals', anything(secretKey('AES'))]]);
subject('a PBE key', () => passwordKey('PBEWithMD5AndDES'), []);
subject('a PBKDF2 key', () => passwordKey('PBKDF2WithHmacSHA1'), []);
subject(
  'a DES key',
  () => J.SecretKeyFactory.getInstance('DES').generateSecret(given(new J.DESKeySpec(secret(8)))),
  [],
);
subject(
  'a PBE key of BC',
  () => J.SecretKeyFactory.getInstance('PBEWithMD5AndDES', bc).generateSecret(passwordSpec()),
  [],
);
subject('DESedeKeySpec', () => new J.DESedeKeySpec(secret(24)), []);
subject('an RSA key', readKey, [['equals', anything(privateKey)]]);
subject('an EC key', () => U.readPrivateKey(textOf('ec.key')), [['equals', anything(privateKey)]]);

// The registry

const provider = () => new J.Provider('Own', '1', 'For tests');
const own = provider();
const service = new J.Provider.Service(own, 'Cipher', 'X', Object);
statics(J.Provider, ['new', 'Own', allowing('fraction', 'negative', 'huge')('1'), 'For tests']);
statics(J.Provider.Service, [
  'new',
  own,
  'Cipher',
  'X',
  textual(Object),
  omissible(['Y']),
  allowing('undefined', 'null', 'object')({ KeySize: '1' }),
]);
subject('Provider', provider, [
  ['put', 'Cipher.X', textual(Object)],
  ['get', 'Cipher.X'],
  ['remove', 'Cipher.X'],
  ['getService', 'Cipher', 'X'],
]);
const proceeding = (call) => call.proceed();
statics(J.ForwardingProvider, ['new', 'Outer', own, proceeding]);
const forwarding = () => new J.ForwardingProvider('Outer', J.Security.getProvider('SunJCE')!, proceeding);
subject('ForwardingProvider', forwarding, [['getService', 'Cipher', 'AES']]);
subject('a forwarded service', () => forwarding().getService('Cipher', 'AES'), [
  ['getAttribute', 'KeySize'],
  ['supportsParameter', nullable(secretKey('AES'))],
]);
statics(own, ['removeService', service], ['putService', service]);
subject('Service', () => service, [['getAttribute', 'KeySize']]);
subject('a service with key formats', () => J.Security.getProvider('SunJCE')!.getService('Cipher', 'AES'), [
  ['supportsParameter', nullable(secretKey('AES'))],
]);
statics(
  J.Security,
  ['addProvider', J.Security.getProvider('SUN')],
  ['insertProviderAt', J.Security.getProvider('SUN'), anyInteger(1)],
  ['removeProvider', nullable('Own')],
  ['getProvider', nullable('SUN')],
  ['getProviders', allowing('undefined', 'object')('Cipher.AES')],
  ['getAlgorithms', nullable('Mac')],
  ['getProperty', 'own.unset'],
  ['setProperty', 'own.setting', 'on'],
);
statics(core, ['register', core.rc4]);
for (const [type, name, holder] of [
  [J.AlgorithmParameters, 'AES', 'SunJCE'],
  [J.CertificateFactory, 'X.509', 'SUN'],
  [J.Cipher, 'AES/CBC/NoPadding', 'SunJCE'],
  [J.KeyFactory, 'RSA', 'SunRsaSign'],
  [J.KeyGenerator, 'AES', 'SunJCE'],
  [J.KeyPairGenerator, 'RSA', 'SunRsaSign'],
  [J.KeyStore, 'JKS', 'SUN'],
  [J.Mac, 'HmacSHA1', 'SunJCE'],
  [J.MessageDigest, 'MD5', 'SUN'],
  [J.SecretKeyFactory, 'DES', 'SunJCE'],
  [J.SecureRandom, 'SHA1PRNG', 'SUN'],
  [J.Signature, 'SHA1withRSA', 'SunRsaSign'],
]) {
  statics(type, ['getInstance', name, optional(holder)]);
}

// Cipher

const { ENCRYPT_MODE, DECRYPT_MODE, WRAP_MODE, UNWRAP_MODE, SECRET_KEY } = J.Cipher;
const cipherOf = (name, holder, opmode, key, spec) =>
  after(J.Cipher.getInstance(name, holder), ['init', opmode, key, spec, seeded()]);
const ctr = () => cipherOf('AES/CTR/NoPadding', 'SunJCE', ENCRYPT_MODE, secretKey('AES'), new J.IvParameterSpec(iv));
statics(J.Cipher, ['getMaxAllowedKeyLength', 'AES'], ['getMaxAllowedParameterSpec', 'AES']);
statics(BC.BaseBlockCipher, ['new', () => new L.AESEngine()]);
for (const [name, holder, key, spec] of [
  ['AES/CBC/PKCS5Padding', 'SunJCE', () => secretKey('AES'), new J.IvParameterSpec(iv)],
  ['AES/GCM/NoPadding', 'SunJCE', () => secretKey('AES'), new J.GCMParameterSpec(128, nonce)],
  ['ChaCha20-Poly1305', 'SunJCE', () => secretKey('ChaCha20', 32), new J.IvParameterSpec(nonce)],
  [
    'PBEWithHmacSHA1AndAES_128',
    'SunJCE',
    () => given(passwordKey('PBE')),
    new J.PBEParameterSpec(iv, 2, new J.IvParameterSpec(iv)),
  ],
  ['AES/CTR/NoPadding', bc, () => secretKey('AES'), new J.IvParameterSpec(iv)],
  ['AES/GCM/NoPadding', bc, () => secretKey('AES'), new J.GCMParameterSpec(128, nonce)],
] as const) {
  const aad: Call[] = [
    ['updateAAD', data],
    ['updateAAD', data, 1, 20],
    ['updateAAD', input],
  ];
  const isAead = /GCM|Poly/.test(name);
  const make = () => after(cipherOf(name, holder, ENCRYPT_MODE, key(), spec), isAead ? aad[0] : ['update', data, 0, 5]);
  const steps = ['update', 'doFinal'].flatMap((step): Call[] => [
    [step, bulk],
    [step, data, 1, 33],
    [step, data, 1, 33, room, optional(1)],
    [step, input, output],
  ]);
  const calls: Call[] = [...steps, ['doFinal', room, 1], ['getOutputSize', large(1)], ...(isAead ? aad : [])];
  subject(`${holder} ${name}`, make, calls, (cipher) => cipher.doFinal(data));
}
subject('Cipher.init', ctr, [
  ['init', ENCRYPT_MODE, secretKey('AES'), omissible(random)],
  ['init', DECRYPT_MODE, secretKey('AES'), new J.IvParameterSpec(iv), omissible(random)],
]);
const wrapper = (opmode) => () => cipherOf('AESWrap', 'SunJCE', opmode, secretKey('AES'), null);
subject('Cipher.wrap', wrapper(WRAP_MODE), [['wrap', secretKey('AES')]]);
subject('Cipher.unwrap', wrapper(UNWRAP_MODE), [
  ['unwrap', wrapper(WRAP_MODE)().wrap(secretKey('AES')), 'AES', SECRET_KEY],
]);
const rsaCipher = (opmode, key) => cipherOf('RSA/ECB/OAEPPadding', 'SunJCE', opmode, key, null);
subject('an RSA cipher', () => rsaCipher(DECRYPT_MODE, privateKey), [
  ['doFinal', rsaCipher(ENCRYPT_MODE, publicKey).doFinal(data)],
]);

// The other services

const absorbing = (bytes = (value): unknown => value): Call[] => [
  ['update', bytes(signed(bulk))],
  ['update', bytes(data), 1, 20],
  ['update', bytes(signed(input))],
];
subject(
  'MessageDigest',
  () => after(J.MessageDigest.getInstance('SHA-256'), ['update', data]),
  [...absorbing(), ['digest', data], ['digest', room, 1, 32]],
  (digest) => digest.digest(),
);
statics(J.MessageDigest, ['isEqual', nullable(data), nullable(data)]);
subject(
  'Mac',
  () => after(J.Mac.getInstance('HmacSHA256'), ['init', secretKey('HmacSHA256')], ['update', data]),
  [
    ...absorbing(nullable),
    ['doFinal', nullable(data)],
    ['doFinal', room, 1],
    ['init', secretKey('A'), omissible(null)],
  ],
  (mac) => mac.doFinal(),
);
const signer = (name) => () =>
  after(J.Signature.getInstance(name), ['initSign', privateKey, seeded()], ['update', secret(16)]);
const signature = signer('SHA256withRSA')().sign();
subject(
  'Signature',
  signer('SHA256withRSA'),
  [...absorbing(), ['sign', room, 1, 128], ['initSign', privateKey, omissible(random)]],
  (each) => each.sign(),
);
subject('NONEwithRSA', signer('NONEwithRSA'), []);
subject(
  'a verifier',
  () => after(J.Signature.getInstance('SHA256withRSA'), ['initVerify', publicKey], ['update', secret(16)]),
  [
    ['verify', signature],
    ['verify', signature, 0, 128],
    ['initVerify', publicKey],
  ],
  (each) => each.verify(signature),
);
subject('RSASSA-PSS', () => J.Signature.getInstance('RSASSA-PSS'), [['setParameter', J.PSSParameterSpec.DEFAULT]]);
statics(J.SecureRandom, ['new', optional(data)], ['getSeed', 0]);
subject(
  'SecureRandom',
  seeded,
  [
    ['setSeed', anyInteger(data)],
    ['nextBytes', room],
    ['generateSeed', 0],
    ['nextInt', optional(9)],
    ['nextInt', signed(1), optional(9)],
    ['nextLong', optional(large(9))],
    ['nextLong', signed(1), optional(large(9))],
  ],
  (each) => each.nextInt(),
);
for (const holder of ['SunJCE', bc]) {
  const generator = () => after(J.KeyGenerator.getInstance('AES', holder), ['init', 192, seeded()]);
  subject(
    `${holder} KeyGenerator`,
    generator,
    [['init', nullable(holder === bc ? signed(128) : 128), omissible(random)]],
    (each) => each.generateKey(),
  );
  subject(`${holder} empty parameters`, () => J.AlgorithmParameters.getInstance('AES', holder), [
    ['init', new J.IvParameterSpec(iv)],
    ['init', Uint8Array.of(4, 16, ...iv), omissible('ASN.1')],
  ]);
  const parameters = () => after(J.AlgorithmParameters.getInstance('AES', holder), ['init', new J.IvParameterSpec(iv)]);
  subject(`${holder} parameters`, parameters, [
    ['getEncoded', omissible('ASN.1')],
    ['getParameterSpec', J.IvParameterSpec],
  ]);
  subject(`${holder} SecretKeyFactory`, () => J.SecretKeyFactory.getInstance('DES', holder), [
    ['generateSecret', new J.DESKeySpec(secret(8))],
    ['getKeySpec', secretKey('DES', 8), J.DESKeySpec],
    ['translateKey', secretKey('DES', 8)],
  ]);
  subject(`${holder} PBKDF2`, () => J.SecretKeyFactory.getInstance('PBKDF2WithHmacSHA256', holder), [
    ['generateSecret', passwordSpec()],
  ]);
}
for (const holder of ['SunRsaSign', bc]) {
  subject(`${holder} KeyFactory`, () => J.KeyFactory.getInstance('RSA', holder), [
    ['generatePublic', new J.RSAPublicKeySpec(n, e)],
    ['generatePrivate', new J.RSAPrivateKeySpec(n, d)],
    ['getKeySpec', privateKey, J.RSAPrivateCrtKeySpec],
    ['translateKey', publicKey],
  ]);
  subject(
    `${holder} KeyPairGenerator`,
    () => after(J.KeyPairGenerator.getInstance('RSA', holder), ['initialize', 512]),
    [['initialize', 512, omissible(random)]],
  );
}
for (const holder of ['SUN', bc]) {
  const factory = J.CertificateFactory.getInstance('X.509', holder);
  const stream = streamOf(file('authority.crt'));
  const read = () => factory.generateCertificate(stream.make() as J.InputStream);
  statics(factory, ['generateCertificate', stream], ['generateCertificates', stream]);
  subject(`${holder} certificate`, read, [
    ['checkValidity', optional(read().getNotBefore())],
    ['getExtensionValue', '2.5.29.15'],
    ['verify', read().getPublicKey(), optional('SunRsaSign')],
    ['equals', anything(certificate)],
  ]);
  subject(`${holder} subject`, () => read().getSubjectDN(), [
    ['getName', optional('RFC1779')],
    ['equals', anything(certificate.getIssuerDN())],
  ]);
}
const pbe = (opmode) =>
  cipherOf('PBEWithMD5AndDES', 'SunJCE', opmode, passwordKey('PBEWithMD5AndDES'), new J.PBEParameterSpec(sample(8), 2));
const keyInfo = () =>
  new J.EncryptedPrivateKeyInfo(pbe(ENCRYPT_MODE).getParameters()!, pbe(WRAP_MODE).wrap(privateKey));
statics(J.EncryptedPrivateKeyInfo, ['new', keyInfo().getEncoded()], ['new', 'PBEWithMD5AndDES', data]);
subject('EncryptedPrivateKeyInfo', keyInfo, [
  ['getKeySpec', fresh(() => pbe(DECRYPT_MODE))],
  ['getKeySpec', passwordKey('PBEWithMD5AndDES'), optional('SunJCE')],
]);

// Key stores

for (const part of ['keyPbe', 'certPbe', 'mac']) J.Security.setProperty(`keystore.pkcs12.${part}IterationCount`, '1');
const { PasswordProtection, PrivateKeyEntry, SecretKeyEntry, TrustedCertificateEntry } = J.KeyStore;
const protection = new PasswordProtection(SECRET.text);
const store = () =>
  after(
    J.KeyStore.getInstance('PKCS12'),
    ['load', null],
    ['setKeyEntry', 'aes', secretKey('AES'), SECRET.text, null],
    ['setCertificateEntry', 'trusted', certificate],
  );
const saved = new J.ByteArrayOutputStream();
store().store(saved, SECRET.text);
statics(PasswordProtection, ['new', nullable(SECRET.text), 'PBEWithMD5AndDES', optional(anySpec(null))]);
statics(PrivateKeyEntry, ['new', privateKey, [certificate]]);
statics(SecretKeyEntry, ['new', secretKey('AES')]);
statics(TrustedCertificateEntry, ['new', certificate]);
subject('PasswordProtection', () => new PasswordProtection(SECRET.text), []);
subject(
  'KeyStore',
  store,
  [
    ['load', nullable(streamOf(saved.toByteArray())), nullable(SECRET.text)],
    ['store', sink, nullable(SECRET.text)],
    ...['containsAlias', 'isKeyEntry', 'isCertificateEntry', 'deleteEntry'].map((name): Call => [name, 'aes']),
    ...['getCertificate', 'getCertificateChain', 'getCreationDate'].map((name): Call => [name, 'trusted']),
    ['getCertificateAlias', nullable(certificate)],
    ['getKey', 'aes', SECRET.text],
    ['getEntry', 'aes', protection],
    ['entryInstanceOf', 'aes', SecretKeyEntry],
    ['setKeyEntry', 'aes', privateKey, nullable(SECRET.text), [certificate]],
    ['setKeyEntry', 'aes', keyInfo().getEncoded(), nullable([certificate])],
    ['setCertificateEntry', 'trusted', certificate],
    ['setEntry', 'aes', new SecretKeyEntry(secretKey('DES', 8)), protection],
  ],
  (each) => [...each.aliases()].map((alias) => each.isKeyEntry(alias)),
);

// Streams and buffers

class Bytewise extends J.InputStream {
  #left = 200;
  override read() {
    return Math.max(--this.#left, -1);
  }
}
const md5 = fresh(() => J.MessageDigest.getInstance('MD5'));
const salsa = () =>
  after(new L.Salsa20Engine(), ['init', true, new L.ParametersWithIV(new L.KeyParameter(secret(32)), sample(8))]);
const INPUTS = [
  [J.ByteArrayInputStream, bulk, optional(large(1)), optional(anyInteger(900))],
  [J.FilterInputStream, streamOf(bulk)],
  [J.BufferedInputStream, streamOf(bulk), optional(8)],
  [J.DataInputStream, streamOf(bulk)],
  [J.DigestInputStream, streamOf(bulk), md5],
  [J.CipherInputStream, streamOf(bulk), fresh(ctr)],
  [L.CipherInputStream, streamOf(bulk), fresh(salsa), optional(64)],
  [N.FileInputStream, __filename],
];
const OUTPUTS = [
  [J.ByteArrayOutputStream, optional(large(8))],
  [J.FilterOutputStream, sink],
  [J.BufferedOutputStream, sink, optional(8)],
  [J.DataOutputStream, sink],
  [J.DigestOutputStream, sink, md5],
  [J.CipherOutputStream, sink, fresh(ctr)],
  [L.CipherOutputStream, sink, fresh(salsa)],
  [N.FileOutputStream, devNull, optional(true)],
];
const READS: Call[] = [
  ['read', optional(room)],
  ['read', nullable(room), optional(1), optional(9)],
  ['readNBytes', large(9)],
  ['readNBytes', room, 1, 9],
  ['transferTo', sink],
  ['skip', anyInteger(9)],
  ['skipNBytes', anyInteger(9)],
];
const MARK: Call = ['mark', anyInteger(9)];
const WRITES: Call[] = [
  ['write', anyInteger(data)],
  ['write', data, optional(1), optional(9)],
];
const MORE = new Map<unknown, Call[]>([
  [
    J.DigestInputStream,
    [
      ['on', false],
      ['setMessageDigest', md5],
    ],
  ],
  [
    J.DigestOutputStream,
    [
      ['on', false],
      ['setMessageDigest', md5],
    ],
  ],
  [
    J.ByteArrayOutputStream,
    [
      ['writeBytes', data],
      ['writeTo', sink],
      ['toString', optional('UTF-8')],
    ],
  ],
]);
for (const [type, ...args] of [...INPUTS, ...OUTPUTS] as [new (...args) => object, ...unknown[]][]) {
  const isInput = type.prototype instanceof J.InputStream;
  const make = () => new type(...args.map((each) => argumentOf(each).make()));
  // A stream without marks may ignore the limit.
  const mark = type === J.CipherInputStream ? (['mark', anything(9)] as Call) : MARK;
  const calls = [...(isInput ? [...READS, mark] : WRITES), ...(MORE.get(type) ?? [])];
  statics(type, ['new', ...args]);
  subject(type.name, make, calls, (stream) => (isInput ? stream.read() : stream.toByteArray?.()));
}
subject('a bytewise InputStream', () => new Bytewise(), READS.slice(0, 2));
statics(J, ['createCipherTransformStream', fresh(ctr)]);

statics(J.ByteBuffer, ['allocate', 8], ['allocateDirect', 8], ['wrap', data], ['wrap', data, optional(1), optional(9)]);
subject(
  'ByteBuffer',
  () => J.ByteBuffer.wrap(sample(64), 2, 60),
  [
    ['position', 3],
    ['limit', 9],
    ['order', J.ByteOrder.LITTLE_ENDIAN],
    ['slice', optional(1), optional(9)],
    ['get', iv],
    ['get', iv, optional(1), optional(9)],
    ['get', 3, iv, optional(1), optional(9)],
    ['put', signed(iv)],
    ['put', signed(input)],
    ['put', 3, signed(7)],
    ['put', iv, optional(1), optional(9)],
    ['put', 3, iv, optional(1), optional(9)],
    ...['Short', 'Int', 'Long'].flatMap((type): Call[] => [
      [`get${type}`, optional(1)],
      [`put${type}`, anyInteger(7)],
      [`put${type}`, 1, anyInteger(7)],
    ]),
  ],
  (buffer) => [buffer.position(), buffer.limit(), buffer.order(), buffer.array()],
);

// The lightweight API

const keyParameter = (length = 16) => given(new L.KeyParameter(secret(length)));
const withIv = (length, keyLength = 16) => new L.ParametersWithIV(keyParameter(keyLength), sample(length));
const aes = fresh(() => new L.AESEngine());
const sha1 = fresh(() => new L.SHA1Digest());
const rsaEngine = fresh(() => new L.RSAEngine());
statics(L.KeyParameter, ['new', secret(16)], ['new', secret(32), optional(1), optional(16)]);
statics(L.RC2Parameters, ['new', secret(16), optional(anyInteger(64))]);
statics(
  L.ParametersWithIV,
  ['new', anySpec(keyParameter()), iv],
  ['new', anySpec(keyParameter()), iv, optional(1), optional(8)],
);
statics(L.ParametersWithRandom, ['new', anySpec(keyParameter()), omissible(random)]);
statics(L.AEADParameters, ['new', nullable(keyParameter()), anyInteger(128), nonce, omissible(data)]);
statics(L.RSAKeyParameters, ['new', true, n, d]);
statics(L.RSAPrivateCrtKeyParameters, ['new', n, e, d, ...crt]);
subject('KeyParameter', () => new L.KeyParameter(secret(16)), []);
subject('RC2Parameters', () => new L.RC2Parameters(secret(16), 64), []);
subject('RSAPrivateCrtKeyParameters', () => new L.RSAPrivateCrtKeyParameters(n, e, d, ...crt), []);

/** Adds a class's constructor, and gives what makes an instance. */
function constructs(type, args: unknown[]) {
  if (args.length > 0)
    statics(type, ['new', ...args], ...(type.newInstance?.length ? [['newInstance', ...args] as Call] : []));
  return () => new type(...args.map((each) => argumentOf(each).make()));
}

/** Adds a cipher with the calls that it has, in the middle of a message where it can be. */
function engine(type, args: unknown[], parameters: () => object) {
  const create = constructs(type, args);
  const has = ([name]: Call) => name in type.prototype;
  const isBuffered = has(['doFinal']);
  // Where a call has nothing to write yet, Java does not look at the output.
  const target = isBuffered ? nullable(room) : room;
  const start: Call[] = [
    ['processAADBytes', data, 0, 5],
    ...(has(['processAADBytes']) ? [] : [['processBytes', data, 0, 5, room.slice(), 0] as Call]),
  ];
  const calls: Call[] = [
    ['init', false, /FB/.test(type.name) ? nullable(fresh(parameters)) : fresh(parameters)],
    ['processBlock', data, 1, room, 1],
    ['processBlocks', data, 1, 1, room, 1],
    ['processBytes', data, 1, 33, target, isBuffered ? anyInteger(1) : 1],
    ['processByte', signed(7), target, anyInteger(1)],
    ['returnByte', signed(7)],
    ['processAADByte', signed(7)],
    ['processAADBytes', data, 1, 9],
    ['processPacket', data, 1, 9],
    ['processPacket', data, 1, 9, room, 1],
    ['getOutputSize', anyInteger(9)],
    ['getUpdateOutputSize', anyInteger(9)],
    ['doFinal', room, 1],
    ['skip', anyInteger(9)],
    ['seekTo', large(9)],
    ['wrap', data, 1, 16],
  ];
  const make = () => {
    const cipher = after(create(), ['init', true, parameters()], ...start.filter(has));
    return type === L.CTSBlockCipher ? after(cipher, ['processBytes', data, 0, 16, room.slice(), 0]) : cipher;
  };
  subject(type.name, make, calls.filter(has), (cipher) => {
    const result = room.slice();
    if (has(['wrap'])) return cipher.wrap(data, 0, 16);
    if (has(['processBytes'])) cipher.processBytes(data, 0, 27, result, 0);
    else cipher.processBlock(data, 0, result, 0);
    return [cipher.doFinal?.(result, 64), result];
  });
  if (!has(['wrap'])) return;
  const unwrapping = () => (/3211/.test(type.name) ? withIv(16) : keyParameter(/DESede/.test(type.name) ? 24 : 16));
  subject(type.name, () => after(create(), ['init', false, unwrapping()]), [
    ['unwrap', make().wrap(data, 0, 16), 0, make().wrap(data, 0, 16).length],
  ]);
}

const withRandom = (parameters) => new L.ParametersWithRandom(parameters, seeded());
for (const type of exportsOf(/^(?!RSA|SM2|IES|Rijndael|DESEngine|.*Salsa|ChaCha|.*Wrap).*Engine$/))
  engine(type, [], keyParameter);
for (const type of exportsOf(/^(?!RFC|RC2|DES).*Wrap.*Engine$/)) engine(type, [], keyParameter);
for (const type of [L.CBCBlockCipher, L.SICBlockCipher]) engine(type, [aes], () => withIv(16));
for (const type of [L.CFBBlockCipher, L.OFBBlockCipher]) engine(type, [aes, 64], () => withIv(16));
for (const type of [L.GCMBlockCipher, L.CCMBlockCipher, L.EAXBlockCipher]) engine(type, [aes], () => withIv(12));
for (const type of [L.Salsa20Engine, L.ChaChaEngine]) engine(type, [optional(12)], () => withIv(8, 32));
for (const type of [L.ChaCha7539Engine, L.ChaCha20Poly1305]) engine(type, [], () => withIv(12, 32));
engine(L.XSalsa20Engine, [], () => withIv(24, 32));
engine(L.DESEngine, [], () => keyParameter(8));
engine(L.RijndaelEngine, [optional(256)], keyParameter);
engine(L.GCMSIVBlockCipher, [optional(aes)], () => withIv(12));
engine(L.OCBBlockCipher, [aes, aes], () => withIv(12));
engine(L.BufferedBlockCipher, [fresh(() => new L.SICBlockCipher(new L.AESEngine()))], () => withIv(16));
engine(L.PaddedBufferedBlockCipher, [aes, optional(new L.PKCS7Padding())], keyParameter);
engine(L.CTSBlockCipher, [fresh(() => new L.CBCBlockCipher(new L.AESEngine()))], () => withIv(16));
engine(L.RFC3394WrapEngine, [aes, optional(true)], keyParameter);
engine(L.RFC5649WrapEngine, [aes], keyParameter);
engine(L.RFC3211WrapEngine, [aes], () => withRandom(withIv(16)));
engine(L.DESedeWrapEngine, [], () => withRandom(keyParameter(24)));
engine(L.RC2WrapEngine, [], () => withRandom(keyParameter()));
for (const type of [L.AESWrapEngine, L.ARIAWrapEngine]) constructs(type, [optional(true)]);

for (const type of exportsOf(/Padding$/)) {
  subject(type.name, () => after(new type(), ['init', seeded()]), [
    ['init', omissible(random)],
    ['addPadding', iv, 3],
    ['padCount', Uint8Array.of(0x80, /7816/.test(type.name) ? 0 : 1)],
  ]);
}

export const HASHING: Call[] = [
  ['update', signed(7)],
  ['update', bulk, 1, 900],
  ['doFinal', room, 1],
];
export const hashOf = (each, result = room.slice()) => [each.doFinal(result, 0), result];
for (const type of exportsOf(/Digest$/)) {
  const bits = /SHA3D|512t/.test(type.name) ? 256 : undefined;
  const original = fresh(() => new type(bits));
  const create = constructs(type, [
    type === L.SHA512tDigest ? original : /^Blake/.test(type.name) ? omissible(original) : optional(original),
  ]);
  subject(type.name, () => after(create(), ['update', 1]), HASHING, hashOf);
}
for (const [type, ...args] of [
  [L.HMac, sha1],
  [L.CMac, aes, optional(64)],
]) {
  const create = constructs(type, args);
  const make = () => after(create(), ['init', keyParameter()], ['update', 1]);
  subject(
    create().getAlgorithmName(),
    make,
    [...HASHING, ['init', type === L.CMac ? nullable(keyParameter()) : keyParameter()]],
    hashOf,
  );
}

const rsaParameters = () => withRandom(new L.RSAKeyParameters(false, n, e));
for (const [type, ...args] of [
  [L.RSAEngine],
  [L.PKCS1Encoding, rsaEngine],
  [L.OAEPEncoding, rsaEngine, optional(sha1), omissible(data)],
  [L.OAEPEncoding, rsaEngine, optional(sha1), sha1, omissible(data)],
] as [new (...args) => object, ...unknown[]][]) {
  const create = constructs(type, args);
  const calls: Call[] = [
    ['init', true, fresh(rsaParameters)],
    ['processBlock', data, 1, 9],
  ];
  subject(
    type.name,
    () => after(create(), ['init', true, rsaParameters()]),
    calls,
    (each) => each.processBlock(iv, 0, 9),
  );
}

statics(
  L.PBEParametersGenerator,
  ...['PKCS5PasswordToBytes', 'PKCS5PasswordToUTF8Bytes', 'PKCS12PasswordToBytes'].map((name): Call => [
    name,
    nullable(SECRET.text),
  ]),
);
for (const type of exportsOf(/^(PKCS|OpenSSL).*Generator$/)) {
  const create = constructs(type, [/S2|OpenSSL/.test(type.name) ? optional(sha1) : sha1]);
  const calls: Call[] = [
    ['init', secret(16), nullable(iv), /OpenSSL/.test(type.name) ? optional(signed(2)) : signed(2)],
    ['generateDerivedParameters', 64, optional(64)],
    ['generateDerivedMacParameters', 64],
  ];
  subject(type.name, () => after(create(), ['init', secret(16), iv, 2]), calls);
}

// Conversions

const base64 = Buffer.from(data).toString('base64');
statics(
  U,
  ['getBytes', SECRET.text, optional('UTF-16')],
  ['newString', bulk, optional('UTF-8')],
  ['newString', data, 1, 9, optional('GBK')],
  ['newBigInteger', data],
  ['newBigInteger', signed(1), data],
  ['toByteArray', e],
  ['toSignedBytes', data],
  ['fromSignedBytes', allowing('array')(data)],
  ['readCertificate', derOf('ec.crt')],
  ['readPublicKey', file('transport.crt')],
  ['readPrivateKey', file('aes-128.key'), 'pässword'],
  ['toCryptoKey', secretKey('AES'), 'AES-GCM', ['encrypt'], optional(true)],
  ['fromCryptoKey', fresh(() => webcrypto.subtle.importKey('raw', secret(16), 'AES-GCM', true, ['encrypt']))],
);
statics(U.Charset, ['forName', 'latin1']);
statics(U.Base64, ['getMimeEncoder', optional(anyInteger(8)), optional(Uint8Array.of(10))]);
statics(U.Base64.getEncoder(), ['encodeToString', bulk], ['encode', data, optional(room)]);
statics(U.Base64.getDecoder(), ['decode', utf8(base64), optional(room)]);
statics(
  U.AndroidBase64,
  ...['encodeToString', 'encode', 'decode'].flatMap((name): Call[] => {
    const source = name === 'decode' ? textual(utf8(base64)) : data;
    return [
      [name, source, anyInteger(0)],
      [name, name === 'decode' ? utf8(base64) : data, 4, 8, anyInteger(0)],
    ];
  }),
);
statics(U.HexFormat, ['ofDelimiter', ':']);
statics(
  U.HexFormat.of(),
  ...['withDelimiter', 'withPrefix', 'withSuffix'].map((name): Call => [name, ':']),
  ['formatHex', data, optional(1), optional(9)],
  ['parseHex', '00ff00', optional(2), optional(4)],
);
statics(
  N,
  ['toKeyObject', secretKey('AES')],
  ['fromKeyObject', createSecretKey(secret(16)), 'AES'],
  ['createCipherTransform', fresh(ctr), allowing('undefined', 'null', 'object')({ highWaterMark: 9 })],
);
statics(T, ['cipherContract', { transformation: 'AES', provider: 'SunJCE', key: secretKey('AES') }]);
