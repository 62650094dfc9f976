// Cases that run on Java as well, whose results answers.json records. Each gives a list of values. `J` holds the JCA
// classes, `L` the lightweight ones, `lengths` those of the messages, and `given` what only Java should make: see
// record.mjs.
import { DECRYPT, ENCRYPT, UNWRAP, WRAP, concat, sample, thrownBy } from './support.mjs';

/** In `full`, on both sides of each length at which another back end takes over, and past a kernel's memory. */
export const LENGTHS = { full: [32, 400, 4096, 16384, 150000], brief: [32, 400] };
const SECRET_KEY = 3;

export const PASSWORD = 'changeit';
export const STORE_TYPES = ['JKS', 'JCEKS', 'PKCS12'];
/** Java writes key stores with iteration counts that take an interpreter minutes. */
export const SLOW_CASES = ['JCEKS', 'PKCS12'];
export const RSA_PADDINGS = [
  'PKCS1Padding',
  'OAEPWithSHA-1AndMGF1Padding',
  // Its MGF1 digest is SHA-1 all the same, which node:crypto cannot express.
  'OAEPWithSHA-256AndMGF1Padding',
];

/** Kinds of key pair besides RSA, with what each can do. */
export const KEY_PAIRS = {
  'P-256': { algorithm: 'EC', size: 256, signature: 'SHA256withECDSA', agreement: 'ECDH' },
  'P-521': { algorithm: 'EC', size: 521, signature: 'SHA512withECDSA', agreement: 'ECDH' },
  Ed25519: { algorithm: 'Ed25519', signature: 'Ed25519' },
  Ed448: { algorithm: 'Ed448', signature: 'Ed448' },
  X25519: { algorithm: 'X25519', agreement: 'XDH' },
  X448: { algorithm: 'X448', agreement: 'XDH' },
  DSA: { algorithm: 'DSA', size: 1024, signature: 'SHA1withDSA' },
  DH: { algorithm: 'DH', size: 1024, agreement: 'DH' },
  'ML-DSA': { algorithm: 'ML-DSA-44', signature: 'ML-DSA' },
  'ML-KEM': { algorithm: 'ML-KEM-512', kem: 'ML-KEM' },
};

const none = () => null;
const iv = (length) => (J) => new J.IvParameterSpec(sample(length, 2));
const gcm = (tagBits, length) => (J) => new J.GCMParameterSpec(tagBits, sample(length, 2));

/** Provider, transformation, key length, parameters, and whether it authenticates. */
const CIPHERS = [
  ['SunJCE', 'AES/ECB/PKCS5Padding', 16, none],
  ['SunJCE', 'AES/CBC/PKCS5Padding', 32, iv(16)],
  ['SunJCE', 'AES/CTR/NoPadding', 24, iv(16)],
  ['SunJCE', 'AES/CFB/NoPadding', 16, iv(16)],
  ['SunJCE', 'AES/CFB8/NoPadding', 16, iv(16)],
  ['SunJCE', 'AES/OFB/NoPadding', 32, iv(16)],
  ['SunJCE', 'AES/CTS/NoPadding', 16, iv(16)],
  ['SunJCE', 'AES/KWP/NoPadding', 16, none],
  ['SunJCE', 'AES/GCM/NoPadding', 32, gcm(128, 12), true],
  ['SunJCE', 'AES/GCM/NoPadding', 24, gcm(96, 16), true],
  ['SunJCE', 'AES/GCM/NoPadding', 16, gcm(104, 200), true],
  ['SunJCE', 'ChaCha20', 32, (J) => new J.ChaCha20ParameterSpec(sample(12, 2), 7)],
  ['SunJCE', 'ChaCha20-Poly1305', 32, iv(12), true],
  ['SunJCE', 'DES/CBC/PKCS5Padding', 8, iv(8)],
  ['SunJCE', 'DESede/ECB/PKCS5Padding', 24, none],
  ['SunJCE', 'DESede/CBC/PKCS5Padding', 24, iv(8)],
  ['SunJCE', 'Blowfish/CBC/PKCS5Padding', 16, iv(8)],
  ['SunJCE', 'RC4', 16, none],
  ['BC', 'AES/CBC/PKCS7Padding', 16, iv(16)],
  ['BC', 'AES/GCM/NoPadding', 16, gcm(64, 12), true],
  ['BC', 'AES/CCM/NoPadding', 16, gcm(64, 11), true],
  ['BC', 'AES/EAX/NoPadding', 16, gcm(128, 16), true],
  ['BC', 'Twofish/CTR/NoPadding', 32, iv(16)],
  ['BC', 'Salsa20', 32, iv(8)],
];

const DIGESTS = ['MD5', 'SHA-1', 'SHA-224', 'SHA-256', 'SHA-384', 'SHA-512', 'SHA-512/256', 'SHA3-256'];
const MACS = ['HmacMD5', 'HmacSHA1', 'HmacSHA256', 'HmacSHA512/224', 'HmacSHA3-256'];

/** Feeds `data` in three uneven pieces. */
function inPieces(target, finish, data) {
  const cut = (data.length >> 1) + 1;
  const head = [target.update(data.subarray(0, 5)), target.update(data.subarray(5, cut))];
  return concat(...head, target[finish](data.subarray(cut)));
}

function cipherCase([provider, transformation, keyLength, params, isAead]) {
  const run = ({ J, lengths }) => {
    const key = new J.SecretKeySpec(sample(keyLength, 1), transformation.split(/[/-]/)[0]);
    const start = (opmode) => {
      const cipher = J.Cipher.getInstance(transformation, provider);
      cipher.init(opmode, key, ...[params(J)].filter(Boolean));
      if (isAead) [sample(7), sample(30)].forEach((piece) => cipher.updateAAD(piece));
      return cipher;
    };
    return lengths.flatMap((length) => {
      const plain = sample(length);
      const sealed = start(ENCRYPT).doFinal(plain);
      const results = [sealed, inPieces(start(ENCRYPT), 'doFinal', plain), inPieces(start(DECRYPT), 'doFinal', sealed)];
      return isAead ? [...results, thrownBy(() => start(DECRYPT).doFinal(sealed.subarray(1))).name] : results;
    });
  };
  return [`${provider} ${transformation} with a key of ${keyLength} bytes`, run];
}

const hashes = (hash, finish, lengths) =>
  lengths.flatMap((length) => [hash[finish](sample(length)), inPieces(hash, finish, sample(length))]);

function mac(J, name) {
  const instance = J.Mac.getInstance(name);
  instance.init(new J.SecretKeySpec(sample(20), name));
  return instance;
}

const passwordKey = (J, name, ...spec) =>
  J.SecretKeyFactory.getInstance(name).generateSecret(new J.PBEKeySpec(...spec));

function passwordCipher(J, name) {
  const cipher = J.Cipher.getInstance(name);
  const params = new J.PBEParameterSpec(sample(8), 100, ...(name.includes('Hmac') ? [iv(16)(J)] : []));
  cipher.init(ENCRYPT, passwordKey(J, name, PASSWORD), params);
  return [cipher.doFinal(sample(100))];
}

function rsaKeys({ J, given }) {
  const factory = J.KeyFactory.getInstance('RSA');
  return {
    privateKey: factory.generatePrivate(new J.PKCS8EncodedKeySpec(given.privateKey)),
    publicKey: factory.generatePublic(new J.X509EncodedKeySpec(given.publicKey)),
  };
}

function rsaCipher(side, padding) {
  const { privateKey, publicKey } = rsaKeys(side);
  const cipher = side.J.Cipher.getInstance(`RSA/ECB/${padding}`);
  cipher.init(ENCRYPT, publicKey);
  const own = cipher.doFinal(sample(40));
  cipher.init(DECRYPT, privateKey);
  const refused = () => cipher.doFinal(sample(own.length).fill(1, 0, 1));
  return [cipher.doFinal(side.given[padding]), cipher.doFinal(own), thrownBy(refused).name];
}

function signature(J, name, { privateKey, publicKey }) {
  const signer = J.Signature.getInstance(name);
  if (name === 'RSASSA-PSS') {
    signer.setParameter(new J.PSSParameterSpec('SHA-256', 'MGF1', J.MGF1ParameterSpec.SHA256, 0, 1));
  }
  signer.initSign(privateKey);
  signer.update(sample(100));
  const signed = signer.sign();
  signer.initVerify(publicKey);
  return [signed, ...[100, 99].map((length) => (signer.update(sample(length)), signer.verify(signed)))];
}

export function signed(J, name, privateKey) {
  const signer = J.Signature.getInstance(name);
  signer.initSign(privateKey);
  signer.update(sample(100));
  return signer.sign();
}

/** Verifies Java's signature and one of our own, agrees on a secret or opens Java's, with keys that Java made. */
function keyPair({ J, given }, name) {
  const { algorithm, signature, agreement, kem } = KEY_PAIRS[name];
  const factory = J.KeyFactory.getInstance(algorithm);
  const privateKey = factory.generatePrivate(new J.PKCS8EncodedKeySpec(given[`${name} private`]));
  const publicKey = factory.generatePublic(new J.X509EncodedKeySpec(given[`${name} public`]));
  const results = [privateKey.getEncoded(), publicKey.getEncoded()];
  if (signature) {
    const verifier = J.Signature.getInstance(signature);
    verifier.initVerify(publicKey);
    const verifies = (bytes, length) => (verifier.update(sample(length)), verifier.verify(bytes));
    const [javas, own] = [given[`${name} signature`], signed(J, signature, privateKey)];
    results.push(verifies(javas, 100), verifies(javas, 99), verifies(own, 100));
  }
  if (agreement) {
    const party = J.KeyAgreement.getInstance(agreement);
    party.init(privateKey);
    party.doPhase(publicKey, true);
    results.push(party.generateSecret());
  }
  if (kem) {
    const receiver = J.KEM.getInstance(kem).newDecapsulator(privateKey);
    results.push(receiver.decapsulate(given[`${name} encapsulation`]).getEncoded());
  }
  return results;
}

function keyStore({ J, given }, type) {
  const open = (bytes, password) => {
    const store = J.KeyStore.getInstance(type);
    store.load(new J.ByteArrayInputStream(bytes), password);
    return store;
  };
  const sink = new J.ByteArrayOutputStream();
  open(given[type], PASSWORD).store(sink, PASSWORD);
  const copy = open(sink.toByteArray(), PASSWORD);
  const refused = thrownBy(() => open(given[type], 'wrong')).name;
  return [copy.getKey('main', PASSWORD).getEncoded(), copy.getCertificate('main').getEncoded(), refused];
}

const each = (names, run) => Object.fromEntries(names.map((name) => [name, (side) => run(side, name)]));

export const javaCases = {
  ...Object.fromEntries(CIPHERS.map(cipherCase)),
  ...each(DIGESTS, ({ J, lengths }, name) => hashes(J.MessageDigest.getInstance(name), 'digest', lengths)),
  ...each(MACS, ({ J, lengths }, name) => hashes(mac(J, name), 'doFinal', lengths)),
  ...each(['PBKDF2WithHmacSHA1', 'PBKDF2WithHmacSHA256', 'PBKDF2WithHmacSHA512'], ({ J, lengths }, name) =>
    [1, Math.min(3000, Math.max(...lengths) >> 4)].map((iterations) =>
      passwordKey(J, name, 'pässword', sample(16), iterations, 320).getEncoded(),
    ),
  ),
  ...each(['PBEWithMD5AndDES', 'PBEWithSHA1AndDESede', 'PBEWithHmacSHA256AndAES_256'], ({ J }, name) =>
    passwordCipher(J, name),
  ),
  ...each(RSA_PADDINGS, rsaCipher),
  ...each(['MD5withRSA', 'SHA1withRSA', 'SHA256withRSA', 'RSASSA-PSS'], (side, name) =>
    signature(side.J, name, rsaKeys(side)),
  ),
  ...each(Object.keys(KEY_PAIRS), keyPair),
  ...each(STORE_TYPES, keyStore),

  // QuickJS's BigInt.asUintN gives a negative number for half of all values, which one ciphertext may well escape.
  'many RSA ciphertexts'(side) {
    const cipher = side.J.Cipher.getInstance('RSA/ECB/NoPadding');
    cipher.init(ENCRYPT, rsaKeys(side).publicKey);
    return Array.from({ length: 32 }, (_, seed) => cipher.doFinal(sample(100, seed)));
  },

  'a fresh RSA key pair'({ J }) {
    const generator = J.KeyPairGenerator.getInstance('RSA');
    generator.initialize(1024);
    const pair = generator.generateKeyPair();
    return signature(J, 'SHA256withRSA', { privateKey: pair.getPrivate(), publicKey: pair.getPublic() }).slice(1);
  },

  'a fresh AES key, wrapped'({ J }) {
    const key = J.KeyGenerator.getInstance('AES').generateKey();
    const cipher = J.Cipher.getInstance('AESWrap');
    cipher.init(WRAP, key);
    const wrapped = cipher.wrap(new J.SecretKeySpec(sample(32), 'AES'));
    cipher.init(UNWRAP, key);
    return [key.getEncoded().length, cipher.unwrap(wrapped, 'AES', SECRET_KEY).getEncoded()];
  },

  Salsa20Engine({ L, lengths }) {
    const engine = new L.Salsa20Engine();
    engine.init(true, new L.ParametersWithIV(new L.KeyParameter(sample(32)), sample(8)));
    return lengths.map((length) => {
      const data = sample(length);
      engine.processBytes(data, 0, length, data, 0);
      return data;
    });
  },
};
