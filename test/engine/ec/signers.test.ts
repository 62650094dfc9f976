import { ProviderException } from 'jca-ts';
import * as L from 'jca-ts/lightweight';
import { sm2 } from 'sm-crypto';
import { hash } from '../../../src/engine/digest/hash.js';
import { fromHex, onEveryBackend, sample, toHex, utf8 } from '../../support.js';

function pairOn(name: string, d: bigint) {
  const domain = new L.ECDomainParameters(L.ECNamedCurveTable.getByName(name));
  return [
    new L.ECPrivateKeyParameters(d, domain),
    new L.ECPublicKeyParameters(domain.getG().multiply(d), domain),
  ] as const;
}

const rawPair = (key) => [key, key.generatePublicKey()];
const SM2_PAIR = pairOn('sm2p256v1', 0xc3n << 240n);
const SIGNERS = {
  ECDSA: [() => new L.DSADigestSigner(new L.ECDSASigner(), new L.SHA256Digest()), pairOn('secp256k1', 77n)],
  SM2: [() => new L.SM2Signer(), SM2_PAIR],
  Ed25519: [() => new L.Ed25519Signer(), rawPair(new L.Ed25519PrivateKeyParameters(sample(32)))],
  Ed448: [() => new L.Ed448Signer(sample(2)), rawPair(new L.Ed448PrivateKeyParameters(sample(57)))],
} as Record<string, [() => L.Signer, object[]]>;

const data = sample(40);
const fed = (signer: L.Signer) => (signer.update(data, 0, data.length), signer);

describe.each(Object.entries(SIGNERS))('%s', (_, [make, [secret, open]]) => {
  function started(forSigning: boolean) {
    const signer = make();
    signer.init(forSigning, forSigning ? secret : open);
    return signer;
  }

  onEveryBackend(() => {
    test('is ready for the next message after a malformed signature', () => {
      const [signature, verifier] = [fed(started(true)).generateSignature(), started(false)];
      const answers = [signature.subarray(1), signature].map((each) => fed(verifier).verifySignature(each));
      expect(answers).toEqual([false, true]);
    });
  });

  test('works in the direction of its key alone', () => {
    expect(() => started(true).verifySignature(data)).toThrow(L.IllegalStateException);
    expect(() => started(false).generateSignature()).toThrow(L.IllegalStateException);
    expect(() => make().init(true, open)).toThrow(/must be \w+PrivateKeyParameters/);
  });
});

test('ECDSA gives the signature of RFC 6979, appendix A.2.5', () => {
  const signer = new L.ECDSASigner(new L.HMacDSAKCalculator(new L.SHA256Digest()));
  signer.init(true, pairOn('P-256', 0xc9afa9d845ba75166b5c215767b1d6934e50c3db36e89b127b8a622b120f6721n)[0]);
  expect(signer.generateSignature(hash(new L.SHA256Digest(), utf8('sample')))).toEqual([
    0xefd48b2aacb6a8fd1140dd9cd45e81d69d2c877b56aaf991c34d0ea84eaf3716n,
    0xf7cb1c942d657c41d436c7a1b6e29f65f3e900dbb9aff4064dc4ab2f843acda8n,
  ]);
});

test('no signature holds for the Ed25519 key that anyone can sign for', () => {
  const [verifier, identity] = [new L.Ed25519Signer(), new Uint8Array(64).fill(1, 0, 1)];
  verifier.init(false, new L.Ed25519PublicKeyParameters(identity, 0));
  expect(verifier.verifySignature(identity)).toBe(false);
});

test('a random source that is stuck gets an error, and no endless search', () => {
  const signer = new L.SM2Signer();
  signer.init(true, new L.ParametersWithRandom(SM2_PAIR[0], { nextBytes: (bytes) => void bytes.fill(0) }));
  expect(() => signer.generateSignature()).toThrow(ProviderException);
});

describe('SM2Engine', () => {
  const [secret, open] = SM2_PAIR;
  const [secretHex, openHex] = [secret.getD().toString(16), toHex(open.getQ().getEncoded())];
  function through(mode: L.SM2Engine.Mode, key: L.ECKeyParameters, input: Uint8Array) {
    const engine = new L.SM2Engine(mode);
    engine.init(!key.isPrivate(), key);
    return engine.processBlock(input, 0, input.length);
  }

  test.each([
    ['C1C2C3', 0],
    ['C1C3C2', 1],
  ] as const)('agrees with sm-crypto on %s', (mode, theirMode) => {
    const theirs = sm2.doEncrypt('hello', openHex, theirMode);
    expect(through(mode, secret, fromHex(`04${theirs}`))).toEqual(utf8('hello'));
    expect(sm2.doDecrypt(toHex(through(mode, open, utf8('hello'))).slice(2), secretHex, theirMode)).toBe('hello');
  });

  test('names the usual mistakes', () => {
    const sealed = through('C1C3C2', open, data);
    expect(() => through('C1C2C3', secret, sealed)).toThrow(/the order/);
    expect(() => through('C1C3C2', secret, sealed.subarray(0, 70))).toThrow(L.InvalidCipherTextException);
    expect(() => through('C1C3C2', secret, sealed.fill(9, 0, 1))).toThrow(/starts with the byte 04/);
  });
});
