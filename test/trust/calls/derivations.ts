import * as BC from 'jca-ts/bc';
import * as L from 'jca-ts/lightweight';
import { HASHING, hashOf } from './ciphers.js';
import {
  type Call,
  SECRET,
  after,
  anyInteger,
  anything,
  argumentOf,
  data,
  fresh,
  given,
  iv,
  nullable,
  omissible,
  optional,
  room,
  secret,
  signed,
  statics,
  subject,
  textual,
} from './support.js';

const key = (length) => given(new L.KeyParameter(secret(length)));
const keyAndIv = (length, nonce = iv) => new L.ParametersWithIV(key(length), nonce);
const aes = fresh(() => new L.AESEngine());
const padding = omissible(fresh(() => new L.ISO7816d4Padding()));

// Each `init` has a nonce of its own, as GMAC demands.
for (const [type, args, parameters] of [
  [L.CBCBlockCipherMac, [aes, 64, padding], (nonce) => keyAndIv(16, nonce)],
  [L.ISO9797Alg3Mac, [fresh(() => new L.DESEngine()), 64, padding], () => key(16)],
  [L.GMac, [fresh(() => new L.GCMBlockCipher(new L.AESEngine())), optional(96)], (nonce) => keyAndIv(16, nonce)],
  [L.Poly1305, [optional(aes)], (nonce) => keyAndIv(32, nonce)],
] as [new (...args) => L.Mac, unknown[], (nonce) => object][]) {
  const create = () => new type(...args.map((each) => argumentOf(each).make()));
  const next = fresh(() => parameters(data.subarray(0, 16)));
  statics(type, ['new', ...args]);
  subject(
    `${type.name} in a message`,
    () => after(create(), ['init', parameters(iv)], ['update', 1]),
    [...HASHING, ['init', type === L.CBCBlockCipherMac ? nullable(next) : next]],
    hashOf,
  );
}

subject(
  'SHAKE of any length',
  () => new L.SHAKEDigest(),
  [
    ['doOutput', room, 1, 99],
    ['doFinal', room, 1, optional(99)],
  ],
  hashOf,
);
statics(L.Blake2bDigest, ['new', omissible(secret(32)), optional(20), omissible(iv), omissible(iv)]);
subject('a keyed BLAKE2s', () => new L.Blake2sDigest(secret(32)), []);

const hkdf = () => given(new L.HKDFParameters(secret(32), iv, data));
statics(
  L.HKDFParameters,
  ['new', data, nullable(iv), nullable(iv)],
  ['skipExtractParameters', data, nullable(iv)],
  ['defaultParameters', data],
);
statics(L.HKDFBytesGenerator, ['new', fresh(() => new L.SHA256Digest())]);
subject(
  'HKDF under way',
  () =>
    after(new L.HKDFBytesGenerator(new L.SHA256Digest()), ['init', hkdf()], ['generateBytes', new Uint8Array(0), 0, 0]),
  [
    ['init', fresh(hkdf)],
    ['generateBytes', room, 1, 40],
  ],
  (generator, output = room.slice()) => [generator.generateBytes(output, 0, 9), output],
);

subject('SCrypt', () => L.SCrypt, [['generate', secret(9), iv, 4, 1, 1, 9]]);
statics(BC.ScryptKeySpec, ['new', nullable(SECRET.text), nullable(iv), ...[4, 1, 1, 72].map(anyInteger)]);
statics(BC.PKCS12Key, ['new', nullable(SECRET.text), optional(true)]);
subject('a PKCS12Key', () => new BC.PKCS12Key(SECRET.text), [['equals', anything(new BC.PKCS12Key('other'))]]);
statics(BC.RepeatedSecretKeySpec, ['new', 'AES']);
statics({ name: 'a RepeatedSecretKeySpec', equals: BC.RepeatedSecretKeySpec.prototype.equals }, [
  'equals',
  anything(null),
]);

const builder = () =>
  new L.Argon2Parameters.Builder().withMemoryAsKB(8).withIterations(1).withSalt(iv).withSecret(secret(9));
statics(L.Argon2Parameters.Builder, ['new', optional(signed(2))]);
subject(
  'a builder of Argon2Parameters',
  builder,
  [
    ...['Parallelism', 'Iterations', 'MemoryAsKB', 'Version'].map((name): Call => [`with${name}`, signed(9)]),
    ...['Salt', 'Secret', 'Additional'].map((name): Call => [`with${name}`, nullable(data)]),
    ['withMemoryPowOfTwo', 4],
    ['withCharToByteConverter', L.PasswordConverter.ASCII],
  ],
  (each) => each.build(),
);
for (const converter of Object.values(L.PasswordConverter)) {
  subject(`the converter ${converter.getType()}`, () => converter, [['convert', nullable(SECRET.text)]]);
}
subject('Argon2BytesGenerator', () => after(new L.Argon2BytesGenerator(), ['init', builder().build()]), [
  ['init', builder().build()],
  ['generateBytes', textual(secret(9)), room, optional(1), optional(9)],
]);

const hash = L.OpenBSDBCrypt.generate(secret(9), iv, 4);
subject('BCrypt', () => L.BCrypt, [
  ['passwordToByteArray', SECRET.text],
  ['generate', secret(9), iv, 4],
]);
subject('OpenBSDBCrypt', () => L.OpenBSDBCrypt, [
  ['generate', '2b', textual(secret(9)), iv, 4],
  ...['checkPassword', 'checkPasswordAsync'].map((name): Call => [name, hash, textual(secret(9))]),
]);
