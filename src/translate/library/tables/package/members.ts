// The members that no match of signatures can give: what has another form here, or behaves in another way.
import type { ClassRow, Rule, Table } from '../../rows.js';
import { byName, each, refused } from '../shorthands.js';
import { absent } from './choices.js';

const EXACT_TEXT: ClassRow = { same: 'toString()' };
const FILES: Rule = { reaches: 'files' };

const DESTROYED: ClassRow = {
  members: {
    destroy: refused(
      "Most of Java's keys throw DestroyFailedException and stay usable, where ours are wiped. Drop the call",
    ),
    isDestroyed: refused("Most of Java's keys cannot be destroyed, and ours can. Drop the call"),
  },
};

/** BC's digests as classes. Here they are values, and their type is `MessageDigest`. */
const DIGEST_CLASSES =
  `Keccak.DigestKeccak Keccak.Digest224 Keccak.Digest256 Keccak.Digest288 Keccak.Digest384 Keccak.Digest512
  SHA3.DigestSHA3 SHA3.Digest224 SHA3.Digest256 SHA3.Digest384 SHA3.Digest512 Blake2b.Blake2b160 Blake2b.Blake2b256
  Blake2b.Blake2b384 Blake2b.Blake2b512 RIPEMD160.Digest SHA256.Digest SM3.Digest`.split(/\s+/);

function digestClass(name: string): [className: string, row: ClassRow] {
  const members = { [/Digest[A-Z]/.test(name) ? 'new(int)' : 'new()']: `new bc.${name}($all)` };
  return [`org.bouncycastle.jcajce.provider.digest.${name}`, { as: 'jca.MessageDigest', is: ['type'], members }];
}

/** Rows that take the place of generated ones. */
export const MEMBERS: Table = {
  'javax.crypto.Cipher': {
    members: {
      'update(byte[])': { to: 'updateOrNull($this, $0)', nullable: true },
      'update(byte[],int,int)': { to: 'updateOrNull($this, $0, $1, $2)', nullable: true },
    },
  },
  'javax.crypto.CipherOutputStream': {
    members: {
      'new(OutputStream,Cipher)': {
        to: 'new SilentCipherOutputStream($0, $1)',
        note: "As in Java, closing this stream ignores a bad tag or padding. jca-ts's own CipherOutputStream reports it",
      },
    },
  },
  'javax.crypto.SecretKeyFactory': { same: 'getKeySpec' },
  'java.security.AlgorithmParameters': { same: 'getParameterSpec' },
  'java.security.KeyFactory': { same: 'getKeySpec' },
  'java.security.KeyStore': { same: 'entryInstanceOf' },
  'javax.crypto.SecretKey': DESTROYED,
  'java.security.PrivateKey': DESTROYED,
  'java.security.Principal': EXACT_TEXT,
  'java.security.interfaces.RSAKey': {
    members: { getParams: { to: '$this.getParams ? $this.getParams() : null', nullable: true } },
  },
  'java.security.spec.ECFieldF2m': { members: { 'new(int,int[])': 'new jca.ECFieldF2m($0, [...$1])' } },

  'java.io.ByteArrayOutputStream': { members: { 'toString()': { note: 'The default charset is taken to be UTF-8' } } },
  'java.io.FileInputStream': { members: { 'new(String)': FILES } },
  'java.io.FileOutputStream': { members: { 'new(String)': FILES, 'new(String,boolean)': FILES } },
  'java.io.StringWriter': EXACT_TEXT,
  'java.util.Enumeration': { as: 'jca.Enumeration', is: ['type'], same: 'hasMoreElements nextElement' },
  'java.nio.ByteOrder': EXACT_TEXT,
  'java.nio.ByteBuffer': {
    members: {
      'getChar()': 'js.String.fromCharCode($this.getShort())',
      'getChar(int)': 'js.String.fromCharCode($this.getShort($0))',
      'putChar(char)': '$this.putShort($0.charCodeAt(0))',
      'putChar(int,char)': '$this.putShort($0, $1.charCodeAt(0))',
    },
  },

  'org.bouncycastle.asn1.ASN1Integer': EXACT_TEXT,
  'org.bouncycastle.asn1.ASN1ObjectIdentifier': EXACT_TEXT,
  'org.bouncycastle.asn1.x500.X500Name': EXACT_TEXT,
  'org.bouncycastle.crypto.PasswordConverter': {
    as: 'lightweight.CharToByteConverter',
    is: ['type'],
    members: {
      ...byName('ASCII UTF8 PKCS12', (name) => ({ to: `lightweight.PasswordConverter.${name}`, inert: true })),
      ...each('name ordinal compareTo getDeclaringClass toString', absent),
    },
  },
  ...Object.fromEntries(DIGEST_CLASSES.map(digestClass)),
  'org.bouncycastle.math.ec.ECCurve': { same: 'getField' },
  'org.bouncycastle.math.ec.ECFieldElement': EXACT_TEXT,
  'org.bouncycastle.math.ec.custom.gm.SM2P256V1Curve': { members: { q: 'new lightweight.SM2P256V1Curve().getQ()' } },
  'org.bouncycastle.math.field.FiniteField': { same: 'getCharacteristic' },
};
