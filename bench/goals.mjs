// What jca-ts must reach. A goal holds if it does at every size from `from` to `to`, in every row that names it.

export const KiB = 1024;
export const MiB = 1024 * KiB;

const goal = (title, peer, limit, from = 0, to = Infinity) => ({ title, peer, limit, from, to });
const overNode = (title, ...rest) => goal(title, 'node:crypto', ...rest);

/** The goal holds if the geometric mean of its points reaches it. */
const mean = (goal) => ({ ...goal, isMean: true });

/** The longest task that browsers do not report as long, in milliseconds. */
const pause = (title) => goal(`Longest pause of the event loop: ${title}`, undefined, 50);

export const ON_NODE = {
  oneKeyBlocks: overNode('AES under one key, both ways, 64 to 5,000 bytes: CBC and ECB', 1.1),
  oneKeyMean: mean(overNode('The same, mean', 1.3)),
  oneKeyCtr: overNode('The same in CTR', 0.95),
  oneKeyGcm: overNode('The same in GCM', 0.75),
  aesShort: mean(overNode('AES CBC, CTR and GCM under new keys: mean of 64 to 5,000 bytes', 0.8, 0, 5000)),
  aesLong: overNode('The same, each size up to 16 MiB beyond those', 0.9, 5001),
  aesMean: mean(overNode('The same, mean of all sizes', 1)),
  pieces: overNode('A loop of `update` with 1 KiB or 8 KiB pieces', 0.8),
  cfb8: overNode('AES/CFB8', 0.8),
  otherCiphers: overNode('SM4, Camellia, ARIA and DESede in CBC; ChaCha20-Poly1305', 0.8),
  shortHashes: overNode('SHA-256 and HMAC, 100 bytes', 0.8, 100, 100),
  hashes: overNode('The same, any size', 0.8),
  rsaVerify: overNode('RSA-2048 verification', 0.8),
  rsaDecrypt: overNode('RSA-2048 OAEP decryption', 0.9),
  p256: overNode('P-256 signing, verification and ECDH', 0.8),
  pbkdf2: overNode('PBKDF2-SHA256', 0.9),
  salsaOverJava: goal('Salsa20, 64 KiB', 'BouncyCastle', 4.5),
  salsaOverSodium: goal('Salsa20, 64 KiB', 'sodium-native', 0.6),
  salsaOverNoble: goal('Salsa20, 64 KiB', 'noble', 3),
  salsaThreads: goal('Salsa20, 64 MiB on two threads', 'one thread', 1.6),
  blowfish: goal('Blowfish in CBC', 'SunJCE', 1),
  pbkdf2Pause: pause('600,000 rounds of PBKDF2'),
  rsaPause: pause('an RSA-4096 pair'),
  startup: overNode('A whole process: import, one encryption', 1.5),
  bundledStartup: overNode('The same, bundled from `jca-ts/core` with AES', 1.5),
  streams: goal('1 GiB through a cipher stream', 'idle Node', 64),
  heldByStream: goal("Peak memory to decrypt 300 MB of SunJCE's GCM through a stream", undefined, 1.3),
  heldByDoFinal: goal('The same through `doFinal`', undefined, 2.2),
  translating: goal('A whole process that translates 200 lines', 'idle Node', 5),
  sourcePath: goal('The same with 5,000 files on the source path', 'no source path', 4),
  longSource: goal('The same for 20,000 lines', '2,000 lines', 10),
  translated: goal("Translations of the manual's recipes", 'by hand', 1.2),
};

const at64KiB = (title, peer, limit) => goal(`${title}, 64 KiB`, peer, limit, 64 * KiB, 64 * KiB);

export const IN_CHROMIUM = {
  'SHA-1': at64KiB('SHA-1', 'hash-wasm', 1),
  'SHA-256': at64KiB('SHA-256', 'hash-wasm', 1),
  'SHA-512': at64KiB('SHA-512', 'hash-wasm', 1),
  pbkdf2: goal('PBKDF2-SHA256', 'hash-wasm', 3.5),
  aes: at64KiB('AES CBC, CTR and GCM, both ways', 'noble', 2.1),
  chaCha: goal('ChaCha20-Poly1305, 64 KiB', 'libsodium-wrappers', 1.3),
  plainSalsa: goal('Salsa20 without WebAssembly', 'noble', 1),
  rsaDecrypt: goal('RSA-2048 OAEP decryption', 'node-forge', 1),
  p256: goal('P-256 signing, verification and ECDH', 'noble', 0.9),
  pbkdf2Async: goal('PBKDF2-SHA256 by `generateSecretAsync`', 'WebCrypto', 0.9),
  gcmAsync: goal('4 MiB of AES-GCM by `doFinalAsync`', 'WebCrypto', 0.8),
  pbkdf2Pause: pause('600,000 rounds of PBKDF2'),
  plainPbkdf2Pause: pause('the same without WebCrypto'),
  rsaPause: pause('an RSA-4096 pair'),
};
