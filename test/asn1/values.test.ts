// What a JVM cannot referee: limits, wiping, structures of one's own, and the classes that two entry points share.
import fc from 'fast-check';
import { ByteArrayInputStream, IOException, IllegalArgumentException, IllegalStateException } from 'jca-ts';
import * as A from 'jca-ts/asn1';
import * as B from 'jca-ts/bc';
import { SEED, fromHex, toHex } from '../support.js';

test('jca-ts/bc exports the same classes', () => {
  for (const name of ['ASN1ObjectIdentifier', 'PrivateKeyInfo', 'SubjectPublicKeyInfo']) expect(B[name]).toBe(A[name]);
});

test('any value is read back as it was written', () => {
  const { value } = fc.letrec<{ value: A.ASN1Primitive }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.bigInt().map((number) => new A.ASN1Integer(number)),
      fc.uint8Array({ maxLength: 300 }).map((bytes) => new A.DEROctetString(bytes)),
      fc.array(tie('value')).map((elements) => new A.DERSequence(elements)),
      fc.array(tie('value')).map((elements) => new A.DLSet(elements)),
      fc.tuple(fc.nat(30), tie('value')).map((args) => new A.DLTaggedObject(...args)),
    ),
  }));
  const survives = (written: A.ASN1Primitive) => {
    const read = A.ASN1Primitive.fromByteArray(written.getEncoded());
    expect([read.equals(written), toHex(read.getEncoded())]).toEqual([true, toHex(written.getEncoded())]);
  };
  fc.assert(fc.property(value, survives), { seed: SEED, numRuns: 50 });
});

test.each([
  ['depth', fromHex('3080'.repeat(70) + '0000'.repeat(70)), '64 levels'],
  ['size', fromHex('0483100001'), '1 MiB'],
  ['tag numbers', fromHex('9f0100'), 'tag is too large'],
])('keeps to the limit on %s', (_, bytes, limit) => {
  const stream = new A.ASN1InputStream(new ByteArrayInputStream(bytes), 2 ** 30);
  expect(() => stream.readObject()).toThrow(
    expect.objectContaining({ constructor: IOException, message: expect.stringContaining(limit) }),
  );
});

test('refuses to write a tag that it could not read', () => {
  expect(() => new A.DERTaggedObject(31, A.DERNull.INSTANCE)).toThrow(IllegalArgumentException);
});

test("a structure of one's own needs only toASN1Primitive", () => {
  class Pair extends A.ASN1Object {
    toASN1Primitive = () => new A.DERSequence([new A.ASN1Integer(1), new A.ASN1Integer(2)]);
  }
  expect(toHex(new A.DERSequence(new Pair()).getEncoded())).toBe('30083006020101020102');
  expect(A.RSAPublicKey.getInstance(new Pair()).getPublicExponent()).toBe(2n);
});

test('destroying a structure leaves what it was read from, and the reverse', () => {
  const sequence = A.ASN1Sequence.getInstance(new A.ECPrivateKey(7n).getEncoded());
  const [first, second] = [A.ECPrivateKey.getInstance(sequence), A.ECPrivateKey.getInstance(sequence)];
  first.destroy();
  expect(() => first.getKey()).toThrow(IllegalStateException);
  expect(sequence.size()).toBe(2);
  sequence.destroy();
  expect(second.getKey()).toBe(7n);
});

test("a name's parts are found by their type", () => {
  const name = A.X500Name.getInstance(fromHex('301b310b3009060355040613024445310c300a06035504030c03612c62'));
  const [common] = name.getRDNs(A.BCStyle.CN).map((level) => level.getFirst()!.getValue());
  expect([`${common}`, A.IETFUtils.valueToString(common)]).toEqual(['a,b', 'a\\,b']);
  expect(name.getAttributeTypes().join()).toBe('2.5.4.6,2.5.4.3');
  expect(() => Reflect.construct(A.X500Name, ['CN=a'])).toThrow('X500Principal');
});
