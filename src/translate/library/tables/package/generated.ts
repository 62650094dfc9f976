// Written by scripts/signatures/match.mjs, which tries Java's signatures on this package's declarations.
import type { Table } from '../../rows.js';
import { absent, only, orNullPassword } from './choices.js';

/** The members that need no hand-written row. */
export const MATCHED: Table = {
'android.util.Base64': {
  members: {
    'CRLF': {to: 'util.AndroidBase64.CRLF',inert: true},
    'DEFAULT': {to: 'util.AndroidBase64.DEFAULT',inert: true},
    'NO_CLOSE': {to: 'util.AndroidBase64.NO_CLOSE',inert: true},
    'NO_PADDING': {to: 'util.AndroidBase64.NO_PADDING',inert: true},
    'NO_WRAP': {to: 'util.AndroidBase64.NO_WRAP',inert: true},
    'URL_SAFE': {to: 'util.AndroidBase64.URL_SAFE',inert: true},
    'decode(String,int)': 'util.AndroidBase64.decode($0, $1)',
    'decode(byte[],int)': 'util.AndroidBase64.decode($0, $1)',
    'decode(byte[],int,int,int)': 'util.AndroidBase64.decode($0, $1, $2, $3)',
    'encode(byte[],int)': 'util.AndroidBase64.encode($0, $1)',
    'encode(byte[],int,int,int)': 'util.AndroidBase64.encode($0, $1, $2, $3)',
    'encodeToString(byte[],int)': 'util.AndroidBase64.encodeToString($0, $1)',
    'encodeToString(byte[],int,int,int)': 'util.AndroidBase64.encodeToString($0, $1, $2, $3)',
  },
},
'java.io.BufferedInputStream': {
  as: 'jca.BufferedInputStream',
  same: 'new(InputStream) new(InputStream,int)',
},
'java.io.BufferedOutputStream': {
  as: 'jca.BufferedOutputStream',
  same: 'new(OutputStream) new(OutputStream,int)',
},
'java.io.ByteArrayInputStream': {
  as: 'jca.ByteArrayInputStream',
  same: 'new(byte[]) new(byte[],int,int)',
},
'java.io.ByteArrayOutputStream': {
  as: 'jca.ByteArrayOutputStream',
  same: 'new(int) reset() toByteArray() writeBytes(byte[]) writeTo(OutputStream)',
  members: {
    'new()': {inert: true},
    'size()': {range: 'length'},
  },
},
'java.io.DataInputStream': {
  as: 'jca.DataInputStream',
  same: 'new(InputStream) readBoolean() readByte() readChar() readDouble() readFloat() readFully(byte[]) readFully(byte[],int,int) readInt() readLong() readShort() readUTF() readUnsignedByte() readUnsignedShort() skipBytes(int)',
  members: {
    'readLine()': {nullable: true},
    'readUTF(DataInput)': only(0, 'java.io.DataInputStream', {}),
  },
},
'java.io.DataOutputStream': {
  as: 'jca.DataOutputStream',
  same: 'new(OutputStream) writeBoolean(boolean) writeByte(int) writeBytes(String) writeChar(int) writeChars(String) writeDouble(double) writeFloat(float) writeInt(int) writeLong(long) writeShort(int) writeUTF(String)',
  members: {
    'size()': {range: 'length'},
  },
},
'java.io.EOFException': {
  as: 'jca.EOFException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'java.io.File': {
  same: 'equals(Object) hashCode()',
  members: {
    'compareTo(Object)': absent,
  },
},
'java.io.FileInputStream': {
  as: 'node.FileInputStream',
},
'java.io.FileNotFoundException': {
  as: 'jca.FileNotFoundException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'java.io.FileOutputStream': {
  as: 'node.FileOutputStream',
},
'java.io.FilterInputStream': {
  as: 'jca.FilterInputStream',
},
'java.io.FilterOutputStream': {
  as: 'jca.FilterOutputStream',
  same: 'new(OutputStream)',
},
'java.io.IOException': {
  as: 'jca.IOException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.io.InputStream': {
  as: 'jca.InputStream',
  same: 'available() close() mark(int) markSupported() read() read(byte[]) read(byte[],int,int) readAllBytes() readNBytes(byte[],int,int) readNBytes(int) reset() skipNBytes(long)',
  members: {
    'skip(long)': 'js.BigInt($this.skip($0))',
    'transferTo(OutputStream)': 'js.BigInt($this.transferTo($0))',
  },
},
'java.io.OutputStream': {
  as: 'jca.OutputStream',
  same: 'close() flush() write(byte[]) write(byte[],int,int) write(int)',
},
'java.io.StringReader': {
  as: 'jca.StringReader',
  same: 'close() new(String) read()',
},
'java.io.StringWriter': {
  as: 'jca.StringWriter',
  same: 'append(char) close() flush() write(String) write(int)',
  members: {
    'new()': {inert: true},
  },
},
'java.io.UTFDataFormatException': {
  as: 'jca.UTFDataFormatException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'java.io.UnsupportedEncodingException': {
  as: 'jca.UnsupportedEncodingException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'java.lang.ArithmeticException': {
  as: 'jca.ArithmeticException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'java.lang.ArrayIndexOutOfBoundsException': {
  as: 'jca.ArrayIndexOutOfBoundsException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'java.lang.CloneNotSupportedException': {
  as: 'jca.CloneNotSupportedException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'java.lang.Exception': {
  as: 'jca.Exception',
  overrides: {},
},
'java.lang.IllegalArgumentException': {
  as: 'jca.IllegalArgumentException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.lang.IllegalStateException': {
  as: 'jca.IllegalStateException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.lang.IndexOutOfBoundsException': {
  as: 'jca.IndexOutOfBoundsException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'java.lang.NegativeArraySizeException': {
  as: 'jca.NegativeArraySizeException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'java.lang.NullPointerException': {
  as: 'jca.NullPointerException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'java.lang.NumberFormatException': {
  as: 'jca.NumberFormatException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'java.lang.RuntimeException': {
  as: 'jca.RuntimeException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.lang.UnsupportedOperationException': {
  as: 'jca.UnsupportedOperationException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.nio.BufferOverflowException': {
  as: 'jca.BufferOverflowException',
  overrides: {},
  members: {
    'new()': {inert: true},
  },
},
'java.nio.BufferUnderflowException': {
  as: 'jca.BufferUnderflowException',
  overrides: {},
  members: {
    'new()': {inert: true},
  },
},
'java.nio.ByteBuffer': {
  as: 'jca.ByteBuffer',
  same: 'allocate(int) allocateDirect(int) array() arrayOffset() asReadOnlyBuffer() clear() compact() duplicate() flip() get() get(byte[]) get(byte[],int,int) get(int) get(int,byte[]) get(int,byte[],int,int) getInt() getInt(int) getLong() getLong(int) getShort() getShort(int) hasArray() hasRemaining() isReadOnly() limit(int) mark() order() order(ByteOrder) position(int) put(ByteBuffer) put(byte) put(byte[]) put(byte[],int,int) put(int,byte) put(int,byte[]) put(int,byte[],int,int) putInt(int) putInt(int,int) putLong(int,long) putLong(long) putShort(int,short) putShort(short) reset() rewind() slice() slice(int,int) wrap(byte[]) wrap(byte[],int,int)',
  members: {
    'capacity()': {range: 'length'},
    'compareTo(Object)': absent,
    'limit()': {range: 'length'},
    'position()': {range: 'length'},
    'remaining()': {range: 'length'},
    'toString()': absent,
  },
},
'java.nio.ByteOrder': {
  as: 'jca.ByteOrder',
  is: ['type'],
  members: {
    'BIG_ENDIAN': {inert: true},
    'LITTLE_ENDIAN': {inert: true},
  },
},
'java.nio.InvalidMarkException': {
  as: 'jca.InvalidMarkException',
  overrides: {},
  members: {
    'new()': {inert: true},
  },
},
'java.nio.ReadOnlyBufferException': {
  as: 'jca.ReadOnlyBufferException',
  overrides: {},
  members: {
    'new()': {inert: true},
  },
},
'java.security.AlgorithmParameterGenerator': {
  as: 'jca.AlgorithmParameterGenerator',
  same: 'generateParameters() getAlgorithm() getProvider() init(AlgorithmParameterSpec) init(int)',
  members: {
    'init(AlgorithmParameterSpec,SecureRandom)': {takesNull: [1]},
    'init(int,SecureRandom)': {takesNull: [1]},
  },
},
'java.security.AlgorithmParameterGeneratorSpi': {
  as: 'jca.AlgorithmParameterGeneratorSpi',
},
'java.security.AlgorithmParameters': {
  as: 'jca.AlgorithmParameters',
  same: 'getAlgorithm() getEncoded() getProvider() init(AlgorithmParameterSpec) init(byte[])',
  members: {
    'getEncoded(String)': {takesNull: [0]},
    'init(byte[],String)': {takesNull: [1]},
    'toString()': absent,
  },
},
'java.security.AlgorithmParametersSpi': {
  as: 'jca.AlgorithmParametersSpi',
},
'java.security.DigestException': {
  as: 'jca.DigestException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.security.DigestInputStream': {
  as: 'jca.DigestInputStream',
  same: 'getMessageDigest() new(InputStream,MessageDigest) on(boolean) setMessageDigest(MessageDigest)',
  members: {
    'toString()': absent,
  },
},
'java.security.DigestOutputStream': {
  as: 'jca.DigestOutputStream',
  same: 'getMessageDigest() new(OutputStream,MessageDigest) on(boolean) setMessageDigest(MessageDigest)',
  members: {
    'toString()': absent,
  },
},
'java.security.GeneralSecurityException': {
  as: 'jca.GeneralSecurityException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.security.InvalidAlgorithmParameterException': {
  as: 'jca.InvalidAlgorithmParameterException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.security.InvalidKeyException': {
  as: 'jca.InvalidKeyException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.security.InvalidParameterException': {
  as: 'jca.InvalidParameterException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.security.Key': {
  as: 'jca.Key',
  same: 'getAlgorithm() getEncoded()',
  members: {
    'getFormat()': {nullable: true},
  },
},
'java.security.KeyException': {
  as: 'jca.KeyException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.security.KeyFactory': {
  as: 'jca.KeyFactory',
  same: 'generatePrivate(KeySpec) generatePublic(KeySpec) getAlgorithm() getProvider() translateKey(Key)',
},
'java.security.KeyFactorySpi': {
  as: 'jca.KeyFactorySpi',
},
'java.security.KeyPair': {
  as: 'jca.KeyPair',
  same: 'getPrivate() getPublic()',
  members: {
    'new(PublicKey,PrivateKey)': {takesNull: [0,1]},
  },
},
'java.security.KeyPairGenerator': {
  as: 'jca.KeyPairGenerator',
  same: 'genKeyPair() getAlgorithm() getProvider() initialize(AlgorithmParameterSpec) initialize(int)',
  members: {
    'initialize(AlgorithmParameterSpec,SecureRandom)': {takesNull: [1]},
    'initialize(int,SecureRandom)': {takesNull: [1]},
  },
},
'java.security.KeyPairGeneratorSpi': {
  as: 'jca.KeyPairGeneratorSpi',
  is: ['type'],
  same: 'generateKeyPair() initialize(int,SecureRandom)',
},
'java.security.KeyStore': {
  as: 'jca.KeyStore',
  same: 'aliases() containsAlias(String) deleteEntry(String) getProvider() getType() isCertificateEntry(String) isKeyEntry(String) setCertificateEntry(String,Certificate)',
  members: {
    'getCertificate(String)': {nullable: true},
    'getCertificateAlias(Certificate)': {nullable: true,takesNull: [0]},
    'getCertificateChain(String)': {nullable: true},
    'getCreationDate(String)': {nullable: true},
    'getEntry(String,ProtectionParameter)': {nullable: true,takesNull: [1]},
    'getKey(String,char[])': orNullPassword({to: "$this.getKey($0, $1.join(''))",nullable: true,takesNull: [1]}),
    'load(InputStream,char[])': orNullPassword({to: "$this.load($0, $1.join(''))",takesNull: [0,1]}),
    'setEntry(String,Entry,ProtectionParameter)': {takesNull: [2]},
    'setKeyEntry(String,Key,char[],Certificate[])': orNullPassword({to: "$this.setKeyEntry($0, $1, $2.join(''), $3)",takesNull: [2,3]}),
    'setKeyEntry(String,byte[],Certificate[])': {takesNull: [2]},
    'size()': {range: 'length'},
    'store(OutputStream,char[])': orNullPassword({to: "$this.store($0, $1.join(''))",takesNull: [1]}),
  },
},
'java.security.KeyStore.Entry': {
  as: 'jca.KeyStore.Entry',
  is: ['type'],
},
'java.security.KeyStore.PasswordProtection': {
  as: 'jca.KeyStore.PasswordProtection',
  same: 'destroy() isDestroyed()',
  members: {
    'getPassword()': {to: "$this.getPassword()?.split('') ?? null",nullable: true},
    'getProtectionAlgorithm()': {nullable: true},
    'getProtectionParameters()': {nullable: true},
    'new(char[])': orNullPassword({to: "new jca.KeyStore.PasswordProtection($0.join(''))",takesNull: [0]}),
    'new(char[],String,AlgorithmParameterSpec)': orNullPassword({to: "new jca.KeyStore.PasswordProtection($0.join(''), $1, $2)",takesNull: [0,2]}),
  },
},
'java.security.KeyStore.PrivateKeyEntry': {
  as: 'jca.KeyStore.PrivateKeyEntry',
  same: 'getCertificate() getCertificateChain() getPrivateKey() new(PrivateKey,Certificate[])',
  members: {
    'toString()': absent,
  },
},
'java.security.KeyStore.ProtectionParameter': {
  as: 'jca.KeyStore.ProtectionParameter',
  is: ['type'],
},
'java.security.KeyStore.SecretKeyEntry': {
  as: 'jca.KeyStore.SecretKeyEntry',
  same: 'getSecretKey() new(SecretKey)',
  members: {
    'toString()': absent,
  },
},
'java.security.KeyStore.TrustedCertificateEntry': {
  as: 'jca.KeyStore.TrustedCertificateEntry',
  same: 'getTrustedCertificate() new(Certificate)',
  members: {
    'toString()': absent,
  },
},
'java.security.KeyStoreException': {
  as: 'jca.KeyStoreException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.security.KeyStoreSpi': {
  as: 'jca.KeyStoreSpi',
  same: 'engineContainsAlias(String) engineDeleteEntry(String) engineIsCertificateEntry(String) engineIsKeyEntry(String) engineSetCertificateEntry(String,Certificate) engineSize()',
  members: {
    'engineGetCertificate(String)': {nullable: true},
    'engineGetCertificateAlias(Certificate)': {nullable: true},
    'engineGetCertificateChain(String)': {nullable: true},
    'engineGetCreationDate(String)': {nullable: true},
    'engineGetEntry(String,ProtectionParameter)': {nullable: true,takesNull: [1]},
    'engineGetKey(String,char[])': orNullPassword({to: "$this.engineGetKey($0, $1.join(''))",nullable: true,takesNull: [1]}),
    'engineLoad(InputStream,char[])': orNullPassword({to: "$this.engineLoad($0, $1.join(''))",takesNull: [0,1]}),
    'engineSetEntry(String,Entry,ProtectionParameter)': {takesNull: [2]},
    'engineSetKeyEntry(String,Key,char[],Certificate[])': orNullPassword({to: "$this.engineSetKeyEntry($0, $1, $2.join(''), $3)",takesNull: [2,3]}),
    'engineStore(OutputStream,char[])': orNullPassword({to: "$this.engineStore($0, $1.join(''))",takesNull: [1]}),
  },
},
'java.security.MessageDigest': {
  as: 'jca.MessageDigest',
  same: 'digest() digest(byte[]) digest(byte[],int,int) getAlgorithm() getProvider() reset() update(ByteBuffer) update(byte) update(byte[]) update(byte[],int,int)',
  members: {
    'getDigestLength()': {range: 'length'},
    'isEqual(byte[],byte[])': {takesNull: [0,1]},
    'toString()': absent,
  },
},
'java.security.MessageDigestSpi': {
  as: 'jca.MessageDigestSpi',
  is: ['type'],
  same: 'clone()',
},
'java.security.NoSuchAlgorithmException': {
  as: 'jca.NoSuchAlgorithmException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.security.NoSuchProviderException': {
  as: 'jca.NoSuchProviderException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'java.security.Principal': {
  as: 'jca.Principal',
  is: ['type'],
  same: 'equals(Object) getName()',
  members: {
    'hashCode()': absent,
  },
},
'java.security.PrivateKey': {
  as: 'jca.PrivateKey',
},
'java.security.Provider': {
  as: 'jca.Provider',
  same: 'getInfo() getName() getVersion() getVersionStr()',
  members: {
    'clear()': absent,
    'compute(Object,BiFunction)': absent,
    'computeIfAbsent(Object,Function)': absent,
    'computeIfPresent(Object,BiFunction)': absent,
    'contains(Object)': absent,
    'containsKey(Object)': absent,
    'containsValue(Object)': absent,
    'elements()': absent,
    'entrySet()': absent,
    'equals(Object)': absent,
    'forEach(BiConsumer)': absent,
    'getOrDefault(Object,Object)': absent,
    'getProperty(String)': absent,
    'getProperty(String,String)': absent,
    'getService(String,String)': {nullable: true},
    'getServices()': 'new LinkedHashSet($this.getServices())',
    'hashCode()': absent,
    'isEmpty()': absent,
    'keySet()': absent,
    'keys()': absent,
    'load(InputStream)': absent,
    'load(Reader)': absent,
    'merge(Object,Object,BiFunction)': absent,
    'putAll(Map)': absent,
    'putIfAbsent(Object,Object)': absent,
    'replace(Object,Object)': absent,
    'replace(Object,Object,Object)': absent,
    'replaceAll(BiFunction)': absent,
    'size()': absent,
    'stringPropertyNames()': absent,
    'values()': absent,
  },
},
'java.security.Provider.Service': {
  as: 'jca.Provider.Service',
  same: 'getAlgorithm() getProvider() getType() newInstance(Object)',
  members: {
    'getAttribute(String)': {nullable: true},
    'supportsParameter(Object)': only(0, 'java.security.Key', {takesNull: [0]}),
    'toString()': absent,
  },
},
'java.security.ProviderException': {
  as: 'jca.ProviderException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.security.PublicKey': {
  as: 'jca.PublicKey',
},
'java.security.SecureRandom': {
  as: 'jca.SecureRandom',
  same: 'generateSeed(int) getAlgorithm() getInstanceStrong() getSeed(int) new(byte[]) nextBoolean() nextBytes(byte[]) nextDouble() nextFloat() nextInt() nextInt(int) nextInt(int,int) nextLong() nextLong(long) nextLong(long,long) setSeed(byte[]) setSeed(long)',
  members: {
    'getProvider()': {nullable: true},
    'new()': {inert: true},
    'nextBytes(byte[],SecureRandomParameters)': absent,
    'toString()': absent,
  },
},
'java.security.SecureRandomSpi': {
  as: 'jca.SecureRandomSpi',
  members: {
    'toString()': absent,
  },
},
'java.security.Security': {
  as: 'jca.Security',
  same: 'getProviders() removeProvider(String) setProperty(String,String)',
  members: {
    'getAlgorithms(String)': 'new LinkedHashSet(jca.Security.getAlgorithms($0))',
    'getProperty(String)': {nullable: true},
    'getProvider(String)': {nullable: true},
    'getProviders(Map)': {nullable: true},
    'getProviders(String)': {nullable: true},
  },
},
'java.security.Signature': {
  as: 'jca.Signature',
  same: 'getAlgorithm() getProvider() initSign(PrivateKey) initVerify(Certificate) initVerify(PublicKey) sign() sign(byte[],int,int) update(ByteBuffer) update(byte) update(byte[]) update(byte[],int,int) verify(byte[]) verify(byte[],int,int)',
  members: {
    'getParameters()': {nullable: true},
    'initSign(PrivateKey,SecureRandom)': {takesNull: [1]},
    'setParameter(AlgorithmParameterSpec)': {takesNull: [0]},
    'toString()': absent,
  },
},
'java.security.SignatureException': {
  as: 'jca.SignatureException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.security.SignatureSpi': {
  as: 'jca.SignatureSpi',
  is: ['type'],
},
'java.security.UnrecoverableEntryException': {
  as: 'jca.UnrecoverableEntryException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'java.security.UnrecoverableKeyException': {
  as: 'jca.UnrecoverableKeyException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'java.security.cert.Certificate': {
  as: 'jca.Certificate',
  same: 'equals(Object) getEncoded() getPublicKey() getType() verify(PublicKey) verify(PublicKey,Provider) verify(PublicKey,String)',
  members: {
    'hashCode()': absent,
    'toString()': absent,
  },
},
'java.security.cert.CertificateEncodingException': {
  as: 'jca.CertificateEncodingException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.security.cert.CertificateException': {
  as: 'jca.CertificateException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.security.cert.CertificateExpiredException': {
  as: 'jca.CertificateExpiredException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'java.security.cert.CertificateFactory': {
  as: 'jca.CertificateFactory',
  same: 'generateCertificate(InputStream) getProvider() getType()',
  members: {
    'generateCertificates(InputStream)': 'new ArrayList($this.generateCertificates($0))',
  },
},
'java.security.cert.CertificateFactorySpi': {
  as: 'jca.CertificateFactorySpi',
  same: 'engineGenerateCertificate(InputStream)',
  members: {
    'engineGenerateCertificates(InputStream)': 'new ArrayList($this.engineGenerateCertificates($0))',
  },
},
'java.security.cert.CertificateNotYetValidException': {
  as: 'jca.CertificateNotYetValidException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'java.security.cert.CertificateParsingException': {
  as: 'jca.CertificateParsingException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.security.cert.X509Certificate': {
  as: 'jca.X509Certificate',
  same: 'checkValidity() checkValidity(Date) getBasicConstraints() getIssuerDN() getIssuerX500Principal() getNotAfter() getNotBefore() getSerialNumber() getSigAlgName() getSigAlgOID() getSignature() getSubjectDN() getSubjectX500Principal() getTBSCertificate() getVersion()',
  members: {
    'getExtensionValue(String)': {nullable: true},
    'getKeyUsage()': {nullable: true},
    'getSigAlgParams()': {nullable: true},
  },
},
'java.security.interfaces.DSAKey': {
  as: 'jca.DSAKey',
  same: 'getParams()',
},
'java.security.interfaces.DSAParams': {
  as: 'jca.DSAParams',
  is: ['type'],
  same: 'getG() getP() getQ()',
},
'java.security.interfaces.DSAPrivateKey': {
  as: 'jca.DSAPrivateKey',
  same: 'getParams() getX()',
},
'java.security.interfaces.DSAPublicKey': {
  as: 'jca.DSAPublicKey',
  same: 'getParams() getY()',
},
'java.security.interfaces.ECKey': {
  as: 'jca.ECKey',
  same: 'getParams()',
},
'java.security.interfaces.ECPrivateKey': {
  as: 'jca.ECPrivateKey',
  same: 'getParams() getS()',
},
'java.security.interfaces.ECPublicKey': {
  as: 'jca.ECPublicKey',
  same: 'getParams() getW()',
},
'java.security.interfaces.EdECKey': {
  as: 'jca.EdECKey',
  same: 'getParams()',
},
'java.security.interfaces.EdECPrivateKey': {
  as: 'jca.EdECPrivateKey',
  same: 'getBytes() getParams()',
},
'java.security.interfaces.EdECPublicKey': {
  as: 'jca.EdECPublicKey',
  same: 'getParams() getPoint()',
},
'java.security.interfaces.RSAKey': {
  as: 'jca.RSAKey',
  same: 'getModulus()',
},
'java.security.interfaces.RSAPrivateCrtKey': {
  as: 'jca.RSAPrivateCrtKey',
  same: 'getCrtCoefficient() getPrimeExponentP() getPrimeExponentQ() getPrimeP() getPrimeQ() getPublicExponent()',
},
'java.security.interfaces.RSAPrivateKey': {
  as: 'jca.RSAPrivateKey',
  same: 'getPrivateExponent()',
},
'java.security.interfaces.RSAPublicKey': {
  as: 'jca.RSAPublicKey',
  same: 'getPublicExponent()',
},
'java.security.interfaces.XECKey': {
  as: 'jca.XECKey',
  same: 'getParams()',
},
'java.security.interfaces.XECPrivateKey': {
  as: 'jca.XECPrivateKey',
  same: 'getParams() getScalar()',
},
'java.security.interfaces.XECPublicKey': {
  as: 'jca.XECPublicKey',
  same: 'getParams() getU()',
},
'java.security.spec.AlgorithmParameterSpec': {
  as: 'jca.AlgorithmParameterSpec',
  is: ['type'],
},
'java.security.spec.DSAGenParameterSpec': {
  as: 'jca.DSAGenParameterSpec',
  same: 'getPrimePLength() getSeedLength() getSubprimeQLength() new(int,int) new(int,int,int)',
},
'java.security.spec.DSAParameterSpec': {
  as: 'jca.DSAParameterSpec',
  same: 'new(BigInteger,BigInteger,BigInteger)',
},
'java.security.spec.DSAPrivateKeySpec': {
  as: 'jca.DSAPrivateKeySpec',
  same: 'getG() getP() getQ() getX() new(BigInteger,BigInteger,BigInteger,BigInteger)',
},
'java.security.spec.DSAPublicKeySpec': {
  as: 'jca.DSAPublicKeySpec',
  same: 'getG() getP() getQ() getY() new(BigInteger,BigInteger,BigInteger,BigInteger)',
},
'java.security.spec.ECField': {
  as: 'jca.ECField',
  is: ['type'],
  members: {
    'getFieldSize()': {range: 'length'},
  },
},
'java.security.spec.ECFieldF2m': {
  as: 'jca.ECFieldF2m',
  same: 'equals(Object) getM() new(int) new(int,BigInteger)',
  members: {
    'getReductionPolynomial()': {nullable: true},
    'hashCode()': absent,
  },
},
'java.security.spec.ECFieldFp': {
  as: 'jca.ECFieldFp',
  same: 'equals(Object) getP() new(BigInteger)',
  members: {
    'hashCode()': absent,
  },
},
'java.security.spec.ECGenParameterSpec': {
  as: 'jca.ECGenParameterSpec',
  same: 'new(String)',
},
'java.security.spec.ECParameterSpec': {
  as: 'jca.ECParameterSpec',
  same: 'getCofactor() getCurve() getGenerator() getOrder() new(EllipticCurve,ECPoint,BigInteger,int)',
},
'java.security.spec.ECPoint': {
  as: 'jca.ECPoint',
  same: 'equals(Object) getAffineX() getAffineY() new(BigInteger,BigInteger)',
  members: {
    'POINT_INFINITY': {inert: true},
    'hashCode()': absent,
  },
},
'java.security.spec.ECPrivateKeySpec': {
  as: 'jca.ECPrivateKeySpec',
  same: 'getParams() getS() new(BigInteger,ECParameterSpec)',
},
'java.security.spec.ECPublicKeySpec': {
  as: 'jca.ECPublicKeySpec',
  same: 'getParams() getW() new(ECPoint,ECParameterSpec)',
},
'java.security.spec.EdDSAParameterSpec': {
  as: 'jca.EdDSAParameterSpec',
  same: 'getContext() isPrehash() new(boolean) new(boolean,byte[])',
},
'java.security.spec.EdECPoint': {
  as: 'jca.EdECPoint',
  same: 'getY() isXOdd() new(boolean,BigInteger)',
},
'java.security.spec.EdECPrivateKeySpec': {
  as: 'jca.EdECPrivateKeySpec',
  same: 'getBytes() getParams() new(NamedParameterSpec,byte[])',
},
'java.security.spec.EdECPublicKeySpec': {
  as: 'jca.EdECPublicKeySpec',
  same: 'getParams() getPoint() new(NamedParameterSpec,EdECPoint)',
},
'java.security.spec.EllipticCurve': {
  as: 'jca.EllipticCurve',
  same: 'equals(Object) getA() getB() getField() new(ECField,BigInteger,BigInteger)',
  members: {
    'getSeed()': {nullable: true},
    'hashCode()': absent,
    'new(ECField,BigInteger,BigInteger,byte[])': {takesNull: [3]},
  },
},
'java.security.spec.EncodedKeySpec': {
  as: 'jca.EncodedKeySpec',
  same: 'getEncoded() getFormat()',
  members: {
    'getAlgorithm()': {nullable: true},
  },
},
'java.security.spec.InvalidKeySpecException': {
  as: 'jca.InvalidKeySpecException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'java.security.spec.InvalidParameterSpecException': {
  as: 'jca.InvalidParameterSpecException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'java.security.spec.KeySpec': {
  as: 'jca.KeySpec',
  is: ['type'],
},
'java.security.spec.MGF1ParameterSpec': {
  as: 'jca.MGF1ParameterSpec',
  same: 'getDigestAlgorithm() new(String)',
  members: {
    'SHA1': {inert: true},
    'SHA224': {inert: true},
    'SHA256': {inert: true},
    'SHA384': {inert: true},
    'SHA3_224': {inert: true},
    'SHA3_256': {inert: true},
    'SHA3_384': {inert: true},
    'SHA3_512': {inert: true},
    'SHA512': {inert: true},
    'SHA512_224': {inert: true},
    'SHA512_256': {inert: true},
    'toString()': absent,
  },
},
'java.security.spec.NamedParameterSpec': {
  as: 'jca.NamedParameterSpec',
  same: 'getName() new(String)',
  members: {
    'ED25519': {inert: true},
    'ED448': {inert: true},
    'ML_DSA_44': {inert: true},
    'ML_DSA_65': {inert: true},
    'ML_DSA_87': {inert: true},
    'ML_KEM_1024': {inert: true},
    'ML_KEM_512': {inert: true},
    'ML_KEM_768': {inert: true},
    'X25519': {inert: true},
    'X448': {inert: true},
  },
},
'java.security.spec.PKCS8EncodedKeySpec': {
  as: 'jca.PKCS8EncodedKeySpec',
  same: 'new(byte[]) new(byte[],String)',
},
'java.security.spec.PSSParameterSpec': {
  as: 'jca.PSSParameterSpec',
  same: 'getDigestAlgorithm() getMGFAlgorithm() getSaltLength() getTrailerField() new(int)',
  members: {
    'DEFAULT': {inert: true},
    'TRAILER_FIELD_BC': {inert: true},
    'getMGFParameters()': {nullable: true},
    'new(String,String,AlgorithmParameterSpec,int,int)': {takesNull: [2]},
    'toString()': absent,
  },
},
'java.security.spec.RSAKeyGenParameterSpec': {
  as: 'jca.RSAKeyGenParameterSpec',
  same: 'getKeysize() getPublicExponent() new(int,BigInteger)',
  members: {
    'F0': {inert: true},
    'F4': {inert: true},
    'getKeyParams()': {nullable: true},
    'new(int,BigInteger,AlgorithmParameterSpec)': {takesNull: [2]},
  },
},
'java.security.spec.RSAPrivateCrtKeySpec': {
  as: 'jca.RSAPrivateCrtKeySpec',
  same: 'getCrtCoefficient() getPrimeExponentP() getPrimeExponentQ() getPrimeP() getPrimeQ() getPublicExponent() new(BigInteger,BigInteger,BigInteger,BigInteger,BigInteger,BigInteger,BigInteger,BigInteger)',
  members: {
    'new(BigInteger,BigInteger,BigInteger,BigInteger,BigInteger,BigInteger,BigInteger,BigInteger,AlgorithmParameterSpec)': {takesNull: [8]},
  },
},
'java.security.spec.RSAPrivateKeySpec': {
  as: 'jca.RSAPrivateKeySpec',
  same: 'getModulus() getPrivateExponent() new(BigInteger,BigInteger)',
  members: {
    'getParams()': {nullable: true},
    'new(BigInteger,BigInteger,AlgorithmParameterSpec)': {takesNull: [2]},
  },
},
'java.security.spec.RSAPublicKeySpec': {
  as: 'jca.RSAPublicKeySpec',
  same: 'getModulus() getPublicExponent() new(BigInteger,BigInteger)',
  members: {
    'getParams()': {nullable: true},
    'new(BigInteger,BigInteger,AlgorithmParameterSpec)': {takesNull: [2]},
  },
},
'java.security.spec.X509EncodedKeySpec': {
  as: 'jca.X509EncodedKeySpec',
  same: 'new(byte[]) new(byte[],String)',
},
'java.security.spec.XECPrivateKeySpec': {
  as: 'jca.XECPrivateKeySpec',
  same: 'getParams() getScalar() new(AlgorithmParameterSpec,byte[])',
},
'java.security.spec.XECPublicKeySpec': {
  as: 'jca.XECPublicKeySpec',
  same: 'getParams() getU() new(AlgorithmParameterSpec,BigInteger)',
},
'java.util.Base64': {
  members: {
    'getDecoder()': 'util.Base64.getDecoder()',
    'getEncoder()': 'util.Base64.getEncoder()',
    'getMimeDecoder()': 'util.Base64.getMimeDecoder()',
    'getMimeEncoder()': 'util.Base64.getMimeEncoder()',
    'getMimeEncoder(int,byte[])': 'util.Base64.getMimeEncoder($0, $1)',
    'getUrlDecoder()': 'util.Base64.getUrlDecoder()',
    'getUrlEncoder()': 'util.Base64.getUrlEncoder()',
  },
},
'java.util.Base64.Decoder': {
  as: 'util.Base64.Decoder',
  is: ['type'],
  same: 'decode(String) decode(byte[]) decode(byte[],byte[])',
},
'java.util.Base64.Encoder': {
  as: 'util.Base64.Encoder',
  is: ['type'],
  same: 'encode(byte[]) encode(byte[],byte[]) encodeToString(byte[]) withoutPadding()',
},
'java.util.HexFormat': {
  as: 'util.HexFormat',
  same: 'delimiter() formatHex(byte[]) formatHex(byte[],int,int) isUpperCase() of() ofDelimiter(String) prefix() suffix() withDelimiter(String) withLowerCase() withPrefix(String) withSuffix(String) withUpperCase()',
  members: {
    'equals(Object)': absent,
    'hashCode()': absent,
    'parseHex(CharSequence)': only(0, 'java.lang.String', {}),
    'parseHex(CharSequence,int,int)': only(0, 'java.lang.String', {}),
    'parseHex(char[],int,int)': "$this.parseHex($0.join(''), $1, $2)",
    'toString()': absent,
  },
},
'java.util.NoSuchElementException': {
  as: 'jca.NoSuchElementException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'javax.crypto.AEADBadTagException': {
  as: 'jca.AEADBadTagException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'javax.crypto.BadPaddingException': {
  as: 'jca.BadPaddingException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'javax.crypto.Cipher': {
  as: 'jca.Cipher',
  same: 'doFinal() doFinal(byte[]) doFinal(byte[],int,int) getAlgorithm() getMaxAllowedKeyLength(String) getProvider() init(int,Certificate) init(int,Key) unwrap(byte[],String,int) updateAAD(ByteBuffer) updateAAD(byte[]) updateAAD(byte[],int,int) wrap(Key)',
  members: {
    'DECRYPT_MODE': {inert: true},
    'ENCRYPT_MODE': {inert: true},
    'PRIVATE_KEY': {inert: true},
    'PUBLIC_KEY': {inert: true},
    'SECRET_KEY': {inert: true},
    'UNWRAP_MODE': {inert: true},
    'WRAP_MODE': {inert: true},
    'doFinal(ByteBuffer,ByteBuffer)': {range: 'length'},
    'doFinal(byte[],int)': {range: 'length'},
    'doFinal(byte[],int,int,byte[])': {range: 'length'},
    'doFinal(byte[],int,int,byte[],int)': {range: 'length'},
    'getBlockSize()': {range: 'length'},
    'getIV()': {nullable: true},
    'getMaxAllowedParameterSpec(String)': {nullable: true},
    'getOutputSize(int)': {range: 'length'},
    'getParameters()': {nullable: true},
    'init(int,Certificate,SecureRandom)': {takesNull: [2]},
    'init(int,Key,AlgorithmParameterSpec)': {takesNull: [2]},
    'init(int,Key,AlgorithmParameterSpec,SecureRandom)': {takesNull: [2,3]},
    'init(int,Key,AlgorithmParameters)': {takesNull: [2]},
    'init(int,Key,AlgorithmParameters,SecureRandom)': {takesNull: [2,3]},
    'init(int,Key,SecureRandom)': {takesNull: [2]},
    'toString()': absent,
    'update(ByteBuffer,ByteBuffer)': {range: 'length'},
    'update(byte[],int,int,byte[])': {range: 'length'},
    'update(byte[],int,int,byte[],int)': {range: 'length'},
  },
},
'javax.crypto.CipherInputStream': {
  as: 'jca.CipherInputStream',
  same: 'new(InputStream,Cipher)',
  members: {
    'read(byte[])': {takesNull: [0]},
    'read(byte[],int,int)': {takesNull: [0]},
  },
},
'javax.crypto.CipherOutputStream': {
  as: 'jca.CipherOutputStream',
},
'javax.crypto.CipherSpi': {
  as: 'jca.CipherSpi',
},
'javax.crypto.DecapsulateException': {
  as: 'jca.DecapsulateException',
  overrides: {},
  members: {
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
  },
},
'javax.crypto.EncryptedPrivateKeyInfo': {
  as: 'jca.EncryptedPrivateKeyInfo',
  same: 'getAlgName() getEncoded() getEncryptedData() getKeySpec(Cipher) getKeySpec(Key) getKeySpec(Key,Provider) getKeySpec(Key,String) new(AlgorithmParameters,byte[]) new(String,byte[]) new(byte[])',
  members: {
    'getAlgParameters()': {nullable: true},
  },
},
'javax.crypto.IllegalBlockSizeException': {
  as: 'jca.IllegalBlockSizeException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'javax.crypto.KDF': {
  as: 'jca.KDF',
  same: 'deriveData(AlgorithmParameterSpec) deriveKey(String,AlgorithmParameterSpec) getAlgorithm() getInstance(String) getInstance(String,Provider) getInstance(String,String) getProviderName()',
  members: {
    'getInstance(String,KDFParameters)': {takesNull: [1]},
    'getInstance(String,KDFParameters,Provider)': {takesNull: [1]},
    'getInstance(String,KDFParameters,String)': {takesNull: [1]},
    'getParameters()': {nullable: true},
  },
},
'javax.crypto.KDFParameters': {
  as: 'jca.KDFParameters',
  is: ['type'],
},
'javax.crypto.KDFSpi': {
  as: 'jca.KDFSpi',
},
'javax.crypto.KEM': {
  as: 'jca.KEM',
  same: 'getAlgorithm() getInstance(String) getInstance(String,Provider) getInstance(String,String) newDecapsulator(PrivateKey) newEncapsulator(PublicKey)',
  members: {
    'newDecapsulator(PrivateKey,AlgorithmParameterSpec)': {takesNull: [1]},
    'newEncapsulator(PublicKey,AlgorithmParameterSpec,SecureRandom)': {takesNull: [1,2]},
    'newEncapsulator(PublicKey,SecureRandom)': {takesNull: [1]},
  },
},
'javax.crypto.KEM.Decapsulator': {
  as: 'jca.KEM.Decapsulator',
  same: 'decapsulate(byte[]) decapsulate(byte[],int,int,String) encapsulationSize() providerName() secretSize()',
},
'javax.crypto.KEM.Encapsulated': {
  as: 'jca.KEM.Encapsulated',
  same: 'encapsulation() key()',
  members: {
    'new(SecretKey,byte[],byte[])': {takesNull: [2]},
    'params()': {nullable: true},
  },
},
'javax.crypto.KEM.Encapsulator': {
  as: 'jca.KEM.Encapsulator',
  same: 'encapsulate() encapsulate(int,int,String) encapsulationSize() providerName() secretSize()',
},
'javax.crypto.KEMSpi': {
  as: 'jca.KEMSpi',
  members: {
    'engineNewDecapsulator(PrivateKey,AlgorithmParameterSpec)': {takesNull: [1]},
    'engineNewEncapsulator(PublicKey,AlgorithmParameterSpec,SecureRandom)': {takesNull: [1]},
  },
},
'javax.crypto.KEMSpi.DecapsulatorSpi': {
  as: 'jca.KEMSpi.DecapsulatorSpi',
  same: 'engineDecapsulate(byte[],int,int,String) engineEncapsulationSize() engineSecretSize()',
},
'javax.crypto.KEMSpi.EncapsulatorSpi': {
  as: 'jca.KEMSpi.EncapsulatorSpi',
  same: 'engineEncapsulate(int,int,String) engineEncapsulationSize() engineSecretSize()',
},
'javax.crypto.KeyAgreement': {
  as: 'jca.KeyAgreement',
  same: 'doPhase(Key,boolean) generateSecret() generateSecret(String) generateSecret(byte[],int) getAlgorithm() getProvider() init(Key)',
  members: {
    'init(Key,AlgorithmParameterSpec)': {takesNull: [1]},
    'init(Key,AlgorithmParameterSpec,SecureRandom)': {takesNull: [1,2]},
    'init(Key,SecureRandom)': {takesNull: [1]},
  },
},
'javax.crypto.KeyAgreementSpi': {
  as: 'jca.KeyAgreementSpi',
},
'javax.crypto.KeyGenerator': {
  as: 'jca.KeyGenerator',
  same: 'generateKey() getAlgorithm() getProvider() init(AlgorithmParameterSpec) init(int)',
  members: {
    'init(AlgorithmParameterSpec,SecureRandom)': {takesNull: [1]},
    'init(SecureRandom)': {takesNull: [0]},
    'init(int,SecureRandom)': {takesNull: [1]},
  },
},
'javax.crypto.KeyGeneratorSpi': {
  as: 'jca.KeyGeneratorSpi',
},
'javax.crypto.Mac': {
  as: 'jca.Mac',
  same: 'clone() doFinal() doFinal(byte[],int) getAlgorithm() getProvider() init(Key) reset() update(byte)',
  members: {
    'doFinal(byte[])': {takesNull: [0]},
    'getMacLength()': {range: 'length'},
    'init(Key,AlgorithmParameterSpec)': {takesNull: [1]},
    'update(ByteBuffer)': {takesNull: [0]},
    'update(byte[])': {takesNull: [0]},
    'update(byte[],int,int)': {takesNull: [0]},
  },
},
'javax.crypto.MacSpi': {
  as: 'jca.MacSpi',
  same: 'clone()',
},
'javax.crypto.NoSuchPaddingException': {
  as: 'jca.NoSuchPaddingException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'javax.crypto.NullCipher': {
  as: 'jca.NullCipher',
  same: 'init(int,Certificate,SecureRandom) init(int,Key,AlgorithmParameterSpec) init(int,Key,AlgorithmParameterSpec,SecureRandom) init(int,Key,AlgorithmParameters) init(int,Key,AlgorithmParameters,SecureRandom) init(int,Key,SecureRandom)',
  members: {
    'new()': {inert: true},
  },
},
'javax.crypto.SecretKey': {
  as: 'jca.SecretKey',
},
'javax.crypto.SecretKeyFactory': {
  as: 'jca.SecretKeyFactory',
  same: 'generateSecret(KeySpec) getAlgorithm() getProvider() translateKey(SecretKey)',
},
'javax.crypto.SecretKeyFactorySpi': {
  as: 'jca.SecretKeyFactorySpi',
},
'javax.crypto.ShortBufferException': {
  as: 'jca.ShortBufferException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'javax.crypto.interfaces.DHKey': {
  as: 'jca.DHKey',
  same: 'getParams()',
},
'javax.crypto.interfaces.DHPrivateKey': {
  as: 'jca.DHPrivateKey',
  same: 'getParams() getX()',
},
'javax.crypto.interfaces.DHPublicKey': {
  as: 'jca.DHPublicKey',
  same: 'getParams() getY()',
},
'javax.crypto.interfaces.PBEKey': {
  as: 'jca.PBEKey',
  is: ['type'],
  same: 'getIterationCount()',
  members: {
    'getPassword()': "$this.getPassword().split('')",
    'getSalt()': {nullable: true},
  },
},
'javax.crypto.spec.ChaCha20ParameterSpec': {
  as: 'jca.ChaCha20ParameterSpec',
  same: 'getCounter() getNonce() new(byte[],int)',
},
'javax.crypto.spec.DESKeySpec': {
  as: 'jca.DESKeySpec',
  same: 'getKey() isParityAdjusted(byte[],int) isWeak(byte[],int) new(byte[]) new(byte[],int)',
  members: {
    'DES_KEY_LEN': {inert: true},
  },
},
'javax.crypto.spec.DESedeKeySpec': {
  as: 'jca.DESedeKeySpec',
  same: 'getKey() isParityAdjusted(byte[],int) new(byte[]) new(byte[],int)',
  members: {
    'DES_EDE_KEY_LEN': {inert: true},
  },
},
'javax.crypto.spec.DHGenParameterSpec': {
  as: 'jca.DHGenParameterSpec',
  same: 'new(int,int)',
  members: {
    'getExponentSize()': {range: 'length'},
    'getPrimeSize()': {range: 'length'},
  },
},
'javax.crypto.spec.DHParameterSpec': {
  as: 'jca.DHParameterSpec',
  same: 'getG() getL() getP() new(BigInteger,BigInteger) new(BigInteger,BigInteger,int)',
},
'javax.crypto.spec.DHPrivateKeySpec': {
  as: 'jca.DHPrivateKeySpec',
  same: 'getG() getP() getX() new(BigInteger,BigInteger,BigInteger)',
},
'javax.crypto.spec.DHPublicKeySpec': {
  as: 'jca.DHPublicKeySpec',
  same: 'getG() getP() getY() new(BigInteger,BigInteger,BigInteger)',
},
'javax.crypto.spec.GCMParameterSpec': {
  as: 'jca.GCMParameterSpec',
  same: 'getIV() getTLen() new(int,byte[]) new(int,byte[],int,int)',
},
'javax.crypto.spec.HKDFParameterSpec': {
  as: 'jca.HKDFParameterSpec',
  same: 'ofExtract()',
  members: {
    'expandOnly(SecretKey,byte[],int)': {takesNull: [1]},
  },
},
'javax.crypto.spec.HKDFParameterSpec.Builder': {
  as: 'jca.HKDFParameterSpec.Builder',
  same: 'addIKM(SecretKey) addIKM(byte[]) addSalt(SecretKey) addSalt(byte[]) extractOnly()',
  members: {
    'thenExpand(byte[],int)': {takesNull: [0]},
  },
},
'javax.crypto.spec.HKDFParameterSpec.Expand': {
  as: 'jca.HKDFParameterSpec.Expand',
  same: 'length() prk()',
  members: {
    'info()': {nullable: true},
  },
},
'javax.crypto.spec.HKDFParameterSpec.Extract': {
  as: 'jca.HKDFParameterSpec.Extract',
  members: {
    'ikms()': 'new ArrayList($this.ikms())',
    'salts()': 'new ArrayList($this.salts())',
  },
},
'javax.crypto.spec.HKDFParameterSpec.ExtractThenExpand': {
  as: 'jca.HKDFParameterSpec.ExtractThenExpand',
  same: 'length()',
  members: {
    'ikms()': 'new ArrayList($this.ikms())',
    'info()': {nullable: true},
    'salts()': 'new ArrayList($this.salts())',
  },
},
'javax.crypto.spec.IvParameterSpec': {
  as: 'jca.IvParameterSpec',
  same: 'getIV() new(byte[]) new(byte[],int,int)',
},
'javax.crypto.spec.OAEPParameterSpec': {
  as: 'jca.OAEPParameterSpec',
  same: 'getDigestAlgorithm() getMGFAlgorithm() getPSource()',
  members: {
    'DEFAULT': {inert: true},
    'getMGFParameters()': {nullable: true},
    'new(String,String,AlgorithmParameterSpec,PSource)': {takesNull: [2]},
  },
},
'javax.crypto.spec.PBEKeySpec': {
  as: 'jca.PBEKeySpec',
  same: 'clearPassword() getIterationCount() getKeyLength()',
  members: {
    'getPassword()': "$this.getPassword().split('')",
    'getSalt()': {nullable: true},
    'new(char[])': orNullPassword({to: "new jca.PBEKeySpec($0.join(''))",takesNull: [0]}),
    'new(char[],byte[],int)': orNullPassword({to: "new jca.PBEKeySpec($0.join(''), $1, $2)",takesNull: [0]}),
    'new(char[],byte[],int,int)': orNullPassword({to: "new jca.PBEKeySpec($0.join(''), $1, $2, $3)",takesNull: [0]}),
  },
},
'javax.crypto.spec.PBEParameterSpec': {
  as: 'jca.PBEParameterSpec',
  same: 'getIterationCount() getSalt() new(byte[],int)',
  members: {
    'getParameterSpec()': {nullable: true},
    'new(byte[],int,AlgorithmParameterSpec)': {takesNull: [2]},
  },
},
'javax.crypto.spec.PSource': {
  as: 'jca.PSource',
  same: 'getAlgorithm()',
},
'javax.crypto.spec.PSource.PSpecified': {
  as: 'jca.PSource.PSpecified',
  same: 'getValue() new(byte[])',
  members: {
    'DEFAULT': {inert: true},
  },
},
'javax.crypto.spec.RC2ParameterSpec': {
  as: 'jca.RC2ParameterSpec',
  same: 'getEffectiveKeyBits() new(int) new(int,byte[]) new(int,byte[],int)',
  members: {
    'equals(Object)': absent,
    'getIV()': {nullable: true},
    'hashCode()': absent,
  },
},
'javax.crypto.spec.SecretKeySpec': {
  as: 'jca.SecretKeySpec',
  same: 'equals(Object) getFormat() new(byte[],String) new(byte[],int,int,String)',
  members: {
    'hashCode()': absent,
  },
},
'javax.security.auth.x500.X500Principal': {
  as: 'jca.X500Principal',
  same: 'equals(Object) getEncoded() getName(String) new(String) new(byte[])',
  members: {
    'CANONICAL': {inert: true},
    'RFC1779': {inert: true},
    'RFC2253': {inert: true},
    'hashCode()': absent,
  },
},
'javax.xml.bind.DatatypeConverter': {
  members: {
    'parseBase64Binary(String)': 'util.DatatypeConverter.parseBase64Binary($0)',
    'parseHexBinary(String)': 'util.DatatypeConverter.parseHexBinary($0)',
    'printBase64Binary(byte[])': 'util.DatatypeConverter.printBase64Binary($0)',
    'printHexBinary(byte[])': 'util.DatatypeConverter.printHexBinary($0)',
  },
},
'org.apache.commons.codec.CodecPolicy': {
  as: 'codec.CodecPolicy',
  is: ['type'],
  members: {
    'LENIENT': {inert: true},
    'STRICT': {inert: true},
    'compareTo(Enum)': absent,
    'compareTo(Object)': absent,
    'equals(Object)': absent,
    'getDeclaringClass()': absent,
    'hashCode()': absent,
    'name()': absent,
    'ordinal()': absent,
    'toString()': absent,
  },
},
'org.apache.commons.codec.DecoderException': {
  as: 'codec.DecoderException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
    'new(Throwable)': {inert: true},
  },
},
'org.apache.commons.codec.binary.Base32': {
  members: {
    'decode(Object)': only(0, 'byte[] java.lang.String', {}),
    'encode(Object)': only(0, 'byte[]', {}),
  },
},
'org.apache.commons.codec.binary.Base64': {
  as: 'codec.Base64',
  same: 'decode(String) decode(byte[]) decodeBase64(String) decodeBase64(byte[]) decodeInteger(byte[]) encode(byte[]) encode(byte[],int,int) encodeAsString(byte[]) encodeBase64(byte[]) encodeBase64(byte[],boolean) encodeBase64(byte[],boolean,boolean) encodeBase64(byte[],boolean,boolean,int) encodeBase64Chunked(byte[]) encodeBase64String(byte[]) encodeBase64URLSafe(byte[]) encodeBase64URLSafeString(byte[]) encodeInteger(BigInteger) encodeToString(byte[]) getChunkSeparator() getCodecPolicy() isArrayByteBase64(byte[]) isBase64(String) isBase64(byte) isBase64(byte[]) isInAlphabet(String) isInAlphabet(byte[],boolean) isStrictDecoding() isUrlSafe() new(boolean) new(int)',
  members: {
    'MIME_CHUNK_SIZE': {inert: true},
    'PEM_CHUNK_SIZE': {inert: true},
    'decode(Object)': only(0, 'byte[] java.lang.String', {}),
    'encode(Object)': only(0, 'byte[]', {}),
    'getEncodedLength(byte[])': 'js.BigInt($this.getEncodedLength($0))',
    'new()': {inert: true},
    'new(int,byte[])': {takesNull: [1]},
    'new(int,byte[],boolean)': {takesNull: [1]},
    'new(int,byte[],boolean,CodecPolicy)': {takesNull: [1]},
  },
},
'org.apache.commons.codec.binary.Hex': {
  as: 'codec.Hex',
  same: 'decode(ByteBuffer) decode(byte[]) decodeHex(String) encode(ByteBuffer) encode(byte[]) encodeHexString(ByteBuffer) encodeHexString(ByteBuffer,boolean) encodeHexString(byte[]) encodeHexString(byte[],boolean) getCharset() getCharsetName() new(Charset) new(String)',
  members: {
    'DEFAULT_CHARSET': {inert: true},
    'DEFAULT_CHARSET_NAME': {inert: true},
    'decode(Object)': only(0, 'byte[] java.lang.String java.nio.ByteBuffer', {}),
    'decodeHex(char[])': "codec.Hex.decodeHex($0.join(''))",
    'decodeHex(char[],byte[],int)': "codec.Hex.decodeHex($0.join(''), $1, $2)",
    'encode(Object)': only(0, 'byte[] java.lang.String java.nio.ByteBuffer', {}),
    'encodeHex(ByteBuffer)': "codec.Hex.encodeHex($0).split('')",
    'encodeHex(ByteBuffer,boolean)': "codec.Hex.encodeHex($0, $1).split('')",
    'encodeHex(byte[])': "codec.Hex.encodeHex($0).split('')",
    'encodeHex(byte[],boolean)': "codec.Hex.encodeHex($0, $1).split('')",
    'encodeHex(byte[],int,int,boolean)': "codec.Hex.encodeHex($0, $1, $2, $3).split('')",
    'new()': {inert: true},
    'toString()': absent,
  },
},
'org.apache.commons.codec.digest.DigestUtils': {
  as: 'codec.DigestUtils',
  same: 'digest(ByteBuffer) digest(InputStream) digest(MessageDigest,ByteBuffer) digest(MessageDigest,InputStream) digest(MessageDigest,byte[]) digest(String) digest(byte[]) digestAsHex(ByteBuffer) digestAsHex(InputStream) digestAsHex(String) digestAsHex(byte[]) getDigest(String) getDigest(String,MessageDigest) getMd2Digest() getMd5Digest() getMessageDigest() getSha1Digest() getSha256Digest() getSha384Digest() getSha3_224Digest() getSha3_256Digest() getSha3_384Digest() getSha3_512Digest() getSha512Digest() getSha512_224Digest() getSha512_256Digest() getShaDigest() isAvailable(String) md2(InputStream) md2(String) md2(byte[]) md2Hex(InputStream) md2Hex(String) md2Hex(byte[]) md5(InputStream) md5(String) md5(byte[]) md5Hex(InputStream) md5Hex(String) md5Hex(byte[]) new(MessageDigest) new(String) sha(InputStream) sha(String) sha(byte[]) sha1(InputStream) sha1(String) sha1(byte[]) sha1Hex(InputStream) sha1Hex(String) sha1Hex(byte[]) sha256(InputStream) sha256(String) sha256(byte[]) sha256Hex(InputStream) sha256Hex(String) sha256Hex(byte[]) sha384(InputStream) sha384(String) sha384(byte[]) sha384Hex(InputStream) sha384Hex(String) sha384Hex(byte[]) sha3_224(InputStream) sha3_224(String) sha3_224(byte[]) sha3_224Hex(InputStream) sha3_224Hex(String) sha3_224Hex(byte[]) sha3_256(InputStream) sha3_256(String) sha3_256(byte[]) sha3_256Hex(InputStream) sha3_256Hex(String) sha3_256Hex(byte[]) sha3_384(InputStream) sha3_384(String) sha3_384(byte[]) sha3_384Hex(InputStream) sha3_384Hex(String) sha3_384Hex(byte[]) sha3_512(InputStream) sha3_512(String) sha3_512(byte[]) sha3_512Hex(InputStream) sha3_512Hex(String) sha3_512Hex(byte[]) sha512(InputStream) sha512(String) sha512(byte[]) sha512Hex(InputStream) sha512Hex(String) sha512Hex(byte[]) sha512_224(InputStream) sha512_224(String) sha512_224(byte[]) sha512_224Hex(InputStream) sha512_224Hex(String) sha512_224Hex(byte[]) sha512_256(InputStream) sha512_256(String) sha512_256(byte[]) sha512_256Hex(InputStream) sha512_256Hex(String) sha512_256Hex(byte[]) shaHex(InputStream) shaHex(String) shaHex(byte[]) updateDigest(MessageDigest,ByteBuffer) updateDigest(MessageDigest,InputStream) updateDigest(MessageDigest,String) updateDigest(MessageDigest,byte[])',
},
'org.bouncycastle.asn1.ASN1BitString': {
  as: 'asn1.ASN1BitString',
  same: 'getBytes() getInstance(ASN1TaggedObject,boolean) getInstance(Object) getOctets() getPadBits() getString() intValue()',
  members: {
    'toString()': absent,
  },
},
'org.bouncycastle.asn1.ASN1Encodable': {
  as: 'asn1.ASN1Encodable',
  is: ['type'],
  same: 'toASN1Primitive()',
},
'org.bouncycastle.asn1.ASN1EncodableVector': {
  as: 'asn1.ASN1EncodableVector',
  same: 'add(ASN1Encodable) addAll(ASN1EncodableVector) addAll(ASN1Encodable[]) get(int) new(int)',
  members: {
    'new()': {inert: true},
    'size()': {range: 'length'},
  },
},
'org.bouncycastle.asn1.ASN1Encoding': {
  members: {
    'BER': {to: 'asn1.ASN1Encoding.BER',inert: true},
    'DER': {to: 'asn1.ASN1Encoding.DER',inert: true},
    'DL': {to: 'asn1.ASN1Encoding.DL',inert: true},
  },
},
'org.bouncycastle.asn1.ASN1InputStream': {
  as: 'asn1.ASN1InputStream',
  same: 'new(InputStream) new(InputStream,boolean) new(InputStream,int) new(InputStream,int,boolean) new(byte[]) new(byte[],boolean)',
  members: {
    'readObject()': {nullable: true},
  },
},
'org.bouncycastle.asn1.ASN1Integer': {
  as: 'asn1.ASN1Integer',
  same: 'getInstance(ASN1TaggedObject,boolean) getInstance(Object) getPositiveValue() getValue() hasValue(BigInteger) hasValue(int) hasValue(long) intValueExact() longValueExact() new(BigInteger) new(byte[]) new(long)',
},
'org.bouncycastle.asn1.ASN1Null': {
  as: 'asn1.ASN1Null',
  same: 'getInstance(ASN1TaggedObject,boolean) getInstance(Object)',
  members: {
    'toString()': absent,
  },
},
'org.bouncycastle.asn1.ASN1Object': {
  as: 'asn1.ASN1Object',
  is: ['type'],
  same: 'encodeTo(OutputStream) encodeTo(OutputStream,String) equals(Object) getEncoded() getEncoded(String)',
  members: {
    'hashCode()': absent,
  },
},
'org.bouncycastle.asn1.ASN1ObjectIdentifier': {
  as: 'asn1.ASN1ObjectIdentifier',
  same: 'branch(String) getId() getInstance(ASN1TaggedObject,boolean) getInstance(Object) new(String) on(ASN1ObjectIdentifier)',
},
'org.bouncycastle.asn1.ASN1OctetString': {
  as: 'asn1.ASN1OctetString',
  same: 'getInstance(ASN1TaggedObject,boolean) getInstance(Object) getOctets()',
  members: {
    'toString()': absent,
  },
},
'org.bouncycastle.asn1.ASN1Primitive': {
  as: 'asn1.ASN1Primitive',
  same: 'equals(ASN1Encodable) equals(ASN1Primitive) fromByteArray(byte[])',
},
'org.bouncycastle.asn1.ASN1Sequence': {
  as: 'asn1.ASN1Sequence',
  same: 'getInstance(ASN1TaggedObject,boolean) getInstance(Object) getObjectAt(int) getObjects() toArray()',
  members: {
    'forEach(Consumer)': absent,
    'iterator()': absent,
    'size()': {range: 'length'},
    'toString()': absent,
  },
},
'org.bouncycastle.asn1.ASN1Set': {
  as: 'asn1.ASN1Set',
  same: 'getInstance(ASN1TaggedObject,boolean) getInstance(Object) getObjectAt(int) getObjects() toArray()',
  members: {
    'forEach(Consumer)': absent,
    'iterator()': absent,
    'size()': {range: 'length'},
    'toString()': absent,
  },
},
'org.bouncycastle.asn1.ASN1TaggedObject': {
  as: 'asn1.ASN1TaggedObject',
  same: 'getBaseObject() getExplicitBaseObject() getInstance(Object) getObject() getTagClass() getTagNo() hasContextTag(int) isExplicit()',
  members: {
    'toString()': absent,
  },
},
'org.bouncycastle.asn1.DERBitString': {
  as: 'asn1.DERBitString',
  same: 'new(ASN1Encodable) new(byte[]) new(byte[],int)',
},
'org.bouncycastle.asn1.DERNull': {
  as: 'asn1.DERNull',
  members: {
    'INSTANCE': {inert: true},
    'new()': {inert: true},
  },
},
'org.bouncycastle.asn1.DEROctetString': {
  as: 'asn1.DEROctetString',
  same: 'new(ASN1Encodable) new(byte[])',
},
'org.bouncycastle.asn1.DERSequence': {
  as: 'asn1.DERSequence',
  same: 'new(ASN1Encodable) new(ASN1EncodableVector) new(ASN1Encodable[])',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.asn1.DERSequenceGenerator': {
  as: 'asn1.DERSequenceGenerator',
  same: 'addObject(ASN1Encodable) addObject(ASN1Primitive) close() getRawOutputStream() new(OutputStream)',
},
'org.bouncycastle.asn1.DERSet': {
  as: 'asn1.DERSet',
  same: 'new(ASN1Encodable) new(ASN1EncodableVector) new(ASN1Encodable[])',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.asn1.DERTaggedObject': {
  as: 'asn1.DERTaggedObject',
  same: 'new(boolean,int,ASN1Encodable) new(boolean,int,int,ASN1Encodable) new(int,ASN1Encodable) new(int,int,ASN1Encodable)',
},
'org.bouncycastle.asn1.DLSequence': {
  as: 'asn1.DLSequence',
  same: 'new(ASN1Encodable) new(ASN1EncodableVector) new(ASN1Encodable[])',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.asn1.DLSet': {
  as: 'asn1.DLSet',
  same: 'new(ASN1Encodable) new(ASN1EncodableVector) new(ASN1Encodable[])',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.asn1.DLTaggedObject': {
  as: 'asn1.DLTaggedObject',
  same: 'new(boolean,int,ASN1Encodable) new(boolean,int,int,ASN1Encodable) new(int,ASN1Encodable) new(int,int,ASN1Encodable)',
},
'org.bouncycastle.asn1.edec.EdECObjectIdentifiers': {
  members: {
    'id_Ed25519': {to: 'asn1.EdECObjectIdentifiers.id_Ed25519',inert: true},
    'id_Ed448': {to: 'asn1.EdECObjectIdentifiers.id_Ed448',inert: true},
    'id_X25519': {to: 'asn1.EdECObjectIdentifiers.id_X25519',inert: true},
    'id_X448': {to: 'asn1.EdECObjectIdentifiers.id_X448',inert: true},
  },
},
'org.bouncycastle.asn1.gm.GMNamedCurves': {
  members: {
    'getByName(String)': 'lightweight.GMNamedCurves.getByName($0)',
    'getByOID(ASN1ObjectIdentifier)': {to: 'lightweight.GMNamedCurves.getByOID($0)',nullable: true},
    'getName(ASN1ObjectIdentifier)': {to: 'lightweight.GMNamedCurves.getName($0)',nullable: true},
    'getNames()': 'lightweight.GMNamedCurves.getNames()',
    'getOID(String)': {to: 'lightweight.GMNamedCurves.getOID($0)',nullable: true},
  },
},
'org.bouncycastle.asn1.gm.GMObjectIdentifiers': {
  members: {
    'hmac_sm3': {to: 'asn1.GMObjectIdentifiers.hmac_sm3',inert: true},
    'sm2encrypt': {to: 'asn1.GMObjectIdentifiers.sm2encrypt',inert: true},
    'sm2encrypt_with_sm3': {to: 'asn1.GMObjectIdentifiers.sm2encrypt_with_sm3',inert: true},
    'sm2exchange': {to: 'asn1.GMObjectIdentifiers.sm2exchange',inert: true},
    'sm2p256v1': {to: 'asn1.GMObjectIdentifiers.sm2p256v1',inert: true},
    'sm2sign': {to: 'asn1.GMObjectIdentifiers.sm2sign',inert: true},
    'sm2sign_with_sha1': {to: 'asn1.GMObjectIdentifiers.sm2sign_with_sha1',inert: true},
    'sm2sign_with_sha256': {to: 'asn1.GMObjectIdentifiers.sm2sign_with_sha256',inert: true},
    'sm2sign_with_sm3': {to: 'asn1.GMObjectIdentifiers.sm2sign_with_sm3',inert: true},
    'sm3': {to: 'asn1.GMObjectIdentifiers.sm3',inert: true},
    'sms4_cbc': {to: 'asn1.GMObjectIdentifiers.sms4_cbc',inert: true},
    'sms4_ccm': {to: 'asn1.GMObjectIdentifiers.sms4_ccm',inert: true},
    'sms4_ctr': {to: 'asn1.GMObjectIdentifiers.sms4_ctr',inert: true},
    'sms4_ecb': {to: 'asn1.GMObjectIdentifiers.sms4_ecb',inert: true},
    'sms4_gcm': {to: 'asn1.GMObjectIdentifiers.sms4_gcm',inert: true},
    'wapip192v1': {to: 'asn1.GMObjectIdentifiers.wapip192v1',inert: true},
  },
},
'org.bouncycastle.asn1.nist.NISTNamedCurves': {
  members: {
    'getByName(String)': 'lightweight.NISTNamedCurves.getByName($0)',
    'getByOID(ASN1ObjectIdentifier)': {to: 'lightweight.NISTNamedCurves.getByOID($0)',nullable: true},
    'getName(ASN1ObjectIdentifier)': {to: 'lightweight.NISTNamedCurves.getName($0)',nullable: true},
    'getNames()': 'lightweight.NISTNamedCurves.getNames()',
    'getOID(String)': {to: 'lightweight.NISTNamedCurves.getOID($0)',nullable: true},
  },
},
'org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers': {
  members: {
    'RC2_CBC': {to: 'asn1.PKCSObjectIdentifiers.RC2_CBC',inert: true},
    'data': {to: 'asn1.PKCSObjectIdentifiers.data',inert: true},
    'des_EDE3_CBC': {to: 'asn1.PKCSObjectIdentifiers.des_EDE3_CBC',inert: true},
    'dhKeyAgreement': {to: 'asn1.PKCSObjectIdentifiers.dhKeyAgreement',inert: true},
    'encryptedData': {to: 'asn1.PKCSObjectIdentifiers.encryptedData',inert: true},
    'envelopedData': {to: 'asn1.PKCSObjectIdentifiers.envelopedData',inert: true},
    'id_PBES2': {to: 'asn1.PKCSObjectIdentifiers.id_PBES2',inert: true},
    'id_PBKDF2': {to: 'asn1.PKCSObjectIdentifiers.id_PBKDF2',inert: true},
    'id_RSAES_OAEP': {to: 'asn1.PKCSObjectIdentifiers.id_RSAES_OAEP',inert: true},
    'id_RSASSA_PSS': {to: 'asn1.PKCSObjectIdentifiers.id_RSASSA_PSS',inert: true},
    'id_hmacWithSHA1': {to: 'asn1.PKCSObjectIdentifiers.id_hmacWithSHA1',inert: true},
    'id_hmacWithSHA224': {to: 'asn1.PKCSObjectIdentifiers.id_hmacWithSHA224',inert: true},
    'id_hmacWithSHA256': {to: 'asn1.PKCSObjectIdentifiers.id_hmacWithSHA256',inert: true},
    'id_hmacWithSHA384': {to: 'asn1.PKCSObjectIdentifiers.id_hmacWithSHA384',inert: true},
    'id_hmacWithSHA512': {to: 'asn1.PKCSObjectIdentifiers.id_hmacWithSHA512',inert: true},
    'id_mgf1': {to: 'asn1.PKCSObjectIdentifiers.id_mgf1',inert: true},
    'id_pSpecified': {to: 'asn1.PKCSObjectIdentifiers.id_pSpecified',inert: true},
    'md2': {to: 'asn1.PKCSObjectIdentifiers.md2',inert: true},
    'md2WithRSAEncryption': {to: 'asn1.PKCSObjectIdentifiers.md2WithRSAEncryption',inert: true},
    'md5': {to: 'asn1.PKCSObjectIdentifiers.md5',inert: true},
    'md5WithRSAEncryption': {to: 'asn1.PKCSObjectIdentifiers.md5WithRSAEncryption',inert: true},
    'pbeWithMD5AndDES_CBC': {to: 'asn1.PKCSObjectIdentifiers.pbeWithMD5AndDES_CBC',inert: true},
    'pbeWithSHA1AndDES_CBC': {to: 'asn1.PKCSObjectIdentifiers.pbeWithSHA1AndDES_CBC',inert: true},
    'pbeWithSHAAnd128BitRC2_CBC': {to: 'asn1.PKCSObjectIdentifiers.pbeWithSHAAnd128BitRC2_CBC',inert: true},
    'pbeWithSHAAnd128BitRC4': {to: 'asn1.PKCSObjectIdentifiers.pbeWithSHAAnd128BitRC4',inert: true},
    'pbeWithSHAAnd2_KeyTripleDES_CBC': {to: 'asn1.PKCSObjectIdentifiers.pbeWithSHAAnd2_KeyTripleDES_CBC',inert: true},
    'pbeWithSHAAnd3_KeyTripleDES_CBC': {to: 'asn1.PKCSObjectIdentifiers.pbeWithSHAAnd3_KeyTripleDES_CBC',inert: true},
    'pbeWithSHAAnd40BitRC2_CBC': {to: 'asn1.PKCSObjectIdentifiers.pbeWithSHAAnd40BitRC2_CBC',inert: true},
    'pbeWithSHAAnd40BitRC4': {to: 'asn1.PKCSObjectIdentifiers.pbeWithSHAAnd40BitRC4',inert: true},
    'pkcs_1': {to: 'asn1.PKCSObjectIdentifiers.pkcs_1',inert: true},
    'pkcs_9_at_challengePassword': {to: 'asn1.PKCSObjectIdentifiers.pkcs_9_at_challengePassword',inert: true},
    'pkcs_9_at_contentType': {to: 'asn1.PKCSObjectIdentifiers.pkcs_9_at_contentType',inert: true},
    'pkcs_9_at_emailAddress': {to: 'asn1.PKCSObjectIdentifiers.pkcs_9_at_emailAddress',inert: true},
    'pkcs_9_at_extensionRequest': {to: 'asn1.PKCSObjectIdentifiers.pkcs_9_at_extensionRequest',inert: true},
    'pkcs_9_at_friendlyName': {to: 'asn1.PKCSObjectIdentifiers.pkcs_9_at_friendlyName',inert: true},
    'pkcs_9_at_localKeyId': {to: 'asn1.PKCSObjectIdentifiers.pkcs_9_at_localKeyId',inert: true},
    'pkcs_9_at_messageDigest': {to: 'asn1.PKCSObjectIdentifiers.pkcs_9_at_messageDigest',inert: true},
    'pkcs_9_at_signingTime': {to: 'asn1.PKCSObjectIdentifiers.pkcs_9_at_signingTime',inert: true},
    'rc4': {to: 'asn1.PKCSObjectIdentifiers.rc4',inert: true},
    'rsaEncryption': {to: 'asn1.PKCSObjectIdentifiers.rsaEncryption',inert: true},
    'sha1WithRSAEncryption': {to: 'asn1.PKCSObjectIdentifiers.sha1WithRSAEncryption',inert: true},
    'sha224WithRSAEncryption': {to: 'asn1.PKCSObjectIdentifiers.sha224WithRSAEncryption',inert: true},
    'sha256WithRSAEncryption': {to: 'asn1.PKCSObjectIdentifiers.sha256WithRSAEncryption',inert: true},
    'sha384WithRSAEncryption': {to: 'asn1.PKCSObjectIdentifiers.sha384WithRSAEncryption',inert: true},
    'sha512WithRSAEncryption': {to: 'asn1.PKCSObjectIdentifiers.sha512WithRSAEncryption',inert: true},
    'signedData': {to: 'asn1.PKCSObjectIdentifiers.signedData',inert: true},
  },
},
'org.bouncycastle.asn1.pkcs.PrivateKeyInfo': {
  as: 'asn1.PrivateKeyInfo',
  same: 'getInstance(ASN1TaggedObject,boolean) getInstance(Object) getPrivateKey() getPrivateKeyAlgorithm() getVersion() hasPublicKey() new(AlgorithmIdentifier,ASN1Encodable) parsePrivateKey()',
  members: {
    'getAttributes()': {nullable: true},
    'getPublicKeyData()': {nullable: true},
    'new(AlgorithmIdentifier,ASN1Encodable,ASN1Set)': {takesNull: [2]},
    'new(AlgorithmIdentifier,ASN1Encodable,ASN1Set,byte[])': {takesNull: [2,3]},
  },
},
'org.bouncycastle.asn1.pkcs.RSAPrivateKey': {
  as: 'asn1.RSAPrivateKey',
  same: 'getCoefficient() getExponent1() getExponent2() getInstance(ASN1TaggedObject,boolean) getInstance(Object) getModulus() getPrime1() getPrime2() getPrivateExponent() getPublicExponent() getVersion() new(BigInteger,BigInteger,BigInteger,BigInteger,BigInteger,BigInteger,BigInteger,BigInteger)',
},
'org.bouncycastle.asn1.pkcs.RSAPublicKey': {
  as: 'asn1.RSAPublicKey',
  same: 'getInstance(ASN1TaggedObject,boolean) getInstance(Object) getModulus() getPublicExponent() new(BigInteger,BigInteger)',
},
'org.bouncycastle.asn1.sec.ECPrivateKey': {
  as: 'asn1.ECPrivateKey',
  same: 'getInstance(Object) getKey() new(BigInteger) new(int,BigInteger)',
  members: {
    'getParameters()': {nullable: true},
    'getParametersObject()': {nullable: true},
    'getPublicKey()': {nullable: true},
    'new(BigInteger,ASN1BitString,ASN1Encodable)': {takesNull: [1,2]},
    'new(BigInteger,ASN1Encodable)': {takesNull: [1]},
    'new(int,BigInteger,ASN1BitString,ASN1Encodable)': {takesNull: [2,3]},
    'new(int,BigInteger,ASN1Encodable)': {takesNull: [2]},
  },
},
'org.bouncycastle.asn1.sec.SECNamedCurves': {
  members: {
    'getByName(String)': 'lightweight.SECNamedCurves.getByName($0)',
    'getByOID(ASN1ObjectIdentifier)': {to: 'lightweight.SECNamedCurves.getByOID($0)',nullable: true},
    'getName(ASN1ObjectIdentifier)': {to: 'lightweight.SECNamedCurves.getName($0)',nullable: true},
    'getNames()': 'lightweight.SECNamedCurves.getNames()',
    'getOID(String)': {to: 'lightweight.SECNamedCurves.getOID($0)',nullable: true},
  },
},
'org.bouncycastle.asn1.teletrust.TeleTrusTNamedCurves': {
  members: {
    'getByName(String)': 'lightweight.TeleTrusTNamedCurves.getByName($0)',
    'getByOID(ASN1ObjectIdentifier)': {to: 'lightweight.TeleTrusTNamedCurves.getByOID($0)',nullable: true},
    'getName(ASN1ObjectIdentifier)': {to: 'lightweight.TeleTrusTNamedCurves.getName($0)',nullable: true},
    'getNames()': 'lightweight.TeleTrusTNamedCurves.getNames()',
    'getOID(String)': {to: 'lightweight.TeleTrusTNamedCurves.getOID($0)',nullable: true},
  },
},
'org.bouncycastle.asn1.x500.AttributeTypeAndValue': {
  as: 'asn1.AttributeTypeAndValue',
  same: 'getType() getValue()',
},
'org.bouncycastle.asn1.x500.RDN': {
  as: 'asn1.RDN',
  same: 'getTypesAndValues() isMultiValued()',
  members: {
    'getFirst()': {nullable: true},
    'size()': {range: 'length'},
  },
},
'org.bouncycastle.asn1.x500.X500Name': {
  as: 'asn1.X500Name',
  same: 'getAttributeTypes() getInstance(ASN1TaggedObject,boolean) getInstance(Object) getRDNs() getRDNs(ASN1ObjectIdentifier)',
},
'org.bouncycastle.asn1.x500.style.BCStyle': {
  members: {
    'C': {to: 'asn1.BCStyle.C',inert: true},
    'CN': {to: 'asn1.BCStyle.CN',inert: true},
    'DC': {to: 'asn1.BCStyle.DC',inert: true},
    'E': {to: 'asn1.BCStyle.E',inert: true},
    'EmailAddress': {to: 'asn1.BCStyle.EmailAddress',inert: true},
    'GIVENNAME': {to: 'asn1.BCStyle.GIVENNAME',inert: true},
    'L': {to: 'asn1.BCStyle.L',inert: true},
    'O': {to: 'asn1.BCStyle.O',inert: true},
    'OU': {to: 'asn1.BCStyle.OU',inert: true},
    'SERIALNUMBER': {to: 'asn1.BCStyle.SERIALNUMBER',inert: true},
    'SN': {to: 'asn1.BCStyle.SN',inert: true},
    'ST': {to: 'asn1.BCStyle.ST',inert: true},
    'STREET': {to: 'asn1.BCStyle.STREET',inert: true},
    'SURNAME': {to: 'asn1.BCStyle.SURNAME',inert: true},
    'T': {to: 'asn1.BCStyle.T',inert: true},
    'UID': {to: 'asn1.BCStyle.UID',inert: true},
  },
},
'org.bouncycastle.asn1.x500.style.IETFUtils': {
  as: 'asn1.IETFUtils',
  same: 'valueToString(ASN1Encodable)',
},
'org.bouncycastle.asn1.x509.AlgorithmIdentifier': {
  as: 'asn1.AlgorithmIdentifier',
  same: 'getAlgorithm() getInstance(ASN1TaggedObject,boolean) getInstance(Object) new(ASN1ObjectIdentifier)',
  members: {
    'getParameters()': {nullable: true},
    'new(ASN1ObjectIdentifier,ASN1Encodable)': {takesNull: [1]},
  },
},
'org.bouncycastle.asn1.x509.SubjectPublicKeyInfo': {
  as: 'asn1.SubjectPublicKeyInfo',
  same: 'getAlgorithm() getAlgorithmId() getInstance(ASN1TaggedObject,boolean) getInstance(Object) getPublicKey() getPublicKeyData() new(ASN1Sequence) new(AlgorithmIdentifier,ASN1Encodable) new(AlgorithmIdentifier,byte[]) parsePublicKey()',
},
'org.bouncycastle.asn1.x9.ECNamedCurveTable': {
  members: {
    'getByName(String)': 'lightweight.ECNamedCurveTable.getByName($0)',
    'getByOID(ASN1ObjectIdentifier)': {to: 'lightweight.ECNamedCurveTable.getByOID($0)',nullable: true},
    'getName(ASN1ObjectIdentifier)': {to: 'lightweight.ECNamedCurveTable.getName($0)',nullable: true},
    'getNames()': 'lightweight.ECNamedCurveTable.getNames()',
    'getOID(String)': {to: 'lightweight.ECNamedCurveTable.getOID($0)',nullable: true},
  },
},
'org.bouncycastle.asn1.x9.X962NamedCurves': {
  members: {
    'getByName(String)': 'lightweight.X962NamedCurves.getByName($0)',
    'getByOID(ASN1ObjectIdentifier)': {to: 'lightweight.X962NamedCurves.getByOID($0)',nullable: true},
    'getName(ASN1ObjectIdentifier)': {to: 'lightweight.X962NamedCurves.getName($0)',nullable: true},
    'getNames()': 'lightweight.X962NamedCurves.getNames()',
    'getOID(String)': {to: 'lightweight.X962NamedCurves.getOID($0)',nullable: true},
  },
},
'org.bouncycastle.asn1.x9.X9ECParameters': {
  as: 'lightweight.X9ECParameters',
  same: 'getCurve() getG() getH() getN()',
  members: {
    'encodeTo(OutputStream)': absent,
    'encodeTo(OutputStream,String)': absent,
    'getEncoded()': absent,
    'getEncoded(String)': absent,
    'getSeed()': {nullable: true},
    'toASN1Primitive()': absent,
  },
},
'org.bouncycastle.asn1.x9.X9IntegerConverter': {
  as: 'lightweight.X9IntegerConverter',
  same: 'integerToBytes(BigInteger,int)',
  members: {
    'getByteLength(ECCurve)': {range: 'length'},
    'new()': {inert: true},
  },
},
'org.bouncycastle.asn1.x9.X9ObjectIdentifiers': {
  members: {
    'characteristic_two_field': {to: 'asn1.X9ObjectIdentifiers.characteristic_two_field',inert: true},
    'dhpublicnumber': {to: 'asn1.X9ObjectIdentifiers.dhpublicnumber',inert: true},
    'ecdsa_with_SHA1': {to: 'asn1.X9ObjectIdentifiers.ecdsa_with_SHA1',inert: true},
    'ecdsa_with_SHA224': {to: 'asn1.X9ObjectIdentifiers.ecdsa_with_SHA224',inert: true},
    'ecdsa_with_SHA256': {to: 'asn1.X9ObjectIdentifiers.ecdsa_with_SHA256',inert: true},
    'ecdsa_with_SHA384': {to: 'asn1.X9ObjectIdentifiers.ecdsa_with_SHA384',inert: true},
    'ecdsa_with_SHA512': {to: 'asn1.X9ObjectIdentifiers.ecdsa_with_SHA512',inert: true},
    'id_dsa': {to: 'asn1.X9ObjectIdentifiers.id_dsa',inert: true},
    'id_dsa_with_sha1': {to: 'asn1.X9ObjectIdentifiers.id_dsa_with_sha1',inert: true},
    'id_ecPublicKey': {to: 'asn1.X9ObjectIdentifiers.id_ecPublicKey',inert: true},
    'prime192v1': {to: 'asn1.X9ObjectIdentifiers.prime192v1',inert: true},
    'prime192v2': {to: 'asn1.X9ObjectIdentifiers.prime192v2',inert: true},
    'prime192v3': {to: 'asn1.X9ObjectIdentifiers.prime192v3',inert: true},
    'prime239v1': {to: 'asn1.X9ObjectIdentifiers.prime239v1',inert: true},
    'prime239v2': {to: 'asn1.X9ObjectIdentifiers.prime239v2',inert: true},
    'prime239v3': {to: 'asn1.X9ObjectIdentifiers.prime239v3',inert: true},
    'prime256v1': {to: 'asn1.X9ObjectIdentifiers.prime256v1',inert: true},
    'prime_field': {to: 'asn1.X9ObjectIdentifiers.prime_field',inert: true},
  },
},
'org.bouncycastle.cert.X509CertificateHolder': {
  as: 'bc.X509CertificateHolder',
  same: 'equals(Object) getEncoded() getIssuer() getNotAfter() getNotBefore() getSerialNumber() getSignature() getSignatureAlgorithm() getSubject() getSubjectPublicKeyInfo() getVersionNumber() hasExtensions() isValidOn(Date) new(byte[])',
  members: {
    'getExtensionOIDs()': 'new ArrayList($this.getExtensionOIDs())',
    'hashCode()': absent,
  },
},
'org.bouncycastle.cert.jcajce.JcaX509CertificateConverter': {
  as: 'bc.JcaX509CertificateConverter',
  same: 'getCertificate(X509CertificateHolder) setProvider(Provider) setProvider(String)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.AsymmetricBlockCipher': {
  as: 'lightweight.AsymmetricBlockCipher',
  is: ['type'],
  same: 'init(boolean,CipherParameters) processBlock(byte[],int,int)',
  members: {
    'getInputBlockSize()': {range: 'length'},
    'getOutputBlockSize()': {range: 'length'},
  },
},
'org.bouncycastle.crypto.AsymmetricCipherKeyPair': {
  as: 'lightweight.AsymmetricCipherKeyPair',
  same: 'getPrivate() getPublic() new(AsymmetricKeyParameter,AsymmetricKeyParameter)',
},
'org.bouncycastle.crypto.BasicAgreement': {
  as: 'lightweight.BasicAgreement',
  is: ['type'],
  same: 'calculateAgreement(CipherParameters) init(CipherParameters)',
  members: {
    'getFieldSize()': {range: 'length'},
  },
},
'org.bouncycastle.crypto.BlockCipher': {
  as: 'lightweight.BlockCipher',
  is: ['type'],
  same: 'getAlgorithmName() init(boolean,CipherParameters) reset()',
  members: {
    'getBlockSize()': {range: 'length'},
    'processBlock(byte[],int,byte[],int)': {range: 'length'},
  },
},
'org.bouncycastle.crypto.BufferedBlockCipher': {
  as: 'lightweight.BufferedBlockCipher',
  same: 'getUnderlyingCipher() init(boolean,CipherParameters) new(BlockCipher) reset()',
  members: {
    'doFinal(byte[],int)': {range: 'length'},
    'getBlockSize()': {range: 'length'},
    'getOutputSize(int)': {range: 'length'},
    'getUpdateOutputSize(int)': {range: 'length'},
    'processByte(byte,byte[],int)': {takesNull: [1],range: 'length'},
    'processBytes(byte[],int,int,byte[],int)': {takesNull: [3],range: 'length'},
  },
},
'org.bouncycastle.crypto.CharToByteConverter': {
  as: 'lightweight.CharToByteConverter',
  is: ['type'],
  same: 'getType()',
  members: {
    'convert(char[])': "$this.convert($0.join(''))",
  },
},
'org.bouncycastle.crypto.CipherParameters': {
  as: 'lightweight.CipherParameters',
  is: ['type'],
},
'org.bouncycastle.crypto.CryptoException': {
  as: 'lightweight.CryptoException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
  },
},
'org.bouncycastle.crypto.DSA': {
  as: 'lightweight.ECDSASigner',
  same: 'generateSignature(byte[]) init(boolean,CipherParameters) verifySignature(byte[],BigInteger,BigInteger)',
},
'org.bouncycastle.crypto.DSAExt': {
  as: 'lightweight.ECDSASigner',
  same: 'getOrder()',
},
'org.bouncycastle.crypto.DataLengthException': {
  as: 'lightweight.DataLengthException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'org.bouncycastle.crypto.DerivationFunction': {
  as: 'lightweight.DerivationFunction',
  is: ['type'],
  same: 'generateBytes(byte[],int,int)',
  members: {
    'init(DerivationParameters)': only(0, 'org.bouncycastle.crypto.params.KDFParameters', {}),
  },
},
'org.bouncycastle.crypto.Digest': {
  as: 'lightweight.Digest',
  is: ['type'],
  same: 'getAlgorithmName() reset() update(byte) update(byte[],int,int)',
  members: {
    'doFinal(byte[],int)': {range: 'length'},
    'getDigestSize()': {range: 'length'},
  },
},
'org.bouncycastle.crypto.EphemeralKeyPair': {
  as: 'lightweight.EphemeralKeyPair',
  is: ['type'],
  same: 'getEncodedPublicKey() getKeyPair()',
},
'org.bouncycastle.crypto.ExtendedDigest': {
  as: 'lightweight.ExtendedDigest',
  is: ['type'],
  members: {
    'getByteLength()': {range: 'length'},
  },
},
'org.bouncycastle.crypto.InvalidCipherTextException': {
  as: 'lightweight.InvalidCipherTextException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
    'new(String,Throwable)': {inert: true},
  },
},
'org.bouncycastle.crypto.KeyEncoder': {
  as: 'lightweight.KeyEncoder',
  is: ['type'],
},
'org.bouncycastle.crypto.KeyGenerationParameters': {
  as: 'lightweight.KeyGenerationParameters',
  same: 'getStrength()',
  members: {
    'new(SecureRandom,int)': {takesNull: [0]},
  },
},
'org.bouncycastle.crypto.KeyParser': {
  as: 'lightweight.KeyParser',
  is: ['type'],
  same: 'readKey(InputStream)',
},
'org.bouncycastle.crypto.Mac': {
  as: 'lightweight.Mac',
  is: ['type'],
  same: 'getAlgorithmName() init(CipherParameters) reset() update(byte) update(byte[],int,int)',
  members: {
    'doFinal(byte[],int)': {range: 'length'},
    'getMacSize()': {range: 'length'},
  },
},
'org.bouncycastle.crypto.MultiBlockCipher': {
  as: 'lightweight.MultiBlockCipher',
  is: ['type'],
  members: {
    'processBlocks(byte[],int,int,byte[],int)': {range: 'length'},
  },
},
'org.bouncycastle.crypto.OutputLengthException': {
  as: 'lightweight.OutputLengthException',
  overrides: {},
  members: {
    'new(String)': {inert: true},
  },
},
'org.bouncycastle.crypto.PBEParametersGenerator': {
  as: 'lightweight.PBEParametersGenerator',
  same: 'generateDerivedMacParameters(int) generateDerivedParameters(int) generateDerivedParameters(int,int) getIterationCount()',
  members: {
    'PKCS12PasswordToBytes(char[])': orNullPassword({to: "lightweight.PBEParametersGenerator.PKCS12PasswordToBytes($0.join(''))",takesNull: [0]}),
    'PKCS5PasswordToBytes(char[])': orNullPassword({to: "lightweight.PBEParametersGenerator.PKCS5PasswordToBytes($0.join(''))",takesNull: [0]}),
    'PKCS5PasswordToUTF8Bytes(char[])': orNullPassword({to: "lightweight.PBEParametersGenerator.PKCS5PasswordToUTF8Bytes($0.join(''))",takesNull: [0]}),
    'getPassword()': {nullable: true},
    'getSalt()': {nullable: true},
    'init(byte[],byte[],int)': {takesNull: [1]},
  },
},
'org.bouncycastle.crypto.RuntimeCryptoException': {
  as: 'lightweight.RuntimeCryptoException',
  overrides: {},
  members: {
    'new()': {inert: true},
    'new(String)': {inert: true},
  },
},
'org.bouncycastle.crypto.Signer': {
  as: 'lightweight.Signer',
  is: ['type'],
  same: 'generateSignature() init(boolean,CipherParameters) reset() update(byte) update(byte[],int,int) verifySignature(byte[])',
},
'org.bouncycastle.crypto.SkippingCipher': {
  as: 'lightweight.SkippingCipher',
  is: ['type'],
  members: {
    'getPosition()': 'js.BigInt($this.getPosition())',
    'seekTo(long)': 'js.BigInt($this.seekTo($0))',
    'skip(long)': 'js.BigInt($this.skip($0))',
  },
},
'org.bouncycastle.crypto.SkippingStreamCipher': {
  as: 'lightweight.SkippingStreamCipher',
  is: ['type'],
},
'org.bouncycastle.crypto.StreamBlockCipher': {
  as: 'lightweight.StreamBlockCipher',
  same: 'getUnderlyingCipher()',
  members: {
    'init(boolean,CipherParameters)': {takesNull: [1]},
  },
},
'org.bouncycastle.crypto.StreamCipher': {
  as: 'lightweight.StreamCipher',
  is: ['type'],
  same: 'getAlgorithmName() init(boolean,CipherParameters) reset() returnByte(byte)',
  members: {
    'processBytes(byte[],int,int,byte[],int)': {range: 'length'},
  },
},
'org.bouncycastle.crypto.Wrapper': {
  as: 'lightweight.Wrapper',
  is: ['type'],
  same: 'getAlgorithmName() init(boolean,CipherParameters) unwrap(byte[],int,int) wrap(byte[],int,int)',
},
'org.bouncycastle.crypto.Xof': {
  as: 'lightweight.SHAKEDigest',
  same: 'doOutput(byte[],int,int)',
  members: {
    'doFinal(byte[],int,int)': {range: 'length'},
  },
},
'org.bouncycastle.crypto.agreement.ECDHBasicAgreement': {
  as: 'lightweight.ECDHBasicAgreement',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.agreement.X25519Agreement': {
  as: 'lightweight.X25519Agreement',
  same: 'calculateAgreement(CipherParameters,byte[],int) init(CipherParameters)',
  members: {
    'getAgreementSize()': {range: 'length'},
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.agreement.X448Agreement': {
  as: 'lightweight.X448Agreement',
  same: 'calculateAgreement(CipherParameters,byte[],int) init(CipherParameters)',
  members: {
    'getAgreementSize()': {range: 'length'},
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.agreement.kdf.ConcatenationKDFGenerator': {
  as: 'lightweight.ConcatenationKDFGenerator',
  same: 'getDigest() new(Digest)',
},
'org.bouncycastle.crypto.digests.Blake2bDigest': {
  as: 'lightweight.Blake2bDigest',
  same: 'clearKey() clearSalt() new(int)',
  members: {
    'new()': {inert: true},
    'new(Blake2bDigest)': {takesNull: [0]},
    'new(byte[])': {takesNull: [0]},
    'new(byte[],int,byte[],byte[])': {takesNull: [0,2,3]},
  },
},
'org.bouncycastle.crypto.digests.Blake2sDigest': {
  as: 'lightweight.Blake2sDigest',
  same: 'clearKey() clearSalt() new(int)',
  members: {
    'new()': {inert: true},
    'new(Blake2sDigest)': {takesNull: [0]},
    'new(byte[])': {takesNull: [0]},
    'new(byte[],int,byte[],byte[])': {takesNull: [0,2,3]},
  },
},
'org.bouncycastle.crypto.digests.GeneralDigest': {
  as: 'lightweight.ExtendedDigest',
  is: ['type'],
},
'org.bouncycastle.crypto.digests.KeccakDigest': {
  as: 'lightweight.KeccakDigest',
  is: ['type'],
  same: 'new(KeccakDigest) new(int)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.digests.LongDigest': {
  as: 'lightweight.ExtendedDigest',
  is: ['type'],
},
'org.bouncycastle.crypto.digests.MD2Digest': {
  as: 'lightweight.MD2Digest',
  same: 'new(MD2Digest)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.digests.MD4Digest': {
  as: 'lightweight.MD4Digest',
  same: 'new(MD4Digest)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.digests.MD5Digest': {
  as: 'lightweight.MD5Digest',
  same: 'new(MD5Digest)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.digests.RIPEMD160Digest': {
  as: 'lightweight.RIPEMD160Digest',
  same: 'new(RIPEMD160Digest)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.digests.SHA1Digest': {
  as: 'lightweight.SHA1Digest',
  same: 'new(SHA1Digest)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.digests.SHA224Digest': {
  as: 'lightweight.SHA224Digest',
  same: 'new(SHA224Digest)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.digests.SHA256Digest': {
  as: 'lightweight.SHA256Digest',
  same: 'new(SHA256Digest)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.digests.SHA384Digest': {
  as: 'lightweight.SHA384Digest',
  same: 'new(SHA384Digest)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.digests.SHA3Digest': {
  as: 'lightweight.SHA3Digest',
  same: 'new(SHA3Digest) new(int)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.digests.SHA512Digest': {
  as: 'lightweight.SHA512Digest',
  same: 'new(SHA512Digest)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.digests.SHA512tDigest': {
  as: 'lightweight.SHA512tDigest',
  same: 'new(SHA512tDigest) new(int)',
},
'org.bouncycastle.crypto.digests.SHAKEDigest': {
  as: 'lightweight.SHAKEDigest',
  same: 'new(SHAKEDigest) new(int)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.digests.SM3Digest': {
  as: 'lightweight.SM3Digest',
  same: 'new(SM3Digest)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.ec.CustomNamedCurves': {
  members: {
    'getByName(String)': 'lightweight.CustomNamedCurves.getByName($0)',
    'getByOID(ASN1ObjectIdentifier)': {to: 'lightweight.CustomNamedCurves.getByOID($0)',nullable: true},
    'getName(ASN1ObjectIdentifier)': {to: 'lightweight.CustomNamedCurves.getName($0)',nullable: true},
    'getNames()': 'lightweight.CustomNamedCurves.getNames()',
    'getOID(String)': {to: 'lightweight.CustomNamedCurves.getOID($0)',nullable: true},
  },
},
'org.bouncycastle.crypto.encodings.OAEPEncoding': {
  as: 'lightweight.OAEPEncoding',
  same: 'getUnderlyingCipher() new(AsymmetricBlockCipher) new(AsymmetricBlockCipher,Digest)',
  members: {
    'new(AsymmetricBlockCipher,Digest,Digest,byte[])': {takesNull: [3]},
    'new(AsymmetricBlockCipher,Digest,byte[])': {takesNull: [2]},
  },
},
'org.bouncycastle.crypto.encodings.PKCS1Encoding': {
  as: 'lightweight.PKCS1Encoding',
  same: 'getUnderlyingCipher() new(AsymmetricBlockCipher)',
},
'org.bouncycastle.crypto.engines.AESEngine': {
  as: 'lightweight.AESEngine',
  is: ['type'],
  same: 'newInstance()',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.AESFastEngine': {
  as: 'lightweight.AESFastEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.AESLightEngine': {
  as: 'lightweight.AESLightEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.AESWrapEngine': {
  as: 'lightweight.AESWrapEngine',
  same: 'new(boolean)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.AESWrapPadEngine': {
  as: 'lightweight.AESWrapPadEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.ARIAEngine': {
  as: 'lightweight.ARIAEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.ARIAWrapEngine': {
  as: 'lightweight.ARIAWrapEngine',
  same: 'new(boolean)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.ARIAWrapPadEngine': {
  as: 'lightweight.ARIAWrapPadEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.BlowfishEngine': {
  as: 'lightweight.BlowfishEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.CAST5Engine': {
  as: 'lightweight.CAST5Engine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.CamelliaEngine': {
  as: 'lightweight.CamelliaEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.CamelliaWrapEngine': {
  as: 'lightweight.CamelliaWrapEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.ChaCha7539Engine': {
  as: 'lightweight.ChaCha7539Engine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.ChaChaEngine': {
  as: 'lightweight.ChaChaEngine',
  same: 'new(int)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.DESEngine': {
  as: 'lightweight.DESEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.DESedeEngine': {
  as: 'lightweight.DESedeEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.DESedeWrapEngine': {
  as: 'lightweight.DESedeWrapEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.IDEAEngine': {
  as: 'lightweight.IDEAEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.IESEngine': {
  as: 'lightweight.IESEngine',
  same: 'getMac() init(AsymmetricKeyParameter,CipherParameters,EphemeralKeyPairGenerator) init(AsymmetricKeyParameter,CipherParameters,KeyParser) init(boolean,CipherParameters,CipherParameters,CipherParameters) new(BasicAgreement,DerivationFunction,Mac) processBlock(byte[],int,int)',
  members: {
    'getCipher()': {nullable: true},
    'new(BasicAgreement,DerivationFunction,Mac,BufferedBlockCipher)': {takesNull: [3]},
  },
},
'org.bouncycastle.crypto.engines.RC2Engine': {
  as: 'lightweight.RC2Engine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.RC2WrapEngine': {
  as: 'lightweight.RC2WrapEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.RC4Engine': {
  as: 'lightweight.RC4Engine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.RFC3211WrapEngine': {
  as: 'lightweight.RFC3211WrapEngine',
  same: 'new(BlockCipher)',
},
'org.bouncycastle.crypto.engines.RFC3394WrapEngine': {
  as: 'lightweight.RFC3394WrapEngine',
  same: 'new(BlockCipher) new(BlockCipher,boolean)',
},
'org.bouncycastle.crypto.engines.RFC5649WrapEngine': {
  as: 'lightweight.RFC5649WrapEngine',
  same: 'new(BlockCipher)',
},
'org.bouncycastle.crypto.engines.RSABlindedEngine': {
  as: 'lightweight.RSABlindedEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.RSAEngine': {
  as: 'lightweight.RSAEngine',
  is: ['type'],
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.RijndaelEngine': {
  as: 'lightweight.RijndaelEngine',
  same: 'new(int)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.SEEDEngine': {
  as: 'lightweight.SEEDEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.SEEDWrapEngine': {
  as: 'lightweight.SEEDWrapEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.SM2Engine': {
  as: 'lightweight.SM2Engine',
  same: 'init(boolean,CipherParameters) new(Digest) new(Digest,Mode) new(Mode) processBlock(byte[],int,int)',
  members: {
    'getOutputSize(int)': {range: 'length'},
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.SM2Engine.Mode': {
  as: 'lightweight.SM2Engine.Mode',
  is: ['type'],
  members: {
    'C1C2C3': {inert: true},
    'C1C3C2': {inert: true},
    'compareTo(Enum)': absent,
    'compareTo(Object)': absent,
    'equals(Object)': absent,
    'getDeclaringClass()': absent,
    'hashCode()': absent,
    'name()': absent,
    'ordinal()': absent,
    'toString()': absent,
  },
},
'org.bouncycastle.crypto.engines.SM4Engine': {
  as: 'lightweight.SM4Engine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.Salsa20Engine': {
  as: 'lightweight.Salsa20Engine',
  is: ['type'],
  same: 'new(int)',
  members: {
    'DEFAULT_ROUNDS': {inert: true},
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.SerpentEngine': {
  as: 'lightweight.SerpentEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.TwofishEngine': {
  as: 'lightweight.TwofishEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.XSalsa20Engine': {
  as: 'lightweight.XSalsa20Engine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.engines.XTEAEngine': {
  as: 'lightweight.XTEAEngine',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.generators.Argon2BytesGenerator': {
  as: 'lightweight.Argon2BytesGenerator',
  same: 'generateBytes(byte[],byte[]) generateBytes(byte[],byte[],int,int) init(Argon2Parameters)',
  members: {
    'generateBytes(char[],byte[])': "$this.generateBytes($0.join(''), $1)",
    'generateBytes(char[],byte[],int,int)': "$this.generateBytes($0.join(''), $1, $2, $3)",
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.generators.BCrypt': {
  members: {
    'generate(byte[],byte[],int)': 'lightweight.BCrypt.generate($0, $1, $2)',
    'passwordToByteArray(char[])': "lightweight.BCrypt.passwordToByteArray($0.join(''))",
  },
},
'org.bouncycastle.crypto.generators.ECKeyPairGenerator': {
  as: 'lightweight.ECKeyPairGenerator',
  same: 'generateKeyPair()',
  members: {
    'init(KeyGenerationParameters)': only(0, 'org.bouncycastle.crypto.params.ECKeyGenerationParameters', {}),
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.generators.Ed25519KeyPairGenerator': {
  as: 'lightweight.Ed25519KeyPairGenerator',
  same: 'generateKeyPair() init(KeyGenerationParameters)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.generators.Ed448KeyPairGenerator': {
  as: 'lightweight.Ed448KeyPairGenerator',
  same: 'generateKeyPair() init(KeyGenerationParameters)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.generators.EphemeralKeyPairGenerator': {
  as: 'lightweight.EphemeralKeyPairGenerator',
  same: 'generate()',
  members: {
    'new(AsymmetricCipherKeyPairGenerator,KeyEncoder)': only(0, 'org.bouncycastle.crypto.generators.ECKeyPairGenerator org.bouncycastle.crypto.generators.Ed25519KeyPairGenerator org.bouncycastle.crypto.generators.Ed448KeyPairGenerator org.bouncycastle.crypto.generators.X25519KeyPairGenerator org.bouncycastle.crypto.generators.X448KeyPairGenerator', {}),
  },
},
'org.bouncycastle.crypto.generators.HKDFBytesGenerator': {
  as: 'lightweight.HKDFBytesGenerator',
  same: 'getDigest() new(Digest)',
  members: {
    'init(DerivationParameters)': only(0, 'org.bouncycastle.crypto.params.HKDFParameters', {}),
  },
},
'org.bouncycastle.crypto.generators.KDF1BytesGenerator': {
  as: 'lightweight.KDF1BytesGenerator',
  same: 'getDigest() new(Digest)',
},
'org.bouncycastle.crypto.generators.KDF2BytesGenerator': {
  as: 'lightweight.KDF2BytesGenerator',
  same: 'getDigest() new(Digest)',
},
'org.bouncycastle.crypto.generators.OpenBSDBCrypt': {
  members: {
    'checkPassword(String,byte[])': 'lightweight.OpenBSDBCrypt.checkPassword($0, $1)',
    'checkPassword(String,char[])': "lightweight.OpenBSDBCrypt.checkPassword($0, $1.join(''))",
    'generate(String,byte[],byte[],int)': 'lightweight.OpenBSDBCrypt.generate($0, $1, $2, $3)',
    'generate(String,char[],byte[],int)': "lightweight.OpenBSDBCrypt.generate($0, $1.join(''), $2, $3)",
    'generate(byte[],byte[],int)': 'lightweight.OpenBSDBCrypt.generate($0, $1, $2)',
    'generate(char[],byte[],int)': "lightweight.OpenBSDBCrypt.generate($0.join(''), $1, $2)",
  },
},
'org.bouncycastle.crypto.generators.OpenSSLPBEParametersGenerator': {
  as: 'lightweight.OpenSSLPBEParametersGenerator',
  same: 'new(Digest)',
  members: {
    'init(byte[],byte[])': {takesNull: [1]},
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.generators.PKCS12ParametersGenerator': {
  as: 'lightweight.PKCS12ParametersGenerator',
  same: 'new(Digest)',
},
'org.bouncycastle.crypto.generators.PKCS5S1ParametersGenerator': {
  as: 'lightweight.PKCS5S1ParametersGenerator',
  same: 'new(Digest)',
},
'org.bouncycastle.crypto.generators.PKCS5S2ParametersGenerator': {
  as: 'lightweight.PKCS5S2ParametersGenerator',
  same: 'new(Digest)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.generators.SCrypt': {
  members: {
    'generate(byte[],byte[],int,int,int,int)': 'lightweight.SCrypt.generate($0, $1, $2, $3, $4, $5)',
  },
},
'org.bouncycastle.crypto.generators.X25519KeyPairGenerator': {
  as: 'lightweight.X25519KeyPairGenerator',
  same: 'generateKeyPair() init(KeyGenerationParameters)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.generators.X448KeyPairGenerator': {
  as: 'lightweight.X448KeyPairGenerator',
  same: 'generateKeyPair() init(KeyGenerationParameters)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.io.CipherIOException': {
  as: 'lightweight.CipherIOException',
  overrides: {},
  members: {
    'new(String,Throwable)': {inert: true},
  },
},
'org.bouncycastle.crypto.io.CipherInputStream': {
  as: 'lightweight.CipherInputStream',
  same: 'new(InputStream,AEADBlockCipher) new(InputStream,AEADBlockCipher,int) new(InputStream,BufferedBlockCipher) new(InputStream,BufferedBlockCipher,int) new(InputStream,StreamCipher) new(InputStream,StreamCipher,int)',
  members: {
    'read(byte[])': {takesNull: [0]},
    'read(byte[],int,int)': {takesNull: [0]},
  },
},
'org.bouncycastle.crypto.io.CipherOutputStream': {
  as: 'lightweight.CipherOutputStream',
  same: 'new(OutputStream,AEADBlockCipher) new(OutputStream,BufferedBlockCipher) new(OutputStream,StreamCipher)',
},
'org.bouncycastle.crypto.io.InvalidCipherTextIOException': {
  as: 'lightweight.InvalidCipherTextIOException',
  overrides: {},
  members: {
    'new(String,Throwable)': {inert: true},
  },
},
'org.bouncycastle.crypto.macs.CBCBlockCipherMac': {
  as: 'lightweight.CBCBlockCipherMac',
  is: ['type'],
  same: 'new(BlockCipher) new(BlockCipher,int)',
  members: {
    'init(CipherParameters)': {takesNull: [0]},
    'new(BlockCipher,BlockCipherPadding)': {takesNull: [1]},
    'new(BlockCipher,int,BlockCipherPadding)': {takesNull: [2]},
  },
},
'org.bouncycastle.crypto.macs.CMac': {
  as: 'lightweight.CMac',
  same: 'new(BlockCipher) new(BlockCipher,int)',
  members: {
    'init(CipherParameters)': {takesNull: [0]},
  },
},
'org.bouncycastle.crypto.macs.GMac': {
  as: 'lightweight.GMac',
  same: 'new(GCMBlockCipher) new(GCMBlockCipher,int)',
  members: {
    'init(CipherParameters)': {takesNull: [0]},
  },
},
'org.bouncycastle.crypto.macs.HMac': {
  as: 'lightweight.HMac',
  same: 'getUnderlyingDigest() new(Digest)',
},
'org.bouncycastle.crypto.macs.ISO9797Alg3Mac': {
  as: 'lightweight.ISO9797Alg3Mac',
  same: 'new(BlockCipher) new(BlockCipher,int)',
  members: {
    'init(CipherParameters)': {takesNull: [0]},
    'new(BlockCipher,BlockCipherPadding)': {takesNull: [1]},
    'new(BlockCipher,int,BlockCipherPadding)': {takesNull: [2]},
  },
},
'org.bouncycastle.crypto.macs.Poly1305': {
  as: 'lightweight.Poly1305',
  same: 'new(BlockCipher)',
  members: {
    'init(CipherParameters)': {takesNull: [0]},
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.modes.AEADBlockCipher': {
  as: 'lightweight.AEADBlockCipher',
  is: ['type'],
  same: 'getUnderlyingCipher()',
},
'org.bouncycastle.crypto.modes.AEADCipher': {
  as: 'lightweight.AEADCipher',
  is: ['type'],
  same: 'getAlgorithmName() getMac() init(boolean,CipherParameters) processAADByte(byte) processAADBytes(byte[],int,int) reset()',
  members: {
    'doFinal(byte[],int)': {range: 'length'},
    'getOutputSize(int)': {range: 'length'},
    'getUpdateOutputSize(int)': {range: 'length'},
    'processByte(byte,byte[],int)': {takesNull: [1],range: 'length'},
    'processBytes(byte[],int,int,byte[],int)': {takesNull: [3],range: 'length'},
  },
},
'org.bouncycastle.crypto.modes.CBCBlockCipher': {
  as: 'lightweight.CBCBlockCipher',
  same: 'getUnderlyingCipher() new(BlockCipher) newInstance(BlockCipher)',
},
'org.bouncycastle.crypto.modes.CBCModeCipher': {
  as: 'lightweight.CBCModeCipher',
  members: {
    'init(boolean,CipherParameters)': {takesNull: [1]},
  },
},
'org.bouncycastle.crypto.modes.CCMBlockCipher': {
  as: 'lightweight.CCMBlockCipher',
  same: 'new(BlockCipher) newInstance(BlockCipher) processPacket(byte[],int,int)',
  members: {
    'processPacket(byte[],int,int,byte[],int)': {range: 'length'},
  },
},
'org.bouncycastle.crypto.modes.CCMModeCipher': {
  as: 'lightweight.CCMModeCipher',
},
'org.bouncycastle.crypto.modes.CFBBlockCipher': {
  as: 'lightweight.CFBBlockCipher',
  same: 'getCurrentIV() new(BlockCipher,int) newInstance(BlockCipher,int)',
},
'org.bouncycastle.crypto.modes.CFBModeCipher': {
  as: 'lightweight.CFBModeCipher',
  members: {
    'init(boolean,CipherParameters)': {takesNull: [1]},
  },
},
'org.bouncycastle.crypto.modes.CTSBlockCipher': {
  as: 'lightweight.CTSBlockCipher',
  same: 'new(BlockCipher)',
},
'org.bouncycastle.crypto.modes.ChaCha20Poly1305': {
  as: 'lightweight.ChaCha20Poly1305',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.modes.EAXBlockCipher': {
  as: 'lightweight.EAXBlockCipher',
  same: 'new(BlockCipher)',
  members: {
    'getBlockSize()': {range: 'length'},
  },
},
'org.bouncycastle.crypto.modes.GCMBlockCipher': {
  as: 'lightweight.GCMBlockCipher',
  same: 'new(BlockCipher) newInstance(BlockCipher)',
},
'org.bouncycastle.crypto.modes.GCMModeCipher': {
  as: 'lightweight.GCMModeCipher',
},
'org.bouncycastle.crypto.modes.GCMSIVBlockCipher': {
  as: 'lightweight.GCMSIVBlockCipher',
  same: 'new(BlockCipher)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.modes.OCBBlockCipher': {
  as: 'lightweight.OCBBlockCipher',
  same: 'new(BlockCipher,BlockCipher)',
},
'org.bouncycastle.crypto.modes.OFBBlockCipher': {
  as: 'lightweight.OFBBlockCipher',
  same: 'new(BlockCipher,int)',
},
'org.bouncycastle.crypto.modes.SICBlockCipher': {
  as: 'lightweight.SICBlockCipher',
  same: 'new(BlockCipher)',
  members: {
    'init(boolean,CipherParameters)': {takesNull: [1]},
  },
},
'org.bouncycastle.crypto.paddings.BlockCipherPadding': {
  as: 'lightweight.BlockCipherPadding',
  is: ['type'],
  same: 'addPadding(byte[],int) getPaddingName() padCount(byte[])',
  members: {
    'init(SecureRandom)': {takesNull: [0]},
  },
},
'org.bouncycastle.crypto.paddings.ISO10126d2Padding': {
  as: 'lightweight.ISO10126d2Padding',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.paddings.ISO7816d4Padding': {
  as: 'lightweight.ISO7816d4Padding',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.paddings.PKCS7Padding': {
  as: 'lightweight.PKCS7Padding',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.paddings.PaddedBufferedBlockCipher': {
  as: 'lightweight.PaddedBufferedBlockCipher',
  same: 'new(BlockCipher) new(BlockCipher,BlockCipherPadding)',
},
'org.bouncycastle.crypto.paddings.TBCPadding': {
  as: 'lightweight.TBCPadding',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.paddings.X923Padding': {
  as: 'lightweight.X923Padding',
  is: ['type'],
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.paddings.ZeroBytePadding': {
  as: 'lightweight.ZeroBytePadding',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.params.AEADParameters': {
  as: 'lightweight.AEADParameters',
  same: 'getNonce()',
  members: {
    'getAssociatedText()': {nullable: true},
    'getKey()': {nullable: true},
    'getMacSize()': {range: 'length'},
    'new(KeyParameter,int,byte[])': {takesNull: [0]},
    'new(KeyParameter,int,byte[],byte[])': {takesNull: [0,3]},
  },
},
'org.bouncycastle.crypto.params.Argon2Parameters': {
  as: 'lightweight.Argon2Parameters',
  same: 'clear() getCharToByteConverter() getIterations() getLanes() getMemory() getType() getVersion()',
  members: {
    'ARGON2_VERSION_10': {inert: true},
    'ARGON2_VERSION_13': {inert: true},
    'ARGON2_d': {inert: true},
    'ARGON2_i': {inert: true},
    'ARGON2_id': {inert: true},
    'getAdditional()': {nullable: true},
    'getSalt()': {nullable: true},
    'getSecret()': {nullable: true},
  },
},
'org.bouncycastle.crypto.params.Argon2Parameters.Builder': {
  as: 'lightweight.Argon2Parameters.Builder',
  same: 'build() clear() new(int) withCharToByteConverter(CharToByteConverter) withIterations(int) withMemoryAsKB(int) withMemoryPowOfTwo(int) withParallelism(int) withVersion(int)',
  members: {
    'new()': {inert: true},
    'withAdditional(byte[])': {takesNull: [0]},
    'withSalt(byte[])': {takesNull: [0]},
    'withSecret(byte[])': {takesNull: [0]},
  },
},
'org.bouncycastle.crypto.params.AsymmetricKeyParameter': {
  as: 'lightweight.AsymmetricKeyParameter',
  same: 'isPrivate()',
},
'org.bouncycastle.crypto.params.ECDomainParameters': {
  as: 'lightweight.ECDomainParameters',
  same: 'equals(Object) getCurve() getG() getH() getN() new(ECCurve,ECPoint,BigInteger) new(X9ECParameters) validatePrivateScalar(BigInteger) validatePublicPoint(ECPoint)',
  members: {
    'getSeed()': {nullable: true},
    'hashCode()': absent,
    'new(ECCurve,ECPoint,BigInteger,BigInteger)': {takesNull: [3]},
    'new(ECCurve,ECPoint,BigInteger,BigInteger,byte[])': {takesNull: [3,4]},
  },
},
'org.bouncycastle.crypto.params.ECKeyGenerationParameters': {
  as: 'lightweight.ECKeyGenerationParameters',
  same: 'getDomainParameters()',
  members: {
    'new(ECDomainParameters,SecureRandom)': {takesNull: [1]},
  },
},
'org.bouncycastle.crypto.params.ECKeyParameters': {
  as: 'lightweight.ECKeyParameters',
  same: 'getParameters()',
},
'org.bouncycastle.crypto.params.ECNamedDomainParameters': {
  as: 'lightweight.ECNamedDomainParameters',
  same: 'getName() new(ASN1ObjectIdentifier,ECCurve,ECPoint,BigInteger) new(ASN1ObjectIdentifier,ECDomainParameters) new(ASN1ObjectIdentifier,X9ECParameters)',
  members: {
    'new(ASN1ObjectIdentifier,ECCurve,ECPoint,BigInteger,BigInteger)': {takesNull: [4]},
    'new(ASN1ObjectIdentifier,ECCurve,ECPoint,BigInteger,BigInteger,byte[])': {takesNull: [4,5]},
  },
},
'org.bouncycastle.crypto.params.ECPrivateKeyParameters': {
  as: 'lightweight.ECPrivateKeyParameters',
  same: 'getD() new(BigInteger,ECDomainParameters)',
},
'org.bouncycastle.crypto.params.ECPublicKeyParameters': {
  as: 'lightweight.ECPublicKeyParameters',
  same: 'getQ() new(ECPoint,ECDomainParameters)',
},
'org.bouncycastle.crypto.params.Ed25519KeyGenerationParameters': {
  as: 'lightweight.Ed25519KeyGenerationParameters',
  members: {
    'new(SecureRandom)': {takesNull: [0]},
  },
},
'org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters': {
  as: 'lightweight.Ed25519PrivateKeyParameters',
  same: 'encode(byte[],int) generatePublicKey() getEncoded() new(SecureRandom) new(byte[]) new(byte[],int)',
  members: {
    'KEY_SIZE': {inert: true},
    'SIGNATURE_SIZE': {inert: true},
  },
},
'org.bouncycastle.crypto.params.Ed25519PublicKeyParameters': {
  as: 'lightweight.Ed25519PublicKeyParameters',
  same: 'encode(byte[],int) getEncoded() new(byte[]) new(byte[],int)',
  members: {
    'KEY_SIZE': {inert: true},
  },
},
'org.bouncycastle.crypto.params.Ed448KeyGenerationParameters': {
  as: 'lightweight.Ed448KeyGenerationParameters',
  members: {
    'new(SecureRandom)': {takesNull: [0]},
  },
},
'org.bouncycastle.crypto.params.Ed448PrivateKeyParameters': {
  as: 'lightweight.Ed448PrivateKeyParameters',
  same: 'encode(byte[],int) generatePublicKey() getEncoded() new(SecureRandom) new(byte[]) new(byte[],int)',
  members: {
    'KEY_SIZE': {inert: true},
    'SIGNATURE_SIZE': {inert: true},
  },
},
'org.bouncycastle.crypto.params.Ed448PublicKeyParameters': {
  as: 'lightweight.Ed448PublicKeyParameters',
  same: 'encode(byte[],int) getEncoded() new(byte[]) new(byte[],int)',
  members: {
    'KEY_SIZE': {inert: true},
  },
},
'org.bouncycastle.crypto.params.HKDFParameters': {
  as: 'lightweight.HKDFParameters',
  same: 'defaultParameters(byte[]) getIKM() getInfo() skipExtract()',
  members: {
    'getSalt()': {nullable: true},
    'new(byte[],byte[],byte[])': {takesNull: [1,2]},
    'skipExtractParameters(byte[],byte[])': {takesNull: [1]},
  },
},
'org.bouncycastle.crypto.params.IESParameters': {
  as: 'lightweight.IESParameters',
  members: {
    'getDerivationV()': {nullable: true},
    'getEncodingV()': {nullable: true},
    'getMacKeySize()': {range: 'length'},
    'new(byte[],byte[],int)': {takesNull: [0,1]},
  },
},
'org.bouncycastle.crypto.params.IESWithCipherParameters': {
  as: 'lightweight.IESWithCipherParameters',
  members: {
    'getCipherKeySize()': {range: 'length'},
    'new(byte[],byte[],int,int)': {takesNull: [0,1]},
  },
},
'org.bouncycastle.crypto.params.KDFParameters': {
  as: 'lightweight.KDFParameters',
  same: 'getSharedSecret()',
  members: {
    'getIV()': {nullable: true},
    'new(byte[],byte[])': {takesNull: [1]},
  },
},
'org.bouncycastle.crypto.params.KeyParameter': {
  as: 'lightweight.KeyParameter',
  same: 'getKey() new(byte[]) new(byte[],int,int)',
},
'org.bouncycastle.crypto.params.ParametersWithID': {
  as: 'lightweight.ParametersWithID',
  same: 'getID() getParameters() new(CipherParameters,byte[])',
},
'org.bouncycastle.crypto.params.ParametersWithIV': {
  as: 'lightweight.ParametersWithIV',
  same: 'getIV()',
  members: {
    'getParameters()': {nullable: true},
    'new(CipherParameters,byte[])': {takesNull: [0]},
    'new(CipherParameters,byte[],int,int)': {takesNull: [0]},
  },
},
'org.bouncycastle.crypto.params.ParametersWithRandom': {
  as: 'lightweight.ParametersWithRandom',
  same: 'getParameters() new(CipherParameters)',
  members: {
    'new(CipherParameters,SecureRandom)': {takesNull: [1]},
  },
},
'org.bouncycastle.crypto.params.RC2Parameters': {
  as: 'lightweight.RC2Parameters',
  same: 'getEffectiveKeyBits() new(byte[]) new(byte[],int)',
},
'org.bouncycastle.crypto.params.RSAKeyParameters': {
  as: 'lightweight.RSAKeyParameters',
  same: 'getExponent() getModulus() new(boolean,BigInteger,BigInteger)',
},
'org.bouncycastle.crypto.params.RSAPrivateCrtKeyParameters': {
  as: 'lightweight.RSAPrivateCrtKeyParameters',
  same: 'getDP() getDQ() getP() getPublicExponent() getQ() getQInv() new(BigInteger,BigInteger,BigInteger,BigInteger,BigInteger,BigInteger,BigInteger,BigInteger)',
},
'org.bouncycastle.crypto.params.X25519KeyGenerationParameters': {
  as: 'lightweight.X25519KeyGenerationParameters',
  members: {
    'new(SecureRandom)': {takesNull: [0]},
  },
},
'org.bouncycastle.crypto.params.X25519PrivateKeyParameters': {
  as: 'lightweight.X25519PrivateKeyParameters',
  same: 'encode(byte[],int) generatePublicKey() generateSecret(X25519PublicKeyParameters,byte[],int) getEncoded() new(SecureRandom) new(byte[]) new(byte[],int)',
  members: {
    'KEY_SIZE': {inert: true},
    'SECRET_SIZE': {inert: true},
  },
},
'org.bouncycastle.crypto.params.X25519PublicKeyParameters': {
  as: 'lightweight.X25519PublicKeyParameters',
  same: 'encode(byte[],int) getEncoded() new(byte[]) new(byte[],int)',
  members: {
    'KEY_SIZE': {inert: true},
  },
},
'org.bouncycastle.crypto.params.X448KeyGenerationParameters': {
  as: 'lightweight.X448KeyGenerationParameters',
  members: {
    'new(SecureRandom)': {takesNull: [0]},
  },
},
'org.bouncycastle.crypto.params.X448PrivateKeyParameters': {
  as: 'lightweight.X448PrivateKeyParameters',
  same: 'encode(byte[],int) generatePublicKey() generateSecret(X448PublicKeyParameters,byte[],int) getEncoded() new(SecureRandom) new(byte[]) new(byte[],int)',
  members: {
    'KEY_SIZE': {inert: true},
    'SECRET_SIZE': {inert: true},
  },
},
'org.bouncycastle.crypto.params.X448PublicKeyParameters': {
  as: 'lightweight.X448PublicKeyParameters',
  same: 'encode(byte[],int) getEncoded() new(byte[]) new(byte[],int)',
  members: {
    'KEY_SIZE': {inert: true},
  },
},
'org.bouncycastle.crypto.signers.DSADigestSigner': {
  as: 'lightweight.DSADigestSigner',
  same: 'new(DSA,Digest) new(DSAExt,Digest,DSAEncoding)',
},
'org.bouncycastle.crypto.signers.DSAEncoding': {
  as: 'lightweight.DSAEncoding',
  is: ['type'],
  same: 'decode(BigInteger,byte[]) encode(BigInteger,BigInteger,BigInteger)',
},
'org.bouncycastle.crypto.signers.DSAKCalculator': {
  as: 'lightweight.DSAKCalculator',
  is: ['type'],
  same: 'init(BigInteger,BigInteger,byte[]) init(BigInteger,SecureRandom) isDeterministic() nextK()',
},
'org.bouncycastle.crypto.signers.ECDSASigner': {
  as: 'lightweight.ECDSASigner',
  same: 'new(DSAKCalculator)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.signers.Ed25519Signer': {
  as: 'lightweight.Ed25519Signer',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.signers.Ed448Signer': {
  as: 'lightweight.Ed448Signer',
  same: 'new(byte[])',
},
'org.bouncycastle.crypto.signers.HMacDSAKCalculator': {
  as: 'lightweight.HMacDSAKCalculator',
  same: 'new(Digest)',
},
'org.bouncycastle.crypto.signers.PlainDSAEncoding': {
  as: 'lightweight.PlainDSAEncoding',
  members: {
    'INSTANCE': {inert: true},
    'decode(BigInteger,byte[])': {takesNull: [0]},
    'encode(BigInteger,BigInteger,BigInteger)': {takesNull: [0]},
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.signers.RandomDSAKCalculator': {
  as: 'lightweight.RandomDSAKCalculator',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.signers.SM2Signer': {
  as: 'lightweight.SM2Signer',
  same: 'new(DSAEncoding) new(DSAEncoding,Digest) new(Digest)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.signers.StandardDSAEncoding': {
  as: 'lightweight.StandardDSAEncoding',
  members: {
    'INSTANCE': {inert: true},
    'decode(BigInteger,byte[])': {takesNull: [0]},
    'encode(BigInteger,BigInteger,BigInteger)': {takesNull: [0]},
    'new()': {inert: true},
  },
},
'org.bouncycastle.crypto.util.PrivateKeyFactory': {
  as: 'lightweight.PrivateKeyFactory',
  same: 'createKey(InputStream) createKey(PrivateKeyInfo) createKey(byte[])',
},
'org.bouncycastle.crypto.util.PrivateKeyInfoFactory': {
  as: 'lightweight.PrivateKeyInfoFactory',
  same: 'createPrivateKeyInfo(AsymmetricKeyParameter)',
},
'org.bouncycastle.crypto.util.PublicKeyFactory': {
  as: 'lightweight.PublicKeyFactory',
  same: 'createKey(InputStream) createKey(SubjectPublicKeyInfo) createKey(byte[])',
},
'org.bouncycastle.crypto.util.SubjectPublicKeyInfoFactory': {
  as: 'lightweight.SubjectPublicKeyInfoFactory',
  same: 'createSubjectPublicKeyInfo(AsymmetricKeyParameter)',
},
'org.bouncycastle.jcajce.PKCS12Key': {
  as: 'bc.PKCS12Key',
  same: 'getFormat()',
  members: {
    'getPassword()': "$this.getPassword().split('')",
    'new(char[])': orNullPassword({to: "new bc.PKCS12Key($0.join(''))",takesNull: [0]}),
    'new(char[],boolean)': orNullPassword({to: "new bc.PKCS12Key($0.join(''), $1)",takesNull: [0]}),
  },
},
'org.bouncycastle.jcajce.interfaces.EdDSAPrivateKey': {
  as: 'bc.BCEdDSAPrivateKey',
  same: 'getFormat() getParams() getPublicKey()',
},
'org.bouncycastle.jcajce.interfaces.EdDSAPublicKey': {
  as: 'bc.BCEdDSAPublicKey',
  same: 'getFormat() getParams() getPointEncoding()',
},
'org.bouncycastle.jcajce.interfaces.XDHPrivateKey': {
  as: 'bc.BCXDHPrivateKey',
  same: 'getFormat() getParams() getPublicKey()',
},
'org.bouncycastle.jcajce.interfaces.XDHPublicKey': {
  as: 'bc.BCXDHPublicKey',
  same: 'getFormat() getParams() getU() getUEncoding()',
},
'org.bouncycastle.jcajce.provider.asymmetric.ec.BCECPrivateKey': {
  as: 'bc.BCECPrivateKey',
  same: 'equals(Object) getFormat() getParams() new(String,BCECPrivateKey) new(String,ECPrivateKeyParameters,ProviderConfiguration) new(String,ECPrivateKeySpec,ProviderConfiguration) setPointFormat(String)',
  members: {
    'hashCode()': absent,
    'new(String,ECPrivateKeyParameters,BCECPublicKey,ECParameterSpec,ProviderConfiguration)': {takesNull: [2,3]},
    'toString()': absent,
  },
},
'org.bouncycastle.jcajce.provider.asymmetric.ec.BCECPublicKey': {
  as: 'bc.BCECPublicKey',
  same: 'equals(Object) getFormat() getParams() new(String,BCECPublicKey) new(String,ECPublicKeyParameters,ProviderConfiguration) new(String,ECPublicKeySpec,ProviderConfiguration) setPointFormat(String)',
  members: {
    'hashCode()': absent,
    'new(String,ECPublicKeyParameters,ECParameterSpec,ProviderConfiguration)': {takesNull: [2]},
    'toString()': absent,
  },
},
'org.bouncycastle.jcajce.provider.asymmetric.edec.BCEdDSAPrivateKey': {
  as: 'bc.BCEdDSAPrivateKey',
  same: 'equals(Object)',
  members: {
    'hashCode()': absent,
    'toString()': absent,
  },
},
'org.bouncycastle.jcajce.provider.asymmetric.edec.BCEdDSAPublicKey': {
  as: 'bc.BCEdDSAPublicKey',
  same: 'equals(Object)',
  members: {
    'hashCode()': absent,
    'toString()': absent,
  },
},
'org.bouncycastle.jcajce.provider.asymmetric.edec.BCXDHPrivateKey': {
  as: 'bc.BCXDHPrivateKey',
  same: 'equals(Object)',
  members: {
    'hashCode()': absent,
    'toString()': absent,
  },
},
'org.bouncycastle.jcajce.provider.asymmetric.edec.BCXDHPublicKey': {
  as: 'bc.BCXDHPublicKey',
  same: 'equals(Object)',
  members: {
    'hashCode()': absent,
    'toString()': absent,
  },
},
'org.bouncycastle.jcajce.provider.asymmetric.util.EC5Util': {
  members: {
    'convertCurve(ECCurve,byte[])': {to: 'bc.EC5Util.convertCurve($0, $1)',takesNull: [1]},
    'convertCurve(EllipticCurve)': 'bc.EC5Util.convertCurve($0)',
    'convertPoint(ECCurve,ECPoint)': 'bc.EC5Util.convertPoint($0, $1)',
    'convertPoint(ECParameterSpec,ECPoint)': 'bc.EC5Util.convertPoint($0, $1)',
    'convertPoint(ECPoint)': 'bc.EC5Util.convertPoint($0)',
    'convertSpec(ECParameterSpec)': 'bc.EC5Util.convertSpec($0)',
    'convertSpec(EllipticCurve,ECParameterSpec)': 'bc.EC5Util.convertSpec($0, $1)',
    'convertToSpec(ECDomainParameters)': 'bc.EC5Util.convertToSpec($0)',
    'convertToSpec(X9ECParameters)': 'bc.EC5Util.convertToSpec($0)',
  },
},
'org.bouncycastle.jcajce.provider.asymmetric.util.ECUtil': {
  members: {
    'generatePrivateKeyParameter(PrivateKey)': 'bc.ECUtil.generatePrivateKeyParameter($0)',
    'generatePublicKeyParameter(PublicKey)': 'bc.ECUtil.generatePublicKeyParameter($0)',
    'getCurveName(ASN1ObjectIdentifier)': {to: 'bc.ECUtil.getCurveName($0)',nullable: true},
    'getDomainParameters(ProviderConfiguration,ECParameterSpec)': 'bc.ECUtil.getDomainParameters($0, $1)',
    'getNamedCurveByName(String)': 'bc.ECUtil.getNamedCurveByName($0)',
    'getNamedCurveByOid(ASN1ObjectIdentifier)': {to: 'bc.ECUtil.getNamedCurveByOid($0)',nullable: true},
    'getNamedCurveOid(ECParameterSpec)': {to: 'bc.ECUtil.getNamedCurveOid($0)',nullable: true},
    'getNamedCurveOid(String)': {to: 'bc.ECUtil.getNamedCurveOid($0)',nullable: true},
  },
},
'org.bouncycastle.jcajce.provider.symmetric.util.BaseBlockCipher': {
  as: 'bc.BaseBlockCipher',
},
'org.bouncycastle.jcajce.spec.AEADParameterSpec': {
  as: 'bc.AEADParameterSpec',
  same: 'getMacSizeInBits() getNonce() new(byte[],int)',
  members: {
    'getAssociatedData()': {nullable: true},
    'new(byte[],int,byte[])': {takesNull: [2]},
  },
},
'org.bouncycastle.jcajce.spec.EdDSAParameterSpec': {
  as: 'bc.EdDSAParameterSpec',
  same: 'getCurveName() new(String)',
  members: {
    'Ed25519': {inert: true},
    'Ed448': {inert: true},
  },
},
'org.bouncycastle.jcajce.spec.RawEncodedKeySpec': {
  as: 'bc.RawEncodedKeySpec',
  same: 'new(byte[])',
},
'org.bouncycastle.jcajce.spec.SM2ParameterSpec': {
  as: 'bc.SM2ParameterSpec',
  same: 'getID() new(byte[])',
},
'org.bouncycastle.jcajce.spec.ScryptKeySpec': {
  as: 'bc.ScryptKeySpec',
  same: 'getCostParameter() getKeyLength() getParallelizationParameter()',
  members: {
    'getBlockSize()': {range: 'length'},
    'getPassword()': "$this.getPassword().split('')",
    'getSalt()': {nullable: true},
    'new(char[],byte[],int,int,int,int)': {to: "new bc.ScryptKeySpec($0.join(''), $1, $2, $3, $4, $5)",takesNull: [1]},
  },
},
'org.bouncycastle.jcajce.spec.UserKeyingMaterialSpec': {
  as: 'bc.UserKeyingMaterialSpec',
  members: {
    'getUserKeyingMaterial()': {nullable: true},
    'new(byte[])': {takesNull: [0]},
  },
},
'org.bouncycastle.jcajce.spec.XDHParameterSpec': {
  as: 'bc.XDHParameterSpec',
  same: 'getCurveName() new(String)',
  members: {
    'X25519': {inert: true},
    'X448': {inert: true},
  },
},
'org.bouncycastle.jce.ECNamedCurveTable': {
  members: {
    'getNames()': 'bc.ECNamedCurveTable.getNames()',
    'getParameterSpec(String)': 'bc.ECNamedCurveTable.getParameterSpec($0)',
  },
},
'org.bouncycastle.jce.ECPointUtil': {
  members: {
    'decodePoint(EllipticCurve,byte[])': 'bc.ECPointUtil.decodePoint($0, $1)',
  },
},
'org.bouncycastle.jce.interfaces.ECPrivateKey': {
  as: 'bc.ECPrivateKey',
  same: 'getD() getParameters()',
},
'org.bouncycastle.jce.interfaces.ECPublicKey': {
  as: 'bc.ECPublicKey',
  same: 'getParameters() getQ()',
},
'org.bouncycastle.jce.provider.BouncyCastleProvider': {
  as: 'bc.BouncyCastleProvider',
  members: {
    'PROVIDER_NAME': {inert: true},
  },
},
'org.bouncycastle.jce.spec.ECNamedCurveGenParameterSpec': {
  as: 'bc.ECNamedCurveGenParameterSpec',
  same: 'getName() new(String)',
},
'org.bouncycastle.jce.spec.ECNamedCurveParameterSpec': {
  as: 'bc.ECNamedCurveParameterSpec',
  same: 'getName() new(String,ECCurve,ECPoint,BigInteger)',
  members: {
    'new(String,ECCurve,ECPoint,BigInteger,BigInteger)': {takesNull: [4]},
    'new(String,ECCurve,ECPoint,BigInteger,BigInteger,byte[])': {takesNull: [4,5]},
  },
},
'org.bouncycastle.jce.spec.ECNamedCurveSpec': {
  as: 'bc.ECNamedCurveSpec',
  same: 'getName() new(String,ECCurve,ECPoint,BigInteger) new(String,ECCurve,ECPoint,BigInteger,BigInteger) new(String,EllipticCurve,ECPoint,BigInteger) new(String,EllipticCurve,ECPoint,BigInteger,BigInteger)',
  members: {
    'new(String,ECCurve,ECPoint,BigInteger,BigInteger,byte[])': {takesNull: [5]},
  },
},
'org.bouncycastle.jce.spec.ECParameterSpec': {
  as: 'bc.ECParameterSpec',
  same: 'equals(Object) getCurve() getG() getH() getN() new(ECCurve,ECPoint,BigInteger)',
  members: {
    'getSeed()': {nullable: true},
    'hashCode()': absent,
    'new(ECCurve,ECPoint,BigInteger,BigInteger)': {takesNull: [3]},
    'new(ECCurve,ECPoint,BigInteger,BigInteger,byte[])': {takesNull: [3,4]},
  },
},
'org.bouncycastle.jce.spec.ECPrivateKeySpec': {
  as: 'bc.ECPrivateKeySpec',
  same: 'getD() getParams() new(BigInteger,ECParameterSpec)',
},
'org.bouncycastle.jce.spec.ECPublicKeySpec': {
  as: 'bc.ECPublicKeySpec',
  same: 'getParams() getQ() new(ECPoint,ECParameterSpec)',
},
'org.bouncycastle.jce.spec.IESParameterSpec': {
  as: 'bc.IESParameterSpec',
  same: 'getPointCompression() setPointCompression(boolean)',
  members: {
    'getCipherKeySize()': {range: 'length'},
    'getDerivationV()': {nullable: true},
    'getEncodingV()': {nullable: true},
    'getMacKeySize()': {range: 'length'},
    'getNonce()': {nullable: true},
    'new(byte[],byte[],int)': {takesNull: [0,1]},
    'new(byte[],byte[],int,int,byte[])': {takesNull: [0,1,4]},
    'new(byte[],byte[],int,int,byte[],boolean)': {takesNull: [0,1,4]},
  },
},
'org.bouncycastle.jce.spec.RepeatedSecretKeySpec': {
  as: 'bc.RepeatedSecretKeySpec',
  same: 'new(String)',
},
'org.bouncycastle.math.ec.ECAlgorithms': {
  members: {
    'sumOfTwoMultiplies(ECPoint,BigInteger,ECPoint,BigInteger)': 'lightweight.ECAlgorithms.sumOfTwoMultiplies($0, $1, $2, $3)',
  },
},
'org.bouncycastle.math.ec.ECCurve': {
  as: 'lightweight.ECCurve',
  same: 'createPoint(BigInteger,BigInteger) decodePoint(byte[]) equals(ECCurve) equals(Object) fromBigInteger(BigInteger) getA() getB() getCofactor() getInfinity() getOrder() validatePoint(BigInteger,BigInteger)',
  members: {
    'getFieldSize()': {range: 'length'},
    'hashCode()': absent,
  },
},
'org.bouncycastle.math.ec.ECCurve.AbstractFp': {
  as: 'lightweight.ECCurve',
  is: ['type'],
},
'org.bouncycastle.math.ec.ECCurve.Fp': {
  as: 'lightweight.ECCurve.Fp',
  is: ['type'],
  same: 'getQ() new(BigInteger,BigInteger,BigInteger)',
  members: {
    'new(BigInteger,BigInteger,BigInteger,BigInteger,BigInteger)': {takesNull: [3,4]},
  },
},
'org.bouncycastle.math.ec.ECFieldElement': {
  as: 'lightweight.ECFieldElement',
  same: 'getEncoded() testBitZero() toBigInteger()',
  members: {
    'getFieldSize()': {range: 'length'},
  },
},
'org.bouncycastle.math.ec.ECMultiplier': {
  as: 'lightweight.FixedPointCombMultiplier',
  same: 'multiply(ECPoint,BigInteger)',
},
'org.bouncycastle.math.ec.ECPoint': {
  as: 'lightweight.ECPoint',
  same: 'add(ECPoint) equals(ECPoint) equals(Object) getAffineXCoord() getAffineYCoord() getCurve() getEncoded() getEncoded(boolean) getRawXCoord() getRawYCoord() getXCoord() getYCoord() isInfinity() isValid() multiply(BigInteger) negate() normalize() subtract(ECPoint) twice()',
  members: {
    'hashCode()': absent,
    'toString()': absent,
  },
},
'org.bouncycastle.math.ec.FixedPointCombMultiplier': {
  as: 'lightweight.FixedPointCombMultiplier',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.math.ec.custom.gm.SM2P256V1Curve': {
  as: 'lightweight.SM2P256V1Curve',
  same: 'getQ()',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.math.ec.custom.sec.SecP256K1Curve': {
  as: 'lightweight.SecP256K1Curve',
  same: 'getQ()',
  members: {
    'new()': {inert: true},
    'q': {inert: true},
  },
},
'org.bouncycastle.openssl.PEMDecryptorProvider': {
  as: 'bc.PEMDecryptorProvider',
  is: ['type'],
},
'org.bouncycastle.openssl.PEMEncryptedKeyPair': {
  as: 'bc.PEMEncryptedKeyPair',
  same: 'decryptKeyPair(PEMDecryptorProvider) getDekAlgName()',
},
'org.bouncycastle.openssl.PEMKeyPair': {
  as: 'bc.PEMKeyPair',
  same: 'getPrivateKeyInfo() getPublicKeyInfo()',
  members: {
    'new(SubjectPublicKeyInfo,PrivateKeyInfo)': {takesNull: [0]},
  },
},
'org.bouncycastle.openssl.PEMParser': {
  as: 'bc.PEMParser',
  same: 'new(Reader)',
  members: {
    'readObject()': {nullable: true},
  },
},
'org.bouncycastle.openssl.PEMWriter': {
  as: 'bc.JcaPEMWriter',
  is: ['type'],
  same: 'new(Writer)',
  members: {
    'writeObject(Object)': only(0, 'java.security.Key java.security.KeyPair java.security.cert.Certificate org.bouncycastle.asn1.pkcs.PrivateKeyInfo org.bouncycastle.asn1.x509.SubjectPublicKeyInfo org.bouncycastle.cert.X509CertificateHolder org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo org.bouncycastle.util.io.pem.PemObject', {}),
  },
},
'org.bouncycastle.openssl.bc.BcPEMDecryptorProvider': {
  as: 'bc.BcPEMDecryptorProvider',
  members: {
    'new(char[])': "new bc.BcPEMDecryptorProvider($0.join(''))",
  },
},
'org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter': {
  as: 'bc.JcaPEMKeyConverter',
  same: 'getKeyPair(PEMKeyPair) getPrivateKey(PrivateKeyInfo) getPublicKey(SubjectPublicKeyInfo) setProvider(Provider) setProvider(String)',
  members: {
    'new()': {inert: true},
  },
},
'org.bouncycastle.openssl.jcajce.JcaPEMWriter': {
  as: 'bc.JcaPEMWriter',
  same: 'new(Writer)',
  members: {
    'writeObject(Object)': only(0, 'java.security.Key java.security.KeyPair java.security.cert.Certificate org.bouncycastle.asn1.pkcs.PrivateKeyInfo org.bouncycastle.asn1.x509.SubjectPublicKeyInfo org.bouncycastle.cert.X509CertificateHolder org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo org.bouncycastle.util.io.pem.PemObject', {}),
  },
},
'org.bouncycastle.openssl.jcajce.JceOpenSSLPKCS8DecryptorProviderBuilder': {
  as: 'bc.JceOpenSSLPKCS8DecryptorProviderBuilder',
  same: 'setProvider(Provider) setProvider(String)',
  members: {
    'build(char[])': "$this.build($0.join(''))",
    'new()': {inert: true},
  },
},
'org.bouncycastle.openssl.jcajce.JcePEMDecryptorProviderBuilder': {
  as: 'bc.JcePEMDecryptorProviderBuilder',
  same: 'setProvider(Provider) setProvider(String)',
  members: {
    'build(char[])': "$this.build($0.join(''))",
    'new()': {inert: true},
  },
},
'org.bouncycastle.operator.InputDecryptorProvider': {
  as: 'bc.InputDecryptorProvider',
  is: ['type'],
},
'org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo': {
  as: 'bc.PKCS8EncryptedPrivateKeyInfo',
  same: 'decryptPrivateKeyInfo(InputDecryptorProvider) getEncoded() getEncryptionAlgorithm() new(byte[])',
},
'org.bouncycastle.pkcs.jcajce.JcePKCSPBEInputDecryptorProviderBuilder': {
  as: 'bc.JcePKCSPBEInputDecryptorProviderBuilder',
  same: 'setProvider(Provider) setProvider(String)',
  members: {
    'build(char[])': "$this.build($0.join(''))",
    'new()': {inert: true},
  },
},
'org.bouncycastle.util.Arrays': {
  members: {
    'append(byte[],byte)': {to: 'lightweight.Arrays.append($0, $1)',takesNull: [0]},
    'areAllZeroes(byte[],int,int)': 'lightweight.Arrays.areAllZeroes($0, $1, $2)',
    'areEqual(byte[],byte[])': {to: 'lightweight.Arrays.areEqual($0, $1)',takesNull: [0,1]},
    'areEqual(byte[],int,int,byte[],int,int)': 'lightweight.Arrays.areEqual($0, $1, $2, $3, $4, $5)',
    'clear(byte[])': {to: 'lightweight.Arrays.clear($0)',takesNull: [0]},
    'clone(byte[])': 'lightweight.Arrays.clone($0)',
    'clone(byte[],byte[])': {to: 'lightweight.Arrays.clone($0, $1)',takesNull: [1]},
    'compareUnsigned(byte[],byte[])': {to: 'lightweight.Arrays.compareUnsigned($0, $1)',takesNull: [0,1]},
    'concatenate(byte[],byte[])': {to: 'lightweight.Arrays.concatenate($0, $1)',takesNull: [0,1]},
    'concatenate(byte[],byte[],byte[])': {to: 'lightweight.Arrays.concatenate($0, $1, $2)',takesNull: [0,1,2]},
    'concatenate(byte[],byte[],byte[],byte[])': {to: 'lightweight.Arrays.concatenate($0, $1, $2, $3)',takesNull: [0,1,2,3]},
    'concatenate(byte[][])': 'lightweight.Arrays.concatenate($0)',
    'constantTimeAreEqual(byte[],byte[])': {to: 'lightweight.Arrays.constantTimeAreEqual($0, $1)',takesNull: [0,1]},
    'constantTimeAreEqual(int,byte[],int,byte[],int)': 'lightweight.Arrays.constantTimeAreEqual($0, $1, $2, $3, $4)',
    'contains(byte[],byte)': 'lightweight.Arrays.contains($0, $1)',
    'copyOf(byte[],int)': 'lightweight.Arrays.copyOf($0, $1)',
    'copyOfRange(byte[],int,int)': 'lightweight.Arrays.copyOfRange($0, $1, $2)',
    'fill(byte[],byte)': 'lightweight.Arrays.fill($0, $1)',
    'fill(byte[],int,int,byte)': 'lightweight.Arrays.fill($0, $1, $2, $3)',
    'hashCode(byte[])': {to: 'lightweight.Arrays.hashCode($0)',takesNull: [0]},
    'hashCode(byte[],int,int)': {to: 'lightweight.Arrays.hashCode($0, $1, $2)',takesNull: [0]},
    'isNullOrEmpty(byte[])': {to: 'lightweight.Arrays.isNullOrEmpty($0)',takesNull: [0]},
    'prepend(byte[],byte)': {to: 'lightweight.Arrays.prepend($0, $1)',takesNull: [0]},
    'reverse(byte[])': 'lightweight.Arrays.reverse($0)',
    'reverseInPlace(byte[])': 'lightweight.Arrays.reverseInPlace($0)',
  },
},
'org.bouncycastle.util.BigIntegers': {
  members: {
    'ONE': {to: 'lightweight.BigIntegers.ONE',inert: true},
    'TWO': {to: 'lightweight.BigIntegers.TWO',inert: true},
    'ZERO': {to: 'lightweight.BigIntegers.ZERO',inert: true},
    'asUnsignedByteArray(BigInteger)': 'lightweight.BigIntegers.asUnsignedByteArray($0)',
    'asUnsignedByteArray(BigInteger,byte[],int,int)': 'lightweight.BigIntegers.asUnsignedByteArray($0, $1, $2, $3)',
    'asUnsignedByteArray(int,BigInteger)': 'lightweight.BigIntegers.asUnsignedByteArray($0, $1)',
    'byteValueExact(BigInteger)': 'lightweight.BigIntegers.byteValueExact($0)',
    'createRandomBigInteger(int,SecureRandom)': 'lightweight.BigIntegers.createRandomBigInteger($0, $1)',
    'createRandomInRange(BigInteger,BigInteger,SecureRandom)': 'lightweight.BigIntegers.createRandomInRange($0, $1, $2)',
    'createRandomPrime(int,int,SecureRandom)': 'lightweight.BigIntegers.createRandomPrime($0, $1, $2)',
    'fromUnsignedByteArray(byte[])': 'lightweight.BigIntegers.fromUnsignedByteArray($0)',
    'fromUnsignedByteArray(byte[],int,int)': 'lightweight.BigIntegers.fromUnsignedByteArray($0, $1, $2)',
    'getUnsignedByteLength(BigInteger)': 'lightweight.BigIntegers.getUnsignedByteLength($0)',
    'intValueExact(BigInteger)': 'lightweight.BigIntegers.intValueExact($0)',
    'longValueExact(BigInteger)': 'lightweight.BigIntegers.longValueExact($0)',
    'modOddInverse(BigInteger,BigInteger)': 'lightweight.BigIntegers.modOddInverse($0, $1)',
    'modOddInverseVar(BigInteger,BigInteger)': 'lightweight.BigIntegers.modOddInverseVar($0, $1)',
    'shortValueExact(BigInteger)': 'lightweight.BigIntegers.shortValueExact($0)',
  },
},
'org.bouncycastle.util.Strings': {
  as: 'lightweight.Strings',
  same: 'fromByteArray(byte[]) fromUTF8ByteArray(byte[]) fromUTF8ByteArray(byte[],int,int) toByteArray(String) toLowerCase(String) toUTF8ByteArray(String) toUpperCase(String)',
  members: {
    'asCharArray(byte[])': "lightweight.Strings.asCharArray($0).split('')",
    'toByteArray(char[])': "lightweight.Strings.toByteArray($0.join(''))",
    'toUTF8ByteArray(char[])': "lightweight.Strings.toUTF8ByteArray($0.join(''))",
  },
},
'org.bouncycastle.util.encoders.Base64': {
  as: 'lightweight.Base64',
  same: 'decode(String) decode(String,OutputStream) decode(byte[]) decode(byte[],int,int,OutputStream) encode(byte[]) encode(byte[],OutputStream) encode(byte[],int,int) encode(byte[],int,int,OutputStream) toBase64String(byte[]) toBase64String(byte[],int,int)',
},
'org.bouncycastle.util.encoders.DecoderException': {
  as: 'lightweight.DecoderException',
  overrides: {},
},
'org.bouncycastle.util.encoders.EncoderException': {
  as: 'lightweight.EncoderException',
  overrides: {},
},
'org.bouncycastle.util.encoders.Hex': {
  as: 'lightweight.Hex',
  same: 'decode(String) decode(String,OutputStream) decode(byte[]) decodeStrict(String) decodeStrict(String,int,int) encode(byte[]) encode(byte[],OutputStream) encode(byte[],int,int) encode(byte[],int,int,OutputStream) toHexString(byte[]) toHexString(byte[],int,int)',
},
'org.bouncycastle.util.io.pem.PemHeader': {
  as: 'bc.PemHeader',
  same: 'getName() getValue() new(String,String)',
  members: {
    'equals(Object)': absent,
    'hashCode()': absent,
  },
},
'org.bouncycastle.util.io.pem.PemObject': {
  as: 'bc.PemObject',
  same: 'getContent() getType() new(String,byte[])',
  members: {
    'getHeaders()': 'new ArrayList($this.getHeaders())',
  },
},
'org.bouncycastle.util.io.pem.PemObjectGenerator': {
  as: 'bc.PemObject',
  same: 'generate()',
},
'org.bouncycastle.util.io.pem.PemReader': {
  as: 'bc.PemReader',
  same: 'close() new(Reader)',
  members: {
    'lines()': absent,
    'read()': absent,
    'read(char[])': absent,
    'read(char[],int,int)': absent,
    'readLine()': absent,
    'readPemObject()': {nullable: true},
  },
},
'org.bouncycastle.util.io.pem.PemWriter': {
  as: 'bc.PemWriter',
  same: 'close() flush() new(Writer) writeObject(PemObjectGenerator)',
  members: {
    'append(CharSequence)': absent,
    'append(char)': absent,
    'newLine()': absent,
    'write(String)': absent,
    'write(String,int,int)': absent,
    'write(char[])': absent,
    'write(char[],int,int)': absent,
    'write(int)': absent,
  },
},
};
