// BC's specs, keys and ciphers on curves, and the lightweight API's classes for them.
import * as J from 'jca-ts';
import * as BC from 'jca-ts/bc';
import * as L from 'jca-ts/lightweight';
import { toHex } from '../../support.js';
import {
  type Call,
  after,
  allowing,
  anyInteger,
  anything,
  bc,
  data,
  fresh,
  given,
  iv,
  nullable,
  omissible,
  optional,
  outcomeOf,
  random,
  room,
  secret,
  seeded,
  statics,
  subject,
} from './support.js';

// Curves and points. The smallest curve keeps these tests quick.

const NAME = 'secp160k1';
const x9 = L.SECNamedCurves.getByName(NAME);
const [curve, g, n, oid] = [x9.getCurve(), x9.getG(), x9.getN(), L.SECNamedCurves.getOID(NAME)!];
const [x, y] = [g.getXCoord().toBigInteger(), g.getYCoord().toBigInteger()];
const parts = [curve, g, n, omissible(1n), omissible(data)];
const domain = new L.ECDomainParameters(x9);
/** A wrapper takes any object, and the engine that gets it refuses what is no key. */
const wrapped = allowing('object', 'null');

statics(L.ECCurve, ['new', curve.getQ(), 0n, 7n, omissible(n), omissible(1n)]);
subject('an ECCurve', () => curve, [
  ['fromBigInteger', x],
  ['createPoint', x, y],
  ['validatePoint', x, y],
  ['decodePoint', g.getEncoded(true)],
  ['equals', anything(curve)],
]);
subject('an ECPoint of BC', () => g, [
  ['getEncoded', optional(true)],
  ['add', g],
  ['subtract', g],
  ['multiply', 3n],
  ['equals', anything(g)],
]);
subject('an ECFieldElement', () => g.getXCoord(), [['equals', anything(g.getYCoord())]]);
subject('FixedPointCombMultiplier', () => new L.FixedPointCombMultiplier(), [['multiply', g, 3n]]);
statics(L.ECAlgorithms, ['sumOfTwoMultiplies', g, 2n, g, 3n]);
subject('X9IntegerConverter', () => new L.X9IntegerConverter(), [
  ['getByteLength', curve],
  ['integerToBytes', x, 21],
]);
for (const name of Object.keys(L).filter((each) => /NamedCurve(s|Table)$/.test(each))) {
  subject(name, () => L[name], [
    ['getByName', NAME],
    ['getOID', NAME],
    ['getByOID', oid],
    ['getName', oid],
  ]);
}

for (const type of [L.X9ECParameters, L.ECDomainParameters, BC.ECParameterSpec]) statics(type, ['new', ...parts]);
statics(L.ECNamedDomainParameters, ['new', oid, x9], ['new', oid, ...parts]);
subject('an ECDomainParameters', () => domain, [
  ['validatePrivateScalar', 5n],
  ['validatePublicPoint', g],
  ['equals', anything(domain)],
]);

// The lightweight API's keys and engines

const scalar = () => BigInt(`0x${toHex(secret(19))}`);
const privateKey = () => given(new L.ECPrivateKeyParameters(scalar(), domain));
const publicKey = new L.ECPublicKeyParameters(g.multiply(scalar()), domain);
const randomised = (key) => new L.ParametersWithRandom(key, seeded());

statics(L.ECPublicKeyParameters, ['new', g, domain]);
statics(L.ECPrivateKeyParameters, ['new', 5n, domain]);
subject('an ECPrivateKeyParameters', privateKey, []);
statics(L.AsymmetricCipherKeyPair, ['new', publicKey, fresh(privateKey)]);
statics(L.ParametersWithID, ['new', wrapped(publicKey), data]);
statics(L.KeyGenerationParameters, ['new', nullable(random), anyInteger(256)]);
statics(L.ECKeyGenerationParameters, ['new', domain, nullable(random)]);
subject('ECKeyPairGenerator', () => new L.ECKeyPairGenerator(), [
  ['init', new L.ECKeyGenerationParameters(domain, null)],
]);

for (const { INSTANCE } of [L.StandardDSAEncoding, L.PlainDSAEncoding]) {
  const order = INSTANCE instanceof L.StandardDSAEncoding ? nullable(n) : n;
  subject(INSTANCE.constructor.name, () => INSTANCE, [
    ['encode', order, 1n, 2n],
    ['decode', order, INSTANCE.encode(n, 1n, 2n)],
  ]);
}

const nonces = () => new L.HMacDSAKCalculator(new L.SHA256Digest());
statics(L.HMacDSAKCalculator, ['new', fresh(() => new L.SHA256Digest())]);
subject(
  'an HMacDSAKCalculator',
  () => after(nonces(), ['init', n, scalar(), data]),
  [['init', n, 5n, data]],
  (each) => each.nextK(),
);
subject('RandomDSAKCalculator', () => new L.RandomDSAKCalculator(), [['init', n, random]]);

statics(L.ECDSASigner, ['new', optional(fresh(nonces))]);
subject('a signing ECDSASigner', () => after(new L.ECDSASigner(nonces()), ['init', true, privateKey()]), [
  ['init', false, publicKey],
  ['generateSignature', data],
]);
subject('a verifying ECDSASigner', () => after(new L.ECDSASigner(), ['init', false, publicKey]), [
  ['verifySignature', data, 1n, 2n],
]);

const [sm3, plain] = [fresh(() => new L.SM3Digest()), L.PlainDSAEncoding.INSTANCE];
statics(L.DSADigestSigner, ['new', fresh(() => new L.ECDSASigner()), sm3, optional(plain)]);
statics(L.SM2Signer, ['new', optional(sm3)], ['new', plain, optional(sm3)]);
statics(L.Ed448Signer, ['new', data]);

function signerSubjects(title: string, make: () => L.Signer, own: () => object, open: object) {
  const updates: Call[] = [
    ['init', false, open],
    ['update', allowing('negative')(7)],
    ['update', data, 1, 9],
  ];
  const started = () => after(make(), ['init', true, own()], ['update', secret(32), 0, 32]);
  subject(`a signing ${title}`, started, updates, (each) => outcomeOf(() => each.generateSignature()).length);
  subject(`a verifying ${title}`, () => after(make(), ['init', false, open]), [['verifySignature', data]]);
}

signerSubjects(
  'DSADigestSigner',
  () => new L.DSADigestSigner(new L.ECDSASigner(nonces()), new L.SHA1Digest()),
  privateKey,
  publicKey,
);
signerSubjects(
  'SM2Signer',
  () => new L.SM2Signer(),
  () => randomised(privateKey()),
  publicKey,
);

statics(L.SM2Engine, ['new', optional(sm3)], ['new', sm3, optional('C1C3C2')]);
subject('an SM2Engine', () => after(new L.SM2Engine(), ['init', true, randomised(publicKey)]), [
  ['init', false, fresh(privateKey)],
  ['getOutputSize', anyInteger(5)],
  ['processBlock', data, 1, 9],
]);
subject('ECDHBasicAgreement', () => after(new L.ECDHBasicAgreement(), ['init', privateKey()]), [
  ['init', fresh(privateKey)],
  ['calculateAgreement', publicKey],
]);

for (const name of ['Ed25519', 'Ed448', 'X25519', 'X448']) {
  const [Public, Private] = [L[`${name}PublicKeyParameters`], L[`${name}PrivateKeyParameters`]];
  const bytes = room.subarray(0, Private.KEY_SIZE);
  statics(Public, ['new', bytes, optional(0)]);
  statics(Private, ['new', bytes, optional(0)], ['new', random]);
  statics(L[`${name}KeyGenerationParameters`], ['new', nullable(random)]);
}
const edKey = () => given(new L.Ed25519PrivateKeyParameters(secret(32)));
const xKey = () => given(new L.X25519PrivateKeyParameters(secret(32)));
subject('an Ed25519PrivateKeyParameters', edKey, [['encode', room, 3]]);
for (const Private of [L.X25519PrivateKeyParameters, L.X448PrivateKeyParameters]) {
  const key = () => given(new Private(Uint8Array.of(...secret(32), ...secret(32)), 0));
  subject(`an ${Private.name}`, key, [['generateSecret', key().generatePublicKey(), room, 3]]);
}
subject('Ed25519KeyPairGenerator', () => new L.Ed25519KeyPairGenerator(), [
  ['init', new L.Ed25519KeyGenerationParameters(null)],
]);
signerSubjects('Ed25519Signer', () => new L.Ed25519Signer(), edKey, edKey().generatePublicKey());
subject('X25519Agreement', () => after(new L.X25519Agreement(), ['init', xKey()]), [
  ['init', fresh(xKey)],
  ['calculateAgreement', xKey().generatePublicKey(), room, 3],
]);

// The provider's specs and keys

const spec = BC.ECNamedCurveTable.getParameterSpec(NAME);
const bcPublic = () => new BC.BCECPublicKey('EC', new BC.ECPublicKeySpec(g, spec));
const bcPrivate = () => given(new BC.BCECPrivateKey('EC', new BC.ECPrivateKeySpec(scalar(), spec)));
const [jcaSpec, jcaPoint] = [bcPublic().getParams(), bcPublic().getW()];
const configuration = anything(BC.BouncyCastleProvider.CONFIGURATION);
/** In the shorter forms of a constructor, the configuration stands here. */
const orConfiguration = allowing('object', 'null', 'undefined');

statics(BC.ECNamedCurveParameterSpec, ['new', NAME, ...parts]);
statics(
  BC.ECNamedCurveSpec,
  ['new', NAME, curve, g, n, optional(1n), omissible(data)],
  ['new', NAME, jcaSpec.getCurve(), jcaPoint, n],
);
statics(BC.ECPublicKeySpec, ['new', g, spec]);
statics(BC.ECPrivateKeySpec, ['new', 5n, spec]);
statics(BC.ECNamedCurveGenParameterSpec, ['new', NAME]);
statics(BC.EdDSAParameterSpec, ['new', 'Ed448']);
statics(BC.XDHParameterSpec, ['new', 'X448']);
statics(BC.RawEncodedKeySpec, ['new', data]);
statics(BC.SM2ParameterSpec, ['new', data]);
statics(BC.UserKeyingMaterialSpec, ['new', nullable(data)]);
statics(BC.IESParameterSpec, [
  'new',
  nullable(data),
  nullable(data),
  anyInteger(128),
  optional(anyInteger(128)),
  omissible(iv),
  optional(true),
]);
subject('an IESParameterSpec', () => new BC.IESParameterSpec(null, null, 128), [['setPointCompression', true]]);
statics(BC.ECNamedCurveTable, ['getParameterSpec', NAME]);
statics(BC.ECPointUtil, ['decodePoint', jcaSpec.getCurve(), g.getEncoded()]);
statics(
  BC.EC5Util,
  ['convertCurve', jcaSpec.getCurve()],
  ['convertPoint', curve, jcaPoint],
  ['convertSpec', jcaSpec.getCurve(), spec],
  ['convertToSpec', x9],
);
statics(
  BC.ECUtil,
  ['generatePublicKeyParameter', fresh(bcPublic)],
  ['generatePrivateKeyParameter', fresh(bcPrivate)],
  ['getDomainParameters', configuration, spec],
  ['getNamedCurveByName', NAME],
  ['getNamedCurveByOid', oid],
  ['getNamedCurveOid', NAME],
  ['getCurveName', oid],
);
statics(BC.BCECPublicKey, ['new', 'EC', publicKey, orConfiguration(spec), configuration]);
statics(BC.BCECPrivateKey, [
  'new',
  'EC',
  fresh(privateKey),
  orConfiguration(fresh(bcPublic)),
  orConfiguration(spec),
  configuration,
]);
for (const [half, make] of Object.entries({ public: bcPublic, private: bcPrivate })) {
  subject(`a ${half} EC key of BC`, make, [
    ['setPointFormat', 'COMPRESSED'],
    ['equals', anything(make())],
  ]);
}
subject(
  'a private Ed25519 key of BC',
  () => {
    const generator = J.KeyPairGenerator.getInstance('Ed25519', bc);
    generator.initialize(255, Object.assign(seeded(), { nextBytes: (bytes) => bytes.set(secret(32)) }));
    const pair = generator.generateKeyPair();
    return given(pair.getPrivate());
  },
  [],
);
