// Each test follows the advice of a refusal, and gets what was wanted.
import { execFileSync, spawnSync } from 'node:child_process';
import { createPublicKey } from 'node:crypto';
import fs from 'node:fs';
import { EdECPrivateKeySpec, KeyFactory, NamedParameterSpec, Signature } from 'jca-ts';
import {
  BouncyCastleProvider,
  ECNamedCurveTable,
  ECPrivateKeySpec,
  ECPublicKeySpec,
  ECUtil,
  RawEncodedKeySpec,
} from 'jca-ts/bc';
import { SM2Engine } from 'jca-ts/lightweight';
import { newBigInteger, newString, readPrivateKey, readPublicKey } from 'jca-ts/util';
import { readSequence } from '../../../src/format/asn1/der.js';
import { scratchFolder } from '../../cli/run.js';
import { MESSAGE, RECORDED, SYSTEMS } from '../../java/systems.mjs';
import { fromHex, sample, toHex } from '../../support.js';

const bc = new BouncyCastleProvider();

function arePair(algorithm, privateKey, publicKey) {
  const signature = Signature.getInstance(algorithm, bc);
  signature.initSign(privateKey);
  signature.update(sample(9));
  const signed = signature.sign();
  signature.initVerify(publicKey);
  signature.update(sample(9));
  return signature.verify(signed);
}

test('a raw Ed25519 key', () => {
  // RFC 8032, section 7.1, test 1.
  const seed = '9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60';
  const point = 'd75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a';
  expect(() => readPrivateKey(seed)).toThrow('new EdECPrivateKeySpec(NamedParameterSpec.ED25519, bytes)');
  expect(() => readPrivateKey(seed + point)).toThrow('take the first 32 bytes');
  expect(() => readPublicKey(point)).toThrow('new RawEncodedKeySpec(bytes)');
  const spec = new EdECPrivateKeySpec(NamedParameterSpec.ED25519, fromHex(seed));
  const publicKey = KeyFactory.getInstance('Ed25519', bc).generatePublic(new RawEncodedKeySpec(fromHex(point)));
  expect(arePair('Ed25519', KeyFactory.getInstance('Ed25519').generatePrivate(spec), publicKey)).toBe(true);
});

describe('SM2', () => {
  const { secret, publicKey: point } = SYSTEMS['SM2 as DER'];
  const [curve, factory] = [ECNamedCurveTable.getParameterSpec('sm2p256v1'), KeyFactory.getInstance('EC', bc)];
  const privateKey = factory.generatePrivate(new ECPrivateKeySpec(newBigInteger(1, fromHex(`0${secret}`)), curve));

  test('a raw key', () => {
    expect(() => readPrivateKey(`0${secret}`)).toThrow('new ECPrivateKeySpec(newBigInteger(1, bytes), curve)');
    expect(() => readPrivateKey(`000${secret}`)).toThrow('00, drop it');
    expect(() => readPublicKey(point.slice(2))).toThrow('Put 04 before');
    expect(() => readPublicKey(point)).toThrow('new ECPublicKeySpec(curve.getCurve().decodePoint(bytes), curve)');
    const publicKey = factory.generatePublic(new ECPublicKeySpec(curve.getCurve().decodePoint(fromHex(point)), curve));
    expect(arePair('SM3withSM2', privateKey, publicKey)).toBe(true);
  });

  test.each(['C1C2C3', 'C1C3C2'] as const)('a ciphertext in DER, for an engine of %s', (mode) => {
    const engine = new SM2Engine(mode);
    engine.init(false, ECUtil.generatePrivateKeyParameter(privateKey));
    const open = (sealed) => newString(engine.processBlock(sealed, 0, sealed.length));
    const der = Buffer.from(JSON.parse(fs.readFileSync(RECORDED, 'utf8'))['SM2 as DER'], 'base64');
    expect(() => open(der)).toThrow(
      `Join the byte 04, x and y at 32 bytes each, ${mode.slice(2, 4)} and ${mode.slice(4)}`,
    );
    const fields = readSequence(der);
    const [x, y] = [fields.readBigInt(), fields.readBigInt()].map((each) => each.toString(16).padStart(64, '0'));
    const [c3, c2] = [fields.read(4), fields.read(4)].map(toHex);
    const joined = x + y + (mode === 'C1C2C3' ? c2 + c3 : c3 + c2);
    expect(() => open(fromHex(joined))).toThrow('starts with the byte 04. Put one before');
    expect(open(fromHex(`04${joined}`))).toBe(MESSAGE);
  });
});

(spawnSync('ssh-keygen', ['-?']).error ? describe.skip : describe)('a key from ssh-keygen', () => {
  const folder = scratchFolder();
  const sshKeygen = (...args) => execFileSync('ssh-keygen', args, { cwd: folder.path, encoding: 'utf8' });
  const saved = (name) => fs.readFileSync(folder.file(name));

  test.each([
    ['rsa', 'SHA256withRSA', ['-b', '1024']],
    ['ecdsa', 'SHA256withECDSA', []],
  ])('of the kind %s is converted', (kind, algorithm, more) => {
    sshKeygen('-t', kind, '-N', '', '-f', 'id', ...more);
    expect(() => readPrivateKey(saved('id'))).toThrow("ssh-keygen -p -m PKCS8 -N '' -f COPY");
    expect(() => readPublicKey(saved('id.pub'))).toThrow('ssh-keygen -e -m PKCS8 -f FILE');
    sshKeygen('-p', '-m', 'PKCS8', '-N', '', '-f', 'id');
    const publicKey = readPublicKey(sshKeygen('-e', '-m', 'PKCS8', '-f', 'id.pub'));
    expect(arePair(algorithm, readPrivateKey(saved('id')), publicKey)).toBe(true);
  });

  test('of the kind ed25519 is read, once it has no passphrase', () => {
    sshKeygen('-t', 'ed25519', '-N', 'changeit', '-a', '1', '-f', 'id');
    expect(() => readPrivateKey(saved('id'), 'changeit')).toThrow("ssh-keygen -p -m PKCS8 -N '' -f COPY");
    sshKeygen('-p', '-m', 'PKCS8', '-N', '', '-f', 'id', '-P', 'changeit');
    const publicKey = readPublicKey(saved('id.pub'));
    expect(arePair('Ed25519', readPrivateKey(saved('id')), publicKey)).toBe(true);
    expect(
      createPublicKey({ key: Buffer.from(publicKey.getEncoded()), format: 'der', type: 'spki' }).asymmetricKeyType,
    ).toBe('ed25519');

    expect(() => readPublicKey(`host ${saved('id.pub')}`)).toThrow('from ssh-ed25519 on');
    folder.save('rfc4716', sshKeygen('-e', '-f', 'id.pub'));
    expect(() => readPublicKey(saved('rfc4716'))).toThrow('ssh-keygen -i -f FILE');
    expect(readPublicKey(sshKeygen('-i', '-f', 'rfc4716')).equals(publicKey)).toBe(true);
  });
});
