// jca-ts/asn1, jca-ts/android, and the parts of the lightweight API that work with structures.
import { AndroidProvider } from 'jca-ts/android';
import * as A from 'jca-ts/asn1';
import * as B from 'jca-ts/bc';
import * as J from 'jca-ts';
import * as L from 'jca-ts/lightweight';
import {
  after,
  anyInteger,
  anything,
  certificate,
  crt,
  d,
  data,
  e,
  fresh,
  given,
  iv,
  large,
  n,
  nullable,
  omissible,
  optional,
  privateKey,
  publicKey,
  room,
  secret,
  seeded,
  sink,
  statics,
  streamOf,
  subject,
} from './support.js';

const five = () => new A.ASN1Integer(5);
const oid = () => new A.ASN1ObjectIdentifier('1.2.3');
const [value, identifier] = [fresh(five), fresh(oid)];
const algorithm = fresh(() => new A.AlgorithmIdentifier(oid()));
const encoded = five().getEncoded();
const tagged = () => new A.DERTaggedObject(0, five());
const name = () => A.X500Name.getInstance(certificate.getSubjectX500Principal().getEncoded());
const reads = (Type, source) => statics(Type, ['getInstance', nullable(source)]);

statics(A.ASN1Primitive, ['fromByteArray', encoded]);
statics(
  A.ASN1Integer,
  ['new', anyInteger(5)],
  ['new', anyInteger(encoded)],
  ['getInstance', fresh(tagged), optional(true)],
);
subject('ASN1Integer', five, [
  ['hasValue', anyInteger(5)],
  ['encodeTo', sink, optional('DER')],
]);
statics(A.DEROctetString, ['new', data], ['getInstance', nullable(new A.DEROctetString(data).getEncoded())]);
statics(A.DERBitString, ['new', data, optional(0)], ['getInstance', nullable(new A.DERBitString(data).getEncoded())]);
reads(A.ASN1OctetString, new A.DEROctetString(data).getEncoded());
reads(A.ASN1BitString, new A.DERBitString(data).getEncoded());
reads(A.ASN1Null, A.DERNull.INSTANCE);
reads(A.ASN1ObjectIdentifier, identifier);
reads(A.ASN1Sequence, new A.DERSequence().getEncoded());
reads(A.ASN1Set, new A.DERSet().getEncoded());
reads(A.ASN1TaggedObject, tagged().getEncoded());
subject('ASN1ObjectIdentifier', oid, [
  ['branch', '4'],
  ['on', identifier],
]);
for (const Type of [A.DERSequence, A.DLSequence, A.DERSet, A.DLSet]) statics(Type, ['new', optional(value)]);
for (const Type of [A.DERTaggedObject, A.DLTaggedObject]) statics(Type, ['new', false, 0x80, 1, value]);
subject('DERSequence', () => new A.DERSequence(five()), [['getObjectAt', 0]]);
subject('DERTaggedObject', tagged, [['hasContextTag', anyInteger(0)]]);
statics(A.ASN1EncodableVector, ['new', optional(large(1))]);
subject(
  'ASN1EncodableVector',
  () => after(new A.ASN1EncodableVector(), ['add', five()]),
  [
    ['add', value],
    ['addAll', fresh(() => [five()])],
    ['get', 0],
  ],
  (vector) => vector.size(),
);
statics(A.ASN1InputStream, ['new', encoded], ['new', streamOf(encoded), optional(anyInteger(9)), optional(false)]);
statics(A.DERSequenceGenerator, ['new', sink]);
subject('DERSequenceGenerator', () => new A.DERSequenceGenerator(new J.ByteArrayOutputStream()), [
  ['addObject', value],
]);

statics(A.AlgorithmIdentifier, ['new', identifier, omissible(value)], ['getInstance', nullable(algorithm)]);
statics(A.SubjectPublicKeyInfo, ['new', algorithm, data]);
statics(A.PrivateKeyInfo, ['new', algorithm, value, omissible(fresh(() => new A.DERSet())), omissible(data)]);
statics(A.RSAPublicKey, ['new', n, e], ['getInstance', nullable(new A.RSAPublicKey(n, e).getEncoded())]);
statics(
  A.RSAPrivateKey,
  ['new', n, e, d, ...crt],
  ['getInstance', nullable(new A.RSAPrivateKey(n, e, d, ...crt).getEncoded())],
);
const point = fresh(() => new A.DERBitString(data));
statics(
  A.ECPrivateKey,
  ['new', 256, 7n, omissible(point), omissible(identifier)],
  ['getInstance', nullable(new A.ECPrivateKey(7n).getEncoded())],
);
reads(A.X500Name, fresh(name));
subject('X500Name', name, [
  ['getRDNs', optional(A.BCStyle.CN)],
  ['equals', anything(fresh(name))],
]);
statics(A.IETFUtils, ['valueToString', value]);
subject('X509CertificateHolder', () => new B.X509CertificateHolder(certificate.getEncoded()), [
  ['isValidOn', new Date(0)],
]);

statics(L.SubjectPublicKeyInfoFactory, [
  'createSubjectPublicKeyInfo',
  L.PublicKeyFactory.createKey(publicKey.getEncoded()),
]);
statics(L.PrivateKeyInfoFactory, ['createPrivateKeyInfo', L.PrivateKeyFactory.createKey(privateKey.getEncoded())]);
statics(B.Keccak.DigestKeccak, ['new', 256]);
statics(B.SHA3.DigestSHA3, ['new', 256]);
statics(
  L.Strings,
  ...['toByteArray', 'toUTF8ByteArray', 'toUpperCase', 'toLowerCase'].map((method): [string, string] => [
    method,
    'text',
  ]),
  ['fromByteArray', data],
  ['asCharArray', data],
  ['fromUTF8ByteArray', new Uint8Array(9), optional(0), optional(4)],
);

const digest = fresh(() => new L.SHA256Digest());
const seed = () => given(new L.KDFParameters(secret(32), iv));
statics(L.KDFParameters, ['new', secret(32), nullable(iv)]);
subject('KDFParameters', () => new L.KDFParameters(secret(32), iv), []);
for (const Type of [L.KDF1BytesGenerator, L.KDF2BytesGenerator, L.ConcatenationKDFGenerator]) {
  statics(Type, ['new', digest]);
  subject(Type.name, () => after(new Type(new L.SHA256Digest()), ['init', seed()]), [
    ['init', fresh(seed)],
    ['generateBytes', room, 0, 40],
  ]);
}

const domain = new L.ECDomainParameters(L.SECNamedCurves.getByName('secp256r1')!);
const [own, peer] = [new L.ECPrivateKeyParameters(7n, domain), new L.ECPublicKeyParameters(domain.getG(), domain)];
const settings = new L.IESParameters(null, null, 128);
const parts = () =>
  [new L.ECDHBasicAgreement(), new L.KDF2BytesGenerator(new L.SHA1Digest()), new L.HMac(new L.SHA1Digest())] as const;
const pairs = fresh(() =>
  after(new L.ECKeyPairGenerator(), ['init', new L.ECKeyGenerationParameters(domain, seeded())]),
);
statics(L.IESParameters, ['new', nullable(iv), nullable(iv), anyInteger(128)]);
statics(L.IESWithCipherParameters, ['new', nullable(iv), nullable(iv), anyInteger(128), anyInteger(128)]);
statics(L.EphemeralKeyPairGenerator, ['new', pairs, { getEncoded: () => data }]);
statics(L.ECIESPublicKeyParser, ['new', domain]);
subject('ECIESPublicKeyParser', () => new L.ECIESPublicKeyParser(domain), [
  ['readKey', streamOf(domain.getG().getEncoded(true))],
]);
statics(L.IESEngine, [
  'new',
  ...[0, 1, 2].map((i) => fresh(() => parts()[i])),
  omissible(fresh(() => new L.BufferedBlockCipher(new L.AESEngine()))),
]);
subject(
  'IESEngine',
  () => after(new L.IESEngine(...parts()), ['init', true, own, peer, settings]),
  [
    ['init', true, own, peer, settings],
    ['init', own, settings, new L.ECIESPublicKeyParser(domain)],
    ['processBlock', data, 0, 16],
  ],
  (engine) => engine.processBlock(data, 0, 4),
);

const android = new AndroidProvider();
subject('AndroidProvider', () => android, [
  ['getService', 'Cipher', 'AES'],
  ['putService', android.getService('Cipher', 'AES')],
]);
