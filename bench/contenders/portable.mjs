// The peers that run in Node and in browsers. Each is given its input in its own native form, outside the timing.

const toBinaryString = (bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
const fromBinaryString = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

const sha2 = () => import('@noble/hashes/sha2.js');
const nobleHash = async (name) =>
  name === 'SHA-1' ? (await import('@noble/hashes/legacy.js')).sha1 : (await sha2())[name.replace('SHA-', 'sha')];

/** Java accepts a high `s`, and writes DER. */
const AS_JAVA = { format: 'der', lowS: false };
const nobleP256 = async () => (await import('@noble/curves/nist.js')).p256;

async function nobleCipher({ algorithm, key, iv }) {
  const { cbc, ctr, gcm } = await import('@noble/ciphers/aes.js');
  const { chacha20poly1305 } = await import('@noble/ciphers/chacha.js');
  const cipher = { CBC: cbc, CTR: ctr, GCM: gcm }[algorithm.split('/')[1]] ?? chacha20poly1305;
  return () => cipher(key, iv);
}

const NOBLE = {
  async encrypt(job) {
    const { algorithm, key, iv, input } = job;
    if (algorithm === 'Salsa20') {
      const { salsa20 } = await import('@noble/ciphers/salsa.js');
      const output = new Uint8Array(input.length);
      return { run: () => salsa20(key, iv, input, output) };
    }
    const start = await nobleCipher(job);
    return { run: () => start().encrypt(input) };
  },
  async decrypt(job) {
    const start = await nobleCipher(job);
    const ciphertext = start().encrypt(job.input);
    return { run: () => start().decrypt(ciphertext) };
  },
  async digest({ algorithm, input }) {
    const hash = await nobleHash(algorithm);
    return { run: () => hash(input) };
  },
  async mac({ key, input }) {
    const [{ hmac }, { sha256 }] = [await import('@noble/hashes/hmac.js'), await sha2()];
    return { run: () => hmac(sha256, key, input) };
  },
  async derive({ key, input, iterations }) {
    const [{ pbkdf2 }, { sha256 }] = [await import('@noble/hashes/pbkdf2.js'), await sha2()];
    return { run: () => pbkdf2(sha256, key, input, { c: iterations, dkLen: 32 }) };
  },
  async sign({ scalar, point, input }) {
    const p256 = await nobleP256();
    return {
      run: () => p256.sign(input, scalar, AS_JAVA),
      toBytes: (signature) => [p256.verify(signature, input, point, AS_JAVA)],
    };
  },
  async verify({ point, signature, input }) {
    const p256 = await nobleP256();
    return { run: () => [p256.verify(signature, input, point, AS_JAVA)] };
  },
  async agree({ scalar, point }) {
    const p256 = await nobleP256();
    return { run: () => p256.getSharedSecret(scalar, point).subarray(1) };
  },
};

/** Its quickest way: one hasher, made beforehand. */
const HASH_WASM = {
  async digest({ algorithm, input }, library) {
    const hasher = await library[`create${algorithm.replace('-', '')}`]();
    return { run: () => hasher.init().update(input).digest('binary') };
  },
  async mac({ key, input }, { createHMAC, createSHA256 }) {
    const hasher = await createHMAC(createSHA256(), key);
    return { run: () => hasher.init().update(input).digest('binary') };
  },
  derive({ key: password, input: salt, iterations }, { createSHA256, pbkdf2 }) {
    const options = { password, salt, iterations, hashLength: 32, hashFunction: createSHA256(), outputType: 'binary' };
    return { run: () => pbkdf2(options) };
  },
};

async function subtleAes(operation, { algorithm, key, iv }, input) {
  const name = `AES-${algorithm.split('/')[1]}`;
  const parameters = name === 'AES-CTR' ? { name, counter: iv, length: 128 } : { name, iv };
  return crypto.subtle[operation](
    parameters,
    await crypto.subtle.importKey('raw', key, name, false, [operation]),
    input,
  );
}

const WEB_CRYPTO = {
  encrypt: (job) => ({ run: () => subtleAes('encrypt', job, job.input) }),
  async decrypt(job) {
    const ciphertext = await subtleAes('encrypt', job, job.input);
    return { run: () => subtleAes('decrypt', job, ciphertext) };
  },
  digest: ({ algorithm, input }) => ({ run: () => crypto.subtle.digest(algorithm, input) }),
  derive: ({ key, input: salt, iterations }) => ({
    async run() {
      const password = await crypto.subtle.importKey('raw', key, 'PBKDF2', false, ['deriveBits']);
      return crypto.subtle.deriveBits({ name: 'PBKDF2', hash: 'SHA-256', salt, iterations }, password, 256);
    },
  }),
};

export const PORTABLE_PEERS = {
  noble: (job) => NOBLE[job.operation](job),
  WebCrypto: (job) => WEB_CRYPTO[job.operation.replace('Async', '')](job),

  async 'hash-wasm'(job) {
    const library = await import('hash-wasm');
    return HASH_WASM[job.operation](job, library.default ?? library);
  },

  async 'libsodium-wrappers'({ key, iv, input }) {
    const { default: sodium } = await import('libsodium-wrappers');
    await sodium.ready;
    return { run: () => sodium.crypto_aead_chacha20poly1305_ietf_encrypt(input, null, null, iv, key) };
  },

  async 'crypto-js'(job) {
    const { default: CryptoJS } = await import('crypto-js');
    const [key, iv, input] = [job.key, job.iv, job.input].map((bytes) => CryptoJS.lib.WordArray.create(bytes));
    return {
      run: () => CryptoJS.AES.encrypt(input, key, { iv }),
      toBytes: ({ ciphertext }) => fromBinaryString(ciphertext.toString(CryptoJS.enc.Latin1)),
    };
  },

  async 'node-forge'(job) {
    const { default: forge } = await import('node-forge');
    if (job.operation === 'decryptRsa') {
      const privateKey = forge.pki.privateKeyFromAsn1(forge.asn1.fromDer(toBinaryString(job.privateKey)));
      const ciphertext = toBinaryString(job.ciphertext);
      return { run: () => privateKey.decrypt(ciphertext, 'RSA-OAEP'), toBytes: fromBinaryString };
    }
    const [key, iv, input] = [job.key, job.iv, job.input].map(toBinaryString);
    const name = job.algorithm.split('/', 2).join('-');
    return {
      run() {
        const cipher = forge.cipher.createCipher(name, key);
        cipher.start({ iv });
        cipher.update(forge.util.createBuffer(input));
        cipher.finish();
        return cipher.output.getBytes();
      },
      toBytes: fromBinaryString,
    };
  },
};
