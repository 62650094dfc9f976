// What is measured. A row is one piece of work on one runtime, at one size or a sweep of them.
import { translatableRecipes } from './contenders/recipes.mjs';
import { IN_CHROMIUM, KiB, MiB, ON_NODE } from './goals.mjs';

/** Mostly not powers of two, which flatter buffers and thresholds. */
const NODE_SIZES = [64, 128, 200, 350, 600, 1000, 2500, 5000, 9000, 20_000, 70_000, 300_000, 1_500_000, 16 * MiB];
const SHORT_SIZES = [64, 128, 200, 400, 1000, 2500, 5000];
const HASH_SIZES = [30, 100, 300, 1000, 5000, 20_000, 300_000];
const BROWSER_SIZES = [100, 1000, 9000, 64 * KiB, 1_500_000];

const cipher = (algorithm, keyLength, ivLength, provider) => ({
  operation: 'encrypt',
  algorithm,
  keyLength,
  ivLength,
  provider,
});

const AES = {
  CBC: cipher('AES/CBC/PKCS5Padding', 32, 16),
  CTR: cipher('AES/CTR/NoPadding', 32, 16),
  GCM: cipher('AES/GCM/NoPadding', 32, 12),
};
const UNDER_ONE_KEY = {
  CBC: { work: AES.CBC, goals: [ON_NODE.oneKeyBlocks, ON_NODE.oneKeyMean] },
  ECB: { work: cipher('AES/ECB/PKCS5Padding', 32, 0), goals: [ON_NODE.oneKeyBlocks, ON_NODE.oneKeyMean] },
  CTR: { work: AES.CTR, goals: [ON_NODE.oneKeyCtr] },
  GCM: { work: AES.GCM, goals: [ON_NODE.oneKeyGcm] },
};
const LOOPS = {
  ...Object.fromEntries(Object.entries(AES).map(([mode, work]) => [mode, { ...work, operation: 'encryptInPieces' }])),
  'CBC decryption': { ...AES.CBC, operation: 'decryptInPieces' },
  "CBC into the caller's array": { ...AES.CBC, operation: 'encryptPiecesIntoArray' },
};
const SALSA20 = { ...cipher('Salsa20', 32, 8, 'BC'), intoArray: true };
const CHACHA20_POLY1305 = cipher('ChaCha20-Poly1305', 32, 12);
const OTHER_CIPHERS = {
  'SM4-CBC': cipher('SM4/CBC/PKCS5Padding', 16, 16, 'BC'),
  'Camellia-CBC': cipher('Camellia/CBC/PKCS5Padding', 32, 16, 'BC'),
  'ARIA-CBC': cipher('ARIA/CBC/PKCS5Padding', 32, 16, 'BC'),
  'DESede-CBC': cipher('DESede/CBC/PKCS5Padding', 24, 8),
  'ChaCha20-Poly1305': CHACHA20_POLY1305,
};
const PBKDF2 = { operation: 'derive', keyLength: 16, iterations: 65_536 };
const LONG_PBKDF2 = { ...PBKDF2, operation: 'deriveAsync', iterations: 600_000 };
const RSA_DECRYPTION = { operation: 'decryptRsa', pair: 'RSA' };
const P256 = { signing: 'sign', verification: 'verify', ECDH: 'agree' };

const each = (table, make) => Object.entries(table).flatMap(([name, value]) => make(name, value));
const bothWays = (make) =>
  each(AES, (mode, work) =>
    ['encrypt', 'decrypt'].map((operation) => ({
      name: `AES-256-${mode} ${operation}ion`,
      group: 'AES',
      work: { ...work, operation },
      ...make,
    })),
  );
const latency = { metric: 'latency', sizes: [100] };
const pause = { metric: 'pause', sizes: [100] };

// prettier-ignore
const NODE_ROWS = [
  ...bothWays({ sizes: NODE_SIZES, isCharted: true, peers: ['noble', 'WebCrypto'],
    goals: [ON_NODE.aesShort, ON_NODE.aesLong, ON_NODE.aesMean] }),
  ...each(UNDER_ONE_KEY, (mode, { work, goals }) => ['encrypt', 'decrypt'].map((operation) => (
    { name: `AES-256-${mode} ${operation}ion under one key`, group: 'AES under one key', sizes: SHORT_SIZES,
      work: { ...work, operation, reusesKey: true }, goals }))),
  ...each(LOOPS, (name, work) => [1, 8].map((piece) => (
    { name: `AES-256-${name} in pieces of ${piece} KiB`, group: 'AES in pieces', sizes: [MiB],
      work: { ...work, piece: piece * KiB }, goals: [ON_NODE.pieces] }))),
  { name: 'AES-256-GCM beside the JVM', work: AES.GCM, peers: ['SunJCE', 'BouncyCastle'] },
  { name: 'AES-256-CFB8', work: cipher('AES/CFB8/NoPadding', 32, 16), sizes: [1000, 20_000], goals: [ON_NODE.cfb8] },
  ...each(OTHER_CIPHERS, (name, work) => ({ name, work, sizes: [5000, 70_000], goals: [ON_NODE.otherCiphers] })),
  { name: 'Blowfish-CBC', work: cipher('Blowfish/CBC/PKCS5Padding', 16, 8), goals: [ON_NODE.blowfish] },
  { name: "Salsa20 into the caller's array", work: SALSA20,
    goals: [ON_NODE.salsaOverJava, ON_NODE.salsaOverSodium, ON_NODE.salsaOverNoble] },
  { name: 'Salsa20 on two threads', work: { ...SALSA20, operation: 'encryptOnThreads' }, sizes: [64 * MiB],
    goals: [ON_NODE.salsaThreads] },

  ...each({ 'SHA-256': 'digest', 'HMAC-SHA256': 'mac' }, (name, operation) => (
    { name, work: { operation, algorithm: 'SHA-256', keyLength: 32 }, sizes: HASH_SIZES, isCharted: true,
      goals: [ON_NODE.shortHashes, ON_NODE.hashes], peers: ['noble', 'hash-wasm'] })),
  { name: 'PBKDF2-SHA256', work: PBKDF2, ...latency, goals: [ON_NODE.pbkdf2] },

  { name: 'RSA-2048 verification', work: { operation: 'verify', pair: 'RSA' }, ...latency, goals: [ON_NODE.rsaVerify] },
  { name: 'RSA-2048 OAEP decryption', work: RSA_DECRYPTION, ...latency, goals: [ON_NODE.rsaDecrypt] },
  ...each(P256, (name, operation) => (
    { name: `P-256 ${name}`, work: { operation, pair: 'EC' }, ...latency, goals: [ON_NODE.p256] })),

  { name: 'Pause in 600,000 rounds', work: LONG_PBKDF2, ...pause, goals: [ON_NODE.pbkdf2Pause] },
  { name: 'Pause in an RSA-4096 pair', work: { operation: 'generateRsaAsync' }, ...pause, goals: [ON_NODE.rsaPause] },
  { name: 'Start-up', program: 'startup', metric: 'cost', goals: [ON_NODE.startup] },
  { name: 'Start-up of a bundle', program: 'bundledStartup', metric: 'cost', goals: [ON_NODE.bundledStartup] },
  ...['CipherInputStream', 'CipherOutputStream'].map((stream) => (
    { name: `Memory of a ${stream}`, program: stream, metric: 'memory', goals: [ON_NODE.streams], peers: ['node:crypto'] })),
  ...each({ heldByStream: 'a stream', heldByDoFinal: 'doFinal' }, (program, way) => (
    { name: `Memory of GCM decryption through ${way}`, program, metric: 'footprint', goals: [ON_NODE[program]] })),

  ...each({ translating: '200 lines', sourcePath: 'with a source path', longSource: '20,000 lines' }, (program, what) => (
    { name: `Translating ${what}`, program, metric: 'cost', goals: [ON_NODE[program]] })),
  ...translatableRecipes().map(({ title }) => (
    { name: `Translated recipe: ${title}`, work: { recipe: title }, metric: 'cost', goals: [ON_NODE.translated] })),
];

// prettier-ignore
const CHROMIUM_ROWS = [
  ...bothWays({ sizes: BROWSER_SIZES, isCharted: true, goals: [IN_CHROMIUM.aes], peers: ['WebCrypto'] }),
  { name: 'AES-256-CBC beside older libraries', work: AES.CBC, peers: ['crypto-js', 'node-forge'] },
  { name: 'AES-256-GCM, asynchronous', work: { ...AES.GCM, operation: 'encryptAsync' }, sizes: [4 * MiB],
    goals: [IN_CHROMIUM.gcmAsync] },
  { name: 'ChaCha20-Poly1305', work: CHACHA20_POLY1305, goals: [IN_CHROMIUM.chaCha], peers: ['noble'] },
  { name: "Salsa20 into the caller's array", work: SALSA20, peers: ['noble'] },
  { name: 'Salsa20 without WebAssembly', work: { ...SALSA20, withoutWebAssembly: true }, goals: [IN_CHROMIUM.plainSalsa] },

  ...['SHA-1', 'SHA-256', 'SHA-512'].map((name) => (
    { name, group: 'SHA-1 and SHA-2', work: { operation: 'digest', algorithm: name }, sizes: BROWSER_SIZES, isCharted: true,
      goals: [IN_CHROMIUM[name]], peers: ['noble', 'WebCrypto'] })),
  { name: 'PBKDF2-SHA256', work: PBKDF2, ...latency, goals: [IN_CHROMIUM.pbkdf2], peers: ['noble', 'WebCrypto'] },
  { name: 'PBKDF2-SHA256, asynchronous', work: { ...PBKDF2, operation: 'deriveAsync' }, ...latency,
    goals: [IN_CHROMIUM.pbkdf2Async] },

  { name: 'RSA-2048 OAEP decryption', work: RSA_DECRYPTION, ...latency, goals: [IN_CHROMIUM.rsaDecrypt] },
  ...each(P256, (name, operation) => (
    { name: `P-256 ${name}`, work: { operation, pair: 'EC' }, ...latency, goals: [IN_CHROMIUM.p256] })),

  { name: 'Pause in 600,000 rounds', work: LONG_PBKDF2, ...pause, goals: [IN_CHROMIUM.pbkdf2Pause] },
  { name: 'Pause in 600,000 rounds without WebCrypto', work: { ...LONG_PBKDF2, withoutWebCrypto: true }, ...pause,
    goals: [IN_CHROMIUM.plainPbkdf2Pause] },
  { name: 'Pause in an RSA-4096 pair', work: { operation: 'generateRsaAsync' }, ...pause, goals: [IN_CHROMIUM.rsaPause] },
];

/** Every row, with its contenders. The first is jca-ts. */
export const ROWS = each({ Node: NODE_ROWS, Chromium: CHROMIUM_ROWS }, (runtime, rows) =>
  rows.map(({ goals = [], peers = [], ...row }) => {
    const contenders = [...new Set(['jca-ts', ...goals.flatMap(({ peer }) => peer ?? []), ...peers])];
    return { group: row.name, metric: 'throughput', sizes: [64 * KiB], ...row, runtime, goals, contenders };
  }),
);
