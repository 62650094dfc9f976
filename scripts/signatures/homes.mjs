// Where Java keeps the classes that each entry point exports, by the entry point's prefix in templates. The first package
// that has a class of the export's name is its home.
const under = (root, names) => names.split(/\s+/).map((name) => (name === '.' ? root : `${root}.${name}`));

export const HOMES = {
  jca: [
    ...under('java', 'security.cert security security.spec security.interfaces io nio lang util'),
    ...under('javax', 'crypto crypto.spec crypto.interfaces security.auth.x500'),
  ],
  asn1: under('org.bouncycastle.asn1', '. pkcs x509 x500 x500.style x9 sec gm edec nist oiw'),
  bc: under(
    'org.bouncycastle',
    `jce jce.spec jce.interfaces jce.provider jcajce jcajce.spec jcajce.provider.digest jcajce.provider.asymmetric.ec
    jcajce.provider.asymmetric.edec jcajce.provider.asymmetric.util jcajce.provider.symmetric.util openssl openssl.bc
    openssl.jcajce pkcs pkcs.jcajce operator cert cert.jcajce util.io.pem asn1 asn1.pkcs asn1.x509`,
  ),
  lightweight: under(
    'org.bouncycastle',
    `crypto crypto.agreement crypto.agreement.kdf crypto.digests crypto.ec crypto.encodings crypto.engines crypto.generators
    crypto.io crypto.macs crypto.modes crypto.paddings crypto.params crypto.signers crypto.util math.ec math.ec.custom.gm
    math.ec.custom.sec asn1.x9 asn1.gm asn1.nist asn1.sec asn1.teletrust util util.encoders`,
  ),
  codec: under('org.apache.commons.codec', '. binary digest'),
  node: ['java.io'],
};

const inBc = (names) => Object.fromEntries(Object.entries(names).map(([name, as]) => [`org.bouncycastle.${name}`, as]));

/** The classes that have another name here. For an interface that we lack, the one class that implements it stands in. */
export const RENAMED = {
  'android.util.Base64': 'util.AndroidBase64',
  'java.util.Base64': 'util.Base64',
  'java.util.Base64.Decoder': 'util.Base64.Decoder',
  'java.util.Base64.Encoder': 'util.Base64.Encoder',
  'java.util.HexFormat': 'util.HexFormat',
  'javax.xml.bind.DatatypeConverter': 'util.DatatypeConverter',
  ...inBc({
    'crypto.DSA': 'lightweight.ECDSASigner',
    'crypto.DSAExt': 'lightweight.ECDSASigner',
    'crypto.DefaultBufferedBlockCipher': 'lightweight.BufferedBlockCipher',
    'crypto.Xof': 'lightweight.SHAKEDigest',
    'crypto.digests.GeneralDigest': 'lightweight.ExtendedDigest',
    'crypto.digests.LongDigest': 'lightweight.ExtendedDigest',
    'jcajce.interfaces.EdDSAPrivateKey': 'bc.BCEdDSAPrivateKey',
    'jcajce.interfaces.EdDSAPublicKey': 'bc.BCEdDSAPublicKey',
    'jcajce.interfaces.XDHPrivateKey': 'bc.BCXDHPrivateKey',
    'jcajce.interfaces.XDHPublicKey': 'bc.BCXDHPublicKey',
    'math.ec.ECCurve.AbstractFp': 'lightweight.ECCurve',
    'math.ec.ECMultiplier': 'lightweight.FixedPointCombMultiplier',
    'openssl.PEMWriter': 'bc.JcaPEMWriter',
    'util.io.pem.PemObjectGenerator': 'bc.PemObject',
  }),
};
