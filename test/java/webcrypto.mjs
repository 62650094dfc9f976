// What the WebCrypto provider encrypts and signs with keys that never leave it, a live JVM opens and verifies.
import assert from 'node:assert/strict';
import * as ours from 'jca-ts';
import { WebCryptoProvider } from 'jca-ts/webcrypto';
import { startJvm } from './jvm.mjs';

const java = startJvm().J;
const { ENCRYPT_MODE, DECRYPT_MODE, WRAP_MODE, UNWRAP_MODE, SECRET_KEY } = ours.Cipher;
const message = crypto.getRandomValues(new Uint8Array(48));
ours.Security.addProvider(new WebCryptoProvider());

let passed = 0;
function same(actual, expected, title) {
  assert.deepEqual(actual, expected, title);
  passed++;
}

function started(side, transformation, opmode, key, params) {
  const cipher = side.Cipher.getInstance(transformation);
  cipher.init(opmode, key, ...(params ? [params(side)] : []));
  return cipher;
}

function pairOf(algorithm, size) {
  const generator = ours.KeyPairGenerator.getInstance(algorithm, 'WebCrypto');
  generator.initialize(size);
  return generator.generateKeyPairAsync();
}

const sentTo = (side, key) =>
  side.KeyFactory.getInstance(key.getAlgorithm()).generatePublic(new side.X509EncodedKeySpec(key.getEncoded()));

// Java sends an AES key under the provider's RSA key.
const rsa = await pairOf('RSA', 2048);
const oaep = (side) =>
  new side.OAEPParameterSpec('SHA-256', 'MGF1', new side.MGF1ParameterSpec('SHA-256'), side.PSource.PSpecified.DEFAULT);
const javaKey = java.KeyGenerator.getInstance('AES').generateKey();
const sent = started(java, 'RSA/ECB/OAEPPadding', WRAP_MODE, sentTo(java, rsa.getPublic()), oaep).wrap(javaKey);
const key = await started(ours, 'RSA/ECB/OAEPPadding', UNWRAP_MODE, rsa.getPrivate(), oaep).unwrapAsync(
  sent,
  'AES',
  SECRET_KEY,
);

const iv = (side) => new side.IvParameterSpec(new Uint8Array(16).fill(0xff));
const gcm = (side) => new side.GCMParameterSpec(104, message.subarray(0, 12));
for (const [name, params] of [
  ['GCM/NoPadding', gcm],
  ['CBC/PKCS5Padding', iv],
  ['CTR/NoPadding', iv],
  ['KW/NoPadding'],
]) {
  const sealed = await started(ours, `AES/${name}`, ENCRYPT_MODE, key, params).doFinalAsync(message);
  same(started(java, `AES/${name}`, DECRYPT_MODE, javaKey, params).doFinal(sealed), message, name);
}

const pss = (side) => new side.PSSParameterSpec('SHA-256', 'MGF1', new side.MGF1ParameterSpec('SHA-256'), 32, 1);
for (const [name, pair, params] of [
  ['SHA256withRSA', rsa],
  ['RSASSA-PSS', rsa, pss],
  ['SHA256withECDSA', await pairOf('EC', 256)],
  ['SHA512withECDSA', await pairOf('EC', 521)],
  ['SHA384withECDSAinP1363Format', await pairOf('EC', 384)],
  ['Ed25519', await pairOf('Ed25519', 255)],
]) {
  const [signer, verifier] = [ours, java].map((side) => side.Signature.getInstance(name));
  signer.initSign(pair.getPrivate());
  verifier.initVerify(sentTo(java, pair.getPublic()));
  if (params) [ours, java].forEach((side, i) => [signer, verifier][i].setParameter(params(side)));
  [signer, verifier].forEach((each) => each.update(message));
  same(verifier.verify(await signer.signAsync()), true, name);
}

for (const [name, algorithm, size] of [
  ['ECDH', 'EC', 256],
  ['X25519', 'X25519', 255],
]) {
  const generator = java.KeyPairGenerator.getInstance(algorithm);
  generator.initialize(size);
  const [here, there] = [await pairOf(algorithm, size), generator.generateKeyPair()];
  const [mine, theirs] = [
    [ours, here, there],
    [java, there, here],
  ].map(([side, own, peer]) => {
    const agreement = side.KeyAgreement.getInstance(name);
    agreement.init(own.getPrivate());
    agreement.doPhase(sentTo(side, peer.getPublic()), true);
    return agreement;
  });
  same(await mine.generateSecretAsync(), theirs.generateSecret(), name);
}

console.log(`webcrypto: ${passed} passed, 0 failed`);
process.exit(0);
