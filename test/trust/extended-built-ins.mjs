// Runs the cipher contract on the built package, and prints how many of its cases passed.
import './extend-built-ins.mjs';

const J = await import('jca-ts');
const { BouncyCastleProvider } = await import('jca-ts/bc');
const { cipherContract } = await import('jca-ts/testing');

const bytes = (length, first = 1) => Uint8Array.from({ length }, (_, i) => first + 7 * i);
const iv = (length, first) => new J.IvParameterSpec(bytes(length, first));
const gcm = (first) => new J.GCMParameterSpec(128, bytes(12, first));

const ROWS = [
  ['AES/ECB/PKCS5Padding', 16],
  ['AES/CBC/PKCS5Padding', 32, iv(16)],
  ['AES/GCM/NoPadding', 16, gcm(1), gcm(2)],
  ['DES/CBC/PKCS5Padding', 8, iv(8)],
  ['DESede/CTR/NoPadding', 24, iv(8)],
  ['Blowfish/ECB/PKCS5Padding', 16],
  ['ChaCha20-Poly1305', 32, iv(12, 1), iv(12, 2)],
  ['RC4', 16],
];

let passed = 0;
for (const provider of ['SunJCE', new BouncyCastleProvider()]) {
  for (const [transformation, keySize, params, nextParams] of ROWS) {
    const key = new J.SecretKeySpec(bytes(keySize), transformation.split('/')[0]);
    for (const { run } of cipherContract({ provider, transformation, key, params, nextParams })) {
      run();
      passed++;
    }
  }
}
console.log(passed);
