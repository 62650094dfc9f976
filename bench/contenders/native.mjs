// The peers that only Node can run.
import crypto from 'node:crypto';
import { inPieces } from './pieces.mjs';

const OPENSSL_CIPHERS = {
  'AES/CBC/PKCS5Padding': { name: 'aes-256-cbc' },
  'AES/CTR/NoPadding': { name: 'aes-256-ctr' },
  'AES/ECB/PKCS5Padding': { name: 'aes-256-ecb' },
  'AES/GCM/NoPadding': { name: 'aes-256-gcm', hasTag: true },
  'AES/CFB8/NoPadding': { name: 'aes-256-cfb8' },
  'ARIA/CBC/PKCS5Padding': { name: 'aria-256-cbc' },
  'Camellia/CBC/PKCS5Padding': { name: 'camellia-256-cbc' },
  'SM4/CBC/PKCS5Padding': { name: 'sm4-cbc' },
  'ChaCha20-Poly1305': { name: 'chacha20-poly1305', hasTag: true },
  'DESede/CBC/PKCS5Padding': { name: 'des-ede3-cbc' },
};

const keysOf = ({ privateKey, publicKey }) => ({
  privateKey: crypto.createPrivateKey({ key: privateKey, format: 'der', type: 'pkcs8' }),
  publicKey: crypto.createPublicKey({ key: publicKey, format: 'der', type: 'spki' }),
});

const NODE_CRYPTO = {
  encrypt({ algorithm, key, iv, input }) {
    const { name, hasTag } = OPENSSL_CIPHERS[algorithm];
    return {
      run() {
        const cipher = crypto.createCipheriv(name, key, iv);
        const parts = [cipher.update(input), cipher.final()];
        if (hasTag) parts.push(cipher.getAuthTag());
        return Buffer.concat(parts);
      },
    };
  },
  decrypt(job) {
    const { name, hasTag } = OPENSSL_CIPHERS[job.algorithm];
    const output = NODE_CRYPTO.encrypt(job).run();
    const [ciphertext, tag] = hasTag ? [output.subarray(0, -16), output.subarray(-16)] : [output];
    return {
      run() {
        const decipher = crypto.createDecipheriv(name, job.key, job.iv);
        if (hasTag) decipher.setAuthTag(tag);
        return Buffer.concat([decipher.update(ciphertext), decipher.final()]);
      },
    };
  },
  encryptInPieces(job) {
    const { name, hasTag } = OPENSSL_CIPHERS[job.algorithm];
    const end = (cipher) => Buffer.concat([cipher.final(), ...(hasTag ? [cipher.getAuthTag()] : [])]);
    return inPieces(job, () => crypto.createCipheriv(name, job.key, job.iv), end);
  },
  decryptInPieces(job) {
    const start = () => crypto.createDecipheriv(OPENSSL_CIPHERS[job.algorithm].name, job.key, job.iv);
    return inPieces({ ...job, input: NODE_CRYPTO.encrypt(job).run() }, start, (cipher) => cipher.final());
  },
  encryptPiecesIntoArray(job) {
    const output = new Uint8Array(job.piece);
    const start = () => crypto.createCipheriv(OPENSSL_CIPHERS[job.algorithm].name, job.key, job.iv);
    const update = (cipher, each) => (output.set(cipher.update(each)), output);
    return inPieces(job, start, (cipher) => cipher.final(), update);
  },
  digest: ({ input }) => ({ run: () => crypto.createHash('sha256').update(input).digest() }),
  mac: ({ key, input }) => ({ run: () => crypto.createHmac('sha256', key).update(input).digest() }),
  derive: ({ key, input, iterations }) => ({ run: () => crypto.pbkdf2Sync(key, input, iterations, 32, 'sha256') }),
  decryptRsa(job) {
    const { privateKey } = keysOf(job);
    return { run: () => crypto.privateDecrypt(privateKey, job.ciphertext) };
  },
  sign(job) {
    const { privateKey, publicKey } = keysOf(job);
    return {
      run: () => crypto.sign('sha256', job.input, privateKey),
      toBytes: (signature) => [crypto.verify('sha256', job.input, publicKey, signature)],
    };
  },
  verify(job) {
    const { publicKey } = keysOf(job);
    return { run: () => [crypto.verify('sha256', job.input, publicKey, job.signature)] };
  },
  agree(job) {
    const keys = keysOf(job);
    return { run: () => crypto.diffieHellman(keys) };
  },
};

/** The example that splits a message of Salsa20 between threads. */
export const onThreads =
  (threads) =>
  async ({ key, iv, input }) => {
    const { Salsa20Pool } = await import('../../examples/parallel-salsa20.mjs');
    const pool = new Salsa20Pool(threads);
    const shared = new Uint8Array(new SharedArrayBuffer(input.length));
    shared.set(input);
    return { run: () => pool.transform(key, iv, shared), toBytes: () => shared };
  };

export const NATIVE_PEERS = {
  'node:crypto': (job) => NODE_CRYPTO[job.operation](job),

  async 'sodium-native'({ key, iv, input }) {
    const { default: sodium } = await import('sodium-native');
    const output = new Uint8Array(input.length);
    return { run: () => sodium.crypto_stream_salsa20_xor(output, input, iv, key), toBytes: () => output };
  },

  async 'one thread'({ key, iv, input }) {
    const { KeyParameter, ParametersWithIV, Salsa20Engine } = await import('../../dist/node/lightweight.js');
    return {
      run() {
        const engine = new Salsa20Engine();
        engine.init(true, new ParametersWithIV(new KeyParameter(key), iv));
        engine.processBytes(input, 0, input.length, input, 0);
        return input;
      },
    };
  },
};
