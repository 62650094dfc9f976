// As in a browser: the synchronous calls run on noble and bigint, and their twins on WebCrypto.
import fc from 'fast-check';
import * as J from 'jca-ts';
import { RUNS, SEED, sample } from '../../../support.js';
import { KINDS, agreementOf, generatorOf, pairOf, seeded, signerOf, verifierOf } from './support.js';

jest.mock('#platform/curves', () => jest.requireActual('../../../../src/backend/browser/curves.js'));
afterEach(() => jest.restoreAllMocks());

const encodingsOf = (pair) => [pair.getPublic().getEncoded(), pair.getPrivate().getEncoded()];

async function expectTwinsToAgree(kind: string, seed: number, data: Uint8Array) {
  const [pair, other] = [pairOf(kind, seed), await generatorOf(kind, seed + 1).generateKeyPairAsync()];
  expect(encodingsOf(await generatorOf(kind, seed).generateKeyPairAsync())).toEqual(encodingsOf(pair));
  if (KINDS[kind].agreement) {
    const secret = agreementOf(kind, pair.getPrivate(), other.getPublic()).generateSecret();
    const twin = agreementOf(kind, other.getPrivate(), pair.getPublic());
    expect(await twin.generateSecretAsync()).toEqual(secret);
    twin.doPhase(pair.getPublic(), true);
    expect((await twin.generateSecretAsync('Generic')).getEncoded()).toEqual(secret);
  }
  if (KINDS[kind].signature) {
    const signature = signerOf(kind, pair.getPrivate(), data, seeded(seed)).sign();
    expect(await signerOf(kind, pair.getPrivate(), data, seeded(seed)).signAsync()).toEqual(signature);
    expect(await verifierOf(kind, pair.getPublic(), data).verifyAsync(signature)).toBe(true);
    expect(await verifierOf(kind, other.getPublic(), data).verifyAsync(signature)).toBe(false);
  }
}

test.each(Object.keys(KINDS))('the twins of %s give the synchronous results', async (kind) => {
  const property = fc.asyncProperty(fc.integer({ min: 1, max: 2 ** 30 }), fc.uint8Array(), (seed, data) =>
    expectTwinsToAgree(kind, seed, data),
  );
  await fc.assert(property, { seed: SEED, numRuns: (/256|25519|D/.test(kind) ? 3 : 1) * RUNS });
});

test.each([
  ['P-256', 'deriveBits'],
  ['X25519', 'deriveBits'],
  ['X25519', 'exportKey'],
  ['Ed25519', 'sign'],
  ['Ed25519', 'verify'],
] as const)('%s goes to WebCrypto for %s, and does without it if it refuses', async (kind, method) => {
  const refusing = jest.spyOn(crypto.subtle, method).mockRejectedValue(new Error('Not supported'));
  await expectTwinsToAgree(kind, 1, sample(9));
  expect(refusing).toHaveBeenCalled();
});

test('a malformed signature rejects as it throws', async () => {
  const verifier = verifierOf('Ed25519', pairOf('Ed25519').getPublic(), sample(9));
  await expect(verifier.verifyAsync(new Uint8Array(64).fill(0xff))).rejects.toThrow(J.SignatureException);
});

test.each(['DSA', 'DH'])('the search for a %s group lets the event loop in, and finds the same one', async (name) => {
  const [generator, twin] = [0, 1].map(() => J.AlgorithmParameterGenerator.getInstance(name));
  [generator, twin].forEach((each) => each.init(512, seeded()));
  let [clock, hasRun] = [0, false];
  jest.spyOn(Date, 'now').mockImplementation(() => (clock += 0.1));
  setImmediate(() => (hasRun = true));
  const found = await twin.generateParametersAsync();
  expect([hasRun, found.getEncoded()]).toEqual([true, generator.generateParameters().getEncoded()]);
});
