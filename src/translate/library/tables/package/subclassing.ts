// What a translated class may extend or implement. Where Java has overloads and we have one method, each overload gets a name
// of its own, and a bridge chooses between them.
import type { Bridge, ClassRow, Table } from '../../rows.js';

type Overrides = Readonly<Record<string, string>>;

/** Overrides that keep Java's name. A `?` after a key says that the result may be null. */
function kept(keys: string): Overrides {
  const entries = keys.split(/\s+/).map((key) => [key.replace('?', ''), key.replace(/\(.*\)/, '')]);
  return Object.fromEntries(entries) as Overrides;
}

function bridge(when: string, signature: string, body: string): Bridge {
  const [, name, parameters, result] = /^(\w+)\((.*)\): (.*)$/.exec(signature) as RegExpExecArray;
  const pairs = parameters ? parameters.split(', ').map((parameter) => parameter.split(': ')) : [];
  return { when: when.split(' '), name, parameters: Object.fromEntries(pairs) as Overrides, result, body };
}

const spi = (overrides: Overrides, ...bridges: Bridge[]): ClassRow => ({ same: 'new()', overrides, bridges });

/** Our callers may pass an `Int8Array`, where translated code expects the same bytes as a `Uint8Array`. */
const UNSIGNED = 'new js.Uint8Array($0.buffer, $0.byteOffset, $0.length)';
const PARAMS = 'params: jca.AlgorithmParameterSpec | null, random: jca.SecureRandom';

const UPDATES: ClassRow = {
  overrides: { 'update(byte)': '+updateByte', 'update(byte[],int,int)': '+updateBytes' },
  bridges: [
    bridge(
      'update(byte[],int,int)',
      'update(input: number | jca.Bytes, offset?: number, length?: number): void',
      `typeof $0 === 'number' ? $this.updateByte($0) : $this.updateBytes(${UNSIGNED}, $1 ?? 0, $2 ?? $0.length)`,
    ),
  ],
};

/** A stream may override any of the three forms of its `read` or `write`. Bridges stand for those that it leaves alone. */
function stream(verb: 'read' | 'write', others: string): ClassRow {
  const { byte, one, first, isOne, result } =
    verb === 'read'
      ? { byte: '', one: '', first: 'array?: jca.Bytes', isOne: '$0 === js.undefined', result: 'number' }
      : { byte: 'int', one: '$0', first: 'data: number | jca.Bytes', isOne: "typeof $0 === 'number'", result: 'void' };
  const keys = [`${verb}(${byte})`, `${verb}(byte[])`, `${verb}(byte[],int,int)`];
  const method = (signature: string, body: string): Bridge =>
    bridge(keys.join(' '), `${verb}${signature}: ${result}`, body);
  const arrays = `$1 === js.undefined ? $this.${verb}Array(${UNSIGNED}) : $this.${verb}Range(${UNSIGNED}, $1, $2 ?? 0)`;
  const wholeArray = `$this.${verb}($0, 0, $0.length)`;
  return {
    same: 'new()',
    members: {
      [`super.${keys[0]}`]: `super.${verb}($all)`,
      [`super.${keys[1]}`]: wholeArray,
      [`super.${keys[2]}`]: `super.${verb}($all)`,
    },
    overrides: { ...kept(others), [keys[0]]: `+${verb}One`, [keys[1]]: `+${verb}Array`, [keys[2]]: `+${verb}Range` },
    bridges: [
      method(`(${first}, offset?: number, length?: number)`, `${isOne} ? $this.${verb}One(${one}) : ${arrays}`),
      method(`One(${one && 'byte: number'})`, `$super.${verb}(${one})`),
      method('Array(array: Uint8Array)', wholeArray),
      method('Range(array: Uint8Array, offset: number, length: number)', `$super.${verb}($0, $1, $2)`),
    ],
  };
}

const SINGLE_BYTES = { 'engineUpdate(byte)': '+engineUpdateByte', ...kept('engineUpdate(byte[],int,int)') };

/** A key that says of which kind it is, and that has nothing to destroy. */
function keyOfKind(kind: 'public' | 'private' | 'secret'): ClassRow {
  const destroyable = [
    bridge('getEncoded()', 'destroy(): void', 'js.undefined'),
    bridge('getEncoded()', 'isDestroyed(): boolean', 'false'),
  ];
  return {
    overrides: kind === 'public' ? {} : kept('destroy() isDestroyed()'),
    bridges: [
      bridge('getEncoded()', `getKeyKind(): '${kind}'`, `'${kind}'`),
      ...(kind === 'public' ? [] : destroyable),
    ],
  };
}

const OPEN: ClassRow = { overrides: {} };

/** The classes that may be extended, beside `Provider` and the exceptions. */
export const SUBCLASSING: Table = {
  'javax.crypto.CipherSpi': spi(
    {
      ...kept(`engineSetMode(String) engineSetPadding(String) engineGetBlockSize() engineGetOutputSize(int) engineGetIV()?
        engineGetParameters()? engineUpdate(byte[],int,int)? engineDoFinal(byte[],int,int)? engineGetKeySize(Key)
        engineUpdateAAD(byte[],int,int) engineWrap(Key) engineUnwrap(byte[],String,int)`),
      'engineInit(int,Key,SecureRandom)': '+engineInitWithoutSpec',
      'engineInit(int,Key,AlgorithmParameterSpec,SecureRandom)': '+engineInitWithSpec',
      'engineInit(int,Key,AlgorithmParameters,SecureRandom)': 'engineInitWithParameters',
      'engineUpdate(byte[],int,int,byte[],int)': 'engineUpdateInto',
      'engineDoFinal(byte[],int,int,byte[],int)': 'engineDoFinalInto',
      'engineUpdate(ByteBuffer,ByteBuffer)': 'engineUpdateBuffer',
      'engineDoFinal(ByteBuffer,ByteBuffer)': 'engineDoFinalBuffer',
    },
    bridge(
      'engineInit(int,Key,SecureRandom)',
      `engineInit(opmode: number, key: jca.Key, ${PARAMS}): void`,
      '$2 === null ? $this.engineInitWithoutSpec($0, $1, $3) : $this.engineInitWithSpec($0, $1, $2, $3)',
    ),
  ),
  'javax.crypto.MacSpi': spi({
    ...kept('engineGetMacLength() engineInit(Key,AlgorithmParameterSpec) engineDoFinal() engineReset()'),
    ...SINGLE_BYTES,
  }),
  'java.security.MessageDigestSpi': spi({
    ...kept('engineGetDigestLength() engineDigest() engineReset()'),
    ...SINGLE_BYTES,
  }),
  'java.security.SignatureSpi': spi({
    ...kept(`engineInitVerify(PublicKey) engineInitSign(PrivateKey) engineSign() engineVerify(byte[]) engineGetParameters()?
      engineSetParameter(AlgorithmParameterSpec)`),
    ...SINGLE_BYTES,
    'engineSetParameter(String,Object)': '+engineSetNamedParameter',
    'engineGetParameter(String)': '+engineGetNamedParameter?',
  }),
  'javax.crypto.KeyGeneratorSpi': spi(
    {
      ...kept('engineGenerateKey()'),
      'engineInit(SecureRandom)': '+engineInitWithoutSize',
      'engineInit(int,SecureRandom)': '+engineInitWithSize',
      'engineInit(AlgorithmParameterSpec,SecureRandom)': 'engineInitWithParameters',
    },
    bridge(
      'engineInit(SecureRandom)',
      'engineInit(keySize: number | null, random: jca.SecureRandom): void',
      '$0 === null ? $this.engineInitWithoutSize($1) : $this.engineInitWithSize($0, $1)',
    ),
  ),
  'javax.crypto.KeyAgreementSpi': spi(
    {
      ...kept('engineDoPhase(Key,boolean)? engineGenerateSecret()'),
      'engineInit(Key,SecureRandom)': '+engineInitWithoutSpec',
      'engineInit(Key,AlgorithmParameterSpec,SecureRandom)': '+engineInitWithSpec',
      'engineGenerateSecret(byte[],int)': '+engineGenerateSecretInto',
      'engineGenerateSecret(String)': 'engineGenerateSecretKey',
    },
    bridge(
      'engineInit(Key,SecureRandom)',
      `engineInit(key: jca.Key, ${PARAMS}): void`,
      '$1 === null ? $this.engineInitWithoutSpec($0, $2) : $this.engineInitWithSpec($0, $1, $2)',
    ),
  ),
  'java.security.KeyPairGeneratorSpi': spi({
    ...kept('initialize(int,SecureRandom) generateKeyPair()'),
    'initialize(AlgorithmParameterSpec,SecureRandom)': 'initializeWithParameters',
  }),
  'java.security.KeyFactorySpi': spi(
    kept(
      'engineGeneratePublic(KeySpec) engineGeneratePrivate(KeySpec) engineGetKeySpec(Key,Class) engineTranslateKey(Key)',
    ),
  ),
  'javax.crypto.SecretKeyFactorySpi': spi(
    kept('engineGenerateSecret(KeySpec) engineGetKeySpec(SecretKey,Class) engineTranslateKey(SecretKey)'),
  ),
  'java.security.SecureRandomSpi': spi(kept('engineSetSeed(byte[]) engineNextBytes(byte[]) engineGenerateSeed(int)')),
  'java.security.SecureRandom': { overrides: kept('nextBytes(byte[])') },

  'java.security.Key': {
    overrides: { ...kept('getAlgorithm() getFormat()? equals(Object)'), 'getEncoded()': '+getEncodedOrNull?' },
    bridges: [
      bridge(
        'getEncoded()',
        'getEncoded(): Uint8Array<ArrayBuffer>',
        'new js.Uint8Array($this.getEncodedOrNull() ?? [])',
      ),
      bridge('getEncoded()', 'equals(other: unknown): boolean', '$0 === $this'),
    ],
  },
  'java.security.PublicKey': keyOfKind('public'),
  'java.security.PrivateKey': keyOfKind('private'),
  'javax.crypto.SecretKey': keyOfKind('secret'),
  'java.security.spec.AlgorithmParameterSpec': OPEN,
  'java.security.spec.KeySpec': OPEN,
  'javax.crypto.spec.GCMParameterSpec': OPEN,
  'javax.crypto.spec.IvParameterSpec': OPEN,

  'java.io.InputStream': stream('read', 'available() close() mark(int) markSupported() reset()'),
  'java.io.OutputStream': stream('write', 'flush() close()'),
  'java.io.FilterInputStream': { ...OPEN, same: 'new in' },
  'java.io.FilterOutputStream': { ...OPEN, same: 'out' },

  'org.bouncycastle.crypto.CipherParameters': OPEN,
  'org.bouncycastle.crypto.BlockCipher': {
    overrides: kept(
      'init(boolean,CipherParameters) getAlgorithmName() getBlockSize() processBlock(byte[],int,byte[],int) reset()',
    ),
  },
  'org.bouncycastle.crypto.StreamCipher': {
    overrides: kept(`init(boolean,CipherParameters) getAlgorithmName() returnByte(byte) reset()
      processBytes(byte[],int,int,byte[],int)`),
  },
  'org.bouncycastle.crypto.paddings.BlockCipherPadding': {
    overrides: kept('init(SecureRandom) getPaddingName() addPadding(byte[],int) padCount(byte[])'),
  },
  'org.bouncycastle.crypto.Digest': {
    ...UPDATES,
    overrides: { ...UPDATES.overrides, ...kept('getAlgorithmName() getDigestSize() doFinal(byte[],int) reset()') },
  },
  'org.bouncycastle.crypto.ExtendedDigest': { overrides: kept('getByteLength()') },
  'org.bouncycastle.crypto.Mac': {
    ...UPDATES,
    overrides: {
      ...UPDATES.overrides,
      ...kept('init(CipherParameters) getAlgorithmName() getMacSize() doFinal(byte[],int) reset()'),
    },
  },
};
